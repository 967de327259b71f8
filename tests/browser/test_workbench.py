import json
import sys
import urllib.error
import urllib.request
from fractions import Fraction

import pytest
from playwright.sync_api import expect

import interval_cpm as cpm
from tests.io.samples import TABLES

from .controls import Widget
from .servers import free_port, serving

OPEN = ["from interval_cpm_widgets import workbench\nworkbench()"]


def cell(bench, label):
    return bench.root.get_by_role("textbox", name=label, exact=True)


def type_into(bench, label, text):
    cell(bench, label).fill(text)
    cell(bench, label).press("Enter")


def upload(bench, path):
    with bench.page.expect_file_chooser() as chooser:
        bench.press("Upload a file")
    chooser.value.set_files(path)


def download(bench, label, folder):
    with bench.page.expect_download() as event:
        bench.press(label)
    event.value.save_as(path := folder / event.value.suggested_filename)
    return path


@pytest.mark.filterwarnings("ignore:Left out row 1")
def test_upload_edit_undo_a_cycle_and_download(lab, tmp_path):
    lab.open(OPEN)
    lab.run_all()
    bench = lab.widget()
    upload(bench, TABLES / "german_excel.csv")
    bench.expect_text("predecessors = 'Vorgänger'")
    bench.expect_text("Left out row 1 (above the table): Gartenplan für März")
    expect(bench.number("project duration")).to_have_text("[8, 20]")

    type_into(bench, "Duration of 7", "1/3, 5, 30")
    expect(bench.number("project duration")).to_have_text("[8, 36]")
    type_into(bench, "After of 1", "6")
    expect(bench.root.get_by_role("alert")).to_contain_text("cycle: 1 → ")
    expect(bench.number("project duration")).to_have_text("[8, 36]")
    bench.press("Undo")
    expect(bench.root.get_by_role("alert")).to_have_count(0)
    expect(cell(bench, "After of 1")).to_have_value("")

    bench.step("Duration, upper end", 1)
    expect(cell(bench, "Duration of 7")).to_have_value("1/3, 5, 31")
    bench.press("Undo")
    expect(cell(bench, "Duration of 7")).to_have_value("1/3, 5, 30")

    expected = cpm.read(TABLES / "german_excel.csv").with_durations({"7": (Fraction(1, 3), 5, 30)})
    for kind in ("CSV", "JSON"):
        assert cpm.read(download(bench, f"Save the project as {kind}", tmp_path)) == expected
    assert [path.name for path in lab.folder.iterdir() if not path.name.startswith(".")] == ["cells.ipynb"]

    # Larger than the 10 MB that a Jupyter server takes in one message.
    large = tmp_path / "large.csv"
    large.write_bytes(b"id,after,duration,comment\n" + (b"A,,2-3," + b"x" * 10_000 + b"\n") * 1100 + b"B,A,4,\n")
    upload(bench, large)
    expect(bench.number("project duration")).to_have_text("[6, 7]")
    large.write_bytes(b"x" * 34_000_000)
    upload(bench, large)
    expect(bench.root.get_by_role("alert")).to_contain_text("larger than 32 MB")


def test_app_corrects_columns_and_serves_nothing_else(page, tmp_path):
    (tmp_path / "plan.csv").write_text("task,name,min,max,waits\nA,<b>x</b>,2,5,\nB,$a$,1,6,A\n", encoding="utf-8")
    (tmp_path / "private.png").write_bytes(b"private")
    port = free_port()
    url = f"http://127.0.0.1:{port}"
    command = [sys.executable, "-m", "interval_cpm", "app", "plan.csv", "--", "--no-browser", f"--port={port}"]
    asked_elsewhere = []
    page.route(
        lambda address: not address.startswith(url),
        lambda route: (asked_elsewhere.append(route.request.url), route.abort()),
    )
    with serving(command, port, tmp_path):
        page.goto(url)
        bench = Widget(page.locator(".icpm-workbench"))
        bench.expect_text("No column was recognised as the predecessors")
        bench.choose("waits", "predecessors")
        expect(bench.number("project duration")).to_have_text("[3, 11]")
        expect(bench.root.locator(".icpm-always li")).to_have_text(["<b>x</b> (A)", "$a$ (B)"])
        bench.expect_plot("Network", "<b>x</b>")

        bench.press("Paste a table")
        cell(bench, "Table").fill("Task\tAfter\tDays\nDig\t\t2-4\nPlant\tDig\t1,5-3\n")
        bench.press("Read the table")
        expect(bench.number("project duration")).to_have_text("[3.5, 7]")
        results = download(bench, "Save the results as JSON", tmp_path)
        assert json.loads(results.read_bytes())["duration"] == [3.5, 7]
        assert asked_elsewhere == []

        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        requests = [f"{url}/{start}{name}" for start in ("", "voila/files/") for name in ("private.png", "plan.csv")]
        for request in [*requests, urllib.request.Request(url, headers={"Host": "another-name.invalid"})]:
            with pytest.raises(urllib.error.HTTPError, match=r"40[34]"):
                direct.open(request)


def test_report_opens_offline_and_keeps_names_as_text(page, tmp_path):
    names = ["<b>x</b>", "</script><script>window.ran = 1</script>", "$a$", "<!--"]
    project = cpm.Project.from_tasks({key: {"duration": (1, 2), "name": name} for key, name in enumerate(names)})
    cpm.write(cpm.analyze(project), report := tmp_path / "report.html")
    requests, errors = [], []
    page.context.set_offline(True)
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    page.goto(report.as_uri())
    for figure in ("#network", "#gantt"):
        expect(page.locator(figure)).to_contain_text("<b>x</b>")
        expect(page.locator(figure)).to_contain_text("$a$")
    expect(page.locator(".ranges td:nth-child(2)")).to_have_text(names)
    assert (requests, errors, page.evaluate("window.ran")) == ([report.as_uri()], [], None)
