"""A small event network as inline SVG, in black on white for any printer."""

from math import dist

from interval_cpm._model import Project, event_network, html_text
from interval_cpm.plot._layout import label_lane, layered
from interval_cpm.plot._theme import Point

_RADIUS, _STEP, _MARGIN = 15, 62, 22
_HEAD_LENGTH, _HEAD_WIDTH = 11, 4


def network_svg(project: Project, activity: str) -> str:
    """The project's arcs with their intervals, and the one asked about in bold. It has one first and one last event."""
    network = event_network(project)
    edges = tuple(zip(network.tails, network.heads, strict=True))
    layout = layered(len(network.event_names), edges, 70, 50)

    def at(column: int, height: float) -> Point:
        return _MARGIN + column * _STEP, height

    centres = list(map(at, layout.columns, layout.heights))
    lines, labels = [], []
    for arc, (tail, head), lanes in zip(project.activities, edges, layout.lanes, strict=True):
        bends = [at(column, height) for column, height in enumerate(lanes, layout.columns[tail] + 1)]
        lines.append(_arrow([centres[tail], *bends, centres[head]], is_bold=arc.id == activity))
        x, y = bends[label_lane(lanes)]
        text = str(arc.duration)
        half_width = 3.2 * len(text) + 2
        labels.append(f'<rect x="{x - half_width:.1f}" y="{y - 9:.1f}" width="{2 * half_width:.1f}" height="18"/>')
        labels.append(_text((x, y), text))
    for (x, y), name in zip(centres, network.event_names, strict=True):
        labels.append(f'<circle cx="{x}" cy="{y}" r="{_RADIUS}"/>{_text((x, y), name)}')
    width, height = 2 * _MARGIN + max(layout.columns) * _STEP, round(layout.height)
    spoken = ", ".join(f"{arc.id} lasts {arc.duration}" for arc in project.activities)
    return (
        f'<svg role="img" aria-label="{html_text(spoken)}" viewBox="0 0 {width} {height}" width="{width}">'
        f"{''.join(lines + labels)}</svg>"
    )


def _arrow(corners: list[Point], is_bold: bool) -> str:
    *before, (x, y) = corners
    across, down = ((end - start) / dist(before[-1], (x, y)) for start, end in zip(before[-1], (x, y), strict=True))

    def short_of_centre(back: float, aside: float = 0) -> Point:
        return x - back * across - aside * down, y - back * down + aside * across

    base, half_width = _RADIUS + _HEAD_LENGTH, _HEAD_WIDTH + 2 * is_bold
    head = [short_of_centre(_RADIUS), short_of_centre(base, half_width), short_of_centre(base, -half_width)]
    return (
        f'<polyline points="{_points([*before, short_of_centre(base)])}" stroke-width="{4 if is_bold else 1.2}"/>'
        f'<polygon points="{_points(head)}"/>'
    )


def _points(points: list[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def _text(place: Point, text: str) -> str:
    return f'<text x="{place[0]}" y="{place[1] + 4.5:.1f}">{html_text(text)}</text>'
