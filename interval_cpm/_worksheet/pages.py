"""The question sheet and the answer key, each one web page that needs nothing else."""

from collections.abc import Iterable, Iterator, Sequence
from importlib.resources import files
from typing import TypeAlias

from interval_cpm._model import Interval, Project, ProjectError
from interval_cpm.classic import naive
from interval_cpm.examples import practice_problem
from interval_cpm.paper import algorithm_2, algorithm_4
from interval_cpm.paper._latest_start import LatestStart
from interval_cpm.paper._network import Network

from .drawing import network_svg

Problem: TypeAlias = tuple[Project, str]

MOST_PROBLEMS = 100
_MOST_SEED = 10**9
_BLANK_CALLS = 5
_BLANK = '<span class="blank"></span>'
_RULES = """
<p>Each problem shows a project with its activities on arcs. An activity’s duration is any number in its interval.
You will find the range of the latest start of the bold activity,
which runs from event <var>k</var> to event <var>l</var>.</p>
<h2>The rules</h2>
<p>Visit the events in the order of their numbers. An arc <i>arrives</i> at the time of its start event plus its
duration. An event’s <i>time</i> is its last arrival. An arc’s <i>gap</i> is how long before that it arrives.</p>
<table>
<tr><th></th><th style="width:44%"><b>Lowest latest start: Algorithms 1 and 2</b></th>
<th style="width:44%"><b>Highest latest start: Algorithms 3 and 4</b></th></tr>
<tr><td>Up to <var>l</var></td><td>The activity is long, and all else short. Events are false.</td>
<td>The activity is short, and all else long. Events are true.</td></tr>
<tr><td>At <var>l</var></td><td>True if the activity arrives last. If not, the call ends.</td>
<td>False if the activity arrives last. If not, the call ends.</td></tr>
<tr><td>After <var>l</var></td><td colspan="2">Arcs from true events are long, and the others short.
An event takes its label from the start of the arc that arrives last.</td></tr>
<tr><td>A tie</td><td>gives true.</td><td>gives false.</td></tr>
<tr><td>Stop</td><td>when the last event is true.</td><td>when the last event is false.</td></tr>
<tr><td>Else Δ</td><td>is the least gap on an arc from true to false,</td>
<td>is the least gap on an arc from false to true,</td></tr>
<tr><td></td><td colspan="2">or the activity’s own gap if it did not arrive last.</td></tr>
<tr><td>Then</td><td colspan="2">Add Δ to the added float <var>f</var>, which starts at 0.
Add Δ to the time of <var>l</var> only if the activity already arrived last.
It does now, so label <var>l</var> and work on from there.</td></tr>
<tr><td>Answer</td><td colspan="2">The time of <var>k</var>, plus <var>f</var>.</td></tr>
</table>
<p><i>Naive interval CPM</i> is the usual two passes with intervals for numbers.
Take a maximum or a minimum end by end, and use<br>
[a, b] + [c, d] = [a + c, b + d] and [a, b] − [c, d] = [a − d, b − c].</p>
"""


def problems(count: int, seed: int) -> list[Problem]:
    """A sheet's problems. Asking for more keeps the earlier ones, and no two sheets draw on the same seed."""
    if not 1 <= count <= MOST_PROBLEMS:
        raise ProjectError(f"The number of problems is {count}. Give a number from 1 to {MOST_PROBLEMS}.")
    if not 0 <= seed <= _MOST_SEED:
        raise ProjectError(f"The seed is {seed}. Give a whole number from 0 to {_MOST_SEED:,}.")
    return list(map(practice_problem, _seeds(count, seed)))


def _seeds(count: int, seed: int) -> range:
    return range(seed * MOST_PROBLEMS + 1, seed * MOST_PROBLEMS + count + 1)


def question_sheet(chosen: Sequence[Problem], seed: int) -> str:
    """The rules, then each problem with tables to fill in."""
    sections = (_section(number, problem, _questions(*problem)) for number, problem in enumerate(chosen, start=1))
    return _page(
        f"Latest starts with interval durations: sheet {seed}", [f"<p>Name {_BLANK * 2}</p>", _RULES, *sections]
    )


