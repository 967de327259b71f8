"""How an exercise looks. Only the answer box is a widget, so the rest reads without a kernel."""

import ipywidgets as widgets
from IPython.display import display

from interval_cpm import plot
from interval_cpm._model import html_text

from .._figure import figure
from .kinds import Choice, Exercise, Feedback, Value

_VERDICTS = {"right": ("✓ Right.", "#009E73"), "wrong": ("✗ Not yet.", "#D55E00"), "open": ("…", "#888888")}


class AnswerBox(widgets.VBox):  # type: ignore[misc]
    """An input, a Check button and the feedback."""

    def __init__(self, name: str, exercise: Choice | Value) -> None:
        self._name, self._exercise = name, exercise
        self.feedback = widgets.HTML()
        self.button = widgets.Button(description="Check", tooltip=f"Check exercise {name}")
        self.button.on_click(self._check)
        if isinstance(exercise, Choice):
            self.answer = widgets.RadioButtons(options=exercise.options, value=None, description="Your answer")
            self.answer.layout.width = "auto"
            controls = widgets.VBox([self.answer, self.button])
        else:
            self.answer = widgets.Text(description="Your answer", placeholder=exercise.form, continuous_update=False)
            self.answer.layout.width = "24em"
            self.answer.observe(self._check, "value")  # Enter checks too.
            controls = widgets.HBox([self.answer, self.button])
        super().__init__([controls, self.feedback])
        self.add_class("icpm-widget")
        self.add_class("icpm-exercise")

    def _check(self, _: object) -> None:
        self.feedback.value = _feedback_html(self._exercise.judge(self.answer.value))

    def __repr__(self) -> str:
        return f"<answer box for exercise {self._name}>"


def show(name: str, exercise: Exercise, answer: object) -> None:
    if exercise.question:
        _show_html(f"<p><b>Exercise {name}.</b> {_rich(exercise.question)}</p>", exercise.question)
    if exercise.picture:
        display(figure(plot.network(exercise.picture)))
    if answer is None and isinstance(exercise, Choice | Value):
        display(AnswerBox(name, exercise))
    else:
        feedback = exercise.judge(answer)
        _show_html(_feedback_html(feedback), f"{_VERDICTS[feedback.verdict][0]} {feedback.message}")
    code = f"<pre><code>{html_text(exercise.solution_code)}</code></pre>" if exercise.solution_code else ""
    folds = (("Hint", exercise.hint, ""), ("Worked solution", exercise.solution, code))
    _show_html(
        "".join(
            f"<details><summary>{title}</summary><p>{_rich(text)}</p>{more}</details>" for title, text, more in folds
        ),
        f"<hint and worked solution for exercise {name}>",
    )


def _show_html(html: str, plain: str) -> None:
    display({"text/html": html, "text/plain": plain}, raw=True)


def _feedback_html(feedback: Feedback) -> str:
    title, colour = _VERDICTS[feedback.verdict]
    style = f"border-left:4px solid {colour};padding:4px 10px;line-height:1.5"
    return f'<div role="status" style="{style}"><b>{title}</b> {_rich(feedback.message)}</div>'


def _rich(text: str) -> str:
    pieces = map(html_text, text.split("`"))
    return "".join(f"<code>{piece}</code>" if index % 2 else piece for index, piece in enumerate(pieces))
