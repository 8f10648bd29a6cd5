"""Runs Locate On Curve on any kind of VTK dataset, and builds the output as a copy of the input."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkPolyData, vtkStructuredGrid

from ..blocks import Array, Block, Values
from ..results import SplineError
from . import arrays, datasets


def has_implicit_points(data: Any) -> bool:
    return bool(data.IsA("vtkImageData") or data.IsA("vtkRectilinearGrid"))


def new_output(data: Any, straighten: bool) -> Any:
    if data is None:
        return vtkPolyData()
    return vtkStructuredGrid() if straighten and has_implicit_points(data) else data.NewInstance()


def points_of(data: Any) -> Values:
    if data.GetNumberOfPoints() == 0:
        return numpy.empty((0, 3))
    if not has_implicit_points(data):
        return arrays.numbers_of(data.GetPoints().GetData())
    if data.IsA("vtkImageData"):
        extent = data.GetExtent()
        axes = [numpy.arange(extent[i], extent[i + 1] + 1.0) for i in (0, 2, 4)]
    else:
        listed = data.GetXCoordinates(), data.GetYCoordinates(), data.GetZCoordinates()
        axes = [arrays.numbers_of(axis)[:, 0] for axis in listed]
    # VTK orders grid points with x changing fastest.
    grid: Values = numpy.stack(numpy.meshgrid(*axes[::-1], indexing="ij")[::-1], -1).reshape(-1, 3)
    if data.IsA("vtkImageData"):
        get = data.GetIndexToPhysicalMatrix().GetElement
        matrix = numpy.array([[get(row, column) for column in range(4)] for row in range(3)])
        grid = grid @ matrix[:, :3].T + matrix[:, 3]
    return grid


def fill_dataset(data: Any, output: Any, straighten: bool, find: Callable[[Block], Block]) -> None:
    if not data.IsA("vtkDataSet"):
        raise SplineError(
            f"The input holds a {data.GetClassName()}, which has no points. "
            "For a table, use Table To Points first."
        )
    names = {arrays.as_str(array.GetName()) for array in arrays.arrays_in(data.GetPointData())}
    found = find(
        Block(
            Array("Points", points_of(data)),
            [],
            [Array(name, numpy.empty((0, 1))) for name in sorted(names)],
        )
    )
    if straighten and has_implicit_points(data):
        output.SetExtent(data.GetExtent())
        output.CopyAttributes(data)
    else:
        output.ShallowCopy(data)
    arrays.add_all(output.GetPointData(), found.point_data)
    if found.points:
        points = vtkPoints()
        points.SetData(arrays.to_vtk(found.points))
        output.SetPoints(points)
        # The normals are deactivated, because they would shade the straightened surface wrongly.
        for group in output.GetPointData(), output.GetCellData():
            group.SetActiveAttribute(-1, group.NORMALS)


def fill(data: Any, output: Any, straighten: bool, find: Callable[[Block], Block]) -> None:
    """Fill `output` with a copy of `data` and the new arrays. `find` locates one block's points."""
    if not data.IsA("vtkCompositeDataSet"):
        fill_dataset(data, output, straighten, find)
        return
    if straighten and not data.IsA("vtkDataObjectTree"):
        raise SplineError(
            "The grids of an AMR dataset cannot be straightened. Use Merge Blocks first."
        )
    output.CopyStructure(data)
    output.GetFieldData().ShallowCopy(data.GetFieldData())
    for iterator in datasets.blocks_of(data):
        located = new_output(iterator.GetCurrentDataObject(), straighten)
        fill_dataset(iterator.GetCurrentDataObject(), located, straighten, find)
        output.SetDataSet(iterator, located)
