"""Paths and series-parallel networks against plain CPM on every corner scenario."""

from itertools import pairwise, permutations

import networkx as nx
import pytest

from interval_cpm import Project, ProjectError, examples, paper
from tests.networks import corner_ranges, corners, plain_cpm, precedences, random_project


def all_paths(project):
    graph = nx.DiGraph([(before, after) for before, after, _ in precedences(project)])
    graph.add_nodes_from(project)
    lasts = [node for node in graph if not graph.out_degree(node)]
    return [path for node in graph if not graph.in_degree(node) for path in nx.all_simple_paths(graph, node, lasts)]


def test_path_criticality_matches_every_corner():
    seen = set()
    for seed in range(100):
        project = random_project(seed)
        links = precedences(project)
        lags = {(before, after): lag for before, after, lag in links}
        runs = [(scenario, plain_cpm(links, scenario)[0]) for scenario in corners(project)]
        for path in all_paths(project):
            waiting = sum(lags[pair] for pair in pairwise(path))
            longest = [sum(scenario[task] for task in path) + waiting == finish for scenario, finish in runs]
            found = paper.path_is_possibly_critical(project, path), paper.path_is_necessarily_critical(project, path)
            assert found == (any(longest), all(longest))
            seen.add(found)
    assert len(seen) == 3


@pytest.mark.parametrize(
    ("project", "path", "message"),
    [
        (examples.cafe(), ["A", "E", "I"], "'E' does not directly follow 'A'"),
        (examples.cafe(), ["H", "I"], "begins with 'H'"),
        (examples.cafe(), ["A", "H"], "stops at 'H'"),
        (examples.cafe(), "AHI", "Give a list"),
        (examples.cafe(), [], "Give a list"),
        (examples.row_nine(), [1, 4], "no activity '1'"),
        (examples.row_nine(), ["1-2", "3-4"], "does not directly follow"),
        (examples.row_nine(), ["3-4"], "begins with"),
        (examples.row_nine(), ["1-3"], "stops at"),
    ],
)
def test_what_is_not_a_path_is_refused(project, path, message):
    with pytest.raises(ProjectError, match=message):
        paper.path_is_possibly_critical(project, path)


def order_has_an_n(project):
    graph = nx.DiGraph()
    for before, after, lag in precedences(project):
        nx.add_path(graph, [before, (before, after), after] if lag else [before, after])
    below = set(nx.transitive_closure_dag(graph).edges)
    related = below | {(b, a) for a, b in below}
    return any((c, b) in below and not {(a, c), (a, d), (b, d)} & related for (a, b), (c, d) in permutations(below, 2))


def test_series_parallel_means_no_n_in_the_order_and_there_the_rule_is_right():
    accepted = 0
    for seed in range(300):
        project = random_project(seed)
        assert paper.is_series_parallel(project) != order_has_an_n(project)
        if paper.is_series_parallel(project):
            accepted += 1
            for activity, truth in corner_ranges(project)[1].items():
                assert paper.series_parallel_float(project, activity) == truth["total_float"]
        else:
            with pytest.raises(ProjectError, match="not series-parallel"):
                paper.series_parallel_float(project, next(iter(project)))
    assert 50 < accepted < 250


@pytest.mark.parametrize(
    ("after", "expected"),
    [({"C": "AB", "D": "AB"}, True), ({"B": "A", "C": "AB", "D": "ABC"}, True), ({"C": "AB", "D": "B"}, False)],
)
def test_only_the_order_of_tasks_matters(after, expected):
    project = Project.from_tasks({task: {"duration": (1, 2), "after": list(after.get(task, ""))} for task in "ABCD"})
    assert paper.is_series_parallel(project) == expected
