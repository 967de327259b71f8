"""The stepper and the puzzle in JupyterLab."""

from playwright.sync_api import expect

IMPORTS = "import interval_cpm_widgets as w; from interval_cpm import examples"


def test_stepping_playing_and_predicting(lab):
    lab.open(
        [
            IMPORTS,
            "w.stepper(examples.seven_events(), '2-3', 4)",
            "s = w.stepper(examples.precise_start(), '2-3'); s.metronome.pause = 50; s",
        ]
    )
    lab.run_all()
    lab.set_cell_width(700)
    first, second = lab.widget(0), lab.widget(1)

    heights = set()
    for number in range(2, 15):
        first.press("Next")
        expect(first.root.locator(".widget-readout")).to_have_text(str(number))
        heights.add(first.wait_until_drawn().root.bounding_box()["height"])
    first.expect_text("highest latest start of 2-3 is 16")
    first.expect_plot("Event network", "d = 1+12")
    expect(first.root.locator("[aria-current=step]")).to_contain_text("Latest start")
    assert len(heights) == 1
    second.expect_text("Event 1 comes first")

    second.press("Play")
    second.expect_text("Algorithm 1 says yes")
    second.expect_plot("Event network", "13 T")

    second.press("First")
    second.root.get_by_label("Predict each step").check()
    second.press("Go on")
    field = second.root.get_by_label("Your answer")
    expect(field).to_be_focused()
    for guess, reply in (("9", "Not 9."), ("4", "Right. Which duration does 2-3 get?")):
        field.fill(guess)
        field.press("Enter")
        second.expect_text(reply)
    expect(second.root.get_by_role("button", name="short: 2")).to_be_focused()
    second.press("long: 5")
    second.expect_text("At what time does event 3 happen?")
    field.fill("9")
    second.press("Check")
    second.expect_text("Right first time: 2 of 3")
    second.expect_plot("Event network", "9 F")

    lab.reload()
    first = lab.widget(0)
    first.choose("Algorithm", "2: lowest latest start")
    first.expect_text("Start with nothing added")
    first.drag("Step", 1)
    first.expect_text("lowest latest start of 2-3 is 5")
    lab.assert_no_errors()


def test_solving_the_puzzle(lab):
    lab.open([IMPORTS, "w.puzzle()"])
    lab.run_all()
    puzzle = lab.widget()
    expect(puzzle.number("float of split")).to_have_text("5")
    puzzle.click_in_plot("PARTITION network", "0 right")
    expect(puzzle.number("float of split")).to_have_text("2")
    puzzle.root.get_by_role("button", name="right", exact=True).nth(3).press("Enter")
    puzzle.expect_text("Least float reached: 0")

    puzzle.root.get_by_label("Items").fill("37 41")
    puzzle.root.get_by_label("Items").press("Enter")
    puzzle.expect_plot("PARTITION network", "41")
    expect(puzzle.number("left sum")).to_have_text("78")
    lab.assert_no_errors()
