"""Results over all α levels: membership functions and degrees of criticality."""

from .degrees import criticality_degrees
from .membership import Membership, membership

__all__ = ["Membership", "criticality_degrees", "membership"]
