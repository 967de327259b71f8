"""Writing a file whole or not at all."""

import os
import secrets
import shutil
from contextlib import suppress
from pathlib import Path

from interval_cpm._model import ProjectError


def write_atomically(path: str | os.PathLike[str], data: bytes) -> None:
    """Write beside the file, then swap. A link is followed, and a file that is replaced keeps its permissions."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".interval-cpm-{secrets.token_hex(8)}.tmp"
    try:
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise ProjectError(f"Cannot write {path}: it is read-only, or not a file. Choose another name.")
        with draft.open("xb") as stream:
            if target.exists():
                shutil.copymode(target, draft)
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)
    except OSError as error:
        raise ProjectError(f"Cannot write {path}: {error.strerror}. Choose another name or folder.") from None
    finally:
        with suppress(OSError):
            draft.unlink()
