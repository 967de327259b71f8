"""Series-parallel networks, where two runs of plain CPM give an activity's float.

The paper cites this case (its references 9 and 11) as the one already solved.
"""

from interval_cpm._model import EventNetwork, Interval, NumberLike, Project, ProjectError, event_network
from interval_cpm.classic._schedule import schedule


def series_parallel_float(project: Project, activity: object, alpha: NumberLike = 0) -> Interval:
    """The range of an activity's float in a series-parallel project. Any other project is refused.

    The float is least when the activity and all before and after it are long, and the rest short; it is greatest the
    other way round.

    >>> from interval_cpm import examples
    >>> series_parallel_float(examples.series_parallel(), "C")
    [0, 6]
    """
    network = event_network(project)
    in_line = _in_line_with(network)[network.arc_of[str(activity)]]
    if not is_series_parallel(project):
        raise ProjectError(
            "The project is not series-parallel, so this rule could give a wrong float. "
            "Use analyze, which finds any float."
        )
    favourable, adverse = {}, {}
    for arc, (other, (shortest, longest)) in enumerate(project.cut(alpha).items()):
        favourable[other], adverse[other] = (longest, shortest) if in_line >> arc & 1 else (shortest, longest)
    return Interval(
        schedule(project, favourable)[activity].total_float, schedule(project, adverse)[activity].total_float
    )


def is_series_parallel(project: Project) -> bool:
    """Whether the project can be built by putting blocks of work one after another or side by side.

    Only the order of the work matters, so a redundant link changes nothing. A lag counts as a piece of work.

    >>> from interval_cpm import examples
    >>> is_series_parallel(examples.series_parallel()), is_series_parallel(examples.cafe())
    (True, False)
    """
    network = event_network(project)
    in_line = _in_line_with(network)
    blocks = [*range(len(project)), *(arc for arc, lag in enumerate(network.fixed, start=len(project)) if lag)]
    while len(blocks) > 1:
        count = len(blocks)
        # Two blocks that are in line with the same others make one block, for which either can stand.
        for side_by_side in (False, True):
            remaining = sum(1 << block for block in blocks)
            blocks = list({(in_line[block] ^ side_by_side << block) & remaining: block for block in blocks}.values())
        if len(blocks) == count:
            return False
    return True


def _in_line_with(network: EventNetwork) -> list[int]:
    """For each arc, the arcs that share a path with it, itself included. Each set is the bits of an integer."""
    pairs = zip(_arcs_before(network), _arcs_before(network.reversed), strict=True)
    return [before | 1 << arc | after for arc, (before, after) in enumerate(pairs)]


def _arcs_before(network: EventNetwork) -> list[int]:
    leading_to = [0] * len(network.event_names)
    for event, arcs in enumerate(network.incoming):
        for arc in arcs:
            leading_to[event] |= leading_to[network.tails[arc]] | 1 << arc
    return [leading_to[tail] for tail in network.tails]
