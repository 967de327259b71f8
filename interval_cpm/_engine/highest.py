"""The highest latest times and the greatest float of many activities at once: `Rivalry`, with a column for each."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from .columns import COLUMNS, Array, Tables
from .passes import BoundedNetwork, pull
from .progress import Report


class Highest(NamedTuple):
    latest_start: int
    latest_finish: int
    total_float: int


def highest(net: BoundedNetwork, arcs: Sequence[int], report: Report, *, floats: bool = True) -> dict[int, Highest]:
    """The three bounds for each arc. Without `floats` the work is halved, and the float is left at zero."""
    tables = Tables(net)
    bounds: dict[int, Highest] = {}
    for chunk in tables.chunks(sorted(arcs, key=net.tails.__getitem__)):
        report("Latest times", len(bounds), len(arcs))
        bounds.update(zip(chunk, _highest_in_chunk(net, tables, chunk, floats), strict=True))
    return bounds


def _highest_in_chunk(net: BoundedNetwork, tables: Tables, arcs: Sequence[int], floats: bool) -> list[Highest]:
    tails = [net.tails[arc] for arc in arcs]
    after = pull(net, tables.shortest_from(net, [net.heads[arc] for arc in arcs]), tails[0] + 1, COLUMNS)

    def finish_against(rival: int, columns: slice) -> Array:
        finish: Array = net.earliest_high[net.tails[rival]] + net.high[rival] - after[net.heads[rival]][columns]
        return finish

    finishes = _best_rival(net, tables, arcs, finish_against)
    rooms = [0] * len(arcs)
    if floats:
        mirrored = [net.last - tail for tail in tails]
        before = pull(net.reversed, tables.shortest_from(net.reversed, mirrored), mirrored[-1], COLUMNS)

        def room_against(rival: int, columns: slice) -> Array:
            gap: Array = before[net.last - net.tails[rival]][columns] + after[net.heads[rival]][columns]
            room: Array = net.high[rival] - gap
            return room

        rooms = _best_rival(net, tables, arcs, room_against)

    def bounds(column: int, arc: int) -> Highest:
        start = net.earliest_high[net.tails[arc]]
        own_finish = start + net.high[arc] - int(after[net.heads[arc]][column])
        return Highest(
            latest_start=max(start, finishes[column] - net.low[arc]),
            latest_finish=max(own_finish, finishes[column]),
            total_float=max(0, rooms[column] - net.low[arc]),
        )

    return [bounds(column, arc) for column, arc in enumerate(arcs)]


def _best_rival(
    net: BoundedNetwork, tables: Tables, arcs: Sequence[int], score: Callable[[int, slice], Array]
) -> list[int]:
    """Each column's greatest score over its rivals. Arcs are sorted by tail, so a rival faces one run of columns."""
    columns_before = np.searchsorted([net.tails[arc] for arc in arcs], np.arange(tables.events))
    starts, stops = columns_before[list(net.tails)], columns_before[list(net.heads)]
    column_of = {arc: column for column, arc in enumerate(arcs)}
    best = tables.filled(len(arcs))
    rivals = np.flatnonzero(starts < stops)
    for rival, start, stop in zip(rivals.tolist(), starts[rivals].tolist(), stops[rivals].tolist(), strict=True):
        columns = slice(start, stop)
        scores = score(rival, columns)
        if rival in column_of:
            scores[column_of[rival] - start] = tables.never
        np.maximum(best[columns], scores, out=scores)
        best[columns] = scores
    result: list[int] = best.tolist()
    return result
