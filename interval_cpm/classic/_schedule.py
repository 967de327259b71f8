"""The critical path method, for durations that are known."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import astuple, dataclass
from typing import Any

from interval_cpm._model import (
    QUANTITIES,
    EventNetwork,
    Number,
    NumberLike,
    Project,
    ProjectError,
    RowsById,
    decimal_text,
    event_network,
    in_words,
    label_cells,
    label_headers,
    simplify,
)


def forward_pass(network: EventNetwork, lengths: Sequence[Number]) -> list[Number]:
    """The earliest time of each event: when the last arc into it is done."""
    earliest: list[Number] = [0] * len(network.event_names)
    for event in range(1, len(earliest)):
        earliest[event] = max([earliest[network.tails[arc]] + lengths[arc] for arc in network.incoming[event]])
    return earliest


def backward_pass(network: EventNetwork, lengths: Sequence[Number], finish: Number) -> list[Number]:
    """The latest time of each event that still lets the last one happen at `finish`."""
    latest = [finish] * len(network.event_names)
    for event in reversed(range(network.last_event)):
        latest[event] = min([latest[network.heads[arc]] - lengths[arc] for arc in network.outgoing[event]])
    return latest


def activity_times(network: EventNetwork, lengths: Sequence[Number]) -> Iterator[tuple[Number, ...]]:
    """The five quantities of each activity, in the order of `QUANTITIES`."""
    earliest = forward_pass(network, lengths)
    latest = backward_pass(network, lengths, earliest[-1])
    for arc in network.arc_of.values():
        start, finish, length = earliest[network.tails[arc]], latest[network.heads[arc]], lengths[arc]
        yield start, start + length, finish - length, finish, finish - length - start


@dataclass(frozen=True)
class Times:
    """One activity in one scenario."""

    duration: Number
    earliest_start: Number
    earliest_finish: Number
    latest_start: Number
    latest_finish: Number
    total_float: Number

    @property
    def critical(self) -> bool:
        """Whether any delay to the activity delays the project."""
        return self.total_float == 0


class Schedule(RowsById[Times]):
    """What `schedule` returns: each activity's times by id, and the project's `duration`.

    >>> plan = schedule(Project.from_tasks({"A": {"duration": 3}, "B": {"duration": 2}}))
    >>> plan.duration, plan["B"].total_float, plan["B"].critical
    (3, 1, False)
    """

    def __init__(self, project: Project, times: Iterable[Times]) -> None:
        super().__init__(zip(project, times, strict=True))
        self.project = project
        self.duration: Number = max(row.earliest_finish for row in self.values())

    def _table(self) -> tuple[str, list[str], Iterator[list[str]], int]:
        rows = (
            [*label, *map(decimal_text, astuple(times)), "critical" if times.critical else ""]
            for label, times in zip(label_cells(self.project), self.values(), strict=True)
        )
        headers = [*label_headers(self.project), "duration", *map(in_words, QUANTITIES), ""]
        return f"Project duration {decimal_text(self.duration)}", headers, rows, len(self)


def schedule(project: Project, scenario: Mapping[Any, NumberLike] | None = None) -> Schedule:
    """Plain CPM on one scenario, `{id: duration}`. Activities with a precise duration may be left out of it.

    >>> project = Project.from_tasks({"A": {"duration": (1, 5)}, "B": {"duration": 3}})
    >>> schedule(project, {"A": 2})["A"].latest_start
    1
    """
    network = event_network(project)
    lengths: list[Number] = []
    for activity in project.with_durations(scenario or {}).activities:
        if not activity.duration.is_precise:
            raise ProjectError(
                f"Activity {activity.id!r} lasts {activity.duration}, and plain CPM needs one number. Choose it in the "
                f"scenario, such as {{{activity.id!r}: {decimal_text(activity.duration.least)}}}, or use analyze."
            )
        lengths.append(activity.duration.least)
    rows = zip(lengths, activity_times(network, [*lengths, *network.fixed]), strict=True)
    return Schedule(project, (Times(length, *map(simplify, times)) for length, times in rows))
