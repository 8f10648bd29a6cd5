"""Converts VTK datasets and tables to the engine's blocks, and back."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from vtkmodules.vtkCommonCore import vtkPoints, vtkVersion
from vtkmodules.vtkCommonDataModel import vtkCellArray

from ..blocks import POLYGON, POLYLINE, VERTEX, Block, Cells
from ..results import SplineError
from .arrays import add_all, from_vtk, group_of, to_vtk


def cells_in(cells: Any, cell_type: int) -> Cells:
    return Cells(
        cell_type, from_vtk(cells.GetOffsetsArray()), from_vtk(cells.GetConnectivityArray())
    )


def as_unstructured(data: Any) -> Any:
    from vtkmodules.vtkFiltersCore import vtkAppendFilter

    bare = data.NewInstance()
    bare.CopyStructure(data)
    converter = vtkAppendFilter()
    converter.AddInputData(bare)
    converter.Update()
    return converter.GetOutput()


def cells_of(data: Any) -> list[Cells]:
    if data.IsA("vtkPolyData"):
        lists = data.GetVerts(), data.GetLines(), data.GetPolys(), data.GetStrips()
        return list(map(cells_in, lists, (VERTEX, POLYLINE, POLYGON, POLYGON)))
    if data.GetNumberOfCells() == 0:
        return []
    grid = data if data.IsA("vtkUnstructuredGrid") else as_unstructured(data)
    cells = cells_in(grid.GetCells(), 0)
    # VTK 9.6 has renamed the method, and each name is deprecated in the other's versions.
    is_new = (vtkVersion.GetVTKMajorVersion(), vtkVersion.GetVTKMinorVersion()) >= (9, 6)
    cells.cell_types = from_vtk(grid.GetCellTypes() if is_new else grid.GetCellTypesArray())
    return [cells]


def dataset_of(data: Any) -> Block:
    if not data.IsA("vtkPointSet"):
        raise SplineError(
            f"The input holds a {data.GetClassName()}, which has no lines. Extract them first, as "
            "with Slice or Stream Tracer; for a table, use Table To Spline Curve or Table To Points."
        )
    points = from_vtk((data.GetPoints() or vtkPoints()).GetData())
    groups = data.GetPointData(), data.GetCellData(), data.GetFieldData()
    return Block(points, cells_of(data), *map(group_of, groups))


def table_of(data: Any) -> Block:
    if not data.IsA("vtkTable"):
        raise SplineError(
            f"The input holds a {data.GetClassName()}, which is not a table. "
            "Use Spline Curve for lines and points."
        )
    return Block(point_data=group_of(data.GetRowData()), field_data=group_of(data.GetFieldData()))


def fill(data: Any, block: Block) -> Any:
    """Fill an empty vtkTable with a block's columns, or an empty vtkPolyData with its cells."""
    add_all(data.GetFieldData(), block.field_data)
    if data.IsA("vtkTable"):
        add_all(data.GetRowData(), block.point_data)
        return data
    if block.points:
        points = vtkPoints()
        points.SetData(to_vtk(block.points))
        data.SetPoints(points)
    for cells in block.cells:
        array = vtkCellArray()
        array.SetData(to_vtk(cells.offsets), to_vtk(cells.ids))
        {POLYLINE: data.SetLines, POLYGON: data.SetPolys}.get(cells.cell_type, data.SetVerts)(array)
    add_all(data.GetPointData(), block.point_data)
    add_all(data.GetCellData(), block.cell_data)
    return data


def blocks_of(composite: Any) -> Iterator[Any]:
    """Yield the composite's iterator once for each dataset, positioned at that dataset."""
    iterator = composite.NewIterator()
    iterator.InitTraversal()
    while not iterator.IsDoneWithTraversal():
        yield iterator
        iterator.GoToNextItem()
