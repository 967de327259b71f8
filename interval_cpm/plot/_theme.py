"""The one look of every figure, and the parts that figures are made of.

A figure is a plain dict in Plotly's schema, since Plotly's own classes take longer to check one than we take to draw
it. Backgrounds are clear and fills translucent, and text has no colour of its own, so a figure suits any page.
"""

import textwrap
from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape
from typing import Any, NamedTuple, TypeAlias
from unicodedata import east_asian_width

from interval_cpm._model import Activity, Criticality, Interval, Number, decimal_text, terminal_text

Spec: TypeAlias = dict[str, Any]
"""A figure, a trace or a layout."""
Point: TypeAlias = tuple[float, float]

# Okabe and Ito's colours, which stay distinct for colour-blind readers. The blue is lightened for dark pages.
RED, AMBER, BLUE, GREEN, PURPLE, GREY = "#D55E00", "#E69F00", "#2B8CCB", "#009E73", "#CC79A7", "#8A9099"
CLEAR = "rgba(0,0,0,0)"
GRID = "rgba(138,144,153,0.22)"
HALO = ", ".join(f"{x}px {y}px 1px var(--icpm-paper, white)" for x in (-2, 0, 2) for y in (-1, 0, 1))
"""A text shadow in the page's colour, which keeps a label legible where a line passes behind it."""
CHARACTER_WIDTH = 6.4
"""Pixels, on average, in a label."""

_NARROW, _BROAD = " fijlrtI.,:;()[]-/", "mwABCDGHKMNOQRUVWXY&@%…"
_GAP = (None, None)
_NOTE_CHARACTERS = 100
_HOVER_CHARACTERS = 55


class Style(NamedTuple):
    """How a line or an outline is drawn. `name` is its entry in the legend, or "" for none."""

    name: str
    colour: str
    width: float = 1.3
    dash: str = "solid"

    @property
    def line(self) -> Spec:
        return {"color": self.colour, "width": self.width, "dash": self.dash}


PLAIN = Style("", GREY)
CRITICAL = Style("critical", RED, 3)
NOT_CRITICAL = Style("has float", GREY)
CHOSEN = Style("chosen", BLUE, 2)
BY_CRITICALITY = {
    Criticality.NECESSARILY: Style("necessarily critical", RED, 3),
    Criticality.POSSIBLY: Style("possibly critical", AMBER, 2, "6px,3px"),
    Criticality.NEVER: Style("never critical", GREY),
    Criticality.UNDECIDED: Style("undecided", PURPLE, 2, "2px,3px"),
}


def tint(colour: str, opacity: float = 0.2) -> str:
    """A colour that lets the page show through."""
    red, green, blue = bytes.fromhex(colour[1:])
    return f"rgba({red},{green},{blue},{opacity})"


def figure_text(text: object) -> str:
    """Text that Plotly shows as it is, and reads neither as markup nor as mathematics."""
    return escape(terminal_text(text), quote=False).replace("$", "&#36;")


@lru_cache(maxsize=1024)
def wrapped(text: str, characters: int = _HOVER_CHARACTERS, most_lines: int = 12) -> str:
    """The same in lines of limited length."""
    lines = [text] if len(text) <= characters else textwrap.wrap(text, characters)
    if len(lines) > most_lines:
        lines[most_lines - 1 :] = [shortened(" ".join(lines[most_lines - 1 :]), characters)]
    return "<br>".join(map(figure_text, lines))


def shortened(text: str, characters: int) -> str:
    return text if len(text) <= characters else text[: characters - 1] + "…"


def width_of(text: str) -> float:
    """About how wide a line of a label is, in average characters."""
    return sum(
        0.55 if char in _NARROW else 1.9 if east_asian_width(char) in "WF" else 1.4 if char in _BROAD else 1.05
        for char in text
    )


def title_of(activity: Activity) -> str:
    """The id, with the name if there is one."""
    return activity.id if activity.name == activity.id else f"{activity.id} {activity.name}"


def mention(activity: Activity) -> str:
    """The same within a sentence."""
    return activity.id if activity.name == activity.id else f"{activity.id} ({activity.name})"


def short_text(value: Number | Interval) -> str:
    """A number or a range for a label, where there is room for two decimals only."""
    if not isinstance(value, Interval):
        return decimal_text(value, places=2)
    lower, upper = map(short_text, value)
    return lower if value.lower == value.upper else f"[{lower}, {upper}]"


def strokes(paths: Iterable[Sequence[Point]], style: Style, **extra: object) -> Spec:
    """Any number of lines as one trace, which repaints far faster than as many traces or shapes."""
    x, y = _coordinates([point for path in paths for point in (*path, _GAP)])
    return {
        "type": "scatter",
        "mode": "lines",
        "x": x,
        "y": y,
        "line": style.line,
        "name": style.name,
        "showlegend": bool(style.name),
        "hoverinfo": "skip",
        **extra,
    }


