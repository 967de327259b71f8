"""Seeded problems to set a class."""

import random
from collections.abc import Callable

from interval_cpm._model import Project, ProjectError, brief
from interval_cpm.classic import naive
from interval_cpm.paper import algorithm_2, algorithm_4

# The arcs of a network that is not series-parallel and can be drawn without a crossing, and the activity to ask about.
_SHAPES = (
    ("12 13 23 24 34 35 45 46 56", "2-4"),
    ("12 13 23 24 35 45 46 56", "2-3"),
    ("12 13 23 24 35 45 46 56", "1-3"),
    ("12 13 23 24 26 34 35 45 56", "2-4"),
    ("12 13 15 23 24 34 35 46 56", "2-3"),
    ("12 13 23 24 34 35 45 46 56", "1-3"),
    ("12 13 24 34 35 45 46 56", "2-4"),
)
_CALLS = (3, 4)


def practice_problem(seed: int = 0) -> tuple[Project, str]:
    """A small network and the activity to ask about, for working Algorithms 2 and 4 by hand.

    It has six events and whole durations. Naive interval CPM gets both ends of the activity's latest start wrong,
    and each algorithm lengthens the activity two or three times. A seed gives the same problem on every machine.

    >>> project, activity = practice_problem(1)
    >>> len(algorithm_2(project, activity).added_float) in (3, 4)
    True
    """
    if type(seed) is not int or seed < 0:
        raise ProjectError(f"The seed is {brief(seed)}. Give a whole number of 0 or more.")
    fraction = random.Random(seed).random  # The only method whose results Python promises to keep.

    def between(low: int, high: int) -> int:
        return low + int(fraction() * (high - low + 1))

    shape, activity = _SHAPES[between(0, len(_SHAPES) - 1)]
    while True:
        project = _with_random_durations(shape, between)
        if _is_worth_asking(project, activity):
            return project, activity


def _with_random_durations(shape: str, between: Callable[[int, int], int]) -> Project:
    arcs = []
    for start, end in (map(int, arc) for arc in shape.split()):
        shortest = between(1, 4 * (end - start) + 1)
        arcs.append((start, end, (shortest, shortest + between(1, 4))))
    return Project.from_arcs(arcs)


def _is_worth_asking(project: Project, activity: str) -> bool:
    lowest = algorithm_2(project, activity)
    if len(lowest.added_float) not in _CALLS:
        return False
    highest, guess = algorithm_4(project, activity), naive(project)[activity].latest_start
    return len(highest.added_float) in _CALLS and guess.lower < lowest.latest_start < highest.latest_start < guess.upper
