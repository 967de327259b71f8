"""Placing a directed acyclic graph in columns, with few crossings and no edge through a node."""

import random
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from math import inf
from statistics import fmean, median
from typing import NamedTuple

import numpy as np

from interval_cpm._model.ordering import topological_order

Edges = tuple[tuple[int, int], ...]

_MOST_SWEEPS = 40
_SLOT_VISITS = 60_000
_SORTING_SWEEPS = 8
_MOST_TRIES = 12
_SLOT_TRIES = 1200
_LANE = 7


class Layout(NamedTuple):
    """Each node's column and its distance from the top, in pixels.

    `lanes` holds, for each edge, its distance from the top in each column that it passes on the way.
    """

    columns: list[int]
    heights: list[float]
    lanes: list[list[float]]
    height: float


@lru_cache(maxsize=32)
def layered(node_count: int, edges: Edges, node_room: float, label_room: float = 0) -> Layout:
    """Lay out nodes 0, 1, … that each need `node_room` pixels from top to bottom. Edges may be parallel.

    With `label_room`, nodes take even columns only, and each edge has that much room in its lane `label_lane`.
    """
    columns = [column * (2 if label_room else 1) for column in _columns(node_count, edges)]
    # A slot is a node, or the place where an edge passes a column.
    slot_columns, rooms = list(columns), [node_room] * node_count
    chains = []
    for tail, head in edges:
        passed = range(columns[tail] + 1, columns[head])
        chains.append([tail, *range(len(rooms), len(rooms) + len(passed)), head])
        slot_columns += passed
        rooms += [label_room if label_room and lane == label_lane(passed) else _LANE for lane in range(len(passed))]
    before: list[list[int]] = [[] for _ in rooms]
    after: list[list[int]] = [[] for _ in rooms]
    for chain in chains:
        for left, right in pairwise(chain):
            after[left].append(right)
            before[right].append(left)
    layers: list[list[int]] = [[] for _ in range(max(columns) + 1)]
    for slot, column in enumerate(slot_columns):
        layers[column].append(slot)

    sweeps = max(2, min(_MOST_SWEEPS, _SLOT_VISITS // len(rooms)))
    layers = _untangled(layers, before, after, sweeps)
    heights = _heights(layers, [left + right for left, right in zip(before, after, strict=True)], rooms, sweeps)
    if not label_room:
        _straighten(chains, layers, rooms, heights)
    top = min(height - room / 2 for height, room in zip(heights, rooms, strict=True))
    heights = [round(height - top, 1) for height in heights]
    lanes = [[heights[slot] for slot in chain[1:-1]] for chain in chains]
    bottom = max(height + room / 2 for height, room in zip(heights, rooms, strict=True))
    return Layout(columns, heights[:node_count], lanes, bottom)


def label_lane(lanes: Sequence[object]) -> int:
    """Which of an edge's lanes carries its label: a middle one, in a column that holds no nodes."""
    return len(lanes) // 4 * 2


def _columns(node_count: int, edges: Edges) -> list[int]:
    """Each node as far left as it can be, unless moving it right shortens more edges than it lengthens."""
    tails: list[list[int]] = [[] for _ in range(node_count)]
    heads: list[list[int]] = [[] for _ in range(node_count)]
    for tail, head in edges:
        heads[tail].append(head)
        tails[head].append(tail)
    order = topological_order([""] * node_count, edges)
    columns = [0] * node_count
    for node in order:
        columns[node] = max((columns[tail] + 1 for tail in tails[node]), default=0)
    for node in reversed(order):
        if len(heads[node]) > len(tails[node]):
            columns[node] = min(columns[head] for head in heads[node]) - 1
    return columns


def _untangled(
    layers: list[list[int]], before: list[list[int]], after: list[list[int]], sweeps: int
) -> list[list[int]]:
    """Sort each column by where its neighbours are, to and fro, and keep the order with the fewest crossings.

    A small graph gets several tries from shuffled orders, since there each crossing catches the eye.
    """
    shuffle = random.Random(0).shuffle
    orders: list[tuple[int, int, list[list[int]]]] = []
    for _ in range(max(1, min(_MOST_TRIES, _SLOT_TRIES // len(before)))):
        rank = {slot: place for layer in layers for place, slot in enumerate(layer)}
        for sweep in range(min(sweeps, _SORTING_SWEEPS)):
            neighbours, route = (after, layers[::-1]) if sweep % 2 else (before, layers)
            for layer in route:
                pull = {slot: fmean([rank[other] for other in neighbours[slot] or [slot]]) for slot in layer}
                layer.sort(key=pull.__getitem__)
                rank.update((slot, place) for place, slot in enumerate(layer))
            if not (crossings := sum(_crossings(layer, after, rank) for layer in layers)):
                return layers
            orders.append((crossings, len(orders), [list(layer) for layer in layers]))
        for layer in layers:
            shuffle(layer)
    return min(orders)[-1]


def _crossings(layer: list[int], after: list[list[int]], rank: dict[int, int]) -> int:
    ends = np.array([end for slot in layer for end in sorted(rank[other] for other in after[slot])])
    return int(np.triu(ends[:, None] > ends).sum())


def _heights(layers: list[list[int]], neighbours: list[list[int]], rooms: list[float], sweeps: int) -> list[float]:
    """Draw each slot towards its neighbours, keeping the order of its column and the room that it needs."""
    stacked = [[0, *accumulate((rooms[a] + rooms[b]) / 2 for a, b in pairwise(layer))] for layer in layers]
    heights = [0.0] * len(rooms)
    for layer, offsets in zip(layers, stacked, strict=True):
        for slot, offset in zip(layer, offsets, strict=True):
            heights[slot] = offset - offsets[-1] / 2
    reach = max(offsets[-1] for offsets in stacked) / 2 + min(rooms)
    for sweep in range(sweeps):
        for layer, offsets in list(zip(layers, stacked, strict=True))[:: -1 if sweep % 2 else 1]:
            wanted = [median([heights[other] for other in neighbours[slot] or [slot]]) for slot in layer]
            shifts = _non_decreasing([height - offset for height, offset in zip(wanted, offsets, strict=True)])
            for slot, shift, offset in zip(layer, shifts, offsets, strict=True):
                heights[slot] = min(max(shift, -reach), reach - offsets[-1]) + offset
    return heights


def _straighten(chains: list[list[int]], layers: list[list[int]], rooms: list[float], heights: list[float]) -> None:
    """Let each edge run level for as many columns as its neighbours allow, instead of descending by steps."""
    above = {lower: upper for layer in layers for upper, lower in pairwise(layer)}
    below = {upper: lower for lower, upper in above.items()}

    def limit(slot: int, beside: dict[int, int], side: int) -> float:
        return heights[beside[slot]] - side * (rooms[slot] + rooms[beside[slot]]) / 2 if slot in beside else side * inf

    for tail, *lanes, _ in [*chains, *reversed(chains)]:
        runs: list[tuple[float, float, list[int]]] = []
        for slot in lanes:
            top, bottom, slots = limit(slot, above, -1), limit(slot, below, 1), [slot]
            if runs and max(top, runs[-1][0]) <= min(bottom, runs[-1][1]):
                run_top, run_bottom, run_slots = runs.pop()
                top, bottom, slots = max(top, run_top), min(bottom, run_bottom), [*run_slots, slot]
            runs.append((top, bottom, slots))
        level = heights[tail]
        for top, bottom, slots in runs:
            level = min(max(level, top), bottom)
            for slot in slots:
                heights[slot] = level


def _non_decreasing(values: list[float]) -> list[float]:
    """The nearest sequence that never falls: neighbours that are out of order are pooled at their mean."""
    pools: list[tuple[float, int]] = []
    for value in values:
        total, count = value, 1
        while pools and pools[-1][0] * count > total * pools[-1][1]:
            more, others = pools.pop()
            total, count = total + more, count + others
        pools.append((total, count))
    return [total / count for total, count in pools for _ in range(count)]
