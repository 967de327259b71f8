"""Exact numbers, durations, the project and its event network."""

from .building import MAX_ACTIVITIES, MAX_LINKS, check_size
from .display import Tabular, counted, html_table, html_text, terminal_text, text_table
from .durations import Duration, DurationLike, Interval, spread_factors, to_duration
from .errors import ProjectError, brief, suggestion
from .network import EventNetwork
from .numbers import Number, NumberLike, decimal_text, exact, exact_alpha, exact_text, plain, simplify
from .parts import BOUNDS, QUANTITIES, Activity, Bound, ById, Criticality, Link, Quantity, check_choice
from .project import Project, arc_bounds, event_network, is_fuzzy, label_cells, label_headers, whole_bounds
from .ranges import Ranges, RowsById, check_quantity, in_words

__all__ = [
    "BOUNDS",
    "MAX_ACTIVITIES",
    "MAX_LINKS",
    "QUANTITIES",
    "Activity",
    "Bound",
    "ById",
    "Criticality",
    "Duration",
    "DurationLike",
    "EventNetwork",
    "Interval",
    "Link",
    "Number",
    "NumberLike",
    "Project",
    "ProjectError",
    "Quantity",
    "Ranges",
    "RowsById",
    "Tabular",
    "arc_bounds",
    "brief",
    "check_choice",
    "check_quantity",
    "check_size",
    "counted",
    "decimal_text",
    "event_network",
    "exact",
    "exact_alpha",
    "exact_text",
    "html_table",
    "html_text",
    "in_words",
    "is_fuzzy",
    "label_cells",
    "label_headers",
    "plain",
    "simplify",
    "spread_factors",
    "suggestion",
    "terminal_text",
    "text_table",
    "to_duration",
    "whole_bounds",
]
