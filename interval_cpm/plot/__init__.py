"""Plotly figures of results."""

from ._public import gantt, growth, network

__all__ = ["gantt", "growth", "network"]
