"""The least float, which is NP-hard: bounds for all activities at once, then a search for the few left open."""

import math
from collections.abc import Mapping
from numbers import Real

from interval_cpm._model import ProjectError, brief

from .bracket import Bracket, squeeze
from .columns import Tables
from .floors import SharedFloors
from .passes import BoundedNetwork
from .progress import Report
from .search import search


def checked_time_limit(time_limit: object) -> float:
    """Seconds, where None means no limit."""
    if time_limit is None:
        return math.inf
    if not isinstance(time_limit, Real) or not float(time_limit) >= 0:
        raise ProjectError(f"The time limit is {brief(time_limit)}. Give a number of seconds, zero or more.")
    return float(time_limit)


def least_floats(
    net: BoundedNetwork, greatest_floats: Mapping[int, int], time_limit: float, report: Report
) -> dict[int, Bracket]:
    """A bracket round the least float of each arc in `greatest_floats`. It stays open only if time runs out."""
    brackets = {arc: Bracket(0, greatest) for arc, greatest in greatest_floats.items()}
    tables = Tables(net)
    _bound(net.reversed, tables, brackets, report)
    floors = _bound(net, tables, brackets, report)
    search(net, tables, floors, brackets, time_limit, report)
    return brackets


def _bound(net: BoundedNetwork, tables: Tables, brackets: dict[int, Bracket], report: Report) -> SharedFloors:
    shared = SharedFloors(net, tables)
    open_arcs = sorted((arc for arc, bracket in brackets.items() if bracket.is_open), key=net.tails.__getitem__)
    for arcs in tables.chunks(open_arcs):
        report("Least floats", sum(not bracket.is_open for bracket in brackets.values()), len(brackets))
        tails = [net.tails[arc] for arc in arcs]
        floor_of = shared.advance(tails)
        floors = tables.filled(len(arcs), tables.events)
        for column, tail in enumerate(tails):
            floors[column, tail + 1 :] = floor_of[tail]
        rows = list(floors.T.copy())
        del floors, floor_of
        for arc, lower in zip(arcs, squeeze(net, tables, arcs, rows, brackets), strict=True):
            brackets[arc].lower = max(brackets[arc].lower, lower)
    return shared
