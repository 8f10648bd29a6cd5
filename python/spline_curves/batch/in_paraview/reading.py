"""Chooses a ParaView reader for the input file, and inspects its output."""

from pathlib import Path
from typing import Any

import numpy
from paraview import servermanager, simple

from ...library import Task
from ..arguments import Request
from ..console import CommandError
from ..files import may_be_table
from ..with_vtk.reading import require_whole
from . import geojson, ranks


def has_other_reader(path: Path) -> bool:
    factory = servermanager.vtkSMProxyManager.GetProxyManager().GetReaderFactory()
    factory.UpdateAvailableReaders()
    return bool(factory.CanReadFile(str(path), servermanager.ActiveConnection.Session))


def open_input(request: Request) -> Any:
    path = request.input
    require_whole(path)
    if not request.reads_table and path.suffix.lower() in geojson.SUFFIXES:
        return geojson.open_map(path)
    request.reads_table = request.reads_table or (
        not request.reads_map and may_be_table(path) and not has_other_reader(path)
    )
    if request.reads_map:
        # The GPX reader also reads KML.
        reader = simple.GPXTrackReader(FileName=str(path))
    elif request.reads_table:
        reader = simple.PathTableReader(FileName=str(path), **request.settings(Task.READ))
    elif path.suffix.lower() in (".gz", ".zip", ".bz2", ".xz", ".kmz") and not has_other_reader(
        path
    ):
        raise CommandError(f"Cannot read {path}: it is compressed. Unpack it first.")
    else:
        try:
            reader = simple.OpenDataFile(str(path))
        except RuntimeError as error:
            raise CommandError(
                f"Cannot read {path}: it is no text table, and none of ParaView's readers accepts it."
            ) from error
    # Asking for the first time now saves a second reading, in which VTK would double the lines of
    # a .vtp that holds several time steps.
    reader.UpdatePipeline(next(iter(times_of(reader)), None))
    return reader


def local_output(source: Any) -> Any:
    """Return the output if it is a single dataset or table on a single rank, and otherwise None.

    Using the output directly avoids GetDataInformation(), which scans every array.
    """
    data = source.GetClientSideObject().GetOutputDataObject(0) if ranks.count() == 1 else None
    return data if data and (data.IsA("vtkTable") or data.IsA("vtkDataSet")) else None


def is_table(source: Any) -> bool:
    if data := local_output(source):
        return bool(data.IsA("vtkTable"))
    return bool(source.GetDataInformation().DataInformation.DataSetTypeIsA("vtkTable"))


def times_of(reader: Any) -> list[float]:
    return [float(time) for time in numpy.ravel(getattr(reader, "TimestepValues", []))]
