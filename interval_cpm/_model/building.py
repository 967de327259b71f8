"""Checking what a user passes in, and turning it into activities and links."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence, Set
from itertools import islice
from typing import Any

from .durations import Duration, to_duration
from .errors import ProjectError, brief, suggestion
from .numbers import Number, decimal_text, exact
from .parts import Activity, Link

MAX_ACTIVITIES = 25_000
MAX_LINKS = 250_000

_TASK_KEYS = ("duration", "after", "name")
_ARC_KEYS = ("id", "name")


def check_size(activities: int, links: int = 0) -> None:
    """Refuse a project too large to analyse."""
    for count, limit, what in ((activities, MAX_ACTIVITIES, "activities"), (links, MAX_LINKS, "links")):
        if count > limit:
            raise ProjectError(
                f"The project has more than {limit:,} {what}, which is the limit. "
                "Analyse it in parts, or merge small tasks into larger ones."
            )


def checked_duration(kind: str, activity: str, value: object) -> Duration:
    try:
        return to_duration(value)
    except ProjectError as error:
        raise ProjectError(f"{kind} {activity!r}: {error}") from None


def parts_of_tasks(tasks: Mapping[Any, Mapping[str, Any]]) -> tuple[list[Activity], list[Link]]:
    """The activities and links in the argument of `Project.from_tasks`."""
    if not isinstance(tasks, Mapping):
        raise ProjectError(f"The tasks are {brief(tasks)}. Give a dict such as {{'A': {{'duration': (2, 4)}}}}.")
    check_size(len(tasks))
    activities: list[Activity] = []
    links: list[Link] = []
    for key, fields in tasks.items():
        task = str(key)
        if not isinstance(fields, Mapping):
            raise ProjectError(f"Task {task!r} is {brief(fields)}. Give a dict such as {{'duration': (2, 4)}}.")
        _check_keys(f"Task {task!r}", fields, _TASK_KEYS)
        if "duration" not in fields:
            raise ProjectError(f"Task {task!r} has no duration. Add one, such as 'duration': (2, 4).")
        activities.append(Activity(task, _name(fields, task), checked_duration("Task", task, fields["duration"])))
        links += _links_into(task, fields.get("after"))
        if len(links) > MAX_LINKS:
            check_size(len(tasks), len(links))
    known = _checked_ids(activities)
    for link in links:
        if link.before not in known:
            remedy = suggestion(link.before, known)
            if "+" in link.before:
                remedy += " A lag goes in a dict, such as 'after': {'A': 2}."
            raise ProjectError(f"Task {link.after!r} comes after {link.before!r}, which is not a task. {remedy}")
    return activities, links


def _links_into(task: str, after: Any) -> list[Link]:
    if after is None:
        return []
    if isinstance(after, list | tuple):
        return [Link(before, task) for before in dict.fromkeys(map(str, after))]
    if isinstance(after, Mapping):
        lags = {str(before): _checked_lag(task, str(before), lag) for before, lag in after.items()}
        return [Link(before, task, lag) for before, lag in lags.items()]
    if isinstance(after, Set):
        return _links_into(task, sorted(map(str, after)))
    return _links_into(task, list(after) if isinstance(after, Iterable) and not isinstance(after, str) else [after])


def _checked_lag(task: str, before: str, value: object) -> Number:
    try:
        lag = exact(value)
    except ProjectError as error:
        raise ProjectError(f"Task {task!r}, lag after {before!r}: {error}") from None
    if lag < 0:
        raise ProjectError(
            f"Task {task!r} has a negative lag of {decimal_text(lag)} after {before!r}. "
            "Only lags of zero or more are supported: split the earlier task where the overlap begins."
        )
    return lag


def activities_of_arcs(arcs: Iterable[Sequence[Any]]) -> list[Activity]:
    """The activities in the argument of `Project.from_arcs`."""
    if not isinstance(arcs, Iterable) or isinstance(arcs, str | Mapping):
        raise ProjectError(f"The arcs are {brief(arcs)}. Give a list such as [(1, 2, (3, 4))].")
    rows = list(islice(arcs, MAX_ACTIVITIES + 1))
    check_size(len(rows))
    activities: list[Activity] = []
    uses: Counter[str] = Counter()
    for position, row in enumerate(rows, start=1):
        match row:
            case (tail, head, duration):
                fields: Mapping[str, Any] = {}
            case (tail, head, duration, Mapping() as fields):
                _check_keys(f"Arc number {position}", fields, _ARC_KEYS)
            case _:
                raise ProjectError(
                    f"Arc number {position} is {brief(row)}. Give (from, to, duration), such as (1, 2, (3, 4))."
                )
        usual_id = f"{tail}-{head}"
        uses[usual_id] += 1
        activity = str(fields.get("id", usual_id if uses[usual_id] == 1 else f"{usual_id}#{uses[usual_id]}"))
        checked = checked_duration("Arc", activity, duration)
        activities.append(Activity(activity, _name(fields, activity), checked, (str(tail), str(head))))
    _checked_ids(activities)
    return activities


def _name(fields: Mapping[str, Any], activity: str) -> str:
    name = fields.get("name")
    return activity if name is None else str(name) or activity


def _check_keys(place: str, fields: Mapping[str, Any], allowed: tuple[str, ...]) -> None:
    for key in fields:
        if key not in allowed:
            raise ProjectError(f"{place} has the unknown key {brief(key)}. {suggestion(str(key), allowed)}")


def _checked_ids(activities: Sequence[Activity]) -> Counter[str]:
    if not activities:
        raise ProjectError("The project has no activities. Give at least one.")
    uses = Counter(activity.id for activity in activities)
    for activity, count in uses.items():
        if not activity.strip():
            raise ProjectError("An activity has an empty id. Give it one, such as 'A'.")
        if count > 1:
            raise ProjectError(f"The id {activity!r} is used {count} times. Give each activity its own.")
    return uses
