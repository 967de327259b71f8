"""Tables as a notebook and a terminal show them. Users' text stays text in both."""

import unicodedata
from collections.abc import Iterable, Sequence
from html import escape
from itertools import islice

NOTEBOOK_ROWS = 60
TERMINAL_ROWS = 20


def html_text(text: object) -> str:
    """Escape markup, and put each dollar sign in an element of its own, so that MathJax cannot pair two."""
    return escape(str(text)).replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")


def terminal_text(text: object) -> str:
    """One line, with control characters spelt out so that they cannot act on the terminal."""
    return "".join(repr(char)[1:-1] if unicodedata.category(char) == "Cc" else char for char in str(text))


def html_table(caption: str, headers: Sequence[str], rows: Iterable[Sequence[object]], row_count: int) -> str:
    """A table of the first rows, which says how many more there are."""

    def line(tag: str, cells: Sequence[object]) -> str:
        style = f"text-align:left;white-space:{'normal' if tag == 'th' else 'nowrap'}"
        return f"<tr>{''.join(f'<{tag} style={style!r}>{html_text(cell)}</{tag}>' for cell in cells)}</tr>"

    body = "".join(line("td", row) for row in islice(rows, NOTEBOOK_ROWS))
    rest = f"<p>… and {row_count - NOTEBOOK_ROWS:,} more.</p>" if row_count > NOTEBOOK_ROWS else ""
    return (
        f'<div class="tex2jax_ignore mathjax_ignore"><p>{html_text(caption)}</p>'
        f'<table style="margin-left:0;table-layout:auto"><thead>{line("th", headers)}</thead>'
        f"<tbody>{body}</tbody></table>{rest}</div>"
    )


def text_table(
    caption: str, headers: Sequence[str], rows: Iterable[Sequence[object]], row_count: int, limit: int = TERMINAL_ROWS
) -> str:
    """The same in aligned columns."""
    cells = [[terminal_text(cell) for cell in row] for row in (headers, *islice(rows, limit))]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
    lines = [
        "  ".join(cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)).rstrip()
        for row in cells
    ]
    rest = [f"… and {row_count - limit:,} more."] if row_count > limit else []
    return "\n".join([caption, *lines, *rest])


def _width(text: str) -> int:
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


class Tabular:
    """Shows itself as a table, in a notebook and in a terminal."""

    def _table(self) -> tuple[str, Sequence[str], Iterable[Sequence[object]], int]:
        """The caption, the headers, the rows and their number."""
        raise NotImplementedError

    def __repr__(self) -> str:
        return text_table(*self._table())

    def _repr_html_(self) -> str:
        return html_table(*self._table())


def counted(count: int, singular: str, plural: str = "") -> str:
    """A count with its noun, such as "1 link" or "1,200 links"."""
    return f"{count:,} {singular if count == 1 else plural or singular + 's'}"
