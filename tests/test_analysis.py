from fractions import Fraction

import pytest

import interval_cpm as cpm
from interval_cpm import examples
from interval_cpm._advice import criticality_advice, start_advice, watch_lists
from tests.networks import corners, plain_cpm, precedences, random_project


def test_bounds_are_ints_where_whole_and_fractions_otherwise():
    lower, upper = cpm.analyze(examples.kinked(), alpha=0.5).duration
    assert (lower, type(lower), upper, type(upper)) == (Fraction(7, 2), Fraction, 6, int)


def test_a_dataframe_holds_plain_numbers():
    frame = cpm.analyze(examples.kinked(), alpha=0.5).to_pandas()
    assert frame.loc["A", ["duration_lower", "duration_upper", "criticality"]].tolist() == [3, 5.5, "possibly"]
    assert frame["duration_upper"].dtype == float


def test_scenarios_for_the_project_duration():
    result = cpm.analyze(examples.cafe(), alpha=0.25)
    plans = [cpm.schedule(result.project, result.scenario(None, "duration", bound)) for bound in ("lower", "upper")]
    assert tuple(plan.duration for plan in plans) == result.duration


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: cpm.analyze("plan.csv"), "not a Project"),
        (lambda: cpm.analyze(examples.cafe(), time_limit=-1), "time limit is -1"),
        (lambda: cpm.analyze(examples.cafe(), time_limit=float("nan")), "time limit is nan"),
        (lambda: cpm.analyze(examples.cafe()).scenario("A", "float", "lower"), "quantity 'float'"),
        (lambda: cpm.analyze(examples.cafe()).scenario("A", "total_float", "low"), "Did you mean 'lower'"),
        (lambda: cpm.latest_starts(examples.cafe(), method="quick"), "method 'quick'"),
    ],
)
def test_bad_arguments(call, message):
    with pytest.raises(cpm.ProjectError, match=message):
        call()


@pytest.mark.parametrize("seed", range(10))
def test_the_advice_on_starting_is_true(seed):
    project = random_project(seed, most=5)
    links = precedences(project)

    def delays(activity, start):
        held_back = [*links, ("gate", activity, 0)]
        return {
            plain_cpm(held_back, {**scenario, "gate": start})[0] > plain_cpm(links, scenario)[0]
            for scenario in corners(project)
        }

    for activity, row in cpm.analyze(project).items():
        lowest, highest = row.latest_start
        assert delays(activity, lowest) == {False}
        assert delays(activity, highest + Fraction(1, 100)) == {True}
        if lowest < highest:
            assert delays(activity, Fraction(lowest + highest, 2)) == {False, True}


def test_the_advice_in_words():
    result = cpm.analyze(examples.cafe())
    assert "by time 2 never delays the project, and starting after 12 always does" in start_advice(result["B"])
    assert "starting later always does" in start_advice(result["A"])
    assert "always slip by 4" in criticality_advice(result["H"])
    assert ["".join(row.id for row in rows) for rows in watch_lists(result)] == ["AI", "FGBCE", "DH"]
