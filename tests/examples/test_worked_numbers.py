"""Every number that the examples are there to show."""

from fractions import Fraction

import pytest

from interval_cpm import Project, analyze, classic, examples, paper
from tests.networks import corner_ranges

SEVEN_EVENTS = {  # duration, latest start, float, naive latest start
    "1-2": ((3, 4), (1, 13), (1, 13), (-2, 16)),
    "1-3": ((2, 3), (4, 15), (4, 15), (1, 18)),
    "1-6": ((17, 22), (0, 0), (0, 0), (-8, 8)),
    "2-3": ((1, 2), (5, 16), (1, 13), (2, 19)),
    "2-4": ((6, 8), (8, 20), (4, 17), (8, 20)),
    "3-4": ((2, 3), (13, 24), (7, 20), (13, 24)),
    "3-5": ((1, 3), (7, 17), (1, 13), (4, 20)),
    "4-7": ((4, 6), (16, 26), (4, 17), (16, 26)),
    "5-6": ((4, 7), (10, 18), (1, 13), (7, 21)),
    "6-7": ((5, 8), (17, 22), (0, 0), (14, 25)),
}


def test_the_table_of_the_seven_event_network():
    project = examples.seven_events()
    exact, naive = analyze(project), classic.naive(project)
    table = {
        key: (row.duration, row.latest_start, row.total_float, naive[key].latest_start) for key, row in exact.items()
    }
    assert table == SEVEN_EVENTS
    for activity, (_, (lowest, highest), *_) in SEVEN_EVENTS.items():
        assert paper.algorithm_2(project, activity).latest_start == lowest
        assert paper.algorithm_4(project, activity).latest_start == highest


def test_the_calls_and_paths_that_the_paper_states():
    project = examples.seven_events()
    lowest, highest = paper.algorithm_2(project, "2-3"), paper.algorithm_4(project, "2-3")
    assert (lowest.added_float, highest.added_float) == ([0, 1, 2], [0, 5, 12])
    assert paper.path_is_possibly_critical(project.with_durations({"2-3": 4}), ["1-2", "2-3", "3-5", "5-6", "6-7"])
    calls = [step for step in highest.steps if (step.algorithm, step.row) == (4, 3)]
    assert [step.durations["2-3"] + step.added_float for step in calls] == [1, 6, 13]
    assert [step.times[7] == step.durations["1-6"] + step.durations["6-7"] for step in calls[:2]] == [True, True]


@pytest.mark.parametrize("algorithm", [paper.algorithm_2, paper.algorithm_4])
def test_row_nine(algorithm):
    project = examples.row_nine()
    assert algorithm(project, "2-3").latest_start == corner_ranges(project)[1]["2-3"]["latest_start"][0] == 4
    literal = algorithm(project, "2-3", literal_row_9=True)
    assert literal.latest_start == 3
    assert "can be wrong" in repr(literal)


@pytest.mark.parametrize(
    ("project", "algorithm", "says"),
    [(examples.false_no(), paper.algorithm_1, False), (examples.false_yes(), paper.algorithm_3, True)],
)
def test_the_inconclusive_verdicts_are_wrong_and_reversing_mends_them(project, algorithm, says):
    least, greatest = corner_ranges(project)[1]["2-3"]["total_float"]
    assert least == 0 < greatest
    forwards, backwards = algorithm(project, "2-3"), algorithm(project, "2-3", reverse=True)
    assert (forwards.critical, forwards.conclusive) == (says, False)
    assert (backwards.critical, backwards.conclusive) == (not says, True)


def test_decimals_are_exact():
    project = Project.from_arcs([(1, 2, 0.1), (2, 3, 0.2), (1, 3, 0.3), (3, 4, 3.1666666666666665), (4, 5, 1)])
    assert paper.algorithm_3(project, "1-3").critical
    assert paper.algorithm_4(project, "4-5").latest_start == Fraction(3, 10) + Fraction(19, 6)


def test_one_range_does_not_follow_from_others():
    row = analyze(examples.seven_events())["2-3"]
    assert row.total_float.lower != row.latest_start.lower - row.earliest_start.lower
    assert row.total_float.upper != row.latest_start.upper - row.earliest_start.upper
    assert row.latest_finish.lower != row.latest_start.lower + row.duration.lower


def test_the_shortcuts_fail():
    naive, exact = classic.naive(examples.chain())["T1"], analyze(examples.chain())["T1"]
    assert (naive.latest_start, naive.total_float) == ((-1, 1), (-1, 1))
    assert (exact.latest_start, exact.total_float) == ((0, 0), (0, 0))
    rivals = examples.two_rivals()
    for task in rivals:
        assert classic.two_runs(rivals)[task].total_float == (0, 1)
        assert analyze(rivals)[task].total_float == (0, 3)
        assert 1 < classic.sample(rivals, runs=100)[task].total_float.upper < 3


def test_precise_start_shows_both_verdicts_and_both_labels():
    project = examples.precise_start()
    for algorithm, yes, no in [(paper.algorithm_1, "2-3", "1-3"), (paper.algorithm_3, "1-2", "2-4")]:
        for activity in (yes, no):
            verdict = algorithm(project, activity)
            assert (verdict.critical, verdict.assumption_holds) == (activity == yes, True)
            assert verdict.steps[-1].row == 34
        assert {step.labels[step.event] for step in algorithm(project, yes).steps if step.row == 28} == {True, False}


def test_an_activity_is_necessarily_critical_though_no_path_is():
    project = examples.no_necessary_path()
    assert corner_ranges(project)[1]["1-2"]["total_float"] == (0, 0)
    for path in (["1-4"], ["1-2", "2-4"], ["1-2", "2-3", "3-4"]):
        assert not paper.path_is_necessarily_critical(project, path)
