"""Exact piecewise linear functions of α, which the engine's passes can add and compare."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from itertools import pairwise
from typing import TypeAlias

from interval_cpm._model import Number, simplify

Point: TypeAlias = tuple[Number, Number]


class Curve:
    """Straight pieces through `points`, which are (α, value) pairs from α = 0 to α = 1, each inner one a kink."""

    def __init__(self, points: Iterable[Point]) -> None:
        kept: list[Point] = []
        for point in points:
            if len(kept) > 1 and _in_line(kept[-2], kept[-1], point):
                kept.pop()
            kept.append(point)
        self.points = tuple(kept)

    @classmethod
    def line(cls, at_zero: Number, at_one: Number) -> "Curve":
        return cls([(0, at_zero), (1, at_one)])

    def __call__(self, alpha: Number) -> Number:
        index = bisect_left(self.points, alpha, key=lambda point: point[0])
        right, end = self.points[index]
        if right == alpha:
            return end
        left, start = self.points[index - 1]
        return simplify(start + Fraction((end - start) * (alpha - left), right - left))

    def __bool__(self) -> bool:
        return any(value for _, value in self.points)

    def __add__(self, other: "Curve") -> "Curve":
        return Curve((alpha, mine + theirs) for alpha, mine, theirs in self._beside(other))

    def __sub__(self, other: "Curve") -> "Curve":
        return Curve((alpha, mine - theirs) for alpha, mine, theirs in self._beside(other))

    def maximum(self, other: "Curve") -> "Curve":
        return Curve(self._envelope(other, max))

    def minimum(self, other: "Curve") -> "Curve":
        return Curve(self._envelope(other, min))

    def zeros(self) -> list[Number]:
        """The ends and kinks at which the curve is zero."""
        return [simplify(alpha) for alpha, value in self.points if not value]

    def _beside(self, other: "Curve") -> list[tuple[Number, Number, Number]]:
        alphas = sorted({alpha for alpha, _ in (*self.points, *other.points)})
        return [(alpha, self(alpha), other(alpha)) for alpha in alphas]

    def _envelope(self, other: "Curve", choose: Callable[[Number, Number], Number]) -> Iterator[Point]:
        values = self._beside(other)
        yield 0, choose(*values[0][1:])
        for (left, my_start, their_start), (right, my_end, their_end) in pairwise(values):
            lead_at_start, lead_at_end = my_start - their_start, my_end - their_end
            if lead_at_start * lead_at_end < 0:
                share = Fraction(lead_at_start, lead_at_start - lead_at_end)
                yield left + share * (right - left), my_start + share * (my_end - my_start)
            yield right, choose(my_end, their_end)


def _in_line(first: Point, second: Point, third: Point) -> bool:
    return (second[1] - first[1]) * (third[0] - first[0]) == (third[1] - first[1]) * (second[0] - first[0])
