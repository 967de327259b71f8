"""Results as JSON, as CSV and as text for a terminal."""

import json
import textwrap
from collections.abc import Sequence
from typing import NamedTuple

from interval_cpm._advice import watch_lists
from interval_cpm._analysis import ActivityRanges, Analysis, flat_rows
from interval_cpm._io import csv_bytes
from interval_cpm._model import QUANTITIES, decimal_text, is_fuzzy, plain, terminal_text, text_table

_LISTED_IN_A_TERMINAL = 20


class Group(NamedTuple):
    """One of the planner's lists. `kind` is its name in a style sheet."""

    kind: str
    heading: str
    meaning: str
    rows: Sequence[ActivityRanges]


def groups(result: Analysis) -> list[Group]:
    always, sometimes, ignore = watch_lists(result)
    return [
        Group("always", "Always watch", "Critical in every scenario.", always),
        Group("sometimes", "Watch", "May be critical, depending on the durations.", sometimes),
        Group("ignore", "Can be ignored", "Never critical, while durations keep within their ranges.", ignore),
    ]


def label(row: ActivityRanges) -> str:
    return row.id if row.name == row.id else f"{row.name} ({row.id})"


def duration_sentence(result: Analysis) -> str:
    shortest, longest = map(decimal_text, result.duration)
    span = shortest if result.duration.lower == result.duration.upper else f"between {shortest} and {longest}"
    if not result.alpha or not is_fuzzy(result.project):
        return f"The project takes {span}."
    return f"The project takes {span}, leaving out durations less plausible than α = {decimal_text(result.alpha)}."


def results_json(result: Analysis) -> bytes:
    """One activity a line, in ASCII, so that it is right in any encoding."""
    activities = (
        {
            "id": row.id,
            "name": row.name,
            **{quantity: list(map(plain, getattr(row, quantity))) for quantity in ("duration", *QUANTITIES)},
            "criticality": row.criticality.value,
            "proved": row.proved,
        }
        for row in result.values()
    )
    alpha, duration = json.dumps(plain(result.alpha)), json.dumps(list(map(plain, result.duration)))
    lines = ",\n  ".join(map(json.dumps, activities))
    return f'{{"alpha": {alpha}, "duration": {duration},\n "activities": [\n  {lines}\n ]}}\n'.encode()


def results_csv(result: Analysis) -> bytes:
    rows = flat_rows(result)
    return csv_bytes([rows[0], *(map(_inert, row.values()) for row in rows)])


def _inert(value: object) -> object:
    """An apostrophe keeps a spreadsheet from running text as a formula."""
    if not isinstance(value, str):
        return value
    text = terminal_text(value)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def results_text(result: Analysis) -> str:
    """Every row of the table, and under it the planner's words in brief."""
    caption, headers, rows, count = result._table()
    lines = [text_table(terminal_text(caption), headers, rows, count, limit=count), ""]
    lines.append("Starting a task by its lowest latest start never delays the project. Starting after its highest")
    lines.append("always does. In between, it depends on the durations.")
    for group in groups(result):
        listed = ", ".join(terminal_text(row.id) for row in group.rows[:_LISTED_IN_A_TERMINAL]) or "none"
        rest = len(group.rows) - _LISTED_IN_A_TERMINAL
        sentence = f"{group.heading}: {listed}{f' and {rest:,} more' if rest > 0 else ''}"
        lines += textwrap.wrap(sentence, 100, subsequent_indent="  ", break_on_hyphens=False, break_long_words=False)
    return "\n".join(lines)
