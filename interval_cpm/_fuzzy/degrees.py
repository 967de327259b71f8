"""How possible, and how certain, it is that an activity is critical."""

from fractions import Fraction
from functools import reduce
from operator import add
from typing import NamedTuple

from interval_cpm._engine import BoundedNetwork, Report, Rivalry, push, reporting
from interval_cpm._model import Number, Project, decimal_text

from .levels import CURVES, LeastFloatProbe, network_of_curves

_HALVINGS = 10


class _Pair(NamedTuple):
    possibility: Number
    necessity: Number


class Degrees(_Pair):
    """The pair (possibility, necessity). If `proved` is False, time ran out and the possibility may be too high."""

    proved = True

    def __repr__(self) -> str:
        possibility = decimal_text(self.possibility)
        shown = possibility if self.proved else f"at most {possibility} (not proved)"
        return f"(possibility {shown}, necessity {decimal_text(self.necessity)})"


def criticality_degrees(
    project: Project, activity: object, *, time_limit: float | None = 10, progress: bool | Report = True
) -> Degrees:
    """The possibility that an activity is critical, to within 0.001, and the exact necessity.

    The possibility is the highest α at which its least float is 0. The necessity is 1 minus the lowest α at which its
    greatest float is 0. Each is 0 where there is no such α.

    >>> from interval_cpm import examples
    >>> criticality_degrees(examples.kinked(), "A")
    (possibility 1, necessity 0.125)
    >>> possibility, necessity = criticality_degrees(examples.kinked(), "B")
    >>> possibility
    Fraction(7, 8)
    """
    net = network_of_curves(project)
    arc = net.network.arc_of[str(activity)]
    probe = LeastFloatProbe(project, arc, time_limit)
    if always_critical := Rivalry(net, arc).highest("total_float").zeros():
        return Degrees(1, 1 - always_critical[0])
    with reporting(progress) as report:
        possibility, proved = _possibility(net, probe, report)
    degrees = Degrees(possibility, 0)
    degrees.proved = proved
    return degrees


def _possibility(net: BoundedNetwork, probe: LeastFloatProbe, report: Report) -> tuple[Number, bool]:
    """Bisect on α. Each critical path found lifts the lower end to exactly where that path stops being critical."""
    reached: Number = 0
    ruled_out: Number = 1
    unsettled_from: Number = 1
    for step in range(_HALVINGS):
        report("Possibility", step, _HALVINGS)
        if reached >= unsettled_from:
            break
        alpha = Fraction(reached + unsettled_from, 2)
        least = probe(alpha, probes_to_come=_HALVINGS - 1 - step)
        if least.critical_path:
            reached = _last_critical_level(net, least.critical_path)
        else:
            unsettled_from = alpha
            ruled_out = alpha if least.at_least else ruled_out
    proved = ruled_out - reached <= Fraction(1, 2**_HALVINGS)
    return (reached if proved else ruled_out), proved


def _last_critical_level(net: BoundedNetwork, path: list[int]) -> Number:
    lengths = list(net.low)
    for arc in path:
        lengths[arc] = net.high[arc]
    slack = push(net, net.starting_at(0), lengths, CURVES)[-1] - reduce(add, (lengths[arc] for arc in path))
    level: Number = slack.zeros()[-1]
    return level