def boxes(corners: Iterable[tuple[Point, Point]], style: Style, opacity: float = 0.2, **extra: object) -> Spec:
    """Tinted rectangles, each given by two opposite corners, as one trace."""
    outlines = ([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)] for (x0, y0), (x1, y1) in corners)
    return strokes(outlines, style, fill="toself", fillcolor=tint(style.colour, opacity), **extra)


def marks(points: Iterable[Point], mode: str = "markers", **extra: object) -> Spec:
    """Markers or text at some points, outside the legend and without hover unless `extra` says otherwise."""
    x, y = _coordinates(list(points))
    return {"type": "scatter", "mode": mode, "x": x, "y": y, "showlegend": False, "hoverinfo": "skip", **extra}


def _coordinates(points: Sequence[tuple[float | None, float | None]]) -> tuple[list[float | None], list[float | None]]:
    """A trace with no point at all would lose its entry in the legend, so it gets a gap."""
    return [x for x, _ in points or [_GAP]], [y for _, y in points or [_GAP]]


def targets(corners: Sequence[tuple[Point, Point]], hovers: Sequence[str], keys: Sequence[str | None]) -> Spec:
    """Invisible rectangles that show a sentence under the pointer, and report their key when clicked."""
    return {
        "type": "bar",
        "name": "targets",
        "orientation": "h",
        "base": [x0 for (x0, _), _ in corners],
        "x": [x1 - x0 for (x0, _), (x1, _) in corners],
        "y": [(y0 + y1) / 2 for (_, y0), (_, y1) in corners],
        "width": [abs(y1 - y0) for (_, y0), (_, y1) in corners],
        "marker": {"color": CLEAR, "line": {"width": 0}},
        "customdata": list(keys),
        "hovertext": [wrapped(hover) for hover in hovers],
        "hoverinfo": "text",
        "showlegend": False,
    }


def axis(title: str = "", **extra: object) -> Spec:
    """A labelled axis with a faint grid."""
    label = {"text": figure_text(title), "standoff": 6, "font": {"size": 12}}
    return {"title": label, "gridcolor": GRID, "zeroline": False, "automargin": True, **extra}


def themed(traces: Iterable[Spec], height: float, notes: Iterable[str] = (), **layout: object) -> Spec:
    """A whole figure. `height` is without the legend and `notes`, sentences that stand above the legend.

    `meta` in the layout may advise whatever shows the figure: `min_width` and `max_width` in pixels, beyond which it
    should scroll or stop growing, and `focus`, a point to scroll to, as shares of the width and the height.
    """
    note = "<br>".join(wrapped(note, _NOTE_CHARACTERS) for note in notes if note)
    note_height = 16 * (note.count("<br>") + 1) if note else 0
    return {
        "data": list(traces),
        "layout": {
            "template": {},
            "height": round(height) + 32 + note_height,
            "margin": {"l": 6, "r": 26, "t": 6, "b": 6},
            "font": {"family": "Arial, Helvetica, sans-serif", "size": 12},
            "paper_bgcolor": CLEAR,
            "plot_bgcolor": CLEAR,
            "barmode": "overlay",
            "hovermode": "closest",
            "hoverlabel": {"bgcolor": "#2B2F36", "bordercolor": GREY, "font": {"color": "white"}, "align": "left"},
            "modebar": {"orientation": "v", "bgcolor": CLEAR, "color": GREY, "activecolor": BLUE},
            "showlegend": True,
            "legend": {
                "title": {"text": note, "side": "top", "font": {"size": 12}},
                "orientation": "h",
                "traceorder": "normal",
                "xref": "container",
                "yref": "container",
                "x": 0,
                "y": 1,
                "yanchor": "top",
                "bgcolor": CLEAR,
                "itemclick": False,
                "itemdoubleclick": False,
            },
            **layout,
        },
    }


def diagram(traces: Iterable[Spec], size: Point, notes: Iterable[str] = (), focus: Point | None = None) -> Spec:
    """A figure without axes, drawn in pixels from its top left corner. It may be stretched, but hardly squeezed."""
    width, height = size
    meta: Spec = {"min_width": round(0.96 * width) + 32, "max_width": max(round(1.5 * width), 700)}
    if focus:
        meta["focus"] = [round(focus[0] / width, 3), round(focus[1] / height, 3)]
    spare = max(0, 700 - 1.5 * width) / 3
    return themed(
        traces,
        height + 12,
        notes,
        xaxis={"visible": False, "range": [-spare, width + spare]},
        yaxis={"visible": False, "range": [height, 0]},
        dragmode="pan",
        meta=meta,
    )
