"""Opens the input, and writes results so that a failure leaves existing files alone."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy
from paraview import servermanager, simple
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy

from .messages import Failure, tell

TEXT = {".csv", ".tsv", ".txt", ".dat", ".xyz"}


def is_text(path: Path) -> bool:
    return path.suffix.lower() in TEXT


def open_input(path: Path, text_settings: dict[str, Any]) -> Any:
    if not path.exists():
        raise Failure(f"Cannot read {path}: there is no such file.")
    if is_text(path):
        reader = simple.PathTableReader(FileName=str(path), **text_settings)
    else:
        try:
            reader = simple.OpenDataFile(str(path))
        except RuntimeError as error:
            raise Failure(
                f"Cannot read {path}: none of ParaView's readers accepts it. "
                f"A table must end in one of {', '.join(sorted(TEXT))}."
            ) from error
    reader.UpdatePipeline()
    return reader


def is_table(source: Any) -> bool:
    return bool(source.GetDataInformation().DataInformation.DataSetTypeIsA("vtkTable"))


def merged(source: Any) -> Any:
    """The curves of all blocks as one poly data."""
    if not source.GetDataInformation().DataInformation.IsCompositeDataSet():
        return source
    return simple.MergeBlocks(
        Input=source, OutputDataSetType="Polygonal Mesh", MergePoints=0, MergePartitionsOnly=0
    )


def with_curve_columns(curves: Any) -> Any:
    """A table has no cells, so each row gets its curve's number and that curve's values."""
    data = servermanager.Fetch(curves)
    if data.GetNumberOfCells() > 1 or data.GetCellData().GetNumberOfArrays() > 0:
        cells = numpy.zeros(data.GetNumberOfPoints(), dtype=numpy.int64)
        first = 0
        for kind in (data.GetVerts(), data.GetLines()):
            sizes = numpy.diff(vtk_to_numpy(kind.GetOffsetsArray()))
            numbers = numpy.arange(first, first + len(sizes))
            cells[vtk_to_numpy(kind.GetConnectivityArray())] = numpy.repeat(numbers, sizes)
            first += len(sizes)
        columns = {"Curve": cells} if first > 1 else {}
        for i in range(data.GetCellData().GetNumberOfArrays()):
            if array := data.GetCellData().GetArray(i):
                columns[array.GetName()] = vtk_to_numpy(array)[cells]
        for name, values in columns.items():
            if not data.GetPointData().HasArray(name):
                column = numpy_to_vtk(values, deep=True)
                column.SetName(name)
                data.GetPointData().AddArray(column)
    producer = simple.TrivialProducer()
    producer.GetClientSideObject().SetOutput(data)
    return producer


def write(result: Any, path: Path) -> None:
    suffix = path.suffix.lower()
    settings: dict[str, Any] = {}
    if suffix in (".vtp", ".vtk") or is_text(path):
        result = merged(result)
    if is_text(path):
        result = result if is_table(result) else with_curve_columns(result)
        settings = {"Precision": 17, "FieldDelimiter": "\t" if suffix == ".tsv" else ","}
    elif suffix == ".vtk":
        settings = {"FileType": "Binary"}  # as text it would keep only 11 digits
    elif suffix == ".pvd":
        settings = {"WriteTimeSteps": 1}
    result.UpdatePipeline()
    factory = servermanager.vtkSMProxyManager.GetProxyManager().GetWriterFactory()
    factory.UpdateAvailableWriters()
    writer = factory.CreateWriter(str(path), result.SMProxy, 0)
    if not writer:
        kinds = ".csv, .vtk or .vtt" if is_table(result) else ".vtp, .vtk, .csv or .pvd"
        raise Failure(f"Cannot write this result as '{suffix}'. End the name in {kinds}.")
    if writer.GetProperty("DataMode"):
        # With a recent expat, VTK before 9.4 cannot read its own appended data.
        settings["DataMode"] = "Binary"
    simple.SaveData(str(path), result, **settings)


def warn_of_lost_time_steps(reader: Any, output: Path) -> None:
    steps = numpy.size(getattr(reader, "TimestepValues", []))
    if steps > 1 and output.suffix.lower() != ".pvd":
        tell("warning", f"Only the first of {steps} time steps is written; a .pvd holds all.")


@contextmanager
def staged(path: Path) -> Iterator[Path]:
    """Gives a name to write to. What is written there replaces `path` if the block succeeds."""
    if path.is_dir():
        raise Failure(f"Cannot write {path}: it is a folder.")
    target = path.resolve()
    try:
        folder = Path(tempfile.mkdtemp(prefix=".spline-curves-", dir=target.parent))
    except OSError as error:
        raise Failure(f"Cannot write {path}: {error.strerror}.") from error
    try:
        main = folder / path.name
        yield main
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
