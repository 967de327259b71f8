import pytest

from interval_cpm import Project, examples
from interval_cpm_widgets._playground import playground
from tests.networks import corner_ranges, plain_cpm, precedences, random_project
from tests.plot.figures import shown_texts, spans, trace


def reached(widget):
    return spans(trace(widget.range.spec, "reached so far"))[0]


def test_a_hunt_by_hand_fills_the_range_and_says_when_a_bound_is_found():
    widget = playground(examples.two_rivals(), "B", "total_float")
    assert widget.scenario == {"A": 3, "B": 3}
    assert "found the lowest value, 0" in widget.sentence.value
    widget.sliders["A"].value = 5
    assert reached(widget) == (0, 2)
    assert "both" not in widget.sentence.value
    widget.sliders["B"].value = 2
    assert "both bounds: the true range is [0, 3]" in widget.sentence.value
    widget.reset.click()
    assert (reached(widget), widget.sliders["A"].value) == ((0, 0), 3)


@pytest.mark.parametrize("seed", range(8))
def test_the_sliders_can_reach_both_bounds_exactly(seed):
    project = random_project(seed, fuzzy=True)
    activity = next(iter(project))
    widget = playground(project, activity)
    widget.lowest.click()
    widget.highest.click()
    assert widget.error.value == ""
    assert reached(widget) == tuple(map(float, corner_ranges(project)[1][activity]["latest_start"]))
    assert all(slider.value == widget.scenario[key] for key, slider in widget.sliders.items())


def test_each_quantity_has_its_own_hunt():
    widget = playground(examples.cafe(), "C", "duration")
    widget.shortest.click()
    widget.longest.click()
    assert reached(widget) == (10, 26)
    widget.quantity.value = "earliest_start"
    assert reached(widget) == (4, 4)


def test_without_a_hunt_any_task_can_become_critical_and_no_range_is_mentioned():
    project = examples.cafe()
    precise = project.with_durations({key: span.lower for key, span in project.cut(1).items()})
    widget = playground(precise, hunt=False)
    for activity, slider in widget.sliders.items():
        slider.index = len(slider.options) - 1
        assert plain_cpm(precedences(project), widget.scenario)[1][activity]["total_float"] == 0
        assert activity in widget.sentence.value.split("Critical now:")[1].split(".")[0]
        widget.reset.click()
    words = " ".join([widget.sentence.value, *shown_texts([widget.network.spec, widget.gantt.spec])])
    assert not any(word in words for word in ("α", "range", "scenario", "possibl"))


def test_a_large_plan_has_pages_of_sliders_that_keep_their_values():
    widget = playground(Project.from_tasks({task: {"duration": (1, 9)} for task in range(30)}), 29)
    assert list(widget.sliders) == [str(task) for task in range(24, 30)]
    widget.sliders["29"].value = 8
    widget.network.click("0")
    assert "0" in widget.sliders
    widget.page.value = 2
    assert widget.sliders["29"].value == 8
