from dataclasses import asdict

import pytest

import interval_cpm as cpm
from interval_cpm import classic, examples
from tests.networks import QUANTITIES, corner_ranges, corners, plain_cpm, precedences, random_project


@pytest.mark.parametrize("seed", range(40))
def test_plain_cpm_matches_the_definitions(seed):
    project = random_project(seed)
    scenario = corners(project)[-1]
    finish, expected = plain_cpm(precedences(project), scenario)
    plan = cpm.schedule(project, scenario)
    assert plan.duration == finish
    assert {task: {q: getattr(times, q) for q in QUANTITIES} for task, times in plan.items()} == expected


@pytest.mark.parametrize("seed", range(30))
def test_brute_force_is_exact_naive_is_wider_and_the_others_are_narrower(seed):
    project = random_project(seed, most=6, fuzzy=True)
    duration, truth = corner_ranges(project, 0.3)
    exact, wide = classic.brute_force(project, 0.3), classic.naive(project, 0.3)
    assert {task: asdict(ranges) for task, ranges in exact.items()} == truth
    assert exact.duration == wide.duration == classic.two_runs(project, 0.3).duration == duration
    for narrow in (classic.two_runs(project, 0.3), classic.sample(project, 0.3, runs=20, seed=seed)):
        for task in project:
            for quantity in QUANTITIES:
                outer, true, inner = (getattr(table[task], quantity) for table in (wide, exact, narrow))
                assert outer.lower <= true.lower <= inner.lower <= inner.upper <= true.upper <= outer.upper


def test_the_naive_error_grows_along_a_chain():
    assert [classic.naive(examples.chain(n))["T1"].total_float for n in (1, 2, 5)] == [(-1, 1), (-2, 2), (-5, 5)]


def test_two_runs_miss_most_of_two_rivals_floats():
    assert [row.total_float for row in classic.two_runs(examples.two_rivals()).values()] == [(0, 1), (0, 1)]
    assert [row.total_float for row in cpm.analyze(examples.two_rivals()).values()] == [(0, 3), (0, 3)]


def test_sampling_follows_its_seed():
    first, again, other = (dict(classic.sample(examples.cafe(), runs=5, seed=seed)) for seed in (1, 1, 2))
    assert first == again != other


def test_refusals():
    with pytest.raises(cpm.ProjectError, match=r"2\^40 runs.*Use analyze"):
        classic.brute_force(examples.chain(40))
    with pytest.raises(cpm.ProjectError, match=r"'B' lasts \[2, 4\]"):
        cpm.schedule(examples.two_rivals(), {"A": 1})
    with pytest.raises(cpm.ProjectError, match="no activity 'C'"):
        cpm.schedule(examples.two_rivals(), {"A": 1, "B": 2, "C": 3})
    with pytest.raises(cpm.ProjectError, match="runs is 0"):
        classic.sample(examples.cafe(), runs=0)
