"""Interactive widgets for the interval-cpm course."""

from importlib import import_module
from typing import Any

_NAMES = ("alpha_view", "comparison", "exercise", "explorer", "playground", "puzzle", "stepper", "workbench")


def __getattr__(name: str) -> Any:
    if name not in _NAMES:
        raise AttributeError(name)
    return getattr(import_module(f"{__name__}._{name}"), name)
