"""Writes a filter's result in the format that the suffix of the output file selects."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from paraview import servermanager, simple
from vtkmodules.vtkCommonCore import VTK_STRING

from ..arguments import Request
from ..console import print_warning
from ..with_vtk import writer_workarounds, writing
from . import ranks
from .gathering import gather_result
from .reading import is_table


def write_series(result: Any, times: Sequence[float | None], path: Path) -> None:
    root = ElementTree.Element("VTKFile", type="Collection", version="1.0")
    collection = ElementTree.SubElement(root, "Collection")
    (path.parent / path.stem).mkdir()
    for i, time in enumerate(times):
        name = f"{path.stem}/{path.stem}_{i}{writing.xml_suffix(is_table(result))}"
        writing.write_xml(gather_result(result, time), path.parent / name)
        step = {} if time is None else {"timestep": repr(time)}
        ElementTree.SubElement(collection, "DataSet", step, part="0", file=name)
    ElementTree.indent(root)
    ElementTree.ElementTree(root).write(path, encoding="utf-8")


def has_text_per_cell(result: Any) -> bool:
    cells = result.GetDataInformation().GetCellDataInformation()
    found = map(cells.GetArrayInformation, range(cells.GetNumberOfArrays()))
    return any(array.GetDataType() == VTK_STRING for array in found)


def write_with_paraview(result: Any, path: Path) -> None:
    factory = servermanager.vtkSMProxyManager.GetProxyManager().GetWriterFactory()
    factory.UpdateAvailableWriters()
    writer = factory.CreateWriter(str(path), result.SMProxy, 0)
    # ParaView offers an STL writer, but STL holds only triangles and would lose the curves.
    if not writer or path.suffix == ".stl":
        raise writing.wrong_suffix(path, is_table(result))
    if path.suffix == ".pvtp" and has_text_per_cell(result):
        print_warning("ParaView 5.11 crashes on a .pvtp with text in its cell data; a .vtp opens.")
    if writer.GetProperty("DataMode"):
        result = ranks.as_filter(writer_workarounds.pass_on_for_xml, result)
        ranks.results_of(result)
        simple.SaveData(str(path), result, DataMode="Binary")
    else:
        print_warning(f"A {path.suffix} file may lack lines, arrays or digits; a .vtp has all.")
        simple.SaveData(str(path), result)


def write(result: Any, times: Sequence[float | None], path: Path, request: Request) -> None:
    """Write the result to `path`, whose suffix must be in lower case.

    A .pvd file gets all of `times`, and any other format only the first.
    """
    data = result.GetClientSideObject().GetOutputDataObject(0)
    if writing.holds_one_dataset(path, is_table(result), request):
        writing.write_dataset(gather_result(result, times[0]), path, request)
    elif path.suffix == ".pvd":
        write_series(result, times, path)
    elif ranks.count() == 1 and writing.holds_blocks(path, data):
        writing.write_blocks(data, path)
    else:
        write_with_paraview(result, path)
