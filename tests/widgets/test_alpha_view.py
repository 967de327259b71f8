from fractions import Fraction

import pytest

from interval_cpm import examples
from interval_cpm_widgets._alpha_view import alpha_view
from tests.networks import corner_ranges
from tests.plot.figures import note, paths, spans, trace


@pytest.mark.parametrize("quantity", ["duration", "latest_start", "total_float"])
def test_both_cuts_follow_alpha(quantity):
    project = examples.kinked()
    widget = alpha_view(project, "B", quantity)
    widget.alpha.value = 0.93
    duration, ranges = corner_ranges(project, Fraction(93, 100))
    expected = {**ranges["B"], "duration": duration}[quantity]
    assert paths(trace(widget.result.spec, "α-cut")) == [[(float(end), 0.93) for end in expected]]
    assert spans(trace(widget.durations.spec, "α-cut")) == [(4.72, 5.07), (3.93, 4.28)]
    assert ("grid" in note(widget.result.spec)) == (quantity == "total_float")


def test_kinks_are_marked_where_the_sides_of_the_triangles_cross():
    kinks = trace(alpha_view(examples.kinked()).result.spec, "kink")
    assert (kinks["x"], kinks["y"]) == ([11 / 3, 16 / 3], [2 / 3, 2 / 3])


def test_the_degrees_follow_a_click():
    widget = alpha_view(examples.kinked(), "A")
    assert "necessity that A is critical</dt><dd>0.125" in widget.numbers.value
    widget.durations.click("B")
    assert "possibility that B is critical</dt><dd>0.875" in widget.numbers.value
