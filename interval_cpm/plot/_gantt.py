"""Gantt charts: of ranges, and of one schedule."""

from collections.abc import Sequence

from interval_cpm._analysis import Analysis
from interval_cpm._model import Number
from interval_cpm.classic._schedule import Schedule

from ._scene import UNPROVED_MARK, View, criticality_legend, ranges_hover, ranges_notes, times_hover
from ._theme import (
    BLUE,
    BY_CRITICALITY,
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
    shortened,
    strokes,
    targets,
    themed,
    title_of,
)

_TIME = "time, in the plan's units"
_RANGES_TIME = f"{_TIME}; each bar runs from earliest start to latest finish"
_FINISH = Style("project finish", PURPLE, 1.5, "8px,4px")
_ROW = 27
_NAME_CHARACTERS = 22


def ranges_gantt(result: Analysis, view: View, horizon: Number = 0) -> Spec:
    """A bar from each activity's lowest earliest start to its highest latest finish, holding its two ranges of starts.

    The time axis reaches at least to `horizon`, so that it can keep still while the result changes.
    """
    rows = list(enumerate(result[activity] for activity in view.shown))
    lower, upper = map(float, result.duration)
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
    for quantity, style, symbol, offset in (
        ("earliest_start", Style("earliest start", BLUE, 2.5), "circle", -0.16),
        ("latest_start", Style("latest start", GREEN, 2.5), "diamond", 0.16),
    ):
        spans = [[(float(end), place + offset) for end in getattr(row, quantity)] for place, row in rows]
        traces.append(strokes(spans, style, mode="lines+markers", marker={"symbol": symbol, "size": 7}))
    finish = strokes(
        [[(end, -1), (end, len(rows))] for end in (lower, upper)],
        _FINISH,
    )
    names = [("" if row.proved else f"{UNPROVED_MARK} ") + title_of(result.project[row.id]) for _, row in rows]
    hovers = [ranges_hover(result.project[row.id], row) for _, row in rows]
    return row_chart(
        [*traces, finish],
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
    floats = [
        [(float(row.earliest_finish), place), (float(row.latest_finish), place)]
        for place, row in rows
        if not row.critical
    ]
    ends = {"symbol": "line-ns", "size": 8, "line": {"width": 2, "color": GREEN}}
    finish = [(float(plan.duration), -1), (float(plan.duration), len(rows))]
    traces += [
        strokes(floats, Style("float", GREEN, 2, "2px,3px"), mode="lines+markers", marker=ends),
        strokes([finish], _FINISH),
    ]
    names = [title_of(project[activity]) for activity in view.shown]
    hovers = [times_hover(project[activity], plan[activity]) for activity in view.shown]
    return row_chart(traces, view, names, hovers, max(horizon, plan.duration), [view.note])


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
    ticks = [figure_text(shortened(name, _NAME_CHARACTERS)) for name in names]
    for place in chosen:
        ticks[place] = f"▸ {ticks[place]}"
    return themed(
        [highlight, *traces, targets(bands, hovers, view.shown)],
        count * _ROW + 66,
        notes,
        xaxis=axis(title, range=[left, right], side="top"),
        yaxis=axis(
            range=[count - 0.4, -0.6], tickvals=[*range(count)], ticktext=ticks, showgrid=False, fixedrange=True
        ),
        margin={"l": min(max(map(len, names)), _NAME_CHARACTERS) * 7 + 24, "r": 26, "t": 44, "b": 6},
        meta={"focus": [0, round((chosen[0] + 2.5) / (count + 3), 3)]} if chosen else {},
    )
