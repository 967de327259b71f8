"""Ranges of one quantity on one axis: those of several methods, or what a hunt has reached of the true one."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from interval_cpm._analysis import Analysis
from interval_cpm._model import Interval, Number, in_words

from ._theme import (
    AMBER,
    BLUE,
    GREY,
    HALO,
    PURPLE,
    RED,
    Point,
    Spec,
    Style,
    axis,
    boxes,
    figure_text,
    marks,
    short_text,
    shortened,
    strokes,
    targets,
    themed,
)

_POSSIBLE = Style("possible", BLUE, 1.5)
_IMPOSSIBLE = Style("impossible", RED, 1.5)
_MISSED = Style("possible, but missed", AMBER, 1.5, "6px,3px")
_UNSETTLED = Style("not proved either way", PURPLE, 1.5, "2px,3px")
_HALF_HEIGHT = 0.24
_ROWS_AXIS: Spec = {"showgrid": False, "fixedrange": True, "ticklabelstandoff": 6}


class Truth(NamedTuple):
    """What an analysis knows of one quantity.

    No value lies outside `limits`, and scenarios reach all of `reached`. They differ only for an unproved least float.
    """

    title: str
    limits: Interval
    reached: Interval

    @classmethod
    def of(cls, result: Analysis, activity: str, quantity: str) -> "Truth":
        limits: Interval = result.duration if quantity == "duration" else getattr(result[activity], quantity)
        reached = limits._replace(lower=result[activity].least_float_found) if quantity == "total_float" else limits
        return cls(quantity_title(activity, quantity), limits, reached)

    @property
    def proved(self) -> bool:
        return self.limits == self.reached

    @property
    def note(self) -> str:
        doubt = Interval(self.limits.lower, self.reached.lower)
        return "" if self.proved else f"Not proved: the search ran out of time with the least float in {doubt}."


def quantity_title(activity: str, quantity: str) -> str:
    """Such as "latest start of C". The quantity "duration" is the project's."""
    return "project duration" if quantity == "duration" else f"{in_words(quantity)} of {activity}"


def outside(span: Interval, other: Interval) -> list[Interval]:
    """The parts of `span` below and above `other`."""
    below = [Interval(span.lower, min(span.upper, other.lower))] if span.lower < other.lower else []
    return [*below, Interval(max(span.lower, other.upper), span.upper)] if span.upper > other.upper else below


def comparison_figure(truth: Truth, claims: Mapping[str, Interval]) -> Spec:
    """A row for each method's claim, and a last one for the exact range."""
    rows = {**claims, "exact" if truth.proved else "not proved": truth.reached}
    spans = list(enumerate(rows.values()))
    lowest, highest = truth.limits
    possible = [(row, Interval(max(span.lower, lowest), min(span.upper, highest))) for row, span in spans]
    impossible = [(row, part) for row, span in spans for part in outside(span, truth.limits)]
    missed = [(row, part) for row, span in spans for part in outside(truth.reached, span)]
    ends = [end for span in (*rows.values(), truth.limits) for end in span]
    left, right = padded(min(ends), max(ends))
    traces = [
        strokes([[(float(end), -1), (float(end), len(rows))] for end in truth.limits], Style("", GREY, 1, "dot")),
        boxes(_bars(possible), _POSSIBLE, 0.45),
        boxes(_bars(impossible), _IMPOSSIBLE, fillpattern={"shape": "x", "fgcolor": RED, "size": 7, "solidity": 0.25}),
        boxes(_bars(missed), _MISSED, 0.08),
        *_unsettled(truth, len(claims)),
        _end_marks(possible),
        targets(
            [((left, row - 0.5), (right, row + 0.5)) for row, _ in spans],
            [f"By this method ({method}), the {truth.title} lies in {span}." for method, span in rows.items()],
            [None] * len(rows),
        ),
    ]
    ticks = [f"<b>{figure_text(method)}</b><br>{short_text(span)}" for method, span in rows.items()]
    return themed(
        traces,
        52 * len(rows) + 50,
        [truth.note],
        xaxis=value_axis(truth.title, left, right),
        yaxis=axis(range=[len(rows) - 0.5, -0.5], tickvals=[*range(len(rows))], ticktext=ticks, **_ROWS_AXIS),
        margin={"l": 118, "r": 26, "t": 6, "b": 44},
    )


def hunt_figure(truth: Truth, seen: Sequence[Number], now: Number) -> Spec:
    """The true range as an outline, filled between the least and the greatest value seen."""
    found = Interval(min(seen), max(seen))
    traces = [
        boxes(_bars([(0, truth.reached)]), _MISSED._replace(name="true range"), 0.08),
        boxes(_bars([(0, found)]), _POSSIBLE._replace(name="reached so far"), 0.45),
        *_unsettled(truth, 0),
        _end_marks((0, Interval(value, value)) for value in seen),
        marks(
            [(float(now), -0.42)],
            "markers+text",
            name="now",
            cliponaxis=False,
            marker={"symbol": "triangle-down", "size": 12, "color": RED},
            text=[f"now {short_text(now)}"],
            textposition="middle right",
            textfont={"shadow": HALO, "weight": "bold"},
        ),
    ]
    return themed(
        traces,
        100,
        [truth.note],
        xaxis=value_axis(truth.title, *padded(*truth.limits, share=0.12)),
        yaxis={"visible": False, "range": [0.36, -0.62], "fixedrange": True},
    )


def value_axis(title: str, left: float, right: float) -> Spec:
    return axis(f"{shortened(title, 60)}, in the plan's units of time", range=[left, right])


def padded(lowest: Number, highest: Number, share: float = 0.04) -> tuple[float, float]:
    spare = share * float(highest - lowest) or 1
    return float(lowest) - spare, float(highest) + spare


def _bars(spans: Iterable[tuple[int, Interval]]) -> list[tuple[Point, Point]]:
    return [((float(lower), row - _HALF_HEIGHT), (float(upper), row + _HALF_HEIGHT)) for row, (lower, upper) in spans]


def _end_marks(spans: Iterable[tuple[int, Interval]]) -> Spec:
    """Upright strokes, by which a range of a single value still shows."""
    ends = [(float(end), row) for row, span in spans for end in span]
    return strokes([[(x, y - _HALF_HEIGHT), (x, y + _HALF_HEIGHT)] for x, y in dict.fromkeys(ends)], Style("", BLUE, 3))


def _unsettled(truth: Truth, row: int) -> list[Spec]:
    return (
        [] if truth.proved else [boxes(_bars([(row, Interval(truth.limits.lower, truth.reached.lower))]), _UNSETTLED)]
    )
