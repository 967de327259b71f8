"""A project at every α at once, and one activity's least float at a single α."""

from time import monotonic
from typing import NamedTuple

from interval_cpm._engine import BoundedNetwork, Order, Rivalry, checked_time_limit, least_floats, silent
from interval_cpm._model import Number, Project, event_network

from .curve import Curve

CURVES = Order(Curve.maximum, Curve.minimum)


def network_of_curves(project: Project) -> BoundedNetwork:
    """The event network in which each arc's low and high length is a line over α."""
    network = event_network(project)
    durations = [activity.duration for activity in project.activities]
    fixed = [Curve.line(length, length) for length in network.fixed]
    low = [Curve.line(duration.least, duration.likely_from) for duration in durations]
    high = [Curve.line(duration.greatest, duration.likely_to) for duration in durations]
    return BoundedNetwork(network, low + fixed, high + fixed, order=CURVES)


class LeastFloat(NamedTuple):
    at_least: Number
    proved: bool
    critical_path: list[int] | None
    """A possibly critical path through the arc, if the search found one."""


class LeastFloatProbe:
    """Finds one arc's least float at one α after another, all within one time limit."""

    def __init__(self, project: Project, arc: int, time_limit: float | None) -> None:
        self._project, self._arc = project, arc
        self._seconds_left = checked_time_limit(time_limit)

    def __call__(self, alpha: Number, probes_to_come: int = 0) -> LeastFloat:
        net, arc, started = BoundedNetwork.of(self._project, alpha), self._arc, monotonic()
        greatest = {arc: Rivalry(net, arc).highest("total_float")}
        bracket = least_floats(net, greatest, self._seconds_left / (probes_to_come + 1), silent)[arc]
        self._seconds_left = max(0, self._seconds_left - (monotonic() - started))
        path = bracket.half.completed(arc) if bracket.half and not bracket.upper else None
        return LeastFloat(net.unscaled(bracket.lower), not bracket.is_open, path)
