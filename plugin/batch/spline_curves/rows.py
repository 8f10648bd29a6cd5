"""Curves as a table, with a row per point."""

from dataclasses import replace
from typing import Any

import numpy
from vtkmodules.vtkCommonDataModel import vtkTable

from . import arrays, merging
from .arrays import Array
from .messages import tell


class Columns:
    """A table in which no two columns of the file will have one name."""

    def __init__(self, reserved: set[str]) -> None:
        self.table = vtkTable()
        self.taken = set(reserved)

    def add(self, array: Any, kind: str) -> None:
        components = array.GetNumberOfComponents()
        wanted = array.GetName() or f"Field {self.table.GetNumberOfColumns()}"
        name = arrays.numbered(
            wanted, lambda name: self.taken.isdisjoint(headings(name, components))
        )
        if name != wanted:
            tell("warning", f"The {kind} '{wanted}' is written as '{name}', as its name is taken.")
        self.taken.update(headings(name, components))
        self.table.AddColumn(array if name == array.GetName() else arrays.renamed(array, name))


def headings(name: str, components: int) -> list[str]:
    return [name] + [f"{name}:{i}" for i in range(components) if components > 1]


def cell_of_each_point(curves: Any) -> merging.Ids:
    (vertex_sizes, vertex_ids), (line_sizes, line_ids) = merging.cells_of(curves)
    sizes, ids = numpy.append(vertex_sizes, line_sizes), numpy.append(vertex_ids, line_ids)
    cells = numpy.zeros(curves.GetNumberOfPoints(), dtype=numpy.int64)
    cells[ids] = numpy.repeat(numpy.arange(len(sizes)), sizes)
    return cells


def add_curve_columns(columns: Columns, curves: Any) -> None:
    """A table has no cells, so each row gets its curve's number and that curve's values."""
    cells = cell_of_each_point(curves)
    per_curve = merging.captured(curves.GetCellData())
    if curves.GetNumberOfCells() > 1:
        name = "Curve"
        while name in columns.taken or curves.GetCellData().HasArray(name):
            name = "Spline" + name
        columns.add(arrays.to_vtk(Array(name, cells[:, None])), "column")
    for array in per_curve:
        spread = replace(array, values=array.values[cells])
        # A table's group column is both.
        twin = curves.GetPointData().GetAbstractArray(array.name)
        if not (twin and spread.equals(arrays.from_vtk(twin, []))):
            columns.add(arrays.to_vtk(spread), "cell array")


def as_rows(data: Any) -> Any:
    is_table = data.IsA("vtkTable")
    columns = Columns(set() if is_table else set(headings("Points", 3)))
    for array in arrays.arrays_in(arrays.groups_of(data)[0]):
        columns.add(array, "column" if is_table else "point array")
    if not is_table:
        if data.GetNumberOfCells() > 1 or data.GetCellData().GetNumberOfArrays() > 0:
            add_curve_columns(columns, data)
        columns.table.AddColumn(arrays.renamed(data.GetPoints().GetData(), "Points"))
    return columns.table
