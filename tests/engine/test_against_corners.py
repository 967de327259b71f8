"""Every bound, scenario and verdict, against plain CPM on every corner scenario."""

from fractions import Fraction

import pytest

import interval_cpm as cpm
from tests.networks import QUANTITIES, corner_ranges, corners, plain_cpm, precedences, random_project


def verdict(floats):
    return "necessarily" if max(floats) == 0 else "possibly" if min(floats) == 0 else "never"


def assert_exact(project, alpha=0):
    result = cpm.analyze(project, alpha)
    duration, expected = corner_ranges(project, alpha)
    assert result.duration == duration
    assert {task: {q: getattr(row, q) for q in QUANTITIES} for task, row in result.items()} == expected
    assert cpm.latest_starts(project, alpha) == {task: ranges["latest_start"] for task, ranges in expected.items()}
    for task, row in result.items():
        assert row.proved
        assert row.criticality == verdict(expected[task]["total_float"])
        for quantity in QUANTITIES:
            for bound, value in zip(("lower", "upper"), expected[task][quantity], strict=True):
                scenario = result.scenario(task, quantity, bound)
                assert all(length in result[other].duration for other, length in scenario.items())
                assert getattr(cpm.schedule(project, scenario)[task], quantity) == value


@pytest.mark.parametrize("seed", range(150))
def test_ranges_and_scenarios(seed):
    assert_exact(random_project(seed, most=8))


@pytest.mark.parametrize("seed", range(30))
def test_at_an_awkward_alpha(seed):
    assert_exact(random_project(seed, most=6, fuzzy=True), alpha=0.37)


@pytest.mark.parametrize("factor", [500, 2**15, 2**26, 2**31, 2**58, 2**63, 10**30 + 1, Fraction(1, 10**25 + 1)])
@pytest.mark.parametrize("seed", range(1, 6))
def test_durations_that_overflow_each_integer_type(seed, factor):
    project = random_project(seed, most=6)
    huge = {task: (low * factor, high * factor + 1) for task, (low, high) in project.cut().items()}
    assert_exact(project.with_durations(huge))


@pytest.mark.parametrize("seed", range(0, 120, 2))
def test_link_criticality(seed):
    project = random_project(seed)
    links = precedences(project)
    runs = [plain_cpm(links, scenario)[1] for scenario in corners(project)]
    expected = {
        (before, after): verdict([run[after]["latest_start"] - lag - run[before]["earliest_finish"] for run in runs])
        for before, after, lag in links
    }
    assert cpm.analyze(project).link_criticality == expected
