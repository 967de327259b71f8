"""How quickly the widgets answer in real JupyterLab: `python -m tests.benchmarks.browser`."""

import time
from statistics import median

from tests.browser.lab import IMPORTS, Lab, lab_server
from tests.browser.rebuild_lessons import lesson_paths
from tests.browser.servers import launched_chromium, new_page

_LARGE_PLAN = """
plan = examples.random_plan(120)
plan = plan.with_durations({task: span.lower for task, span in plan.cut().items()}).with_spread((10, 50))
"""
_SLIDERS = [
    ("explorer, café", "widgets.explorer(examples.cafe())", "α", 150),
    ("playground, café", "widgets.playground(examples.cafe())", "C Order machine", 150),
    ("α view, café", "widgets.alpha_view(examples.cafe())", "α", 150),
    ("explorer, 120 tasks", _LARGE_PLAN + "widgets.explorer(plan)", "α", 300),
]
_MOVES = 15
_RUN_ALL_AIM = 6

# From a key press on a slider until every plot of its widget has been drawn and the browser has painted a frame.
_TIME_ONE_MOVE = """(handle, key) => new Promise(resolve => {
    const widget = handle.closest('.icpm-widget');
    const waiting = new Set(widget.querySelectorAll('.icpm-plot'));
    const start = performance.now();
    widget.addEventListener('icpm-drawn', function drawn({target}) {
        waiting.delete(target);
        if (waiting.size) return;
        widget.removeEventListener('icpm-drawn', drawn);
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    handle.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true}));
})"""


def repaint_milliseconds(lab, source, slider):
    lab.open([IMPORTS, source])
    lab.run_all()
    handle = lab.widget().handle(slider)
    times = []
    for move in range(_MOVES):
        lab.page.wait_for_timeout(200)
        times.append(handle.evaluate(_TIME_ONE_MOVE, "ArrowLeft" if move % 6 >= 3 else "ArrowRight"))
    return median(times)


def run_all_seconds(lab, path):
    """With a new kernel and a new page, so that imports and loading plotly.js are counted."""
    lab.open(path)
    start = time.perf_counter()
    lab.run_all()
    return time.perf_counter() - start


def main():
    print("| what | measured | aim |\n| --- | --- | --- |")
    with launched_chromium() as browser, lab_server() as server, new_page(browser) as page, Lab(page, server) as lab:
        for name, source, slider, aim in _SLIDERS:
            measured = repaint_milliseconds(lab, source, slider)
            print(f"| Slider to repaint, median: {name} | {measured:.0f} ms | {aim} ms |", flush=True)
        for path in lesson_paths([]):
            measured = run_all_seconds(lab, path)
            print(f"| Run All to last plot: {path.stem} | {measured:.1f} s | {_RUN_ALL_AIM} s |", flush=True)


if __name__ == "__main__":
    main()
