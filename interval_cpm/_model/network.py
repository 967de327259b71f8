"""The event network that every algorithm runs on."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from .numbers import Number
from .ordering import topological_order
from .parts import Activity, ById, Link


@dataclass(frozen=True)
class EventNetwork:
    """Events 0, 1, … in topological order, with one first event and one last.

    The first arcs are the project's activities, in its order. The others have the lengths in `fixed`: they carry links
    and lags, or join several first or last events into one. Arcs may be parallel.
    """

    event_names: tuple[str, ...]
    tails: tuple[int, ...]
    heads: tuple[int, ...]
    fixed: tuple[Number, ...]
    arc_of: ById[int]
    """The arc of each activity."""
    link_arcs: tuple[int, ...] = ()
    """For each of the project's links, an arc with the same float."""

    @property
    def last_event(self) -> int:
        return len(self.event_names) - 1

    @cached_property
    def incoming(self) -> list[list[int]]:
        """The arcs into each event."""
        return self._arcs_by(self.heads)

    @cached_property
    def outgoing(self) -> list[list[int]]:
        """The arcs out of each event."""
        return self._arcs_by(self.tails)

    @cached_property
    def reversed(self) -> "EventNetwork":
        """The network with every arc turned round. Arcs keep their numbers; event v becomes `last_event - v`."""
        last = self.last_event
        return replace(
            self,
            event_names=self.event_names[::-1],
            tails=tuple(last - head for head in self.heads),
            heads=tuple(last - tail for tail in self.tails),
        )

    def _arcs_by(self, ends: Sequence[int]) -> list[list[int]]:
        arcs: list[list[int]] = [[] for _ in self.event_names]
        for arc, event in enumerate(ends):
            arcs[event].append(arc)
        return arcs


def network_of_tasks(tasks: Sequence[Activity], links: Sequence[Link]) -> EventNetwork:
    """Give each task an arc, and share an event between two tasks wherever that says the same as their link."""
    arc_of = ById((task.id, arc) for arc, task in enumerate(tasks))
    pairs = [(arc_of[link.before], arc_of[link.after]) for link in links]
    topological_order(list(arc_of), pairs)  # A cycle is shown in the user's ids, not in events.
    successor_count = Counter(before for before, _ in pairs)
    predecessor_count = Counter(after for _, after in pairs)

    first, last = 0, 1
    starts = [2 * task + 2 if task in predecessor_count else first for task in range(len(tasks))]
    finishes = [2 * task + 3 if task in successor_count else last for task in range(len(tasks))]
    link_arcs: list[int] = []
    kept: list[tuple[int, int, Number]] = []
    for (before, after), link in zip(pairs, links, strict=True):
        if not link.lag and predecessor_count[after] == 1:
            starts[after] = finishes[before]
            link_arcs.append(after)
        elif not link.lag and successor_count[before] == 1:
            finishes[before] = starts[after]
            link_arcs.append(before)
        else:
            link_arcs.append(len(tasks) + len(kept))
            kept.append((before, after, link.lag))

    arcs = [*zip(starts, finishes, strict=True), *((finishes[before], starts[after]) for before, after, _ in kept)]
    used = {*starts, *finishes}
    order = [event for event in topological_order([""] * (2 * len(tasks) + 2), arcs) if event in used]
    names = [str(number) for number in range(1, len(order) + 1)]
    return EventNetwork(tuple(names), *_renumbered(arcs, order), tuple(lag for *_, lag in kept), arc_of, (*link_arcs,))


def network_of_arcs(activities: Sequence[Activity]) -> EventNetwork:
    """Number the user's events, and add a first or last one where there are several."""
    number: dict[str, int] = {}
    arcs = [
        (number.setdefault(arc[0], len(number)), number.setdefault(arc[1], len(number)))
        for activity in activities
        if (arc := activity.arc)
    ]
    names = list(number)
    sources = sorted(set(number.values()) - {head for _, head in arcs})
    sinks = sorted(set(number.values()) - {tail for tail, _ in arcs})
    if len(sources) > 1:
        arcs += [(len(names), source) for source in sources]
        names.append(_unused("start", names))
    if len(sinks) > 1:
        arcs += [(sink, len(names)) for sink in sinks]
        names.append(_unused("end", names))
    order = topological_order(names, arcs)
    return EventNetwork(
        tuple(names[event] for event in order),
        *_renumbered(arcs, order),
        fixed=(0,) * (len(arcs) - len(activities)),
        arc_of=ById((activity.id, arc) for arc, activity in enumerate(activities)),
    )


def _renumbered(arcs: Sequence[tuple[int, int]], order: Sequence[int]) -> tuple[tuple[int, ...], tuple[int, ...]]:
    place = {event: position for position, event in enumerate(order)}
    return tuple([place[tail] for tail, _ in arcs]), tuple([place[head] for _, head in arcs])


def _unused(name: str, taken: Sequence[str]) -> str:
    while name in taken:
        name += "*"
    return name
