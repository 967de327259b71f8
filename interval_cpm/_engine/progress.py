"""A progress bar for long work, in a terminal or a notebook."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic
from typing import Any, TypeAlias

Report: TypeAlias = Callable[[str, int, int], None]
"""Called with the name of the stage, the activities done, and the activities in all."""

QUIET_SECONDS = 1.0


def silent(stage: str, done: int, total: int) -> None:
    """Report nothing."""


@contextmanager
def reporting(progress: bool | Report) -> Iterator[Report]:
    """The caller's own reporter, none, or a bar that appears once the work proves long and vanishes after it."""
    if callable(progress):
        yield progress
        return
    is_watched = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
    quiet_until = monotonic() + QUIET_SECONDS
    bar: Any = None

    def show(stage: str, done: int, total: int) -> None:
        nonlocal bar
        if monotonic() < quiet_until:
            return
        if bar is None:
            from tqdm.auto import tqdm

            bar = tqdm(total=total, leave=False, bar_format="{desc} {bar} {n_fmt}/{total_fmt} [{elapsed}]")
        if bar.total != total:
            bar.reset(total)
        bar.n = done
        bar.set_description_str(stage)

    try:
        yield show if progress and is_watched else silent
    finally:
        if bar is not None:
            bar.n = bar.total  # A notebook keeps a bar that closes unfinished.
            bar.close()
