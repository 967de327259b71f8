"""Results as one web page that needs nothing else."""

from collections.abc import Iterable
from html import escape
from importlib.resources import files
from string import Template

from interval_cpm._advice import criticality_advice, start_advice
from interval_cpm._analysis import Analysis, unproved_note
from interval_cpm._model import counted

from .results import Group, duration_sentence, groups, label

_CONFIG = {"displaylogo": False, "responsive": True, "modeBarButtons": [["zoom2d", "pan2d", "resetScale2d"]]}


def report_html(result: Analysis) -> bytes:
    from plotly.io import to_html
    from plotly.offline import get_plotlyjs

    from interval_cpm import plot

    figures = {
        name: to_html(
            figure, config=_CONFIG, include_plotlyjs=False, full_html=False, div_id=name, default_height="auto"
        )
        for name, figure in (("network", plot.network(result)), ("gantt", plot.gantt(result)))
    }
    _, headers, ranges, _ = result._table()
    advice = ([label(row), start_advice(row), criticality_advice(row)] for row in result.values())
    warning = unproved_note(result)
    page = Template(files(__package__).joinpath("report.html").read_text(encoding="utf-8")).substitute(
        figures,
        plotly=get_plotlyjs(),
        summary=escape(f"{duration_sentence(result)} It has {counted(len(result), 'activity', 'activities')}."),
        warning=f'<p class="warning" role="alert">{escape(warning)}</p>' if warning else "",
        lists="".join(map(_list, groups(result))),
        advice=_table(["activity", "when to start", "how much it can slip"], advice),
        ranges=_table(headers, ranges),
    )
    return page.encode(errors="backslashreplace")


def _list(group: Group) -> str:
    items = "".join(f"<li>{escape(label(row))}{'' if row.proved else ' (not proved)'}</li>" for row in group.rows)
    return (
        f'<section class="{group.kind}"><h3>{group.heading} ({len(group.rows):,})</h3><p>{group.meaning}</p>'
        f"{f'<ul>{items}</ul>' if items else '<p>None.</p>'}</section>"
    )


def _table(headers: Iterable[str], rows: Iterable[Iterable[object]]) -> str:
    head = "".join(f'<th scope="col">{escape(header)}</th>' for header in headers)
    body = "\n".join(f"<tr>{''.join(f'<td>{escape(str(cell))}</td>' for cell in row)}</tr>" for row in rows)
    return f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
