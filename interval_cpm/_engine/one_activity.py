"""Every bound but the least float for one activity, and the scenarios that attain them."""

from collections.abc import Iterator
from functools import cached_property, reduce

from interval_cpm._model import Bound, Quantity

from .passes import BoundedNetwork, Time, Times, pull, pulled_path, push


def lowest(net: BoundedNetwork, arc: int) -> tuple[Time, Time, Time, Time]:
    """The lowest earliest start and finish and the lowest latest start and finish. The passes serve all arcs."""
    start, finish = net.earliest_low[net.tails[arc]], net.lowest_latest[net.heads[arc]]
    return start, start + net.low[arc], net.order.later(start, finish - net.high[arc]), finish


class Rivalry:
    """One arc against its rivals: the other arcs that jump its tail in the order of events.

    Every path takes either the arc or exactly one rival.
    """

    def __init__(self, net: BoundedNetwork, arc: int) -> None:
        self._net, self._arc = net, arc
        self._tail = net.tails[arc]
        self._crossing = [other for other, head in enumerate(net.heads) if net.tails[other] <= self._tail < head]
        self._rivals = [other for other in self._crossing if other != arc]

    @cached_property
    def _after(self) -> Times:
        return _chased(self._net, self._net.heads[self._arc], down_to=self._tail + 1)

    @cached_property
    def _before(self) -> Times:
        mirrored_tail = self._net.last - self._tail
        return _chased(self._net.reversed, mirrored_tail, down_to=mirrored_tail)

    def _finish_against(self, other: int) -> Time:
        net = self._net
        return net.earliest_high[net.tails[other]] + net.high[other] - self._after[net.heads[other]]

    def _float_against(self, other: int) -> Time:
        net = self._net
        gap = self._before[net.last - net.tails[other]] + self._after[net.heads[other]]
        return net.high[other] - gap - net.low[self._arc]

    def highest(self, quantity: Quantity) -> Time:
        net, arc = self._net, self._arc
        start = net.earliest_high[self._tail]
        match quantity:
            case "earliest_start":
                candidates = [start]
            case "earliest_finish":
                candidates = [start + net.high[arc]]
            case "latest_start":
                candidates = [start, *(self._finish_against(rival) - net.low[arc] for rival in self._rivals)]
            case "latest_finish":
                candidates = [*map(self._finish_against, self._crossing)]
            case "total_float":
                candidates = [net.earliest_low[0], *map(self._float_against, self._rivals)]
        return reduce(net.order.later, candidates)

    def long_arcs(self, quantity: Quantity, bound: Bound) -> list[int]:
        """The arcs that are long in a scenario that attains a bound, other than the least float. The rest are short."""
        net, arc = self._net, self._arc
        if quantity in ("earliest_start", "earliest_finish"):
            return [] if bound == "lower" else list(range(len(net.heads)))
        if bound == "lower":
            onwards = list(pulled_path(net, net.lowest_latest, net.heads[arc]))
            return [arc, *onwards] if quantity == "latest_start" else onwards
        if quantity == "total_float":
            if not self.highest(quantity):
                return []
            winner = max(self._rivals, key=self._float_against)
            approach = pulled_path(net.reversed, self._before, net.last - net.tails[winner])
        elif quantity == "latest_start" and self.highest(quantity) == net.earliest_high[self._tail]:
            return list(self._longest_path_to(self._tail))
        else:
            winner = max(self._rivals if quantity == "latest_start" else self._crossing, key=self._finish_against)
            approach = self._longest_path_to(net.tails[winner])
        return [*approach, winner, *pulled_path(net, self._after, net.heads[winner])]

    def _longest_path_to(self, event: int) -> Iterator[int]:
        net = self._net
        while event:
            arc = max(net.network.incoming[event], key=lambda arc: net.earliest_high[net.tails[arc]] + net.high[arc])
            yield arc
            event = net.tails[arc]


def _chased(net: BoundedNetwork, event: int, down_to: int) -> Times:
    """How early a long path may leave each event and still keep ahead of everything short that follows `event`."""
    return pull(net, push(net, net.starting_at(event), net.low, net.order), down_to, net.order)
