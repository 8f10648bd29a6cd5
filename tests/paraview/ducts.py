"""Ducts whose sections are known in closed form."""

import numpy as np
from support import add_arrays, poly_data
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkIdList, vtkPoints
from vtkmodules.vtkCommonDataModel import VTK_POLYHEDRON, vtkStructuredGrid, vtkUnstructuredGrid
from vtkmodules.vtkFiltersCore import vtkAppendFilter, vtkCellCenters

BEND_RADIUS = 5
BEND_LENGTH = BEND_RADIUS * np.pi


def filtered(algorithm, *inputs):
    for data in inputs:
        algorithm.AddInputDataObject(data)
    algorithm.Update()
    return algorithm.GetOutputDataObject(0)


def points_of(data):
    if data.IsA("vtkPointSet"):
        return vtk_to_numpy(data.GetPoints().GetData())
    return np.array([data.GetPoint(i) for i in range(data.GetNumberOfPoints())])


def pressure(points):
    return points @ [1.0, -2.0, 3.0]


def with_pressure(data):
    """Adds a linear field as the point array p and the cell array q."""
    add_arrays(data.GetPointData(), {"p": pressure(points_of(data))})
    add_arrays(data.GetCellData(), {"q": pressure(points_of(filtered(vtkCellCenters(), data)))})
    return data


def grid(x, y, z):
    """Returns the structured grid whose coordinates are arrays of the same three dimensions."""
    data = vtkStructuredGrid()
    data.SetDimensions(x.shape[::-1])
    data.SetPoints(vtkPoints())
    data.GetPoints().SetData(numpy_to_vtk(np.stack([x, y, z], -1).reshape(-1, 3), deep=True))
    return data


def box(low, high, cells):
    axes = map(np.linspace, low[::-1], high[::-1], np.add(cells, 1)[::-1])
    return with_pressure(grid(*np.meshgrid(*axes, indexing="ij")[::-1]))


def u_bend(along=120, across=8):
    """Returns half of a ring round the z axis, with a section 2 wide and 1 high.

    It continues past both ends of its centerline, so every plane near an end cuts both legs. U runs
    along it at the speed 1 - s^2, where s is the radial offset, so its flux is 4/3.
    """
    angle, z, s = np.meshgrid(
        np.linspace(-0.2, np.pi + 0.2, along + 1),
        np.linspace(0.5, -0.5, across + 1),
        np.linspace(-1, 1, 2 * across + 1),
        indexing="ij",
    )
    data = grid((BEND_RADIUS + s) * np.cos(angle), (BEND_RADIUS + s) * np.sin(angle), z)
    flow = (1 - s**2)[..., None] * np.stack([-np.sin(angle), np.cos(angle), 0 * s], -1)
    add_arrays(data.GetPointData(), {"U": flow.reshape(-1, 3)})
    return with_pressure(data)


def on_bend(lengths):
    angles = np.asarray(lengths) / BEND_RADIUS
    return BEND_RADIUS * np.column_stack([np.cos(angles), np.sin(angles), 0 * angles])


def bend_line(count=801):
    return poly_data(on_bend(np.linspace(0, BEND_LENGTH, count)), [np.arange(count)])


def unstructured(data):
    return filtered(vtkAppendFilter(), data)


def polyhedra(data):
    """Returns the same cells, each stored as a polyhedron."""
    result = vtkUnstructuredGrid()
    result.SetPoints(data.GetPoints())
    for index in range(data.GetNumberOfCells()):
        cell, stream = data.GetCell(index), vtkIdList()
        stream.InsertNextId(cell.GetNumberOfFaces())
        for face in map(cell.GetFace, range(cell.GetNumberOfFaces())):
            stream.InsertNextId(face.GetNumberOfPoints())
            for corner in range(face.GetNumberOfPoints()):
                stream.InsertNextId(face.GetPointId(corner))
        result.InsertNextCell(VTK_POLYHEDRON, stream)
    result.GetPointData().ShallowCopy(data.GetPointData())
    result.GetCellData().ShallowCopy(data.GetCellData())
    return result


def pipe(radii, sides=48, length=10.0, along=7):
    """Returns a straight pipe along x with its nodes at these radii. One radius gives a wall."""
    x, angle, radius = np.meshgrid(
        np.linspace(0, length, along + 1),
        2 * np.pi * (np.arange(sides + 1) % sides) / sides,
        np.asarray(radii, float),
        indexing="ij",
    )
    return with_pressure(grid(x, radius * np.cos(angle), radius * np.sin(angle)))


def polygon_area(radius, sides=48):
    return sides / 2 * radius**2 * np.sin(2 * np.pi / sides)


def polygon_perimeter(radius, sides=48):
    return 2 * sides * radius * np.sin(np.pi / sides)


def line(*points):
    return poly_data(np.array(points, float), [np.arange(len(points))])
