"""The docs' examples run, their links lead somewhere, and they name what is public."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from interval_cpm._cli import build_parser
from tests.test_public_names import public_names

ROOT = Path(__file__).parent.parent
PAGES = {path.name: path for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGES[page].read_text(encoding="utf-8"), re.S | re.M)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")])
def test_the_examples_give_what_they_show(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    session = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "python")), {}, page, page, 0)
    failed, tried = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE).run(session)
    assert all(block.startswith(">>> ") for block in blocks(page, "python"))
    assert tried
    assert not failed


def test_the_commands_shown_exist():
    lines = [line for page in PAGES for block in blocks(page, "sh") for line in block.splitlines()]
    commands = [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("interval-cpm ")]
    assert commands
    assert all(build_parser().parse_args(words).run for words in commands)


def test_links_lead_somewhere():
    for path in PAGES.values():
        for target in re.findall(r"\]\((?!http|#)([^)#]+)", path.read_text(encoding="utf-8")):
            assert (path.parent / target).exists(), f"{path.name} links to {target}"


def test_the_reference_names_everything_public():
    reference = PAGES["reference.md"].read_text(encoding="utf-8")
    assert [name for name in public_names() if not re.search(rf"[`.]{name.split('.')[-1]}\b", reference)] == []


def test_ci_runs_the_readmes_test_command():
    (command,) = (block.strip() for block in blocks("README.md", "sh") if "pytest" in block)
    assert command in (ROOT / ".ci" / "run").read_text(encoding="utf-8")
