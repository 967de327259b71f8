"""The error that all bad input raises."""

from collections.abc import Iterable
from difflib import get_close_matches


class ProjectError(ValueError):
    """Bad input. The message names the place, the value and the remedy.

    >>> from interval_cpm import Project
    >>> Project.from_tasks({"A": {"duration": (4, 2)}})
    Traceback (most recent call last):
    interval_cpm.ProjectError: Task 'A': the duration (4, 2) is out of order. List its values from least to greatest.
    """

    __module__ = "interval_cpm"


class UnknownActivityError(ProjectError, KeyError):
    """Also a KeyError, so that `in` and `get` work on results."""

    def __init__(self, wanted: object, known: Iterable[str] = ()) -> None:
        super().__init__(f"There is no activity {wanted!r}. {suggestion(str(wanted), known)}")

    def __str__(self) -> str:
        return str(self.args[0])


def suggestion(wanted: str, known: Iterable[str]) -> str:
    """A sentence that points from a mistyped name to the right one."""
    names = list(known)
    by_folded_name = {name.casefold(): name for name in names}
    if close := get_close_matches(wanted.casefold(), by_folded_name, n=1):
        return f"Did you mean {by_folded_name[close[0]]!r}?"
    return f"Choose from {', '.join(map(repr, names[:8]))}{', …' if len(names) > 8 else '.'}"


def brief(value: object) -> str:
    """A user's value, short enough for a message."""
    try:
        text = repr(value)
    except ValueError:  # Python refuses to print an integer of thousands of digits.
        return "(too long to show)"
    return text if len(text) <= 60 else text[:57] + "…"
