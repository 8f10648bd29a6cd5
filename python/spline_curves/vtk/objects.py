"""Handles a simple or composite VTK object as a curve filter's input, and builds its output."""

from __future__ import annotations

import sys
from typing import Any

from vtkmodules.vtkCommonDataModel import vtkPolyData

from ..blocks import Array, Block, Values
from ..dataframes import is_from
from ..host import Host
from ..library import Task
from . import arrays, datasets


class VtkHost(Host):
    """Allocates the output in VTK arrays, whose memory can outlive their Python wrappers."""

    def allocate(
        self, shape: tuple[int, int], code: str, original: Array | None
    ) -> tuple[Values, Any]:
        vtk_type = original.host_type if original and isinstance(original.host_type, int) else None
        holder = arrays.new_numbers(shape, code, vtk_type)
        return arrays.numbers_of(holder), holder


class VtkInput:
    """A VTK input as a flat list of datasets, with methods to build an output of its structure."""

    def __init__(self, data: Any) -> None:
        self.data = getattr(data, "VTKObject", data)
        if not self.data.IsA("vtkDataObject"):
            raise TypeError(f"A {self.data.GetClassName()} is no dataset. Pass its output.")
        self.is_tree = bool(self.data.IsA("vtkDataObjectTree"))
        self.leaves = [self.data]
        if self.is_tree:
            self.leaves = [
                iterator.GetCurrentDataObject() for iterator in datasets.blocks_of(self.data)
            ]

    def holds_tables(self) -> bool:
        return any(leaf.IsA("vtkTable") for leaf in self.leaves)

    def blocks(self, task: str) -> list[Block]:
        return list(
            map(datasets.dataset_of if task == Task.LINES else datasets.table_of, self.leaves)
        )

    def new_output(self) -> Any:
        return self.data.NewInstance() if self.is_tree else vtkPolyData()

    def fill(self, output: Any, blocks: list[Block]) -> Any:
        if not self.is_tree:
            return datasets.fill(output, blocks[0])
        output.CopyStructure(self.data)
        output.GetFieldData().ShallowCopy(self.data.GetFieldData())
        for iterator, block in zip(datasets.blocks_of(self.data), blocks):
            output.SetDataSet(iterator, datasets.fill(vtkPolyData(), block))
        return output


def restore_booleans(given: Any, output: Any) -> None:
    """Make the arrays that were boolean in a PyVista input boolean in the output too.

    PyVista stores a boolean array as bytes, and records outside the VTK dataset that it is boolean.
    """
    if given.IsA("vtkDataObjectTree"):
        for block, curves in zip(given, output):
            if block is not None and curves is not None:
                restore_booleans(block, curves)
        return
    groups = ("point_data", "cell_data", "field_data")
    booleans = {
        name
        for group in (*groups, "row_arrays")
        for name, values in getattr(given, group, {}).items()
        if getattr(values, "dtype", None) == bool
    }
    for data in (getattr(output, group) for group in groups):
        for name in booleans & set(data.keys()):
            if data[name].dtype == "uint8":
                data.set_array(data[name].astype(bool), name)


def wrapped_like(given: Any, output: Any, booleans: bool = True) -> Any:
    """Wrap the output as a PyVista object if the input was one. `booleans` restores those."""
    if is_from(given, "pyvista"):
        output = sys.modules["pyvista"].wrap(output)
        if booleans:
            restore_booleans(given, output)
    return output
