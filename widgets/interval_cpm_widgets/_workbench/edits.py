"""Changes to a plan. Each gives a new project, or raises ProjectError and leaves the old one as it was."""

from collections.abc import Iterable
from itertools import chain, count
from string import ascii_uppercase

from interval_cpm._io.cells import NumberStyle
from interval_cpm._io.references import References
from interval_cpm._io.saved import links_text
from interval_cpm._model import Activity, Link, Number, Project, ProjectError, exact_text, to_duration

TASK_FIELDS = ("id", "name", "duration", "after")
ARC_FIELDS = ("id", "name", "duration", "from", "to")


class _BareNumbers(NumberStyle):
    """A project does not know its unit of time, so "5 days" in a plan of weeks must not pass for 5."""

    def note_unit(self, unit: str | None, text: str) -> None:
        if unit:
            raise ProjectError(f"{text!r} names a unit. Type just the number, in the unit of the rest of the plan.")


def cells_of(project: Project, activity: Activity) -> dict[str, str]:
    """What the editor shows for one activity. Typing any of it in again changes nothing."""
    cells = {
        "id": activity.id,
        "name": "" if activity.name == activity.id else activity.name,
        "duration": ", ".join(map(exact_text, activity.duration.estimates)),
    }
    if activity.arc:
        return {**cells, "from": activity.arc[0], "to": activity.arc[1]}
    lags = {link.before: link.lag for link in project.links if link.after == activity.id}
    return {**cells, "after": links_text(lags)}


def edited(project: Project, activity: str, field: str, text: str) -> Project:
    old, text = project[activity], text.strip()
    if not text and field not in ("name", "after"):
        raise ProjectError(f"{activity!r} needs something under “{field}”. Type it in, or press Undo.")
    if field == "duration":
        return project.with_durations({activity: _BareNumbers((), [text], "").estimates(text)})
    if field == "after":
        kept = [link for link in project.links if link.after != activity]
        return _built(project.activities, kept + _links_into(project, activity, text))
    if field == "name":
        return _replaced(project, old, old._replace(name=text or activity))
    if old.arc and field in ("from", "to"):
        arc = (text, old.arc[1]) if field == "from" else (old.arc[0], text)
        follows = activity == "-".join(old.arc) and "-".join(arc) not in project
        return _replaced(project, old, _renamed(old, "-".join(arc) if follows else activity)._replace(arc=arc))
    if text != activity and text in project:
        raise ProjectError(f"The id {text!r} is already in use. Give each activity its own.")
    return _replaced(project, old, _renamed(old, text))


def with_new_activity(project: Project | None) -> Project:
    """One more activity of duration 1: a task without links, or an arc from the last activity to a new event."""
    if project is None:
        return Project.from_tasks({"A": {"duration": 1}})
    last = project.activities[-1]
    duration = to_duration(1)
    if last.arc:
        events = {event for activity in project.activities for event in activity.arc or ()}
        arcs = ((last.arc[1], str(number)) for number in count(len(events) + 1))
        arc = next(arc for arc in arcs if arc[1] not in events and "-".join(arc) not in project)
        return _built([*project.activities, Activity("-".join(arc), "-".join(arc), duration, arc)], ())
    labels = chain("" if last.id.isdigit() else ascii_uppercase, map(str, count(len(project) + 1)))
    task = next(label for label in labels if label not in project)
    return _built([*project.activities, Activity(task, task, duration)], project.links)


def without(project: Project, activity: str) -> Project | None:
    """The plan without an activity and its links, or None if nothing is left."""
    rest = [other for other in project.activities if other.id != activity]
    return _built(rest, (link for link in project.links if activity not in (link.before, link.after))) if rest else None


def _links_into(project: Project, task: str, text: str) -> list[Link]:
    names = {activity.id: activity.name for activity in project.activities}
    references = References(names, [text], _BareNumbers((), (), ""), ids_win=True)
    try:
        return [Link(before, task, lag) for before, lag in references.read(text)]
    except ProjectError as error:
        raise references.explain(error) from None


def _renamed(activity: Activity, new_id: str) -> Activity:
    return activity._replace(id=new_id, name=new_id if activity.name == activity.id else activity.name)


def _replaced(project: Project, old: Activity, new: Activity) -> Project:
    ids = {old.id: new.id}
    links = (Link(ids.get(before, before), ids.get(after, after), lag) for before, after, lag in project.links)
    return _built((new if activity is old else activity for activity in project.activities), links)


def _built(activities: Iterable[Activity], links: Iterable[Link]) -> Project:
    rows = list(activities)
    if arcs := [(*row.arc, row.duration, {"id": row.id, "name": row.name}) for row in rows if row.arc]:
        return Project.from_arcs(arcs)
    lags: dict[str, dict[str, Number]] = {row.id: {} for row in rows}
    for before, after, lag in links:
        lags[after][before] = max(lag, lags[after].get(before, 0))
    return Project.from_tasks(
        {row.id: {"name": row.name, "duration": row.duration, "after": lags[row.id]} for row in rows}
    )
