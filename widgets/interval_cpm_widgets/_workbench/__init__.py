"""The workbench: load or type a plan, edit it, explore it and save it."""

import ipywidgets

from interval_cpm import Project
from interval_cpm._io import PathLike

from .panel import Workbench


def workbench(project: Project | PathLike | None = None) -> ipywidgets.Widget:
    """Upload, paste or type a plan; edit it with undo; see what to watch; download the project and its results.

    It starts from a project, from the path of a file, or from nothing. Its `project` is the plan as last edited.

    >>> from interval_cpm import examples
    >>> bench = workbench(examples.cafe())
    >>> bench, bench.project == examples.cafe()
    (<Workbench: run this cell to use it>, True)
    """
    return Workbench(project)
