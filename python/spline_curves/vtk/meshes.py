"""Converts any VTK dataset to the form in which the engine reads it, which Mesh.h describes."""

from __future__ import annotations

from typing import Any

import numpy
from vtkmodules import vtkCommonDataModel as model

from ..blocks import POLYGON, Array, Block, Values
from ..results import SplineError
from . import datasets
from .arrays import from_vtk, group_of, numbers_of

AXES = "XCoordinates", "YCoordinates", "ZCoordinates"


def datasets_in(data: Any) -> list[Any]:
    """Return the datasets of a simple or composite input that have cells."""
    leaves = [data]
    if data.IsA("vtkCompositeDataSet"):
        leaves = [iterator.GetCurrentDataObject() for iterator in datasets.blocks_of(data)]
    for leaf in leaves:
        if not leaf.IsA("vtkDataSet"):
            raise SplineError(
                f"The input holds a {leaf.GetClassName()}, which is no mesh or image. "
                "Convert it to an unstructured grid first."
            )
    return [leaf for leaf in leaves if leaf.GetNumberOfCells()]


def as_fields(**fields: Any) -> list[Array]:
    return [Array(name, numpy.reshape(values, (-1, 1))) for name, values in fields.items()]


def filtered_by(algorithm: Any, data: Any) -> Any:
    algorithm.SetInputData(data)
    algorithm.Update()
    return algorithm.GetOutput()


def grid_fields(data: Any) -> dict[str, Any]:
    """Describe a structured grid that has volume. The result is empty for any other dataset."""
    if not any(map(data.IsA, ("vtkImageData", "vtkRectilinearGrid", "vtkStructuredGrid"))):
        return {}
    lows, highs = numpy.reshape(data.GetExtent(), (3, 2)).T
    fields = {"Dimensions": highs - lows + 1}
    if data.IsA("vtkImageData"):
        fields |= zip(AXES, map(numpy.arange, lows, highs + 1))
        get = data.GetIndexToPhysicalMatrix().GetElement
        fields["Matrix"] = [get(row, column) for row in range(3) for column in range(4)]
    elif data.IsA("vtkRectilinearGrid"):
        fields |= {axis: numbers_of(getattr(data, f"Get{axis}")()) for axis in AXES}
    return fields if all(highs > lows) else {}


def face_stream(grid: Any) -> tuple[Values, Values]:
    """Return the faces of the polyhedra, and the place at which each cell's faces start."""
    if not hasattr(grid, "GetPolyhedronFaces"):  # This is VTK before 9.4.
        return numbers_of(grid.GetFaces()), numbers_of(grid.GetFaceLocations())
    faces, cells = (
        datasets.cells_in(each, 0)
        for each in (grid.GetPolyhedronFaces(), grid.GetPolyhedronFaceLocations())
    )
    listed, firsts = cells.ids.values[:, 0], cells.offsets.values[:-1, 0]
    sizes = faces.sizes()[listed]
    starts = numpy.r_[0, numpy.cumsum(sizes)]
    shifts = numpy.repeat(faces.offsets.values[listed, 0] - starts[:-1], sizes)
    stream = numpy.insert(
        faces.ids.values[shifts + numpy.arange(starts[-1]), 0], starts[:-1], sizes
    )
    places = starts[firsts] + firsts
    return numpy.insert(stream, places, cells.sizes()), places + numpy.arange(len(places))


def mesh_of(data: Any) -> Block:
    from vtkmodules.vtkFiltersCore import vtkAppendFilter
    from vtkmodules.vtkFiltersGeneral import vtkDataSetTriangleFilter

    fields, cells = grid_fields(data), []
    if data.IsA("vtkPolyData") and data.GetNumberOfPolys() == data.GetNumberOfCells():
        fields, cells = {"Dimensions": [0, 0, 0]}, [datasets.cells_in(data.GetPolys(), POLYGON)]
    elif not fields:
        fields = {"Dimensions": [0, 0, 0]}
        data = data if data.IsA("vtkUnstructuredGrid") else filtered_by(vtkAppendFilter(), data)
        cells = datasets.cells_of(data)
        assert cells[0].cell_types
        types = cells[0].cell_types.values
        if numpy.any((types > model.VTK_HEXAGONAL_PRISM) & (types != model.VTK_POLYHEDRON)):
            # VTK divides curved and rare cells into linear ones.
            data = filtered_by(vtkDataSetTriangleFilter(), data)
            cells = datasets.cells_of(data)
        elif model.VTK_POLYHEDRON in types:
            fields["Faces"], fields["FaceLocations"] = face_stream(data)
    points = from_vtk(data.GetPoints().GetData()) if data.IsA("vtkPointSet") else None
    groups = data.GetPointData(), data.GetCellData()
    return Block(points, cells, group_of(groups[0]), group_of(groups[1]), as_fields(**fields))


def meshes_of(data: Any) -> list[Block]:
    return list(map(mesh_of, datasets_in(data)))
