"""The kinds of file, and writing so that a failure leaves existing files alone."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .telling import Failure

TEXT = {".csv", ".tsv", ".txt", ".dat", ".xyz"}
TEXT_OUTPUT = (".csv", ".tsv", ".txt")
PICTURES = (".png", ".jpg", ".jpeg", ".tif", ".bmp")


def is_text(path: Path) -> bool:
    return path.suffix.lower() in TEXT


def require_room(folder: Path, path: Path) -> None:
    """Some of VTK's writers say nothing when the disk fills up."""
    try:
        with tempfile.TemporaryFile(dir=folder) as probe:
            probe.write(bytes(4096))
    except OSError as error:
        raise Failure(f"Cannot write {path}: {error.strerror}.") from error


@contextmanager
def staged(path: Path) -> Iterator[Path]:
    """Gives a name, with a lower-case suffix, that replaces `path` if the block succeeds."""
    if path.is_dir():
        raise Failure(f"Cannot write {path}: it is a folder.")
    target = path.resolve()
    try:
        folder = Path(tempfile.mkdtemp(prefix=".spline-curves-", dir=target.parent))
    except OSError as error:
        raise Failure(f"Cannot write {path}: {error.strerror}.") from error
    try:
        main = folder / (path.stem + path.suffix.lower())
        yield main
        require_room(folder, path)
        if not main.exists():
            raise Failure(f"Cannot write {path}: ParaView's writer made no file.")
        # Some formats keep their pieces in a folder beside the file, which must arrive last.
        for piece in [file for file in folder.rglob("*") if file.is_file() and file != main]:
            destination = target.parent / piece.relative_to(folder)
            destination.parent.mkdir(parents=True, exist_ok=True)
            os.replace(piece, destination)
        if target.exists():
            shutil.copymode(target, main)
        os.replace(main, target)
    finally:
        shutil.rmtree(folder, ignore_errors=True)
