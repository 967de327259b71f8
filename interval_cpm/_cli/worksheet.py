"""`interval-cpm worksheet`: write a printable sheet of problems and its answer key."""

import argparse
from pathlib import Path

from interval_cpm._model import ProjectError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder",
        nargs="?",
        type=Path,
        default=Path(),
        metavar="FOLDER",
        help="where to write worksheet-S.html and answers-S.html (default: here); no file is ever replaced",
    )
    parser.add_argument("--problems", type=int, default=3, metavar="N", help="how many (default: %(default)s)")
    parser.add_argument(
        "--seed", type=int, default=1, metavar="S", help="the same seed gives the same sheet (default: %(default)s)"
    )


def run(arguments: argparse.Namespace) -> int:
    from interval_cpm._worksheet import answer_key, problems, question_sheet

    folder, seed = arguments.folder, arguments.seed
    chosen = problems(arguments.problems, seed)
    pages = {
        folder / f"worksheet-{seed}.html": question_sheet(chosen, seed).encode(),
        folder / f"answers-{seed}.html": answer_key(chosen, seed).encode(),
    }
    try:
        _write_new(pages)
    except OSError as error:
        raise ProjectError(f"Cannot write the worksheet in {folder}: {error.strerror}. Name another folder.") from None
    print(*pages, sep="\n")
    return 0


def _write_new(pages: dict[Path, bytes]) -> None:
    """Both files are checked before either is written, so that a sheet is never left beside another's key."""
    missing = {path: contents for path, contents in pages.items() if not path.exists()}
    for path, contents in pages.items():
        if path not in missing and (not path.is_file() or path.read_bytes() != contents):
            raise ProjectError(f"{path} already exists with other contents. Move it, or give another folder or seed.")
    for path, contents in missing.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as file:
            file.write(contents)
