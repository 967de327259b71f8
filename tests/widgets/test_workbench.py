import json
from fractions import Fraction

import pytest

import interval_cpm as cpm
from interval_cpm import examples
from interval_cpm._io import read_bytes
from interval_cpm._model import html_text
from interval_cpm_widgets import workbench
from interval_cpm_widgets._workbench.edits import cells_of, edited
from tests.export.test_projects import ARCS, TASKS
from tests.io.habits import xlsx
from tests.io.samples import AWKWARD, TABLES, links

GARDEN = cpm.read(TABLES / "clean.csv")


def line(bench, activity):
    return next(line for line in bench.editor.lines if line.activity == activity and not line.box.layout.display)


def type_into(bench, activity, field, text):
    line(bench, activity).cells[field].value = text
    assert not bench.error.value


def upload(bench, name, data):
    for offset in range(0, len(data) or 1, 100):
        message = {"name": name, "size": len(data), "offset": offset, "is_last": offset + 100 >= len(data), "ticket": 1}
        bench.loader.upload._handle_custom_msg(message, [data[offset : offset + 100]])
    assert not bench.error.value


def test_a_plan_is_built_from_nothing_and_every_step_can_be_undone():
    bench, versions = workbench(), [None]
    steps = [
        bench.editor.add.click,
        bench.editor.add.click,
        lambda: type_into(bench, "B", "after", "A+2"),
        lambda: type_into(bench, "A", "duration", "1/3, 2, 5"),
        lambda: type_into(bench, "A", "id", "Dig, fill"),
        lambda: type_into(bench, "B", "name", "Plant"),
    ]
    for step in steps:
        step()
        versions.append(bench.project)
    assert bench.project == cpm.Project.from_tasks(
        {
            "Dig, fill": {"duration": (Fraction(1, 3), 2, 5)},
            "B": {"name": "Plant", "duration": 1, "after": {"Dig, fill": 2}},
        }
    )
    assert bench.explorer.result.duration == (Fraction(10, 3), 8)
    for version in versions[-2::-1]:
        bench.editor.undo.click()
        assert bench.project == version
    assert bench.editor.undo.disabled
    bench.editor.redo.click()
    assert bench.project == versions[1]


@pytest.mark.parametrize(
    ("field", "text", "message"),
    [
        ("after", "F", "cycle"),
        ("after", "Q", "is not a task"),
        ("after", "BSS", "start-to-start"),
        ("duration", "5-2", "out of order"),
        ("duration", "2,5", "one number or a range"),
        ("duration", "", "needs something"),
        ("id", "B", "already in use"),
    ],
)
def test_a_bad_edit_shows_in_its_row_and_undo_takes_back_only_that(field, text, message):
    bench = workbench(GARDEN)
    type_into(bench, "G", "duration", "7")
    good, row = bench.project, line(bench, "A")
    before = row.cells[field].value
    type_into(bench, "A", field, text)
    assert message in row.message.value
    assert (bench.project, bench.explorer.project, row.cells[field].value) == (good, good, text)
    bench.editor.undo.click()
    assert (bench.project, row.message.value, row.cells[field].value) == (good, "", before)


@pytest.mark.parametrize("project", [TASKS, ARCS, GARDEN])
def test_retyping_any_cell_changes_nothing(project):
    for activity in project.activities:
        for field, text in cells_of(project, activity).items():
            assert edited(project, activity.id, field, text) == project


def test_removing_a_task_removes_its_links():
    bench = workbench(GARDEN)
    line(bench, "D").remove.click()
    assert links(bench.project) == "A>C A>E B>G E>F"


def test_arcs_are_added_moved_and_removed():
    bench = workbench(cpm.Project.from_arcs([(1, 2, 3)]))
    bench.editor.add.click()
    type_into(bench, "2-3", "from", "1")
    assert bench.project == cpm.Project.from_arcs([(1, 2, 3), (1, 3, 1)])
    line(bench, "1-2").remove.click()
    line(bench, "1-3").remove.click()
    assert (bench.project, bench.error.value) == (None, "")


def test_a_large_plan_is_paged_and_searched():
    bench = workbench(project := examples.random_plan(35))
    ids = list(project)
    bench.editor.next.click()
    assert [line.activity for line in bench.editor.lines] == ids[10:20]
    bench.editor.find.value = ids[33]
    type_into(bench, ids[33], "duration", "99")
    assert bench.project == project.with_durations({ids[33]: 99})
    bench.editor.add.click()
    assert line(bench, list(bench.project)[35]).cells["duration"].value == "1"


