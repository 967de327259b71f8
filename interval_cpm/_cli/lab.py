"""`interval-cpm lab`: open the course in JupyterLab."""

import argparse
import sys
from importlib.resources import files
from pathlib import Path

from interval_cpm._model import ProjectError

DEFAULT_FOLDER = "interval-cpm-lessons"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s [FOLDER] [-- JUPYTER OPTIONS]"
    parser.add_argument(
        "folder",
        nargs="?",
        type=Path,
        default=Path(DEFAULT_FOLDER),
        metavar="FOLDER",
        help="where your copy of the lessons lives (default: %(default)s); files already there are never replaced",
    )


def run(arguments: argparse.Namespace) -> int:
    from jupyterlab.labapp import LabApp

    folder = arguments.folder.resolve()
    kept = copy_lessons(folder)
    print(f"Your lessons are in {folder}", file=sys.stderr)
    if kept:
        print(f"Kept your version of {', '.join(kept)}. Rename or delete a file to get a fresh copy.", file=sys.stderr)
    first_lesson = next(path.name for path in course_files() if path.suffix == ".ipynb")
    LabApp.launch_instance(
        [
            f"--ServerApp.root_dir={folder}",
            f"--LabApp.default_url=/lab/tree/{first_lesson}",
            *arguments.jupyter_options,
        ]
    )
    return 0


def course_files() -> list[Path]:
    """The installed lessons and their data, in order."""
    folder = Path(str(files("interval_cpm_lessons")))
    return sorted(path for path in folder.iterdir() if path.suffix in (".ipynb", ".csv"))


def copy_lessons(folder: Path) -> list[str]:
    """Copy what is missing, and name the files that were already there with other contents."""
    kept: list[str] = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for source in course_files():
            target, original = folder / source.name, source.read_bytes()
            try:
                with target.open("xb") as copy:
                    copy.write(original)
            except FileExistsError:
                if not target.is_file() or target.read_bytes() != original:
                    kept.append(source.name)
    except OSError as error:
        raise ProjectError(f"Cannot put the lessons in {folder}: {error.strerror}. Name another folder.") from None
    return kept
