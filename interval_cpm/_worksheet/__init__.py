"""Printable problems for a class, and their answer key."""

from .pages import answer_key, problems, question_sheet

__all__ = ["answer_key", "problems", "question_sheet"]
