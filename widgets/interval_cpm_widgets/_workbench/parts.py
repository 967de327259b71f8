"""Small pieces that the workbench's sections share."""

import ipywidgets

from interval_cpm._model import html_text


def section(title: str, *children: ipywidgets.Widget) -> ipywidgets.VBox:
    heading = ipywidgets.HTML(f'<div class="icpm-heading" role="heading" aria-level="3">{title}</div>')
    return styled(ipywidgets.VBox([heading, *children] if title else children), "icpm-section")


def styled(widget: ipywidgets.DOMWidget, name: str, is_on: bool = True) -> ipywidgets.DOMWidget:
    """Give a widget a CSS class, or take it away."""
    (widget.add_class if is_on else widget.remove_class)(name)
    return widget


def hint(text: str) -> str:
    return f'<div class="icpm-hint tex2jax_ignore mathjax_ignore">{html_text(text)}</div>'


def show(widget: ipywidgets.DOMWidget, is_shown: object) -> None:
    widget.layout.display = None if is_shown else "none"


def fill(widget: ipywidgets.HTML, html: str) -> None:
    """Set a message, which takes no room when it is empty."""
    widget.value = html
    show(widget, html)
