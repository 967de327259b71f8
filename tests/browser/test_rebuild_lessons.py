import base64
import io

import nbformat
import pytest
from nbclient.exceptions import CellExecutionError
from PIL import Image

from .lab import IMPORTS
from .rebuild_lessons import rebuild


def notebook_at(path, *sources):
    nbformat.write(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source) for source in sources]), path)
    return path


def test_widgets_become_pictures_and_other_outputs_stay(lab, tmp_path):
    path = notebook_at(tmp_path / "99-trial.ipynb", IMPORTS, "widgets.comparison(examples.cafe())", "examples.cafe()")
    rebuild(path, lab)
    notebook = nbformat.read(path, as_version=4)
    _, [widget], [table] = (cell.outputs for cell in notebook.cells)
    assert set(widget.data) == {"image/png", "text/plain"}
    assert set(table.data) == {"text/html", "text/plain"}
    assert "widgets" not in notebook.metadata
    colours = Image.open(io.BytesIO(base64.b64decode(widget.data["image/png"]))).convert("RGB").getcolors()
    assert any(red > 180 and blue < 90 for _, (red, _, blue) in colours), "The impossible values are not drawn."


def test_a_lesson_that_fails_is_left_alone(lab, tmp_path):
    path = notebook_at(tmp_path / "99-trial.ipynb", "1 / 0")
    before = path.read_bytes()
    with pytest.raises(CellExecutionError):
        rebuild(path, lab)
    assert path.read_bytes() == before
