"""The network that three lessons work on by hand."""

from interval_cpm._model import Project


def five_events() -> Project:
    """Activity 2-3 arrives early at first, so that Algorithms 2 and 4 each meet both kinds of Δ."""
    return Project.from_arcs(
        [
            (1, 2, (3, 4)),
            (1, 3, (7, 10)),
            (1, 4, (12, 17)),
            (2, 3, (1, 2)),
            (3, 4, (1, 2)),
            (3, 5, (2, 3)),
            (4, 5, (2, 6)),
        ]
    )
