"""Exercises that ask for a function, which is tried on random networks from the smallest up."""

import inspect
import random
from collections.abc import Callable, Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass
from functools import cached_property
from math import isqrt
from typing import Any

from interval_cpm._model import brief

from .kinds import Exercise, Feedback

Arcs = list[tuple[int, int, int, int]]
Case = tuple[tuple[Any, ...], object]
"""Arguments, and the answer that the library gives for them."""

_NETWORKS = 200


@dataclass(frozen=True, kw_only=True)
class Function(Exercise):
    """`right` is the worked solution, and the `mistakes` are wrong functions, recognised by their answers."""

    cases_on: Callable[[Arcs], Sequence[Case]]

    @property
    def solution_code(self) -> str:
        return inspect.getsource(self.right)

    @cached_property
    def _cases(self) -> list[Case]:
        return [case for arcs in sorted(_random_networks(), key=_size) for case in self.cases_on(arcs)]

    def judge(self, answer: Any) -> Feedback:
        if not callable(answer):
            return Feedback("open", f"Pass the function itself, without calling it: `{self.right.__name__}`.")
        results = self._results(answer)
        if all(result is None for result in results):
            return Feedback("open", "Your function returns nothing yet. Fill it in, and run the cell again.")
        for (arguments, expected), result in zip(self._cases, results, strict=True):
            if result != expected:
                call = f"{self.right.__name__}({', '.join(map(repr, arguments))})"
                outcome = f"stops with `{result}`" if isinstance(result, _Crash) else f"gives `{brief(result)}`"
                diagnosis = next((f"{why} " for wrong, why in self.mistakes if self._results(wrong) == results), "")
                evidence = f"The smallest test that fails is `{call}`. It {outcome}, and should give `{expected}`."
                return Feedback("wrong", diagnosis + evidence)
        return Feedback("right", f"Your function passed all {len(self._cases)} tests on random networks.")

    def _results(self, function: Callable[..., object]) -> list[object]:
        def result(arguments: tuple[Any, ...]) -> object:
            try:
                return function(*deepcopy(arguments))
            except Exception as error:  # Whatever a learner's code raises is feedback, and must not stop Run All.
                return _Crash(f"{type(error).__name__}: {error}")

        return [result(arguments) for arguments, _ in self._cases]


class _Crash(str):
    """The error that a learner's function raised."""


def _size(arcs: Arcs) -> tuple[int, int]:
    return len(arcs), sum(high for *_, high in arcs)


def _random_networks() -> Iterator[Arcs]:
    """Arcs (tail, head, low, high) in order, between events 1 to n, with one first event and one last."""
    generator = random.Random(0)
    for number in range(_NETWORKS):
        last = 2 + isqrt(number) // 3
        pairs = {(generator.randint(1, event - 1), event) for event in range(2, last + 1)}
        pairs |= {(event, generator.randint(event + 1, last)) for event in range(1, last)}
        arcs = []
        for tail, head in sorted(pairs):
            low, high = sorted(generator.randint(1, 5 * (head - tail)) for _ in range(2))
            arcs.append((tail, head, low, high))
        yield arcs
