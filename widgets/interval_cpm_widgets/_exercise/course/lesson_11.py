"""From one activity to ten thousand."""

from functools import partial

from interval_cpm import Project, analyze, classic
from interval_cpm._model import Number

from ..functions import Arcs, Case, Function
from ..kinds import Exercise, Value
from .by_hand import five_events


def exercises() -> list[Exercise]:
    return [_by_hand(), _growth(), _write_it()]


def _by_hand() -> Value:
    project = five_events()
    result, naive = analyze(project), classic.naive(project)
    five, four, three = (result[arc].latest_finish.lower for arc in ("4-5", "3-4", "2-3"))
    return Value(
        picture=project,
        question="Use the one-pass rule on this network. What is the lowest latest time of event 3?",
        hint="First the forward pass with everything short. Then go back with everything long, and mind the floor.",
        solution=f"Event 5 is at {five}. Going back over the long 4-5 would give {naive['3-4'].latest_finish.lower}, "
        f"so event 4 is lifted to its floor of {four}. Then the long 3-4 gives {three}, which is below what 3-5 gives "
        "and above event 3's floor.",
        right=three,
        praise="Take off the long 2-3, and you have the lowest latest start that Algorithm 2 found in lesson 05.",
        mistakes=[
            (
                naive["2-3"].latest_finish.lower,
                "That is the naive pass. Event 4 fell below its earliest time on the way.",
            ),
            (result["3-4"].earliest_start.lower, "That is event 3's floor. If you lifted event 4, you stay above it."),
            (five - result["3-5"].duration.upper, "Take the smaller value over both arcs out, each at its longest."),
        ],
    )


def _growth() -> Value:
    factor = 10
    return Value(
        question=f"A plan grows to {factor} times as many arcs and {factor} times as many events. In the worst case, "
        "how many times as long does it take to run Algorithm 2 on every activity?",
        hint="Count the activities, the rounds for each, and the arcs in each round.",
        solution=f"There are {factor} times as many activities, each with up to {factor} times as many rounds, each "
        f"over {factor} times as many arcs: {factor**3:,}.",
        right=factor**3,
        praise=f"One pass, which gives all the lowest latest starts, takes only {factor} times as long.",
        mistakes=[
            (factor, "That is how one pass grows. Algorithm 2 makes many passes, for many activities."),
            (factor**2, "That is how the work for one activity grows. There are more activities too."),
            (factor * 3, "The three factors multiply."),
        ],
    )


def lowest_latest_times(arcs: list[tuple[int, int, int, int]]) -> dict[int, int]:
    earliest = {1: 0}
    for start, end, low, _ in arcs:
        earliest[end] = max(earliest.get(end, 0), earliest[start] + low)
    last = max(earliest)
    latest = {last: earliest[last]}
    for event in range(last - 1, 0, -1):
        leave = min(latest[end] - high for start, end, _, high in arcs if start == event)
        latest[event] = max(earliest[event], leave)
    return latest


def _by_event(arcs: Arcs, times: list[Number]) -> dict[int, Number]:
    return {1: 0, **dict(sorted({end: time for (_, end, *_), time in zip(arcs, times, strict=True)}.items()))}


def _project(arcs: Arcs) -> Project:
    return Project.from_arcs((start, end, (low, high)) for start, end, low, high in arcs)


def _naive_times(lifts_afterwards: bool, arcs: Arcs) -> dict[int, Number]:
    rows = list(classic.naive(_project(arcs)).values())
    times = _by_event(arcs, [row.latest_finish.lower for row in rows])
    times[1] = min(row.latest_start.lower for (start, *_), row in zip(arcs, rows, strict=True) if start == 1)
    if lifts_afterwards:
        for (start, *_), row in zip(arcs, rows, strict=True):
            times[start] = max(times[start], row.earliest_start.lower)
    return times


def _all_short(arcs: Arcs) -> dict[int, int]:
    return lowest_latest_times([(start, end, low, low) for start, end, low, _ in arcs])


def _cases(arcs: Arcs) -> list[Case]:
    return [((arcs,), _by_event(arcs, [row.latest_finish.lower for row in analyze(_project(arcs)).values()]))]


def _write_it() -> Function:
    return Function(
        hint="Go through the events from the last but one down to 1. For each, take the least `latest[end] - high` "
        "over the arcs that start there, and then the greater of that and `earliest[event]`.",
        solution="A forward pass with the low durations, and a backward pass with the high ones and a floor.",
        right=lowest_latest_times,
        cases_on=_cases,
        mistakes=[
            (partial(_naive_times, False), "This is the naive backward pass: the floor is missing."),
            (partial(_naive_times, True), "You lift the times afterwards. Earlier events must see the lifted time."),
            (_all_short, "You subtract the low durations on the way back. Subtract the high ones."),
        ],
    )
