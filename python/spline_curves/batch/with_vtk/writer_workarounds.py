"""Works around bugs in VTK's writers, by changing shallow copies of the data before writing."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any

from vtkmodules.vtkCommonCore import VTK_ID_TYPE, vtkIntArray, vtkTypeInt64Array
from vtkmodules.vtkCommonDataModel import vtkTable
from vtkmodules.vtkIOXML import vtkXMLTableWriter

from ...vtk import arrays
from ...vtk.datasets import blocks_of
from ..console import CommandError

# xml.sax.saxutils could do this, but it takes longer to import than a small job takes to run.
ENTITIES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"} | {c: f"&#{ord(c)};" for c in "\n\r\t"}
)
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def renamed(array: Any, name: str) -> Any:
    """Return a copy of the array under a new name. The values are shared if VTK supports that."""
    copy = array.NewInstance()
    getattr(copy, "ShallowCopy", copy.DeepCopy)(array)
    copy.CopyComponentNames(array)
    copy.CopyInformation(array.GetInformation())
    copy.SetName(name)
    return copy


def groups_of(data: Any) -> list[Any]:
    if data.IsA("vtkTable"):
        return [data.GetRowData(), data.GetFieldData()]
    return [data.GetPointData(), data.GetCellData(), data.GetFieldData()]


def change_arrays(group: Any, change: Callable[[Any], Any]) -> None:
    changed = [(change(array), arrays.roles_of(array, group)) for array in arrays.arrays_in(group)]
    group.Initialize()
    for array, roles in changed:
        arrays.add(group, array, roles)


def with_changed_arrays(data: Any, change: Callable[[Any], Any]) -> Any:
    copy = data.NewInstance()
    copy.ShallowCopy(data)
    if not data.IsA("vtkCompositeDataSet"):
        for group in groups_of(copy):
            change_arrays(group, change)
        return copy
    change_arrays(copy.GetFieldData(), change)
    for block in blocks_of(data):
        copy.SetDataSet(block, with_changed_arrays(block.GetCurrentDataObject(), change))
    return copy


@cache
def vtk_escapes_names() -> bool:
    """Return whether VTK's XML writer escapes the special characters in array names.

    No release up to 9.7 does. The test prevents double escaping if a later release does.
    """
    column, table, writer = vtkIntArray(), vtkTable(), vtkXMLTableWriter()
    column.SetName("<")
    column.InsertNextValue(0)
    table.AddColumn(column)
    writer.SetInputData(table)
    writer.SetDataModeToAscii()
    writer.WriteToOutputStringOn()
    writer.Write()
    return "&lt;" in writer.GetOutputString()


def escaped(name: str | bytes | None) -> str | None:
    # VTK returns bytes for a name that is not valid UTF-8.
    if isinstance(name, bytes) or (name and NOT_IN_XML.search(name)):
        raise CommandError(
            f"XML cannot hold the array name {name!r}. Rename it, or write .vtk or .csv."
        )
    return name if not name or vtk_escapes_names() else name.translate(ENTITIES)


def with_escaped_names(array: Any) -> Any:
    names = [array.GetName(), *map(array.GetComponentName, range(array.GetNumberOfComponents()))]
    name, *labels = map(escaped, names)
    if [name, *labels] == names:
        return array
    copy = renamed(array, name or "")
    for i, label in enumerate(labels):
        if label:
            copy.SetComponentName(i, label)
    return copy


def for_xml(data: Any) -> Any:
    return with_changed_arrays(data, with_escaped_names)


def with_bytes_for_bits(array: Any) -> Any:
    """Convert a bit array to bytes. VTK's reader corrupts memory when it joins pieces of bits."""
    if not array.IsA("vtkBitArray"):
        return array
    return arrays.to_vtk(replace(arrays.from_vtk(array), host_type=None, host_array=None))


def pass_on_for_xml(algorithm: Any) -> None:
    """Copy a programmable filter's input to its output, with the workarounds for XML applied."""
    data = with_changed_arrays(algorithm.GetInputDataObject(0, 0), with_bytes_for_bits)
    algorithm.GetOutputDataObject(0).ShallowCopy(for_xml(data))


def with_long_ids(array: Any) -> Any:
    """Convert a vtkIdTypeArray to int64 if needed, as the legacy format writes ids in 32 bits."""
    if array.GetDataType() != VTK_ID_TYPE:
        return array
    ids = arrays.numbers_of(array)
    if (ids == ids.astype("int32")).all():
        return array
    copy = vtkTypeInt64Array()
    copy.DeepCopy(array)
    copy.SetName(array.GetName())
    return copy


def for_legacy(data: Any) -> Any:
    return with_changed_arrays(data, with_long_ids)
