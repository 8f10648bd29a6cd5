"""Recognizes file formats, and writes output so that a failure leaves existing files intact."""

import codecs
import os
import shutil
import signal
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import current_thread, main_thread

from .console import CommandError

# Spreadsheet suffixes are included, because the table reader's error says how to convert them.
TEXT = set(".csv .tsv .txt .dat .xyz .xy .tab .tum .fcsv .swc .xls .xlsx .xlsm .ods".split())
# The table reader would find rows of numbers in these formats, and take their indices for points.
MESHES = set(".obj .stl .ply .off .byu .msh .facet .wrl .vrml .pdb".split())
MAPS = (".gpx", ".kml")
TEXT_OUTPUT = (".csv", ".tsv", ".txt")
# These are the formats that need only VTK. An XML format has the name of its reader in vtkIOXML.
XML_READERS = {
    ".vtp": "vtkXMLPolyDataReader",
    ".vtu": "vtkXMLUnstructuredGridReader",
    ".vts": "vtkXMLStructuredGridReader",
    ".vtr": "vtkXMLRectilinearGridReader",
    ".vti": "vtkXMLImageDataReader",
    ".vtt": "vtkXMLTableReader",
    ".vtm": "vtkXMLMultiBlockDataReader",
    ".vtmb": "vtkXMLMultiBlockDataReader",
    ".vtpd": "vtkXMLPartitionedDataSetReader",
    ".vtpc": "vtkXMLPartitionedDataSetCollectionReader",
    ".pvtp": "vtkXMLPPolyDataReader",
    ".pvtu": "vtkXMLPUnstructuredGridReader",
    ".pvts": "vtkXMLPStructuredGridReader",
    ".pvtt": "vtkXMLPTableReader",
}
# No result fits a .vtu or .stl. They are listed so that the error says so, and not that ParaView is missing.
VTK_OUTPUT = (".vtp", ".vtt", ".vtk", ".vtm", ".vtu", ".stl")
PICTURES = (".png", ".jpg", ".jpeg", ".tif", ".bmp")


def may_be_table(path: Path) -> bool:
    """Return whether a file is plain text, and not a mesh, XML, JSON or legacy VTK."""
    if not path.is_file() or path.suffix.lower() in MESHES:
        return False
    with open(path, "rb") as file:
        start = file.read(4096).removeprefix(codecs.BOM_UTF8)
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return b"<" not in start[:4]
    return b"\0" not in start and not start.lstrip().startswith((b"<", b"{", b"# vtk"))


def is_table(path: Path) -> bool:
    """Return whether a file goes to the table reader without trying ParaView's readers first."""
    return path.suffix.lower() in TEXT or (not path.suffix and may_be_table(path))


def is_vtk(path: Path) -> bool:
    """Return whether a file has the suffix of one of VTK's formats, and is not a misnamed table."""
    return path.suffix.lower() in (".vtk", *XML_READERS) and not may_be_table(path)


def require_disk_space(folder: Path, path: Path) -> None:
    """Raise an error if the disk is full, which some of VTK's writers do not report."""
    try:
        with tempfile.TemporaryFile(dir=folder) as probe:
            probe.write(bytes(4096))
    except OSError as error:
        raise CommandError(f"Cannot write {path}: {error.strerror}.") from error


@contextmanager
def exiting_on_termination() -> Iterator[None]:
    """Turn SIGTERM and SIGHUP into SystemExit, so that `finally` blocks run before the end."""
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    # A signal that the parent has chosen to ignore, as nohup does, stays ignored.
    before = {
        number: signal.signal(number, lambda received, _: sys.exit(128 + received))
        for number in numbers
        if signal.getsignal(number) != signal.SIG_IGN and current_thread() is main_thread()
    }
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler or signal.SIG_DFL)


@contextmanager
def atomic_output(path: Path) -> Iterator[Path]:
    """Yield a temporary path, whose file replaces `path` if the `with` block succeeds.

    The temporary path has the same name as `path`, but its suffix is in lower case.
    """
    if path.is_dir():
        raise CommandError(f"Cannot write {path}: it is a folder.")
    target = path.resolve()
    try:
        folder = Path(tempfile.mkdtemp(prefix=".spline-curves-", dir=target.parent))
    except OSError as error:
        raise CommandError(f"Cannot write {path}: {error.strerror}.") from error
    try:
        main = folder / (path.stem + path.suffix.lower())
        yield main
        require_disk_space(folder, path)
        if not main.exists():
            raise CommandError(f"Cannot write {path}: the writer made no file.")
        # Some formats write pieces beside the main file. The main file refers to them, so it is
        # moved last.
        for piece in [file for file in folder.rglob("*") if file.is_file() and file != main]:
            destination = target.parent / piece.relative_to(folder)
            destination.parent.mkdir(parents=True, exist_ok=True)
            os.replace(piece, destination)
        if target.exists():
            shutil.copymode(target, main)
        os.replace(main, target)
    finally:
        shutil.rmtree(folder, ignore_errors=True)
