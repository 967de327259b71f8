"""The algorithms and lemmas of Zieliński (2005), written to be read. For teaching; plans need `analyze`.

P. Zieliński, "On computing the latest starting times and floats of activities in a network with imprecise durations",
Fuzzy Sets and Systems 150 (2005) 53–76.
"""

from ._floats import greatest_float, least_float
from ._latest_start import algorithm_2, algorithm_4
from ._paths import path_is_necessarily_critical, path_is_possibly_critical
from ._series_parallel import is_series_parallel, series_parallel_float
from ._source import source
from ._verdict import algorithm_1, algorithm_3

__all__ = [
    "algorithm_1",
    "algorithm_2",
    "algorithm_3",
    "algorithm_4",
    "greatest_float",
    "is_series_parallel",
    "least_float",
    "path_is_necessarily_critical",
    "path_is_possibly_critical",
    "series_parallel_float",
    "source",
]
