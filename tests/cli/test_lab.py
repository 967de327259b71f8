from jupyterlab.labapp import LabApp

from interval_cpm._cli import main
from interval_cpm._cli.lab import copy_lessons


def test_lab_opens_the_first_lesson_and_passes_options_on(tmp_path, monkeypatch):
    launches = []
    monkeypatch.setattr(LabApp, "launch_instance", launches.append)
    monkeypatch.chdir(tmp_path)
    assert main(["lab", "--", "--no-browser"]) == 0
    folder = tmp_path.resolve() / "interval-cpm-lessons"
    assert len(list(folder.glob("*.ipynb"))) == 13
    assert launches == [
        [f"--ServerApp.root_dir={folder}", "--LabApp.default_url=/lab/tree/00-start-here.ipynb", "--no-browser"]
    ]


def test_a_learners_edits_are_kept_and_a_deleted_lesson_comes_back(tmp_path):
    assert copy_lessons(tmp_path) == []
    edited, deleted, *_ = sorted(tmp_path.glob("*.ipynb"))
    original = deleted.read_bytes()
    edited.write_bytes(b"mine")
    deleted.unlink()
    assert copy_lessons(tmp_path) == [edited.name]
    assert (edited.read_bytes(), deleted.read_bytes()) == (b"mine", original)


def test_a_folder_that_cannot_be_made_is_bad_input(tmp_path, capsys):
    (tmp_path / "file").touch()
    assert main(["lab", str(tmp_path / "file")]) == 2
    assert "Name another folder" in capsys.readouterr().err
