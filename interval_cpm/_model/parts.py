"""The parts of a project, and the names of what is computed about them."""

from enum import StrEnum
from typing import Literal, NamedTuple, TypeAlias, TypeVar, get_args

from .durations import Duration
from .errors import ProjectError, UnknownActivityError, brief, suggestion
from .numbers import Number

Quantity: TypeAlias = Literal["earliest_start", "earliest_finish", "latest_start", "latest_finish", "total_float"]
Bound: TypeAlias = Literal["lower", "upper"]
QUANTITIES: tuple[Quantity, ...] = get_args(Quantity)
BOUNDS: tuple[Bound, ...] = get_args(Bound)

_Value = TypeVar("_Value")


class Activity(NamedTuple):
    """One piece of work. `arc` holds its two events in a project with activities on arcs, and is otherwise None.

    >>> from interval_cpm import Project
    >>> Project.from_arcs([(1, 2, (3, 4))])["1-2"]
    Activity(id='1-2', name='1-2', duration=[3, 4], arc=('1', '2'))
    """

    id: str
    name: str
    duration: Duration
    arc: tuple[str, str] | None = None


class Link(NamedTuple):
    """The task `after` starts no sooner than `lag` after the task `before` finishes.

    >>> from interval_cpm import Project
    >>> Project.from_tasks({"A": {"duration": 1}, "B": {"duration": 1, "after": {"A": 2}}}).links
    (Link(before='A', after='B', lag=2),)
    """

    before: str
    after: str
    lag: Number = 0


class Criticality(StrEnum):
    """Whether the total float is zero in every scenario, in some, or in none.

    It is undecided only where the search for the least float ran out of time.

    >>> Criticality.POSSIBLY == "possibly"
    True
    """

    NECESSARILY = "necessarily"
    POSSIBLY = "possibly"
    NEVER = "never"
    UNDECIDED = "undecided"

    def __repr__(self) -> str:
        return repr(self.value)


class ById(dict[str, _Value]):
    """A dict by activity id, which also finds "3" when asked for 3, and explains a miss."""

    def __missing__(self, key: object) -> _Value:
        if str(key) in self:
            return self[str(key)]
        raise UnknownActivityError(key, self)


def check_choice(what: str, value: object, choices: tuple[str, ...]) -> None:
    """Refuse an argument that is not one of a few words."""
    if value not in choices:
        raise ProjectError(f"The {what} {brief(value)} is not known. {suggestion(str(value), choices)}")
