"""Fuzzy durations and a fuzzy result, each cut at a level α."""

from collections.abc import Sequence

from interval_cpm._fuzzy import Membership
from interval_cpm._model import Interval, Number, Project, decimal_text

from ._comparison import padded, value_axis
from ._gantt import row_chart
from ._scene import View
from ._theme import (
    BLUE,
    GREY,
    HALO,
    PURPLE,
    RED,
    Point,
    Spec,
    Style,
    axis,
    marks,
    mention,
    short_text,
    strokes,
    themed,
    tint,
    title_of,
    wrapped,
)

_SHAPE = Style("plausibility", BLUE, 2)
_LEVEL = Style("level α", GREY, 1, "dot")
_CUT = Style("α-cut", RED, 3.5)
_BASE, _RISE = 0.4, 0.8


def durations_figure(project: Project, alpha: Number, view: View) -> Spec:
    """A row for each activity, with the shape of its duration and the cut through it."""
    activities = [project[activity] for activity in view.shown]
    cuts = [activity.duration.cut(alpha) for activity in activities]
    shapes = [
        [(float(value), row + _BASE - _RISE * degree) for value, degree in zip(duration, (0, 1, 1, 0), strict=True)]
        for row, duration in enumerate(activity.duration for activity in activities)
    ]
    spans = [[(float(end), row + _BASE - _RISE * float(alpha)) for end in cut] for row, cut in enumerate(cuts)]
    longest = max(activity.duration.greatest for activity in activities)
    traces = [
        strokes(shapes, _SHAPE._replace(width=1.3), fill="toself", fillcolor=tint(BLUE)),
        _cut_trace(spans),
        marks(
            [(1.22 * (float(longest) or 1), row) for row in range(len(cuts))],
            "text",
            name="cuts",
            text=[short_text(cut) for cut in cuts],
            textposition="middle left",
        ),
    ]
    hovers = [
        f"{mention(activity)} lasts {activity.duration}. At α = {decimal_text(alpha)} that leaves {cut}."
        for activity, cut in zip(activities, cuts, strict=True)
    ]
    names = [title_of(activity) for activity in activities]
    title = "duration, in the plan's units of time"
    return row_chart(traces, view, names, hovers, 1.22 * (float(longest) or 1), [view.note], title)


def membership_figure(fuzzy: Membership, title: str, alpha: Number, cut: Interval) -> Spec:
    """The result's membership function with its kinks, and its cut at `alpha`."""
    points: list[Point] = [(float(value), float(degree)) for value, degree in fuzzy.points]
    peak = next(place for place, (_, degree) in enumerate(points) if degree == 1)
    left_side, rest = points[: peak + 1], points[peak:]
    is_sure = fuzzy.exact and fuzzy.proved
    unsure = Style("on a grid of α" if fuzzy.proved else "not proved", BLUE if fuzzy.proved else PURPLE, 2, "2px,3px")
    kinks = [(value, degree) for value, degree in fuzzy.points[0 if is_sure else peak :] if 0 < degree < 1]
    left, right = padded(fuzzy.points[0][0], fuzzy.points[-1][0], 0.1)
    level = float(alpha)
    ends = [(float(end), level) for end in cut]
    traces = [
        strokes([points], Style("", BLUE, 0), fill="toself", fillcolor=tint(BLUE)),
        strokes([points if is_sure else rest], _SHAPE),
        *([] if is_sure else [strokes([left_side], unsure)]),
        strokes([[(left, level), (right, level)], *([end, (end[0], 0)] for end in ends)], _LEVEL),
        _cut_trace([ends]),
        marks(
            [(float(value), float(degree)) for value, degree in kinks],
            name="kink",
            showlegend=True,
            marker={"symbol": "diamond-open", "size": 10, "color": BLUE, "line": {"width": 2}},
            hovertext=[
                wrapped(f"A kink at {decimal_text(value)}, where α = {decimal_text(degree)}. Another path takes over.")
                for value, degree in kinks
            ],
            hoverinfo="text",
        ),
        marks(
            ends,
            "markers+text",
            name="ends",
            text=[short_text(end) for end in cut],
            marker={"size": 9, "opacity": 0},
            textposition=["top left", "top right"],
            textfont={"shadow": HALO, "weight": "bold"},
        ),
    ]
    return themed(
        traces,
        230,
        [left_side_note(fuzzy)],
        xaxis=value_axis(title, left, right),
        yaxis=axis("plausibility", range=[-0.04, 1.14], tickvals=[0, 0.25, 0.5, 0.75, 1], fixedrange=True),
    )


def left_side_note(fuzzy: Membership) -> str:
    if not fuzzy.proved:
        return "Not proved: the search for the least float ran out of time, so the left side may lie too far left."
    return "" if fuzzy.exact else "The left side joins exact cuts on a grid of α, and may miss kinks between them."


def _cut_trace(spans: Sequence[Sequence[Point]]) -> Spec:
    return strokes(spans, _CUT, mode="lines+markers", marker={"size": 7})
