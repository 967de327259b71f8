"""Exercises that ask for a range, and answer a wrong one with a scenario."""

from collections.abc import Sequence

from interval_cpm import analyze, classic
from interval_cpm._model import BOUNDS, Interval, Project, Quantity, decimal_text, in_words

from .kinds import Value


def range_exercise(
    project: Project,
    activity: str,
    quantity: Quantity,
    *,
    question: str,
    hint: str,
    solution: str,
    mistakes: Sequence[tuple[Interval, str]] = (),
    names_shortcuts: bool = True,
) -> Value:
    """Ask for one range. With `names_shortcuts`, the naive and the two-run answers are recognised."""
    result = analyze(project)
    right: Interval = getattr(result[activity], quantity)
    words = in_words(quantity)

    def refutation(answer: Interval) -> str:
        for bound, given, true in zip(BOUNDS, answer, right, strict=True):
            if true not in answer:
                scenario = result.scenario(activity, quantity, bound)
                durations = ", ".join(f"{other} = {decimal_text(length)}" for other, length in scenario.items())
                return f"Your range misses a case. With {durations}, the {words} of {activity} is {decimal_text(true)}."
            if given != true:
                return f"Your {bound} end is out of reach: no scenario makes the {words} {decimal_text(given)}."
        return ""

    known = dict(mistakes)
    if names_shortcuts:
        naive, two_runs = (getattr(run(project)[activity], quantity) for run in (classic.naive, classic.two_runs))
        known.setdefault(
            naive, "That is what naive interval CPM gives, by letting a duration be short and long at once."
        )
        known.setdefault(two_runs, "That is what two runs give, all short and all long. Mixed scenarios reach further.")
    return Value(
        question=question,
        hint=hint,
        solution=f"{solution} The range is {right}.",
        right=right,
        praise=f"Scenarios reach both ends of {right}, and none goes beyond them.",
        mistakes=[(wrong, f"{why} {refutation(wrong)}") for wrong, why in known.items() if wrong != right],
        explain=refutation,
    )
