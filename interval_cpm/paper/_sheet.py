"""What an algorithm writes down as it goes, and how it says which row it has reached."""

from collections.abc import Callable, Generator
from typing import NamedTuple, TypeAlias, TypeVar

from interval_cpm._model import Number

from ._network import Arc, Network


class Sheet:
    """The variables of the four algorithms: what one would pencil on a drawing of the network."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self.time: dict[str, Number] = {}
        self.label: dict[str, bool] = {}
        self.duration: dict[Arc, Number] = {}
        self.added_float: Number = 0
        self.candidates: dict[Arc, Number] = {}

    def arrival(self, arc: Arc) -> Number:
        """When the arc is done, if it starts as early as it can."""
        return self.time[arc.start] + self.duration[arc]

    def gap(self, arc: Arc) -> Number:
        """How long before its end event the arc is done: its free float."""
        return self.time[arc.end] - self.arrival(arc)

    def rub_out_after(self, event: str) -> None:
        """Forget what phase 2 wrote. It would be overwritten anyway, but a reader would see old and new mixed."""
        for later in self.network.events_after(event):
            self.time.pop(later, None)
            self.label.pop(later, None)
            for arc in self.network.arcs_into[later]:
                self.duration.pop(arc, None)


class Row(NamedTuple):
    """A row of the paper's pseudocode that has just been carried out, and the event that it dealt with."""

    algorithm: int
    number: int
    event: str | None = None


_Answer = TypeVar("_Answer")
Rows: TypeAlias = Generator[Row, None, _Answer]
"""An algorithm under way. It pauses at each `yield` so that its sheet can be read, and returns its answer."""


def run_to_end(rows: Rows[_Answer], watch: Callable[[Row], None] = lambda row: None) -> _Answer:
    """The answer of an algorithm. `watch` is called at each pause."""
    while True:
        try:
            watch(next(rows))
        except StopIteration as end:
            answer: _Answer = end.value
            return answer
