"""The problems for a class."""

from itertools import combinations

import pytest

from interval_cpm import ProjectError, classic, examples, paper
from interval_cpm._model import event_network
from interval_cpm.examples._practice import _SHAPES, _with_random_durations
from interval_cpm.plot._layout import layered
from tests.networks import corner_ranges


def test_every_problem_is_worth_setting():
    problems = [examples.practice_problem(seed) for seed in range(15)]
    assert len(set(problems)) == 15
    for project, activity in problems:
        lowest, highest = corner_ranges(project)[1][activity]["latest_start"]
        naive = classic.naive(project)[activity].latest_start
        assert naive.lower < lowest < highest < naive.upper
        assert {len(run(project, activity).added_float) for run in (paper.algorithm_2, paper.algorithm_4)} <= {3, 4}
        assert len(project) <= 9
        assert all(type(bound) is int and 0 < bound <= 21 for cut in project.cut().values() for bound in cut)


def test_a_seed_keeps_its_problem_so_that_printed_keys_stay_right():
    project, activity = examples.practice_problem(1)
    assert activity == "2-4"
    assert list(project.cut().values()) == [(3, 6), (8, 10), (3, 7), (1, 2), (2, 3), (9, 10), (1, 3), (5, 9), (5, 9)]


@pytest.mark.parametrize("shape", sorted({shape for shape, _ in _SHAPES}))
def test_no_shape_is_series_parallel_or_drawn_with_a_crossing(shape):
    project = _with_random_durations(shape, min)
    assert not paper.is_series_parallel(project)
    network = event_network(project)
    edges = tuple(zip(network.tails, network.heads, strict=True))
    layout = layered(6, edges, 70, 50)
    lines = [
        dict(enumerate([layout.heights[tail], *lanes, layout.heights[head]], layout.columns[tail]))
        for (tail, head), lanes in zip(edges, layout.lanes, strict=True)
    ]
    for one, other in combinations(lines, 2):
        apart = [one[column] - other[column] for column in one.keys() & other.keys()] or [0]
        assert min(apart) * max(apart) >= 0


@pytest.mark.parametrize("seed", [-1, 1.5, "a", None])
def test_a_bad_seed_is_refused(seed):
    with pytest.raises(ProjectError, match="whole number"):
        examples.practice_problem(seed)
