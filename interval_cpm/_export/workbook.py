"""Results as an Excel workbook."""

import io
from typing import Any

from interval_cpm._advice import criticality_advice, start_advice
from interval_cpm._analysis import Analysis, flat_rows, unproved_note

from .results import duration_sentence, groups, label

_LONGEST_TEXT = 32_000


def results_xlsx(result: Analysis) -> bytes:
    """A sheet of ranges and advice, with the columns of the CSV, and a sheet of what to watch."""
    import xlsxwriter

    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        heading = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bottom": 1})
        _fill_ranges(book.add_worksheet("Results"), result, heading)
        _fill_lists(book.add_worksheet("What to watch"), result, book.add_format({"bold": True}))
    return data.getvalue()


def _put(sheet: Any, row: int, values: list[Any], style: Any = None) -> None:
    """Write text as text, never as a formula, a link or markup."""
    for column, value in enumerate(values):
        if not isinstance(value, str):
            sheet.write(row, column, value)
        elif value.startswith("<r>"):  # XlsxWriter takes <r>…</r> for rich text of its own making.
            sheet.write_rich_string(row, column, "<", "r", value[2:_LONGEST_TEXT])
        else:
            sheet.write_string(row, column, value[:_LONGEST_TEXT], style)


def _fill_ranges(sheet: Any, result: Analysis, heading: Any) -> None:
    rows = flat_rows(result)
    headers = [*rows[0], "advice"]
    _put(sheet, 0, headers, heading)
    for number, (values, row) in enumerate(zip(rows, result.values(), strict=True), start=1):
        _put(sheet, number, [*values.values(), f"{start_advice(row)} {criticality_advice(row)}"])
    for column, header in enumerate(headers):
        longest = max(len(str(row[header])) for row in rows) if header in ("id", "name") else 0
        sheet.set_column(column, column, 150 if header == "advice" else min(40, max(longest, len(header)) + 3))
    sheet.freeze_panes(1, 2)
    sheet.autofilter(0, 0, len(rows), len(headers) - 1)


def _fill_lists(sheet: Any, result: Analysis, bold: Any) -> None:
    sheet.set_column(0, 0, 40)
    sheet.set_column(1, 1, 110)
    _put(sheet, 0, [duration_sentence(result)], bold)
    _put(sheet, 1, [unproved_note(result)])
    number = 2
    for group in groups(result):
        _put(sheet, number, [group.heading, group.meaning], bold)
        lines = [[label(row), criticality_advice(row)] for row in group.rows] or [["None"]]
        for offset, line in enumerate(lines, start=1):
            _put(sheet, number + offset, line)
        number += len(lines) + 2
