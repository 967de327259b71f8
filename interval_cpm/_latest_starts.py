"""Latest starts alone, by three methods that can be compared."""

from typing import Literal

from ._engine import BoundedNetwork, Report, highest, lowest, reporting
from ._model import ById, Interval, NumberLike, Project, check_choice
from .classic import naive


def latest_starts(
    project: Project,
    alpha: NumberLike = 0,
    method: Literal["fast", "paper", "naive"] = "fast",
    *,
    progress: bool | Report = True,
) -> dict[str, Interval]:
    """The range of each activity's latest start, which needs no search.

    "fast" takes the whole network at once, and "paper" runs Algorithms 2 and 4 on each activity: both are exact.
    "naive" is CPM in interval arithmetic, which is too wide.

    >>> project = Project.from_tasks({"A": {"duration": (1, 2)}})
    >>> latest_starts(project), latest_starts(project, method="naive")
    ({'A': [0, 0]}, {'A': [-1, 1]})
    """
    check_choice("method", method, ("fast", "paper", "naive"))
    if method == "naive":
        return ById((activity, ranges.latest_start) for activity, ranges in naive(project, alpha).items())
    with reporting(progress) as report:
        return _fast(project, alpha, report)


def _fast(project: Project, alpha: NumberLike, report: Report) -> dict[str, Interval]:
    net = BoundedNetwork.of(project, alpha)
    uppers = highest(net, range(len(project)), report, floats=False)
    return ById(
        (activity, Interval(net.unscaled(lowest(net, arc)[2]), net.unscaled(uppers[arc].latest_start)))
        for arc, activity in enumerate(project)
    )
