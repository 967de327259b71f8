"""Small plans in the form that learners type, for the exercises that ask them to build one."""

from interval_cpm._model import DurationLike, Project, ProjectError

Tasks = dict[str, dict[str, object]]

_MOST_TASKS = 12


def side_by_side(**durations: DurationLike) -> Tasks:
    """Tasks without links."""
    return {task: {"duration": duration} for task, duration in durations.items()}


def after(predecessors: str, **durations: DurationLike) -> Tasks:
    """Tasks that all wait for the same others, whose ids are one letter each."""
    return {task: {"duration": duration, "after": list(predecessors)} for task, duration in durations.items()}


def needs_x(project: Project) -> None:
    """Refuse a plan that does not say which task is meant, or that is too large to follow."""
    if "X" not in project:
        raise ProjectError("Call one of the tasks 'X': that is the one which is checked.")
    if len(project) > _MOST_TASKS:
        raise ProjectError(f"Use at most {_MOST_TASKS} tasks. Three are enough.")
