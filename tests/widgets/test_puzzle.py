"""The puzzle, worked through its controls."""

import re
from itertools import product

import pytest

from interval_cpm import ProjectError
from interval_cpm_widgets import puzzle


def put(widget, sides):
    for control, side in zip(widget.sides, sides, strict=True):
        control.value = side
    return int(re.search(r"float of split</dt><dd>(\d+)", widget.totals.value)[1])


@pytest.mark.parametrize(("items", "least"), [((1, 3, 2), 0), ((1, 2, 9), 1), ((2, 2, 3), 1)])
def test_it_says_when_the_least_float_is_reached_and_only_then(items, least):
    widget, floats = puzzle(items), set()
    for sides in product(("left", "both", "right"), repeat=len(items)):
        found = put(widget, sides)
        floats.add(found)
        assert ("Least float reached" in widget.message.value) == (found == least)
        if "both" not in sides:
            left = sum(item for item, side in zip(items, sides, strict=True) if side == "left")
            assert found == (sum(items) + 1) // 2 - min(left, sum(items) - left)
    assert min(floats) == least


def test_an_item_on_both_sides_is_overtaken_by_its_cross_arc():
    widget = puzzle([2, 2])
    assert put(widget, ["both", "right"]) == 1
    assert "cross arc overtakes" in widget.message.value


def test_a_click_in_the_figure_moves_an_item_and_start_again_moves_it_back():
    widget = puzzle([2, 5])
    widget.plot.click("1 right")
    squares = next(trace for trace in widget.plot.spec["data"] if trace.get("name") == "items")
    assert [colour == "white" for colour in squares["textfont"]["color"]] == [True, False, False, True]
    widget.reset.click()
    assert [control.value for control in widget.sides] == ["left", "left"]


@pytest.mark.parametrize(
    ("typed", "message"), [("1, x", "Item 2 is"), ("", "items are"), ("1 " * 13, "room for 12"), ("1000", "above 999")]
)
def test_bad_typing_keeps_the_last_good_items(typed, message):
    widget = puzzle([2, 5])
    widget.typed.value = typed
    assert (message in widget.error.value, widget.items) == (True, [2, 5])
    widget.typed.value = "[4; 1 3]"
    assert (widget.error.value, widget.items) == ("", [4, 1, 3])


def test_bad_items_are_refused():
    with pytest.raises(ProjectError, match="Item 1 is -1"):
        puzzle([-1])
