import csv
import io
import json
import os
import shutil
from html import escape

import openpyxl
import pytest

import interval_cpm as cpm
from interval_cpm import examples
from interval_cpm._export import RESULT_FORMATS
from interval_cpm._export.atomic import write_atomically
from interval_cpm._export.results import results_text
from tests.io.samples import AWKWARD, TABLES

NAMES = [*AWKWARD, "<r>x</r>", "{=1}", "https://example.org", "@x"]


def exported(result, suffix):
    return RESULT_FORMATS[suffix](result)


def sheets(result):
    return openpyxl.load_workbook(io.BytesIO(exported(result, ".xlsx")))


def test_json_has_the_documented_shape():
    tasks = {"A": {"duration": (2, 4)}, "B": {"duration": (1, 2, 5), "after": ["A"], "name": "Paint"}}
    content = json.loads(exported(cpm.analyze(cpm.Project.from_tasks(tasks), 0.5), ".json"))
    assert list(content) == ["alpha", "duration", "activities"]
    assert (content["alpha"], content["duration"]) == (0.5, [3.5, 7.5])
    assert content["activities"][1] == {
        **{"id": "B", "name": "Paint", "duration": [1.5, 3.5], "total_float": [0, 0]},
        **{"earliest_start": [2, 4], "latest_start": [2, 4]},
        **{"earliest_finish": [3.5, 7.5], "latest_finish": [3.5, 7.5]},
        **{"criticality": "necessarily", "proved": True},
    }


def test_csv_and_xlsx_hold_the_ranges():
    result = cpm.analyze(examples.seven_events())
    headers, *rows = sheets(result)["Results"].values
    in_workbook = dict(zip(headers, rows[3], strict=True))
    in_csv = list(csv.DictReader(io.StringIO(exported(result, ".csv").decode())))[3]
    for row in (in_workbook, in_csv):
        assert (row["id"], float(row["latest_start_lower"]), float(row["latest_start_upper"])) == ("2-3", 5, 16)
    assert "by time 5 never delays the project, and starting after 16 always does" in in_workbook["advice"]


def test_the_planners_lists_are_in_the_report_and_the_workbook():
    result = cpm.analyze(examples.seven_events())
    labels = [row[0] for row in sheets(result)["What to watch"].values]
    assert labels[labels.index("Always watch") + 1 : labels.index("Watch") - 1] == ["1-6", "6-7"]
    report = exported(result, ".html").decode()
    assert "<ul><li>1-6</li><li>6-7</li></ul>" in report
    assert "starting after 16 always does" in report


def test_names_stay_text():
    result = cpm.analyze(cpm.Project.from_tasks({name: {"duration": 1} for name in NAMES}))
    cells = sheets(result)["Results"]["A"][1:]
    assert [(cell.value, cell.data_type, cell.hyperlink) for cell in cells] == [(name, "s", None) for name in NAMES]
    ids = [row["id"] for row in csv.DictReader(io.StringIO(exported(result, ".csv").decode()))]
    assert ids == [f"'{name}" if name[0] in "=@" else name for name in NAMES]
    body = exported(result, ".html").decode().partition("<h1>Critical path report")[2]
    assert all(f"<td>{escape(name)}</td>" in body for name in NAMES)
    assert "<b>x" not in body
    assert body.count("</script>") == body.count("<script") == 2
    assert all(name in results_text(result) for name in NAMES)


def test_unproved_shows_in_every_export():
    result = cpm.analyze(examples.partition([3, 3, 4, 8, 5, 7]), time_limit=0)
    unproved = [row.id for row in result.values() if not row.proved]
    assert unproved
    assert [row["id"] for row in json.loads(exported(result, ".json"))["activities"] if not row["proved"]] == unproved
    rows = csv.DictReader(io.StringIO(exported(result, ".csv").decode()))
    assert [row["id"] for row in rows if row["proved"] == "False"] == unproved
    book = sheets(result)
    assert [row[0] for row in book["Results"].values if row[-2] is False and "Not proved" in row[-1]] == unproved
    assert book["What to watch"]["A2"].value.startswith("Not proved")
    for text in (exported(result, ".html").decode(), results_text(result)):
        assert text.count("least float not proved") >= len(unproved)


@pytest.mark.parametrize("spelling", ["same", "dots", "missing folder", "symlink", "hard link"])
def test_the_input_is_never_replaced(tmp_path, spelling):
    plan = shutil.copy(TABLES / "clean.csv", tmp_path / "plan.csv")
    project = cpm.read(plan).with_durations({"A": 1})
    target = {
        "same": plan,
        "dots": tmp_path / ".." / tmp_path.name / "plan.csv",
        "missing folder": tmp_path / "missing" / ".." / "plan.csv",
    }.get(spelling, tmp_path / "other.csv")
    if "link" in spelling:
        try:
            (target.symlink_to if spelling == "symlink" else target.hardlink_to)(plan)
        except OSError:
            pytest.skip("This user may not make links.")
    for content in (project, cpm.analyze(project)):
        with pytest.raises(cpm.ProjectError, match="never replaced"):
            cpm.write(content, target)
    assert plan.read_bytes() == (TABLES / "clean.csv").read_bytes()


def test_results_do_not_replace_a_plan_that_was_saved_and_read(tmp_path):
    cpm.write(examples.cafe(), plan := tmp_path / "plan.json")
    with pytest.raises(cpm.ProjectError, match="never replaced"):
        cpm.write(cpm.analyze(cpm.read(plan)), plan)


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def disk_full(_):
        raise OSError(28, "No space left on device")

    write_atomically(path := tmp_path / "results.csv", b"old")
    monkeypatch.setattr(os, "fsync", disk_full)
    with pytest.raises(cpm.ProjectError, match="No space left"):
        cpm.write(cpm.analyze(examples.cafe()), path)
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], b"old")


def test_what_cannot_be_written(tmp_path):
    (tmp_path / "folder.csv").mkdir()
    for name, message in [
        ("plan.xlsx", ".csv or .json"),
        ("no/plan.csv", "Cannot write"),
        ("folder.csv", "not a file"),
    ]:
        with pytest.raises(cpm.ProjectError, match=message):
            cpm.write(examples.cafe(), tmp_path / name)
    with pytest.raises(cpm.ProjectError, match="neither a Project"):
        cpm.write("plan.csv", examples.cafe())
