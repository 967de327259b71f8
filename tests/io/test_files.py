"""Workbooks, benchmark files and the limits."""

import io
import random
import tracemalloc
import zipfile

import pytest

import interval_cpm as cpm
from interval_cpm._io import read_bytes
from interval_cpm._io.limits import MAX_FILE_BYTES, MAX_UNPACKED_BYTES

from .habits import ods, xlsx
from .samples import links

PLAN = [["id", "after", "duration"], ["A", "", "2"], ["B", "A", "3"], ["C", "", "4"]]
PATTERSON = "4 1\n\n5\n\n0 0 2 2 3\n3 1 1 4\n5 2 1\n4\n0 0 0\n"
PSPLIB = """\
PROJECT INFORMATION:
pronr.  #jobs rel.date duedate tardcost  MPM-Time
    1      2      0        5        1        5
****
PRECEDENCE RELATIONS:
jobnr.    #modes  #successors   successors
   1        1          2           2   3
   2        1          1           4
   3        1          1           4
   4        1          0
****
REQUESTS/DURATIONS:
jobnr. mode duration  R 1
----
  1      1     0       0
  2      1     3       1
  3      1     5       2
  4      1     0       0
****
RESOURCEAVAILABILITIES:
  R 1
    5
****
"""


@pytest.mark.parametrize(("name", "text"), [("small.sm", PSPLIB), ("small.RCP", PATTERSON)])
def test_benchmark_files(tmp_path, name, text):
    (tmp_path / name).write_text(text, encoding="utf-16", newline="\r\n")
    project = cpm.read(tmp_path / name, spread=(20, 100))
    assert links(project) == "1>2 1>3 2>4 3>4"
    assert (cpm.analyze(project, 1).duration, cpm.analyze(project).duration) == ((5, 5), (4, 10))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("cut.sm", PSPLIB[:400]),
        ("count.sm", PSPLIB.replace("2           2   3", "2           2")),
        ("short.sm", PSPLIB.replace("5       2", "5")),
        ("cut.rcp", PATTERSON[:-4]),
        ("long.rcp", PATTERSON + "1 0 0"),
        ("successor.rcp", PATTERSON.replace("1 1 4", "1 1 9")),
        ("huge.rcp", "999999999999 0\n"),
    ],
    ids=lambda value: value[:12],
)
def test_damaged_benchmark_files(name, text):
    with pytest.raises(cpm.ProjectError, match=r"not a whole|jobs run from"):
        read_bytes(text.encode(), name)


def test_two_sheets_with_tasks_need_a_choice_unless_one_is_hidden():
    sheets = {"Old": PLAN[:3], "New": PLAN}
    with pytest.raises(cpm.ProjectError, match="'Old' and 'New' each hold"):
        read_bytes(xlsx(sheets))
    assert len(read_bytes(xlsx(sheets), columns={"sheet": "Old"}).project) == 2
    assert len(read_bytes(xlsx(sheets, lambda book: setattr(book["New"], "sheet_state", "hidden"))).project) == 2


def test_a_merged_cell_belongs_to_each_of_its_rows():
    assert links(read_bytes(xlsx({"Plan": PLAN}, lambda book: book["Plan"].merge_cells("B3:B4"))).project) == "A>B A>C"


@pytest.mark.parametrize("cell", ["#REF!", "=A3"])
def test_a_failed_or_uncomputed_formula_does_not_mean_no_predecessor(cell):
    with pytest.raises(cpm.ProjectError, match=r"Row 5, task 'D'.*formula"):
        read_bytes(xlsx({"Plan": [*PLAN, ["D", cell, "1"]]}))


def repeated_cells(fields=""):
    cell = f'<table:table-cell table:number-columns-repeated="1000" {fields}/>'
    return f'<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>'


def test_formatting_far_away_does_no_harm():
    padding = repeated_cells()
    formatted = xlsx({"Plan": PLAN}, lambda book: setattr(book["Plan"]["XFD1048576"], "number_format", "0.0"))
    assert links(read_bytes(ods({"Plan": PLAN}, padding)).project) == links(read_bytes(formatted).project) == "A>B"


def unpacks_huge():
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", "<workbook/>")
        archive.filelist[0].file_size = MAX_UNPACKED_BYTES + 1
    return data.getvalue()


BAD_FILES = {
    "is empty": lambda: b"",
    "is empty.": lambda: b"\xef\xbb\xbf \r\n",
    "table is empty": lambda: b",,,\n,,,\n",
    "line 3 is not": lambda: "id,after,time\nÜbergrößé,,1\n".encode() + b"\xff,,1",
    "binary": lambda: random.Random(0).randbytes(100_000),
    "binary or": lambda: random.Random(0).randbytes(5000).replace(b"\0", b"x"),
    "damaged": lambda: xlsx({"Plan": PLAN})[:2000],
    "damaged or": lambda: b"\xd0\xcf\x11\xe0" + bytes(2000),
    "unpacks to more": unpacks_huge,
    "row 1,048,576 and column 16,384": lambda: xlsx({"Plan": PLAN}, lambda book: book["Plan"].cell(2**20, 2**14, "x")),
    "row 1,000,004": lambda: ods({"Plan": PLAN}, repeated_cells('office:value-type="float" office:value="1"')),
    "6,000,000 cells": lambda: b"," * 6_000_001,
    "A line has over": lambda: b"x" * 3_000_000,
    "is not a task": lambda: b"id,after,time\nA," + b"(" * 5000 + b"A" + b")" * 5000 + b",1",
    "nested too deeply": lambda: b'{"tasks": ' + b"[" * 100_000,
}


@pytest.mark.parametrize("message", BAD_FILES)
def test_bad_files_are_refused(message):
    with pytest.raises(cpm.ProjectError, match=message):
        read_bytes(BAD_FILES[message]())


def test_an_oversize_file_is_refused_unread(tmp_path):
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(MAX_FILE_BYTES + 1)
    tracemalloc.start()
    try:
        with pytest.raises(cpm.ProjectError, match="larger than 32 MB"):
            cpm.read(tmp_path / "large.csv")
        assert tracemalloc.get_traced_memory()[1] < 1_000_000
    finally:
        tracemalloc.stop()


def test_paths_that_cannot_be_read(tmp_path):
    for path in (tmp_path / "missing.csv", tmp_path):
        with pytest.raises(cpm.ProjectError, match="Cannot read"):
            cpm.read(path)
    with pytest.raises(cpm.ProjectError, match="not a path"):
        cpm.read(None)
