"""Each lesson runs in JupyterLab, and one thing that its text asks for does what the text says."""

import re

import pytest
from playwright.sync_api import expect

from tests.plot.figures import spans
from tests.test_lessons import LESSONS

from .controls import Widget


def showing(lab, figure, index=0):
    """A widget, found by the label of one of its figures."""
    widgets = lab.page.locator(".jp-OutputArea-output > .icpm-widget")
    return Widget(widgets.filter(has=lab.page.get_by_role("figure", name=figure, exact=True)).nth(index))


def start_here(lab):
    explorer = showing(lab, "Gantt chart")
    explorer.drag("α", 1.05)
    expect(explorer.number("project duration")).to_have_text("[17, 17]")
    assert len(spans(explorer.trace("Network", "necessarily critical"))) == 5


def critical_path(lab):
    playground = showing(lab, "Schedule")
    playground.drag("C Order machine", -0.05)
    playground.expect_text("Critical now: A, B, F, G, I")
    assert spans(playground.trace("Schedule", "critical")) == [(0, 3), (3, 9), (9, 11), (11, 14), (14, 16)]

    answer = lab.page.locator(".icpm-exercise").first
    for typed, reply in (("7", "That is R's latest start"), ("3", "Right.")):
        answer.get_by_label("Your answer").fill(typed)
        answer.get_by_label("Your answer").press("Enter")
        expect(answer).to_contain_text(reply)


def intervals(lab):
    hunt = showing(lab, "Range", 1)
    hunt.press("Show highest")
    hunt.expect_plot("Range", "now 12")
    showing(lab, "Range", 0).expect_plot("Range", "now 12")  # G's earliest start at the likely durations.


def naive(lab):
    comparison = showing(lab, "Ranges")
    comparison.choose("Activity", "A Sign lease")
    comparison.expect_plot("Ranges", "16")
    comparison.expect_text("latest start of A")
    assert spans(comparison.trace("Ranges", "impossible")) == [(-16, 0), (0, 16)]


def last_step(outcome, drawn, index=0):
    def work(lab):
        stepper = showing(lab, "Event network", index)
        stepper.press("Last")
        stepper.expect_text(outcome)
        stepper.expect_plot("Event network", drawn)

    return work


def floats(lab):
    explorer = showing(lab, "Gantt chart")
    explorer.choose("Show me", "the highest total float")
    explorer.expect_text("total float of F is 3")
    assert (14, 17) in spans(explorer.trace("Gantt chart", "float"))

    choice = lab.page.locator(".icpm-exercise").first
    choice.get_by_label("It is critical in some scenarios.").check()
    choice.get_by_role("button", name="Check").press("Enter")
    expect(choice).to_contain_text("Right.")


def hardness(lab):
    puzzle = showing(lab, "PARTITION network")
    puzzle.expect_plot("PARTITION network", "118")
    puzzle.root.get_by_label("Items").fill("3, 3, 4, 8")
    puzzle.root.get_by_label("Items").press("Enter")
    expect(puzzle.number("float of split")).to_have_text("9")
    puzzle.expect_plot("PARTITION network", "85")  # The outer arcs: four strides of 19, and half of 18.


def fuzzy(lab):
    view = showing(lab, "Result", 1)
    view.drag("α", -0.05)
    expect(view.number("project duration")).to_have_text("[3, 8]")
    assert spans(view.trace("Result", "α-cut")) == [(3, 8)]


def ten_thousand(lab):
    showing(lab, "Figure", 1).expect_plot("Figure", "Algorithms 2 and 4")
    comparison = showing(lab, "Ranges")
    comparison.step("Samples", 1)
    comparison.expect_plot("Ranges", "300 samples")


def own_project(lab):
    bench = showing(lab, "Network")
    expect(bench.root.locator(".icpm-sometimes")).not_to_contain_text("Book the van")
    cell = bench.root.get_by_role("textbox", name="Duration of 2", exact=True)
    cell.fill("1, 2, 6")
    cell.press("Enter")
    expect(bench.root.locator(".icpm-sometimes")).to_contain_text("Book the van")
    bench.expect_plot("Network", "[1, 6]")


WORK = [
    start_here,
    critical_path,
    intervals,
    naive,
    last_step("Algorithm 1 says yes", "13 T"),
    last_step("Row 9 as printed gives 3, which is wrong", "6 T", index=1),
    last_step("Algorithm 3 says yes", "12 F"),
    last_step("highest latest start of 2-3 is 16", "d = 1+12"),
    floats,
    hardness,
    fuzzy,
    ten_thousand,
    own_project,
]


@pytest.mark.parametrize("lesson", LESSONS)
def test_lesson(lab, lesson):
    lab.open(LESSONS[lesson])
    lab.run_all()
    widgets = lab.page.locator(".icpm-widget")
    for role in ("button", "checkbox", "combobox", "radio", "slider", "textbox"):
        assert widgets.get_by_role(role).count() == widgets.get_by_role(role, name=re.compile(r"\S")).count(), role
    WORK[lesson](lab)
    lab.assert_no_errors()
