"""Reading figures back, and projects that are awkward to draw."""

import random

from interval_cpm import Project, examples

AWKWARD_NAMES = ("<b>x</b>", "</script>", "=1+2", "[/bold]", "$a$")


def awkward_projects():
    """Markup in ids, names and events: as tasks, and on arcs."""
    first, *rest = AWKWARD_NAMES
    tasks = {name: {"duration": (1, 2, 4), "name": f"{name}!", "after": [first]} for name in rest}
    arcs = [("<b>", "$a$", (1, 2, 4), {"id": name}) for name in AWKWARD_NAMES]
    return Project.from_tasks({first: {"duration": (1, 3)}, **tasks}), Project.from_arcs(arcs)


def hard_project():
    """No search settles its least floats in any time that a test could wait."""
    generator = random.Random(1)
    items = [2 * generator.randint(10**9, 10**10) for _ in range(40)]
    return examples.partition(items)


def trace(figure, name):
    return [trace for trace in figure["data"] if trace.get("name") == name][-1]


def paths(trace):
    """The separate lines of a trace, each a list of points."""
    lines = [[]]
    for point in zip(trace["x"], trace["y"], strict=True):
        if point[0] is None:
            lines.append([])
        else:
            lines[-1].append(point)
    return [line for line in lines if line]


def spans(trace):
    """From where to where each line or box of a trace reaches, sideways."""
    return [(min(x for x, _ in path), max(x for x, _ in path)) for path in paths(trace)]


def rectangles(figure):
    """(left, right, top, bottom) of what a click can hit, by key."""
    bars = trace(figure, "targets")
    parts = zip(*(bars[key] for key in ("customdata", "base", "x", "y", "width")), strict=True)
    return {key: (left, left + width, y - height / 2, y + height / 2) for key, left, width, y, height in parts}


def note(figure):
    return figure["layout"]["legend"]["title"]["text"].replace("<br>", " ")


def shown_texts(part):
    """Every string in a figure that Plotly would read as markup."""
    if isinstance(part, str):
        yield part
    elif isinstance(part, dict):
        yield from shown_texts([value for key, value in part.items() if key != "customdata"])
    elif isinstance(part, list | tuple):
        for item in part:
            yield from shown_texts(item)
