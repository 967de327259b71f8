"""Exact critical path analysis for interval and fuzzy durations."""

from ._model import Criticality, Interval, Project, ProjectError
from .classic._schedule import Schedule, schedule

__all__ = ["Criticality", "Interval", "Project", "ProjectError", "Schedule", "schedule"]
