"""NumPy rows with a column for each activity, so that one pass serves thousands of them."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .passes import BoundedNetwork, Order, Times, push

Array: TypeAlias = NDArray[Any]

COLUMNS = Order(np.maximum, np.minimum)
TABLE_BYTES = 64_000_000

_PYTHON_INTEGER_BYTES = 56
# Every time that a pass makes, the stand-in for −∞ included, lies within so many longest project durations of zero.
_HEADROOM = 5


class Tables:
    """Makes event-by-column tables of the narrowest integer type that cannot overflow on one network."""

    def __init__(self, net: BoundedNetwork) -> None:
        horizon = net.earliest_high[-1] + 1
        fitting = (kind for kind in (np.int16, np.int32, np.int64) if _HEADROOM * horizon <= np.iinfo(kind).max)
        self.dtype = np.dtype(next(fitting, object))
        self.never = -3 * horizon
        """Stands for −∞: it stays below every real time, whatever path is added to it."""
        self.events = net.last + 1
        self.item_bytes = _PYTHON_INTEGER_BYTES if self.dtype == object else self.dtype.itemsize
        self.width = max(1, TABLE_BYTES // (self.events * max(4, self.item_bytes)))
        """The most columns that one table should have."""

    def filled(self, *shape: int) -> Array:
        """An array of −∞."""
        return np.full(shape, self.never, self.dtype)

    def row(self, values: Sequence[int]) -> Array:
        return np.array(values, self.dtype)

    def chunks(self, items: Sequence[int]) -> list[Sequence[int]]:
        return [items[start : start + self.width] for start in range(0, len(items), self.width)]

    def shortest_from(self, net: BoundedNetwork, events: Sequence[int]) -> Times:
        """In column j, the longest way from `events[j]` to each event when everything is short."""
        rows: Times = [None] * self.events
        for column, event in enumerate(events):
            if rows[event] is None:
                rows[event] = self.filled(len(events))
            rows[event][column] = 0
        return push(net, rows, net.low, COLUMNS)
