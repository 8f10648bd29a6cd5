"""Reads a file in one of VTK's own formats."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path
from typing import Any

from vtkmodules import vtkIOXML
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline
from vtkmodules.vtkIOLegacy import vtkGenericDataObjectReader

from ..console import CommandError
from ..files import XML_READERS
from . import truncation
from .vtk_messages import raising_vtk_errors

# Unless it is told otherwise, the legacy reader keeps only the first array of each of these kinds.
LEGACY_ARRAYS = ("Scalars", "Vectors", "Normals", "Tensors", "ColorScalars", "TCoords", "Fields")


def reader_for(path: Path) -> Any:
    if path.suffix.lower() in XML_READERS:
        return getattr(vtkIOXML, XML_READERS[path.suffix.lower()])()
    reader = vtkGenericDataObjectReader()
    for kind in LEGACY_ARRAYS:
        getattr(reader, f"ReadAll{kind}On")()
    return reader


def run_reader(path: Path, context: str, warn: bool = True) -> Any:
    reader = reader_for(path)
    with raising_vtk_errors(context, warn):
        # VTK would encode a str as UTF-8, whatever the file system's encoding is.
        reader.SetFileName(os.fsencode(path))
        reader.Update()
    return reader


def require_whole(path: Path) -> None:
    """Raise an error for a file that is cut short in a way that VTK's reader would not report."""
    truncation.require_end(path)
    # Recent releases of VTK make up the missing numbers if the file ends in the middle of a line.
    # They do report them in a copy whose last line is complete.
    if truncation.ends_within_line(path):
        with tempfile.TemporaryDirectory() as folder:
            copy = Path(shutil.copyfile(path, Path(folder) / "copy.vtk"))
            with open(copy, "ab") as file:
                file.write(b"\n")
            run_reader(copy, f"Cannot read {path}: ", warn=False)


def read(path: Path) -> tuple[Any, int]:
    """Return the data of the file's first time step, and the number of its time steps."""
    require_whole(path)
    context = f"Cannot read {path}: "
    reader = run_reader(path, context)
    data = reader.GetOutputDataObject(0)
    if data is None:
        raise CommandError(context + "it holds no dataset.")
    return data, reader.GetOutputInformation(0).Length(Pipeline.TIME_STEPS())
