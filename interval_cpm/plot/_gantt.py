"""Gantt charts: of ranges, and of one schedule."""

from collections.abc import Sequence

from interval_cpm._analysis import Analysis
from interval_cpm._model import Interval, Number
from interval_cpm.classic._schedule import Schedule

from ._scene import UNPROVED_MARK, View, criticality_legend, ranges_hover, ranges_notes, times_hover
from ._theme import (
    BLUE,
    BY_CRITICALITY,
    CHARACTER_WIDTH,
    CHOSEN,
    CRITICAL,
    GREEN,
    NOT_CRITICAL,
    PURPLE,
    Point,
    Spec,
    Style,
    axis,
    boxes,
    figure_text,
    marks,
    shortened,
    strokes,
    targets,
    themed,
    title_of,
    width_of,
)

_TIME = "time, in the plan's units"
_RANGES_TIME = f"{_TIME}; each bar runs from earliest start to latest finish"
_FINISH = Style("project finish", PURPLE, 1.5, "8px,4px")
_EARLIEST, _LATEST = Style("earliest start", BLUE, 1.8), Style("latest start", GREEN, 3)
_MOST_MARKED = 30
_ROW = 27
_LEAST_ROWS_HEIGHT = 90
_NAME_CHARACTERS = 22


def ranges_gantt(result: Analysis, view: View, horizon: Number = 0) -> Spec:
    """A bar from each activity's lowest earliest start to its highest latest finish, holding its two ranges of starts.

    The time axis reaches at least to `horizon`, so that it can keep still while the result changes.
    """
    rows = list(enumerate(result[activity] for activity in view.shown))
    traces = [
        boxes(
            [
                _bar(place, row.earliest_start.lower, row.latest_finish.upper, 0.38)
                for place, row in rows
                if BY_CRITICALITY[row.criticality] == style
            ],
            style._replace(width=min(style.width, 2) * 0.75),
            0.16,
        )
        for style in criticality_legend(result)
    ]
    traces += [
        _spans([(place - 0.16, row.earliest_start) for place, row in rows], _EARLIEST, "circle"),
        _spans([(place + 0.16, row.latest_start) for place, row in rows], _LATEST, "diamond"),
        strokes([[(float(end), -1), (float(end), len(rows))] for end in result.duration], _FINISH),
    ]
    names = [("" if row.proved else f"{UNPROVED_MARK} ") + title_of(result.project[row.id]) for _, row in rows]
    hovers = [ranges_hover(result.project[row.id], row) for _, row in rows]
    return row_chart(
        traces,
        view,
        names,
        hovers,
        max(horizon, result.duration.upper),
        ranges_notes(result, view),
        _RANGES_TIME,
    )


def schedule_gantt(plan: Schedule, view: View, horizon: Number = 0) -> Spec:
    """Each activity at its earliest, followed by its float."""
    project = plan.project
    rows = list(enumerate(plan[activity] for activity in view.shown))
    traces = [
        boxes(
            [
                _bar(place, row.earliest_start, row.earliest_finish, 0.3)
                for place, row in rows
                if row.critical == verdict
            ],
            style,
            0.35,
        )
        for verdict, style in ((True, CRITICAL._replace(width=2.5)), (False, NOT_CRITICAL))
    ]
    floats = [_whiskers(place, row.earliest_finish, row.latest_finish) for place, row in rows if not row.critical]
    finish = [(float(plan.duration), -1), (float(plan.duration), len(rows))]
    traces += [strokes(floats, Style("float", GREEN, 1.5)), strokes([finish], _FINISH)]
    names = [title_of(project[activity]) for activity in view.shown]
    hovers = [times_hover(project[activity], plan[activity]) for activity in view.shown]
    return row_chart(traces, view, names, hovers, max(horizon, plan.duration), [view.note])


def _spans(spans: Sequence[tuple[float, Interval]], style: Style, symbol: str) -> Spec:
    """Ranges with a marker at each end. Hundreds of markers repaint slowly, so a long chart has whiskers instead."""
    if len(spans) > _MOST_MARKED:
        return strokes([_whiskers(height, *span) for height, span in spans], style)
    lines = [[(float(end), height) for end in span] for height, span in spans]
    return strokes(lines, style, mode="lines+markers", marker={"symbol": symbol, "size": 7})


def _whiskers(height: float, start: Number, end: Number) -> list[Point]:
    left, right = ([(float(x), round(height + rise, 2)) for rise in (0, -0.13, 0.13, 0)] for x in (start, end))
    return left + right


def _bar(place: int, start: Number, end: Number, half_height: float) -> tuple[Point, Point]:
    return (float(start), place - half_height), (float(end), place + half_height)


def row_chart(
    traces: list[Spec],
    view: View,
    names: Sequence[str],
    hovers: Sequence[str],
    end: Number | float,
    notes: Sequence[str],
    title: str = _TIME,
) -> Spec:
    """The frame around rows 0, 1, … of activities: their names, the chosen one lit, and an axis from 0 to `end`."""
    span = float(end) or 1
    left, right, count = -0.015 * span, 1.015 * span, len(view.shown)
    bands = [((left, place - 0.5), (right, place + 0.5)) for place in range(count)]
    chosen = [place for place, activity in enumerate(view.shown) if activity == view.selected]
    highlight = boxes([bands[place] for place in chosen], CHOSEN._replace(width=0), 0.16, showlegend=False)
    cut_names = [shortened(name, _NAME_CHARACTERS) for name in names]
    # Text on an axis of its own stays put under zoom as tick labels do, and repaints several times faster.
    labels = marks(
        [(0, place) for place in range(count)],
        "text",
        name="names",
        text=[f"{'▸ ' * (place in chosen)}{figure_text(name)}\u00a0" for place, name in enumerate(cut_names)],
        textposition="middle left",
        cliponaxis=False,
        xaxis="x2",
    )
    return themed(
        [highlight, *traces, labels, targets(bands, hovers, view.shown)],
        max(count * _ROW, _LEAST_ROWS_HEIGHT) + 66,
        notes,
        xaxis=axis(title, range=[left, right], side="top"),
        xaxis2={"visible": False, "overlaying": "x", "range": [0, 1], "fixedrange": True},
        yaxis={"visible": False, "range": [count - 0.4, -0.6], "fixedrange": True},
        margin={"l": round(max(map(width_of, cut_names)) * CHARACTER_WIDTH) + 26, "r": 26, "t": 44, "b": 6},
        meta={"focus": [0, round((chosen[0] + 2.5) / (count + 3), 3)]} if chosen else {},
    )
