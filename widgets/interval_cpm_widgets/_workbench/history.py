"""The plan, its earlier versions, and the attempt to change it that has just failed."""

from collections import deque
from typing import NamedTuple

from interval_cpm._io import Layout
from interval_cpm._model import Project

_MOST_STEPS = 200


class Source(NamedTuple):
    """A file or a pasted table, and what became of reading it."""

    name: str
    data: bytes = b""
    layout: Layout | None = None
    notes: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()
    has_doubts: bool = False


class Version(NamedTuple):
    project: Project | None = None
    source: Source | None = None


class Fault(NamedTuple):
    """A refused change: either a `source`, or some `text` in a `field` of an `activity`, or neither."""

    message: str
    source: Source | None = None
    activity: str | None = None
    field: str = ""
    text: str = ""


class History:
    def __init__(self) -> None:
        self.present = Version()
        self.fault: Fault | None = None
        self.past: deque[Version] = deque(maxlen=_MOST_STEPS)
        self.future: list[Version] = []
        self._gesture: object = None

    def change(self, version: Version, gesture: object = None) -> None:
        """Move on to a version. Changes in a row with the same `gesture`, such as one drag, are undone together."""
        self.fault = None
        if version.project == self.present.project and version.source is self.present.source:
            return
        if gesture is None or gesture != self._gesture:
            self.past.append(self.present)
        self.present, self._gesture = version, gesture
        self.future.clear()

    def undo(self) -> None:
        """Take back the refused change if there is one, and otherwise the last good one."""
        if not self.fault and self.past:
            self.future.append(self.present)
            self.present = self.past.pop()
        self.fault = self._gesture = None

    def redo(self) -> None:
        if self.future:
            self.past.append(self.present)
            self.present = self.future.pop()
        self.fault = self._gesture = None
