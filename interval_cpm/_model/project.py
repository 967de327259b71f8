"""A project: activities with uncertain durations, and the order they must keep."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from math import lcm
from typing import TYPE_CHECKING, Any

from .building import activities_of_arcs, checked_duration, parts_of_tasks
from .display import Tabular, counted
from .durations import Duration, DurationLike, Interval, cut_at, spread_factors
from .errors import ProjectError, brief
from .exchange import arcs_of_graph, graph_of, has_activities_on_arcs, tasks_of_graph
from .network import EventNetwork, network_of_arcs, network_of_tasks
from .numbers import Number, NumberLike, decimal_text, exact_alpha, simplify
from .parts import Activity, ById, Link

if TYPE_CHECKING:
    import networkx as nx
    import pandas as pd


class Project(Tabular):
    """An immutable plan, checked when it is built. Build one with a `from_` method or with `read`.

    Ids are strings. Iterating gives the ids in their original order, and indexing gives an activity.

    >>> project = Project.from_tasks({"A": {"duration": (2, 4)}, "B": {"duration": (1, 2, 5), "after": ["A"]}})
    >>> project
    Project of 2 tasks and 1 link
    id  duration   after
    A   [2, 4]
    B   (1, 2, 5)  A
    >>> list(project), project["A"].duration
    (['A', 'B'], [2, 4])
    """

    _activities: tuple[Activity, ...]
    _links: tuple[Link, ...]
    _network: EventNetwork

    def __init__(self) -> None:
        raise TypeError("Build a project with Project.from_tasks, Project.from_arcs or interval_cpm.read.")

    @classmethod
    def _of(cls, activities: Iterable[Activity], links: Iterable[Link], network: EventNetwork) -> "Project":
        project = cls.__new__(cls)
        vars(project).update(_activities=tuple(activities), _links=tuple(links), _network=network)
        return project

    @classmethod
    def from_tasks(cls, tasks: Mapping[Any, Mapping[str, Any]]) -> "Project":
        """A project with activities on nodes, from `{id: {"duration": ..., "after": ..., "name": ...}}`.

        A duration is a number, an interval `(least, greatest)`, a triangle or a trapezoid. `after` lists the tasks
        that must finish first, or maps each of them to a lag of zero or more.

        >>> Project.from_tasks({"Pour": {"duration": 1}, "Build": {"duration": (4, 6), "after": {"Pour": 3}}}).links
        (Link(before='Pour', after='Build', lag=3),)
        """
        activities, links = parts_of_tasks(tasks)
        return cls._of(activities, links, network_of_tasks(activities, links))

    @classmethod
    def from_arcs(cls, arcs: Iterable[Sequence[Any]]) -> "Project":
        """A project with activities on arcs, from `(from, to, duration)` triples.

        An optional fourth item, `{"id": ..., "name": ...}`, names the activity.

        >>> list(Project.from_arcs([(1, 2, (3, 4)), (1, 2, 5), (2, 3, 1, {"id": "Paint"})]))
        ['1-2', '1-2#2', 'Paint']
        """
        activities = activities_of_arcs(arcs)
        return cls._of(activities, (), network_of_arcs(activities))

    @classmethod
    def from_networkx(cls, graph: "nx.DiGraph[Any]") -> "Project":
        """A project from a directed graph whose nodes, or else whose edges, all have a `duration`.

        Activities may have a `name`. Edges may have a `lag` between tasks, or an `id` as activities.

        >>> import networkx as nx
        >>> list(Project.from_networkx(nx.DiGraph([(1, 2, {"duration": (3, 4)})])))
        ['1-2']
        """
        if has_activities_on_arcs(graph):
            return cls.from_arcs(arcs_of_graph(graph))
        return cls.from_tasks(tasks_of_graph(graph))

    @classmethod
    def from_pandas(
        cls,
        frame: "pd.DataFrame",
        *,
        spread: NumberLike | Sequence[NumberLike] | None = None,
        columns: Mapping[str, str | int] | None = None,
    ) -> "Project":
        """The same as `interval_cpm.from_pandas`.

        >>> import pandas as pd
        >>> list(Project.from_pandas(pd.DataFrame({"id": ["A", "B"], "duration": [2, 3], "predecessors": ["", "A"]})))
        ['A', 'B']
        """
        from interval_cpm._io import from_pandas  # The one import against the order of the layers.

        return from_pandas(frame, spread=spread, columns=columns)

    def to_networkx(self, /) -> "nx.DiGraph[str]":
        """The graph that `from_networkx` reads: a DiGraph of tasks, or a MultiDiGraph of events.

        >>> Project.from_tasks({"A": {"duration": (2, 4)}}).to_networkx().nodes["A"]
        {'duration': (2, 4), 'name': 'A'}
        """
        return graph_of(self._activities, self._links)

    @property
    def activities(self) -> tuple[Activity, ...]:
        """The activities, in their original order."""
        return self._activities

    @property
    def links(self) -> tuple[Link, ...]:
        """The links between tasks. A project with activities on arcs has none."""
        return self._links

    @property
    def on_arcs(self) -> bool:
        """Whether the activities are arcs between events, rather than tasks with links."""
        return self._activities[0].arc is not None

    def cut(self, alpha: NumberLike = 0) -> dict[str, Interval]:
        """The interval that each duration has at level `alpha`.

        >>> Project.from_tasks({"A": {"duration": (1, 2, 5)}}).cut(0.5)
        {'A': [1.5, 3.5]}
        """
        level = exact_alpha(alpha)
        return ById((activity.id, cut_at(activity.duration, level)) for activity in self._activities)

    def with_durations(self, durations: Mapping[Any, DurationLike]) -> "Project":
        """A copy in which some activities have other durations.

        >>> Project.from_tasks({"A": {"duration": 3}}).with_durations({"A": (2, 5)})["A"].duration
        [2, 5]
        """
        activities = list(self._activities)
        for key, value in durations.items():
            activity = self[key]
            duration = checked_duration("Activity", activity.id, value)
            activities[self._network.arc_of[activity.id]] = activity._replace(duration=duration)
        return self._of(activities, self._links, self._network)

    def with_spread(self, spread: NumberLike | Sequence[NumberLike]) -> "Project":
        """A copy in which each precise duration is a triangle, reaching so many per cent shorter and longer.

        >>> Project.from_tasks({"A": {"duration": 10}}).with_spread((10, 50))["A"].duration
        (9, 10, 15)
        """
        shorter, longer = spread_factors(spread)

        def widened(activity: Activity) -> Activity:
            usual = activity.duration.least
            triangle = Duration(simplify(usual * shorter), usual, usual, simplify(usual * longer))
            return activity._replace(duration=triangle) if activity.duration.is_precise else activity

        return self._of(map(widened, self._activities), self._links, self._network)

    def __getitem__(self, activity: object) -> Activity:
        return self._activities[self._network.arc_of[str(activity)]]

    def __contains__(self, activity: object) -> bool:
        return str(activity) in self._network.arc_of

    def __iter__(self) -> Iterator[str]:
        return iter(self._network.arc_of)

    def __len__(self) -> int:
        return len(self._activities)

    @cached_property
    def _identity(self) -> tuple[tuple[Activity, ...], frozenset[Link]]:
        return self._activities, frozenset(self._links)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Project) and self._identity == other._identity

    def __hash__(self) -> int:
        return hash(self._identity)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("A project cannot be changed. Make a changed copy, for instance with with_durations.")

    def _table(self) -> tuple[str, list[str], Iterator[list[object]], int]:
        after: dict[str, list[str]] = {activity: [] for activity in self}
        for link in self._links:
            after[link.after].append(f"{link.before} + {decimal_text(link.lag)}" if link.lag else link.before)
        if self.on_arcs:
            caption, order = f"Project of {counted(len(self), 'activity', 'activities')} on arcs", ["from", "to"]
        else:
            caption, order = (
                f"Project of {counted(len(self), 'task')} and {counted(len(self.links), 'link')}",
                ["after"],
            )
        rows = (
            [*label, activity.duration, *(activity.arc or [", ".join(after[activity.id])])]
            for activity, label in zip(self._activities, label_cells(self), strict=True)
        )
        return caption, [*label_headers(self), "duration", *order], rows, len(self)


def label_headers(project: Project) -> list[str]:
    """The first columns of a table: the id, and the name if any activity has one."""
    return ["id", "name"] if any(activity.name != activity.id for activity in project.activities) else ["id"]


def label_cells(project: Project) -> Iterator[list[str]]:
    """What stands under `label_headers` in each row."""
    columns = len(label_headers(project))
    return ([activity.id, activity.name][:columns] for activity in project.activities)


def event_network(project: Project) -> EventNetwork:
    """The project's event network. Every computation starts here, so here the argument is checked."""
    if not isinstance(project, Project):
        raise ProjectError(f"{brief(project)} is not a Project. Build one with read or Project.from_tasks.")
    return project._network


def arc_bounds(project: Project, alpha: NumberLike = 0) -> tuple[list[Number], list[Number]]:
    """The least and the greatest length of every arc of the event network, at level `alpha`."""
    fixed = event_network(project).fixed
    cuts = project.cut(alpha).values()
    return [*(cut.lower for cut in cuts), *fixed], [*(cut.upper for cut in cuts), *fixed]


def whole_bounds(project: Project, alpha: NumberLike) -> tuple[list[int], list[int], int]:
    """The same times their least common denominator, and that scale. Integers add far faster than fractions."""
    low, high = arc_bounds(project, alpha)
    scale = lcm(*{bound.denominator for bound in (*low, *high)})

    def scaled(bounds: list[Number]) -> list[int]:
        return [bound.numerator * (scale // bound.denominator) for bound in bounds]

    return scaled(low), scaled(high), scale


def is_fuzzy(project: Project) -> bool:
    """Whether α makes a difference to any duration."""
    return any(activity.duration.is_fuzzy for activity in project.activities)
