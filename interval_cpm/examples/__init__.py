"""Example projects, and seeded generators of more."""

from ._named import cafe, chain, kinked, seven_events, two_rivals
from ._random import random_plan

__all__ = ["cafe", "chain", "kinked", "random_plan", "seven_events", "two_rivals"]
