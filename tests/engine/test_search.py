"""Networks too large for corners, against every path; and what happens when time or memory runs short."""

import random
from itertools import count

import pytest

import interval_cpm as cpm
from interval_cpm import examples
from interval_cpm._engine import columns, floors, progress, search

LAST = 13


def knotted(seed):
    """A PARTITION network of three items with every duration shaken. Plain random networks never need the search."""
    generator = random.Random(seed)
    network = examples.partition([generator.randint(5, 30) for _ in range(3)], scale=40)
    return network.with_durations(
        {arc: sorted(bound + generator.randint(0, 4) for bound in cut) for arc, cut in network.cut().items()}
    )


def least_floats_by_enumeration(project):
    """The least float comes with one path long and all else short, so try every path."""
    cuts, least = project.cut(), {}
    paths = [([], "0")]
    while paths:
        path, event = paths.pop()
        paths += [([*path, a.id], a.arc[1]) for a in project.activities if a.arc[0] == event]
        if event == str(LAST):
            arcs = [(*map(int, a.arc), cuts[a.id][a.id in path]) for a in project.activities]
            head, tail = [0] * (LAST + 1), [0] * (LAST + 1)
            for u, v, length in sorted(arcs):
                head[v] = max(head[v], head[u] + length)
            for u, v, length in sorted(arcs, reverse=True):
                tail[u] = max(tail[u], tail[v] + length)
            for activity, (u, v, length) in zip(project, arcs, strict=True):
                slack = head[LAST] - head[u] - length - tail[v]
                least[activity] = min(slack, least.get(activity, slack))
    return least


NEEDS_SEARCH = [seed for seed in range(60) if not cpm.analyze(knotted(seed), time_limit=0).proved][:8]


def test_some_networks_need_the_search():
    assert len(NEEDS_SEARCH) == 8


@pytest.mark.parametrize("seed", NEEDS_SEARCH)
def test_the_search_finds_what_enumeration_finds_whatever_the_memory(seed, monkeypatch):
    project = knotted(seed)
    expected = least_floats_by_enumeration(project)
    roomy = cpm.analyze(project)
    monkeypatch.setattr(columns, "TABLE_BYTES", 100)
    monkeypatch.setattr(floors, "KEPT_BYTES", 10)
    cramped = cpm.analyze(project)
    assert dict(cramped) == dict(roomy)
    for activity, row in cramped.items():
        assert (row.total_float.lower, row.proved) == (expected[activity], True)
        scenario = cramped.scenario(activity, "total_float", "lower")
        assert cpm.schedule(project, scenario)[activity].total_float == expected[activity]


@pytest.mark.parametrize("seed", NEEDS_SEARCH)
@pytest.mark.parametrize("ticks", [0, 2, 4])
def test_a_search_cut_short_still_holds_the_truth(seed, ticks, monkeypatch):
    project = knotted(seed)
    truth = cpm.analyze(project)
    monkeypatch.setattr(search, "monotonic", count().__next__)
    result = cpm.analyze(project, time_limit=ticks)
    for activity, row in result.items():
        assert row.total_float.lower <= truth[activity].total_float.lower <= row.least_float_found
        assert row.proved == (row.total_float.lower == row.least_float_found)
        assert row.criticality in (truth[activity].criticality, "undecided")
        scenario = result.scenario(activity, "total_float", "lower")
        assert cpm.schedule(project, scenario)[activity].total_float == row.least_float_found


def test_forty_items_of_partition_come_back_unproved_and_say_so():
    generator = random.Random(0)
    items = [2 * generator.randint(1, 10**6) for _ in range(39)]
    items.append(2 if sum(items) % 4 == 0 else 4)  # Even items with an odd half: the least float is at least 1.
    result = cpm.analyze(examples.partition(items), time_limit=0.2)
    row = result["split"]
    assert (row.total_float.lower, row.criticality, row.proved, result.proved) == (0, "undecided", False, False)
    assert "Not proved" in repr(result)
    assert "Not proved" in result._repr_html_()
    assert not result.to_pandas().loc["split", "proved"]


def test_narrow_chunks_give_the_same_answers(monkeypatch):
    project = examples.random_plan(120, seed=3)
    whole = cpm.analyze(project)
    monkeypatch.setattr(columns, "TABLE_BYTES", 9000)
    assert dict(cpm.analyze(project)) == dict(whole)
    assert cpm.latest_starts(project) == {task: row.latest_start for task, row in whole.items()}


def test_nothing_recurses_on_depth():
    tasks = {"rival": {"duration": 4000}} | {
        n: {"duration": (1, 2), "after": [n - 1] if n else []} for n in range(3000)
    }
    project = cpm.Project.from_tasks(tasks)
    result = cpm.analyze(project)
    assert result[1500].total_float == (0, 1000)
    assert cpm.schedule(project, result.scenario(1500, "total_float", "lower"))[1500].critical


def test_awkward_decimals_stay_on_machine_integers():
    project = cpm.Project.from_tasks({"A": {"duration": (1.1, 3.1666666666666665, 4.333333333333333)}})
    assert columns.Tables(cpm.analyze(project, alpha=0.37)._net).dtype.kind == "i"


def test_long_work_shows_a_bar_in_a_terminal_and_short_work_does_not(monkeypatch, capsys):
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    monkeypatch.setattr(progress, "QUIET_SECONDS", float("inf"))
    cpm.analyze(examples.cafe())
    assert capsys.readouterr().err == ""
    monkeypatch.setattr(progress, "QUIET_SECONDS", 0)
    cpm.analyze(examples.cafe(), progress=False)
    assert capsys.readouterr().err == ""
    cpm.analyze(examples.cafe())
    assert "Least floats" in capsys.readouterr().err


def test_the_search_can_be_interrupted():
    def interrupt(stage, done, total):
        if stage == "Searching":
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        cpm.analyze(knotted(NEEDS_SEARCH[0]), time_limit=None, progress=interrupt)