def test_a_bad_upload_keeps_the_plan_and_its_columns_can_be_corrected():
    bench = workbench(examples.cafe())
    for data, message in [(b"", "empty"), ((TABLES / "refused" / "no_header.csv").read_bytes(), "no header")]:
        upload(bench, "plan.csv", data)
        assert (message in bench.loader.message.value, bench.project) == (True, examples.cafe())
    for position, role in enumerate(["id", "min", "max"]):
        bench.loader.roles[position].value = role
    assert ("No column holds the predecessors" in bench.loader.message.value, bench.project) == (True, examples.cafe())
    bench.loader.roles[3].value = "predecessors"
    assert (links(bench.project), bench.project.cut()) == (links(GARDEN), GARDEN.cut())
    bench.loader.roles[3].value = "ignored"
    bench.loader.independent.value = True
    assert not bench.project.links
    bench.editor.undo.click()
    assert (links(bench.project), bench.loader.roles[3].value) == (links(GARDEN), "predecessors")


def test_a_sheet_is_chosen_and_precise_durations_are_widened():
    bench, header = workbench(), ["id", "after", "time"]
    upload(bench, "plan.xlsx", xlsx({"Old": [header, ["A", "", "1"]], "New": [header, ["B", "", "10"]]}))
    bench.loader.sheet.value = "New"
    bench.editor.widen.click()
    assert bench.project.cut() == {"B": (9, 15)}


def test_a_path_a_pasted_table_and_an_example():
    bench = workbench(TABLES / "header_on_row_3.xlsx")
    assert "Left out row 12" in bench.loader.message.value
    bench.loader.text.value = "\tid\tafter\ttime\n\tX\t\t2,5\n\tY\tX\t3\n"
    bench.loader.read.click()
    assert bench.explorer.result.duration == (5.5, 5.5)
    bench.loader.start.value = "the café"
    assert bench.project == examples.cafe()
    with pytest.raises(cpm.ProjectError, match="Cannot read"):
        workbench(TABLES / "missing.csv")


def test_drags_edit_the_plan_and_the_lists_and_downloads_follow_alpha():
    bench, other = workbench(GARDEN), workbench(GARDEN)
    bench.explorer.activity.value = "G"
    for greatest in (14, 16):
        bench.explorer.interval.value = (2, greatest)
    assert line(bench, "G").cells["duration"].value == "2, 5, 16"
    assert read_bytes(bench.file("project.json")[1]).project == GARDEN.with_durations({"G": (2, 5, 16)})
    assert other.project == GARDEN
    bench.editor.undo.click()
    assert bench.explorer.project == GARDEN
    assert "Always watch: 0" in bench.lists.value
    bench.explorer.alpha.value, bench.when.value = 1, True
    assert "Always watch: 4" in bench.lists.value
    assert "Order timber (B):</b> Starting by time 2.5 never delays" in bench.starts.value
    assert json.loads(bench.file("results.json")[1])["duration"] == [11.5, 11.5]


def test_names_stay_text():
    bench = workbench(cpm.Project.from_tasks({name: {"duration": 1} for name in AWKWARD}))
    bench.when.value = True
    type_into(bench, "=1+2", "after", "<i>y</i>")
    for html in (bench.lists.value, bench.starts.value):
        assert all(html_text(name) in html for name in AWKWARD)
    assert "<i>" not in line(bench, "=1+2").message.value


@pytest.mark.parametrize(("field", "text"), [("duration", "5 days"), ("after", "A+2 weeks")])
def test_a_unit_typed_into_a_plan_that_has_none_is_refused(field, text):
    bench = workbench(examples.cafe())
    type_into(bench, "B", field, text)
    assert "names a unit" in line(bench, "B").message.value
    assert bench.project == examples.cafe()


def test_a_new_plan_starts_at_alpha_zero():
    bench = workbench(examples.cafe())
    bench.explorer.alpha.value = 0.8
    upload(bench, "plan.csv", b"id,after,min,likely,max\nA,,1,2,9\n")
    assert json.loads(bench.file("results.json")[1])["duration"] == [1, 9]


def test_chosen_columns_are_kept_for_a_mended_table_with_the_same_headers():
    bench = workbench()
    upload(bench, "plan.csv", b"task,zork,days\nA,,soon\nB,A,2\n")
    bench.loader.roles[1].value = "predecessors"
    assert bench.project is None
    upload(bench, "plan.csv", b"task,zork,days\nA,,1\nB,A,2\n")
    assert cpm.analyze(bench.project).duration == (3, 3)
    upload(bench, "other.csv", b"task,grue,days\nA,,5\nB,A,2\n")
    assert cpm.analyze(bench.project).duration == (3, 3)


def test_a_table_in_everyday_words_needs_no_help():
    bench = workbench()
    upload(bench, "thesis.csv", b"Task,How long,Needs,Notes\nRead,2-4,,\nWrite,3,Read,first draft\n")
    assert cpm.analyze(bench.project).duration == (5, 7)