def answer_key(chosen: Sequence[Problem], seed: int) -> str:
    """The same tables, filled in by the algorithms themselves."""
    note = "<p>Each row is one call of Algorithm 1 or 3. It gives each event’s time and label: T is true, F false.</p>"
    sections = (
        _section(number, problem, _answers(*problem), f"In Python: <code>examples.practice_problem({own_seed})</code>.")
        for number, (problem, own_seed) in enumerate(zip(chosen, _seeds(len(chosen), seed), strict=True), start=1)
    )
    return _page(f"Answer key to sheet {seed}", [note, *sections])


def _questions(project: Project, activity: str) -> list[str]:
    events = Network.of(project).events
    table = _table(events, ([str(call), *[""] * (len(events) + 3)] for call in range(1, _BLANK_CALLS + 1)))
    return [
        f"What range does naive interval CPM give for the latest start of {activity}? {_BLANK}",
        "Run Algorithm 2. For each call of Algorithm 1, write each event’s time and label (T or F). "
        f"You may not need every row.{table}Lowest latest start {_BLANK}",
        f"Run Algorithm 4 in the same way.{table}Highest latest start {_BLANK}",
        'Why is the naive range wider than the true one?<div class="room"></div>',
    ]


def _answers(project: Project, activity: str) -> list[str]:
    events, guess = Network.of(project).events, naive(project)[activity].latest_start
    runs = algorithm_2(project, activity), algorithm_4(project, activity)
    worked = (
        f"Algorithm {run.algorithm} gives {run.latest_start - run.added_float[-1]} + {run.added_float[-1]} = "
        f"<b>{run.latest_start}</b>.{_table(events, _calls(run, events))}"
        for run in runs
    )
    return [
        f"Naive interval CPM gives <b>{guess}</b>.",
        *worked,
        f"The true range is <b>{Interval(*(run.latest_start for run in runs))}</b>. The naive backward pass subtracts "
        "durations that the forward pass has already added, and lets each be short in one pass and long in the other. "
        "In a real scenario a duration has one value.",
    ]


def _calls(run: LatestStart, events: Sequence[str]) -> Iterator[list[str]]:
    """The state at each choice of Δ, and at the end."""
    states = (step for step in run.steps if step.algorithm == run.algorithm and step.row in (5, 7, 13))
    for call, step in enumerate(states, start=1):
        yield [
            str(call),
            str(step.added_float),
            *(f"{step.times[e]}&nbsp;{'T' if step.labels[e] else 'F'}" if e in step.times else "–" for e in events),
            ", ".join(f"{arc}:&nbsp;{gap}" for arc, gap in step.candidates.items()) or "critical: stop",
            "–" if step.delta is None else str(step.delta),
        ]


def _table(events: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    headers = ["call", "<var>f</var>", *(f"event&nbsp;{event}" for event in events), "gaps that are candidates", "Δ"]
    head = "".join(f"<th>{header}</th>" for header in headers)
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return f'<table class="calls"><tr>{head}</tr>{body}</table>'


def _section(number: int, problem: Problem, parts: Sequence[str], note: str = "") -> str:
    items = "".join(f"<li>{part}</li>" for part in parts)
    return (
        f"<section><h2>Problem {number}: activity {problem[1]}</h2>{note}"
        f'{network_svg(*problem)}<ol class="parts">{items}</ol></section>'
    )


def _page(title: str, parts: Sequence[str]) -> str:
    style = files(__package__).joinpath("print.css").read_text(encoding="utf-8")
    head = f'<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>{title}</title>'
    lines = ["<!DOCTYPE html>", f'<html lang="en-GB"><head>{head}<style>{style}</style></head><body><h1>{title}</h1>']
    return "\n".join([*lines, *parts, "</body></html>\n"])
