"""Algorithms 1 to 4 against plain CPM on every corner scenario."""

from fractions import Fraction
from functools import cache

import pytest

from interval_cpm import Project, ProjectError, examples, latest_starts, paper
from tests.networks import corner_ranges, precedences, random_project

SEEDS = range(240)


@cache
def case(seed):
    fuzzy = seed % 3 == 0
    project, alpha = random_project(seed, fuzzy=fuzzy), Fraction(37, 100) if fuzzy else 0
    return project, alpha, corner_ranges(project, alpha)[1]


def side_is_precise(project, activity, alpha, after):
    pairs = [(b, a) if after else (a, b) for a, b, _ in precedences(project)]
    found = [a for a, b in pairs if b == activity]
    for other in found:
        found += [a for a, b in pairs if b == other and a not in found]
    return all(len(set(project.cut(alpha)[other])) == 1 for other in found)


def test_algorithms_2_and_4_find_the_range_of_the_latest_start():
    for project, alpha, truth in map(case, SEEDS):
        expected = {activity: truth[activity]["latest_start"] for activity in project}
        assert latest_starts(project, alpha, "paper") == expected
        for activity in project:
            found = [run(project, activity, alpha).latest_start for run in (paper.algorithm_2, paper.algorithm_4)]
            assert tuple(found) == expected[activity]
            assert all(type(value) is int or value.denominator > 1 for value in found)


@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize(("algorithm", "bound"), [(paper.algorithm_1, 0), (paper.algorithm_3, 1)])
def test_a_conclusive_verdict_is_right_and_others_can_be_wrong(algorithm, bound, reverse):
    seen = set()
    for project, alpha, truth in map(case, SEEDS):
        for activity in project:
            verdict = algorithm(project, activity, alpha, reverse=reverse)
            assert verdict.assumption_holds == side_is_precise(project, activity, alpha, after=reverse)
            assert ("not conclusive" in repr(verdict)) != verdict.conclusive
            seen.add((verdict.conclusive, verdict.critical == (truth[activity]["total_float"][bound] == 0)))
    assert seen == {(True, True), (False, True), (False, False)}


def test_floats_are_right_where_one_side_is_precise_and_refused_elsewhere():
    for project, alpha, truth in map(case, SEEDS):
        for activity in project:
            easy = any(side_is_precise(project, activity, alpha, after) for after in (False, True))
            for bound, function in enumerate((paper.least_float, paper.greatest_float)):
                if easy:
                    assert function(project, activity, alpha) == truth[activity]["total_float"][bound]
                else:
                    with pytest.raises(ProjectError, match=r"both before it \(.+\) and after it \(.+Use analyze"):
                        function(project, activity, alpha)


@pytest.mark.parametrize(("algorithm", "bound"), [(paper.algorithm_2, 0), (paper.algorithm_4, 1)])
def test_the_literal_row_9_ends_and_errs_only_by_being_too_low(algorithm, bound):
    errors = [
        algorithm(project, activity, alpha, literal_row_9=True).latest_start - truth[activity]["latest_start"][bound]
        for project, alpha, truth in map(case, SEEDS)
        for activity in project
    ]
    assert min(errors) < max(errors) == 0


def test_the_paper_agrees_with_the_engine_on_a_larger_plan_and_reports_progress():
    project, reports = examples.random_plan(60, seed=2).with_spread(10), []
    assert latest_starts(project, method="paper", progress=lambda *report: reports.append(report)) == latest_starts(
        project
    )
    assert [done for _, done, total in reports if total == 60] == list(range(60))


def test_a_verdict_cannot_be_mistaken_for_a_truth_value():
    with pytest.raises(TypeError, match=r"\.critical"):
        bool(paper.algorithm_1(examples.false_no(), "2-3"))


@pytest.mark.parametrize(
    "name", ["algorithm_1", "algorithm_2", "algorithm_3", "algorithm_4", "least_float", "series_parallel_float"]
)
def test_bad_arguments_are_refused(name):
    function, project = getattr(paper, name), Project.from_tasks({"Paint": {"duration": (1, 2)}})
    for arguments, message in [
        ((project, "paint"), "Did you mean 'Paint'"),
        ((project, "Paint", 2), "α is 2"),
        (({}, "Paint"), "not a Project"),
    ]:
        with pytest.raises(ProjectError, match=message):
            function(*arguments)
