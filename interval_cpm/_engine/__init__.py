"""The whole-network passes, and the search for least floats."""

from .bracket import Bracket
from .highest import Highest, highest
from .least_float import checked_time_limit, least_floats
from .one_activity import Rivalry, lowest
from .passes import BoundedNetwork, Order, push
from .progress import Report, reporting, silent

__all__ = [
    "BoundedNetwork",
    "Bracket",
    "Highest",
    "Order",
    "Report",
    "Rivalry",
    "checked_time_limit",
    "highest",
    "least_floats",
    "lowest",
    "push",
    "reporting",
    "silent",
]
