"""Converts VTK arrays to the engine's arrays, and back. Contiguous numbers are not copied."""

from __future__ import annotations

import ctypes
from typing import Any

import numpy
from vtkmodules import vtkCommonCore as core
from vtkmodules.util.numpy_support import get_numpy_array_type, get_vtk_array_type, vtk_to_numpy

from ..blocks import Array, Values
from ..library import decode, encode


def as_str(text: str | bytes | None) -> str:
    """Return a VTK string as str. VTK returns bytes for text that is not valid UTF-8."""
    return decode(text) if isinstance(text, bytes) else text or ""


def arrays_in(group: Any) -> list[Any]:
    return [group.GetAbstractArray(i) for i in range(group.GetNumberOfArrays())]


def roles_of(array: Any, group: Any) -> int:
    """Return a bit mask of the attributes (scalars, vectors and so on) that the array is set as."""
    count = group.NUM_ATTRIBUTES if group.IsA("vtkDataSetAttributes") else 0
    return sum(1 << role for role in range(count) if group.GetAbstractAttribute(role) is array)


def add(group: Any, array: Any, roles: int) -> None:
    index = group.AddArray(array)
    for role in range(roles.bit_length()):
        if roles >> role & 1:
            group.SetActiveAttribute(index, role)


def numbers_of(array: Any) -> Values:
    vtk_type = array.GetDataType()
    if vtk_type == core.VTK_BIT or not array.HasStandardMemoryLayout():
        copy = core.vtkDataArray.CreateDataArray(
            core.VTK_UNSIGNED_CHAR if vtk_type == core.VTK_BIT else vtk_type
        )
        copy.DeepCopy(array)
        array = copy
    values: Values = vtk_to_numpy(array)
    return values.reshape(-1, array.GetNumberOfComponents())


def text_of_variant(value: Any) -> str:
    # vtkVariant.ToString() keeps only six digits of a floating-point number.
    return (
        repr(value.ToDouble()) if value.IsDouble() or value.IsFloat() else as_str(value.ToString())
    )


def texts_of(array: Any) -> list[str]:
    values = list(map(array.GetValue, range(array.GetNumberOfValues())))
    if not array.IsA("vtkStringArray"):
        return list(map(text_of_variant, values))
    return list(map(as_str, values)) if bytes in set(map(type, values)) else values


def from_vtk(array: Any, roles: int = 0) -> Array:
    name, components = as_str(array.GetName()), array.GetNumberOfComponents()
    if array.IsNumeric():
        result = Array(name, numbers_of(array))
    else:
        result = Array.of_texts(name, texts_of(array), components)
    result.roles, result.host_type, result.host_array = roles, array.GetDataType(), array
    result.component_names = list(map(array.GetComponentName, range(components)))
    if array.HasInformation():
        result.unit = as_str(array.GetInformation().Get(core.vtkDataArray.UNITS_LABEL()))
    return result


def group_of(group: Any) -> list[Array]:
    return [from_vtk(array, roles_of(array, group)) for array in arrays_in(group)]


def new_numbers(shape: tuple[int, ...], code: Any, vtk_type: int | None) -> Any:
    """Allocate a VTK array for the NumPy type `code`, of `vtk_type` if that is equivalent."""
    numeric = vtk_type not in (None, core.VTK_BIT, core.VTK_STRING, core.VTK_VARIANT)
    fits = numeric and numpy.dtype(get_numpy_array_type(vtk_type)) == code
    array = core.vtkDataArray.CreateDataArray(
        vtk_type if fits else get_vtk_array_type(numpy.dtype(code))
    )
    array.SetNumberOfComponents(shape[1])
    numpy.empty(shape, code)  # This raises MemoryError where VTK would abort the process.
    array.SetNumberOfTuples(shape[0])
    return array


def id_list(ids: Values) -> Any:
    result = core.vtkIdList()
    result.SetNumberOfIds(ids.size)
    if ids.size:
        # vtkIdList has no bulk setter in Python, so the ids are copied to its address, which the
        # wrapper returns as a string such as "_0000abcd_p_long_long".
        address = int(result.GetPointer(0).split("_")[1], 16)
        values = numpy.ascontiguousarray(ids, get_numpy_array_type(core.VTK_ID_TYPE))
        ctypes.memmove(address, values.ctypes.data, values.nbytes)
    return result


def with_texts(array: Array) -> Any:
    """Return a VTK array of the strings that a text array's indices select."""
    listed = array.host_array
    if listed is None or listed.GetNumberOfComponents() > 1:
        original, listed = listed, core.vtkStringArray() if listed is None else listed.NewInstance()
        listed.SetNumberOfValues(len(array.texts or ()))
        for i, text in enumerate(array.texts or ()):
            listed.SetValue(i, encode(text) if original is None else original.GetValue(i))
    result = listed.NewInstance()
    result.SetNumberOfValues(array.values.size)
    listed.GetTuples(id_list(array.values), result)
    result.SetNumberOfComponents(array.components)
    return result


def with_numbers(array: Array) -> Any:
    """Return a VTK array of the numbers, reusing the one that already holds them if possible."""
    result = array.host_array
    if result is None or as_str(result.GetName()) not in ("", array.name):
        result = new_numbers(array.values.shape, array.values.dtype, array.host_type)
        numbers_of(result)[:] = array.values
    if array.host_type == core.VTK_BIT and result.GetDataType() == core.VTK_UNSIGNED_CHAR:
        flags, result = result, core.vtkBitArray()
        result.DeepCopy(flags)
    return result


def to_vtk(array: Array) -> Any:
    result = with_texts(array) if array.is_text else with_numbers(array)
    result.SetName(encode(array.name) or None)
    for i, label in enumerate(array.component_names):
        if label and result.GetComponentName(i) != label:
            result.SetComponentName(i, label)
    if array.unit and not array.is_text:
        result.GetInformation().Set(core.vtkDataArray.UNITS_LABEL(), encode(array.unit))
    return result


def add_all(group: Any, arrays: list[Array]) -> None:
    # AddArray() compares a name with all earlier ones, which takes quadratic time for a wide table.
    # So a new array whose name is known to be free gets that name only after it is added. The ghost
    # array needs its name at once, for VTK to recognize it.
    taken = {"", "vtkGhostType", *(as_str(each.GetName()) for each in arrays_in(group))}
    if arrays and not group.GetNumberOfArrays():
        group.AllocateArrays(len(arrays))
    for array in arrays:
        is_new = array.is_text or array.host_array is None or not array.host_array.GetName()
        result, named_later = to_vtk(array), is_new and array.name not in taken
        if named_later:
            result.SetName(None)
        add(group, result, array.roles)
        if named_later:
            result.SetName(encode(array.name))
        taken.add(array.name)
