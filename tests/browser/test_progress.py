from playwright.sync_api import expect

ENDLESS = """
from interval_cpm import analyze, examples
analyze(examples.partition([2 * number for number in range(1001, 1040)] + [2]), time_limit=None)
"""


def test_long_work_shows_a_bar_in_a_notebook_and_can_be_interrupted(lab):
    lab.open([ENDLESS])
    lab.page.evaluate("() => { window.jupyterapp.commands.execute('notebook:run-all-cells') }")
    output = lab.page.locator(".jp-OutputArea").first
    expect(output).to_contain_text("Searching")
    expect(output.locator(".progress-bar")).to_have_count(1)
    lab.command("notebook:interrupt-kernel")
    expect(output).to_contain_text("KeyboardInterrupt")
    expect(output.locator(".progress-bar")).to_have_count(0)
