"""Seeded plans of any size."""

import random

from interval_cpm._model import Project, check_size

_RECENT_TASKS = 50


def random_plan(tasks: int, seed: int = 0) -> Project:
    """Each task has 1 to 3 predecessors among the 50 before it, and a duration [d, d to 2d] with d from 1 to 20.

    >>> len(random_plan(120)), random_plan(120, seed=1) == random_plan(120, seed=1)
    (120, True)
    """
    return Project.from_tasks(random_tasks(tasks, seed))


def random_tasks(tasks: int, seed: int) -> dict[str, dict[str, object]]:
    """The argument that `random_plan` gives to `Project.from_tasks`."""
    check_size(tasks)
    generator = random.Random(seed)
    plan: dict[str, dict[str, object]] = {}
    for task in range(1, tasks + 1):
        recent = range(max(1, task - _RECENT_TASKS), task)
        after = generator.sample(recent, min(len(recent), generator.randint(1, 3)))
        least = generator.randint(1, 20)
        plan[f"T{task}"] = {"duration": (least, generator.randint(least, 2 * least)), "after": [f"T{n}" for n in after]}
    return plan
