"""Sample files, and short ways to read text."""

from pathlib import Path

from interval_cpm._io import read_bytes

TABLES = Path(__file__).parent / "tables"
SAVED = Path(__file__).parent / "saved"
AWKWARD = ["<b>x</b>", "</script>", "=1+2", "[/bold]", "$a$"]


def reading(text, columns=None):
    """Read a table whose lines are split by " / "."""
    return read_bytes(text.replace(" / ", "\n").encode(), columns=columns)


def links(project):
    """The links as short text, such as "A>B A>C+2"."""
    return " ".join(sorted(f"{before}>{after}{f'+{lag}' if lag else ''}" for before, after, lag in project.links))
