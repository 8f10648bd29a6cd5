"""VTK's arrays as NumPy values, which can be joined, and sent between ranks."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonCore import (
    VTK_BIT,
    VTK_ID_TYPE,
    vtkBitArray,
    vtkDataArray,
    vtkStringArray,
    vtkUnsignedCharArray,
)


@dataclass
class Array:
    name: str
    values: NDArray[Any]  # a row per tuple; text is held as objects
    vtk_type: int | None = None
    labels: list[str | None] = field(default_factory=list)
    roles: list[int] = field(default_factory=list)
    unit: str | None = None

    @property
    def is_text(self) -> bool:
        return bool(self.values.dtype == object)

    def equals(self, other: "Array") -> bool:
        numbers = not self.is_text and not other.is_text
        return numpy.array_equal(self.values, other.values, equal_nan=numbers)


def arrays_in(group: Any) -> list[Any]:
    return [group.GetAbstractArray(i) for i in range(group.GetNumberOfArrays())]


def roles_of(array: Any, group: Any) -> list[int]:
    count = group.NUM_ATTRIBUTES if group.IsA("vtkDataSetAttributes") else 0
    return [role for role in range(count) if group.GetAbstractAttribute(role) is array]


def add(group: Any, array: Any, roles: list[int]) -> None:
    index = group.AddArray(array)
    for role in roles:
        group.SetActiveAttribute(index, role)


def values_of(array: Any) -> NDArray[Any]:
    if array.IsA("vtkBitArray"):
        bits, array = array, vtkUnsignedCharArray()
        array.DeepCopy(bits)
    if array.IsNumeric():
        values: NDArray[Any] = vtk_to_numpy(array)
    else:
        text = (
            array.GetValue
            if array.IsA("vtkStringArray")
            else lambda i: array.GetValue(i).ToString()
        )
        values = numpy.array(list(map(text, range(array.GetNumberOfValues()))), dtype=object)
    return values.reshape(-1, array.GetNumberOfComponents())


def from_vtk(array: Any, roles: list[int]) -> Array:
    labels = [array.GetComponentName(i) for i in range(array.GetNumberOfComponents())]
    unit = array.GetInformation().Get(vtkDataArray.UNITS_LABEL())
    return Array(array.GetName() or "", values_of(array), array.GetDataType(), labels, roles, unit)


def to_vtk(array: Array) -> Any:
    if array.is_text:
        result = vtkStringArray()
        result.SetNumberOfComponents(array.values.shape[1])
        for text in array.values.flat:
            result.InsertNextValue(text)
    else:
        kind = VTK_ID_TYPE if array.vtk_type == VTK_ID_TYPE else None
        # A view would dangle in any VTK array that comes to share its values.
        result = numpy_to_vtk(array.values, deep=True, array_type=kind)
    if array.vtk_type == VTK_BIT:
        flags, result = result, vtkBitArray()
        result.DeepCopy(flags)
    result.SetName(array.name or None)
    for i, label in enumerate(array.labels):
        if label:
            result.SetComponentName(i, label)
    if array.unit:
        result.GetInformation().Set(vtkDataArray.UNITS_LABEL(), array.unit)
    return result


def renamed(array: Any, name: str) -> Any:
    """Shares the values where VTK can."""
    copy = array.NewInstance()
    getattr(copy, "ShallowCopy", copy.DeepCopy)(array)
    copy.CopyComponentNames(array)
    copy.CopyInformation(array.GetInformation())
    copy.SetName(name)
    return copy


def groups_of(data: Any) -> list[Any]:
    """All that holds arrays in a table or a dataset; the field data comes last."""
    if data.IsA("vtkTable"):
        return [data.GetRowData(), data.GetFieldData()]
    return [data.GetPointData(), data.GetCellData(), data.GetFieldData()]


def blocks_of(composite: Any) -> Iterator[Any]:
    """VTK's iterator, as it stands at each dataset in turn."""
    iterator = composite.NewIterator()
    iterator.InitTraversal()
    while not iterator.IsDoneWithTraversal():
        yield iterator
        iterator.GoToNextItem()


def numbered(name: str, is_free: Callable[[str], bool]) -> str:
    """The name or, if that is taken, the first of name_2, name_3 and so on that is not."""
    free, number = name, 1
    while not is_free(free):
        number += 1
        free = f"{name}_{number}"
    return free
