"""Fuzzy results: how plausible each value of a time or a float is."""

from collections.abc import Callable
from fractions import Fraction
from itertools import groupby

from interval_cpm._engine import Report, Rivalry, checked_time_limit, lowest, reporting
from interval_cpm._model import (
    QUANTITIES,
    Interval,
    Number,
    NumberLike,
    Project,
    Quantity,
    check_quantity,
    decimal_text,
    exact_alpha,
    in_words,
    is_fuzzy,
    simplify,
)

from .curve import Curve
from .levels import LeastFloatProbe, network_of_curves

GRID_STEPS = 20


class Membership:
    """What `membership` returns: a fuzzy number made of straight pieces.

    `points` lists its corners as (value, degree), from left to right. `exact` is False where its left side, the least
    float, joins exact cuts on a grid of α and may miss a kink between them. `proved` is False where the search ran out
    of time for one of those cuts, so that the left side may lie too far left.

    >>> from interval_cpm import examples
    >>> fuzzy = membership(examples.kinked())
    >>> fuzzy.points[1], fuzzy.cut(0.5), fuzzy.exact
    ((Fraction(11, 3), Fraction(2, 3)), [3.5, 6], True)
    """

    def __init__(
        self,
        title: str,
        lower: Curve,
        upper: Curve,
        *,
        between_cuts: Callable[[Number], Number] | None = None,
        proved: bool = True,
    ) -> None:
        self._title, self._upper = title, upper
        self._lower = between_cuts or lower
        corners = [(simplify(value), simplify(alpha)) for alpha, value in (*lower.points, *reversed(upper.points))]
        self.points: list[tuple[Number, Number]] = [corner for corner, _ in groupby(corners)]
        self.exact = between_cuts is None
        self.proved = proved

    def cut(self, alpha: NumberLike) -> Interval:
        """The range at level `alpha`. A least float between the grid's cuts is computed, not interpolated.

        >>> from interval_cpm import examples
        >>> membership(examples.kinked(), "B", "total_float").cut(0.9)
        [0.2, 1.2]
        """
        level = exact_alpha(alpha)
        return Interval(simplify(self._lower(level)), simplify(self._upper(level)))

    def __repr__(self) -> str:
        corners = ", ".join(f"({decimal_text(value)}, {decimal_text(degree)})" for value, degree in self.points)
        lines = [f"{self._title}, as (value, degree): {corners}"]
        if not self.exact:
            lines.append(
                f"The left side joins cuts at steps of {1 / GRID_STEPS} in α, and may miss kinks between them."
            )
        if not self.proved:
            lines.append("Not proved: the search ran out of time, so the left side may lie too far left.")
        return "\n".join(lines)


def membership(
    project: Project,
    activity: object = None,
    quantity: Quantity | str = "duration",
    *,
    time_limit: float | None = 10,
    progress: bool | Report = True,
) -> Membership:
    """The fuzzy value of one of an activity's five quantities, or, without an activity, of the project's duration.

    >>> from interval_cpm import examples
    >>> membership(examples.kinked(), "B", "latest_start")
    Latest start of B, as (value, degree): (0, 0), (0, 0.875), (1, 1), (3, 0)
    """
    net = network_of_curves(project)
    check_quantity(activity, quantity)
    checked_time_limit(time_limit)
    if activity is None:
        return Membership("Project duration", net.earliest_low[-1], net.earliest_high[-1])
    arc = net.network.arc_of[str(activity)]
    title = f"{in_words(quantity).capitalize()} of {activity}"
    if quantity == "duration":
        return Membership(title, net.low[arc], net.high[arc])
    position = QUANTITIES.index(quantity)
    upper = Rivalry(net, arc).highest(QUANTITIES[position])
    if quantity != "total_float":
        return Membership(title, lowest(net, arc)[position], upper)
    if not upper:
        return Membership(title, upper, upper)
    with reporting(progress) as report:
        return _float_membership(title, project, arc, upper, time_limit, report)


def _float_membership(
    title: str, project: Project, arc: int, upper: Curve, time_limit: float | None, report: Report
) -> Membership:
    probe = LeastFloatProbe(project, arc, time_limit)
    if not is_fuzzy(project):
        least = probe(0)
        return Membership(title, Curve.line(least.at_least, least.at_least), upper, proved=least.proved)
    cuts: dict[Number, Number] = {}
    at_least: Number = 0
    proved = True
    for step in range(GRID_STEPS + 1):
        report("α-cuts", step, GRID_STEPS + 1)
        alpha = Fraction(step, GRID_STEPS)
        least = probe(alpha, probes_to_come=GRID_STEPS - step)
        # A bound that holds for wider durations holds for narrower ones, should this search have run out of time.
        cuts[alpha] = at_least = max(at_least, least.at_least)
        proved &= least.proved

    def between_cuts(alpha: Number) -> Number:
        if alpha in cuts:
            return cuts[alpha]
        least = LeastFloatProbe(project, arc, time_limit)(alpha)
        result.proved &= least.proved
        return max(least.at_least, *(cut for level, cut in cuts.items() if level < alpha))

    result = Membership(title, Curve(cuts.items()), upper, between_cuts=between_cuts, proved=proved)
    return result
