"""Choosing what to draw of a plan that is too large to draw whole."""

from collections.abc import Callable, Iterable, Sequence
from itertools import islice

from interval_cpm._analysis import Analysis
from interval_cpm._model import Project, event_network

MOST_ACTIVITIES = 200
MOST_LINKS = 600


def nearest_to_critical(result: Analysis, selected: str | None = None, most: int = MOST_ACTIVITIES) -> list[str]:
    """The chosen activity, the unproved and those with least float, in order. A small plan is kept whole."""

    def priority(activity: str) -> tuple[object, ...]:
        row = result[activity]
        return activity != selected, row.proved, row.total_float, row.earliest_start

    if len(result) <= most and len(result.project.links) <= MOST_LINKS:
        return list(result)
    return _within_budget(result.project, islice(sorted(result, key=priority), most))


def around(project: Project, selected: str, most: int) -> list[str]:
    """The chosen activity and those that the fewest links separate from it, in the project's order."""
    neighbours = _sharing_an_event(project) if project.on_arcs else _linked(project).__getitem__
    reached, seen = [selected], {selected}
    for activity in reached:
        if len(reached) >= most:
            break
        fresh = [other for other in dict.fromkeys(neighbours(activity)) if other not in seen]
        reached += fresh
        seen.update(fresh)
    return _within_budget(project, reached[:most])


def left_out_note(project: Project, shown: Sequence[str], which: str) -> str:
    """What a figure says if it is not complete. `which` describes the activities shown."""
    if len(shown) == len(project):
        return ""
    return f"Showing {len(shown):,} of {len(project):,} activities: {which}. The rest are left out."


def _linked(project: Project) -> dict[str, list[str]]:
    linked: dict[str, list[str]] = {activity: [] for activity in project}
    for before, after, _ in project.links:
        linked[before].append(after)
        linked[after].append(before)
    return linked


def _sharing_an_event(project: Project) -> Callable[[str], list[str]]:
    network, ids = event_network(project), list(project)

    def neighbours(activity: str) -> list[str]:
        arc = network.arc_of[activity]
        events = network.tails[arc], network.heads[arc]
        touching = (other for event in events for other in network.incoming[event] + network.outgoing[event])
        return [ids[other] for other in touching if other < len(ids)]

    return neighbours


def _within_budget(project: Project, candidates: Iterable[str]) -> list[str]:
    linked, links = _linked(project), 0
    kept: set[str] = set()
    for activity in candidates:
        links += sum(other in kept for other in linked[activity])
        if links > MOST_LINKS:
            break
        kept.add(activity)
    return [activity for activity in project if activity in kept]
