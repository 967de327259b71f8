"""Putting a directed graph in order, or showing the loop that prevents it."""

from collections.abc import Sequence

from .errors import ProjectError

_LONGEST_LOOP_SHOWN = 30


def topological_order(names: Sequence[str], arcs: Sequence[tuple[int, int]]) -> list[int]:
    """Positions in `names`, so that every arc points forwards.

    networkx does this too, but importing it and building its graph take longer than analysing a small project.
    """
    following: list[list[int]] = [[] for _ in names]
    waiting_for = [0] * len(names)
    for tail, head in arcs:
        following[tail].append(head)
        waiting_for[head] += 1
    order = [node for node, count in enumerate(waiting_for) if not count]
    for node in order:
        for head in following[node]:
            waiting_for[head] -= 1
            if not waiting_for[head]:
                order.append(head)
    if len(order) < len(names):
        loop = [names[node] for node in _loop({head: tail for tail, head in arcs if waiting_for[tail]})]
        if len(loop) > _LONGEST_LOOP_SHOWN:
            loop[_LONGEST_LOOP_SHOWN - 2 : -2] = ["…"]
        raise ProjectError(
            f"The plan has a cycle: {' → '.join(loop)}. Each step waits for the one before, so none can start. "
            "Remove one of these links."
        )
    return order


def _loop(blocked_by: dict[int, int]) -> list[int]:
    """Walk back from any blocked node until one repeats."""
    node = min(blocked_by)
    walk: dict[int, int] = {}
    while node not in walk:
        walk[node] = len(walk)
        node = blocked_by[node]
    loop = list(walk)[walk[node] :][::-1]
    first = loop.index(min(loop))
    return loop[first:] + loop[: first + 1]
