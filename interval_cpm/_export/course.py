"""A saved lesson as one web page without scripts. Formulas become MathML, which browsers draw by themselves."""

from pathlib import Path
from typing import Any

import nbformat
from latex2mathml.converter import convert
from nbconvert import HTMLExporter
from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath

MARK = "<!-- Written by interval-cpm export, which may replace this file. -->"

_TEMPLATE = """
{%- extends "index.html.j2" -%}
{%- block html_head_js -%}{%- endblock -%}
{%- block html_head_js_mathjax -%}{%- endblock -%}
{%- block html_head_js_mermaidjs -%}{%- endblock -%}
{%- block html_head_css -%}
<style>
main { max-width: 60rem; margin: auto; }
math[display="block"] { margin: 1em 0; }
.jp-RenderedMarkdown .highlight pre { font-family: var(--jp-code-font-family); }
</style>
{%- endblock -%}
"""


class _Renderer(IPythonRenderer):
    def inline_math(self, body: str) -> str:
        return convert(body)

    def block_math(self, body: str) -> str:
        return convert(body, display="block")

    def multiline_math(self, text: str) -> str:
        return self.block_math(text)

    def link(self, text: str, url: str, title: str | None = None) -> str:
        return super().link(text, url.replace(".ipynb", ".html"), title)


def _markdown_to_html(source: str) -> str:
    return MarkdownWithMath(renderer=_Renderer(escape=False)).render(source)


def lesson_page(path: Path) -> str:
    notebook: Any = nbformat.read(path, as_version=4)
    notebook.metadata["title"] = notebook.cells[0].source.partition("\n")[0].lstrip("# ")
    exporter = HTMLExporter(raw_template=_TEMPLATE, exclude_input_prompt=True, exclude_output_prompt=True)
    exporter.filters = {"markdown2html": _markdown_to_html}
    exporter.log.setLevel("ERROR")
    page, _ = exporter.from_notebook_node(notebook)
    return f"{page}\n{MARK}\n"
