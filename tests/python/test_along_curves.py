"""sections() and resample_along(), on a box whose field is linear."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from spline_curves import SplineError, SplineWarning, resample_along, sections, smooth

model = pytest.importorskip("vtkmodules.vtkCommonDataModel")
support = pytest.importorskip("vtkmodules.util.numpy_support")
AXIS = [[0, 0, 0], [10, 0, 0]]


def duct():
    """Returns the box from (0, -1, -2) to (10, 1, 2), with p = x + 3 z and U = (2, 1, 0)."""
    image = model.vtkImageData()
    image.SetExtent(0, 10, -1, 1, -2, 2)
    points = np.array([image.GetPoint(i) for i in range(image.GetNumberOfPoints())])
    for name, values in ("p", points @ [1, 0, 3]), ("U", 0 * points + [2, 1, 0]):
        array = support.numpy_to_vtk(values, deep=True)
        array.SetName(name)
        image.GetPointData().AddArray(array)
    return image


def polyhedra():
    """Returns the same box, with every other cell stored as a polyhedron."""
    from vtkmodules.vtkCommonCore import vtkIdList
    from vtkmodules.vtkFiltersCore import vtkAppendFilter

    append = vtkAppendFilter()
    append.AddInputData(duct())
    append.Update()
    voxels, grid = append.GetOutput(), model.vtkUnstructuredGrid()
    grid.SetPoints(voxels.GetPoints())
    grid.GetPointData().ShallowCopy(voxels.GetPointData())
    for index in range(voxels.GetNumberOfCells()):
        cell, stream = voxels.GetCell(index), vtkIdList()
        stream.InsertNextId(6)
        for face in map(cell.GetFace, range(6)):
            for value in 4, *map(face.GetPointId, (0, 1, 3, 2)):
                stream.InsertNextId(value)
        if index % 2:
            grid.InsertNextCell(model.VTK_POLYHEDRON, stream)
        else:
            grid.InsertNextCell(model.VTK_VOXEL, cell.GetPointIds())
    return grid


@pytest.mark.parametrize("make", [duct, polyhedra])
@pytest.mark.parametrize("curves", [AXIS, [AXIS], smooth(AXIS)], ids=["points", "list", "result"])
def test_sections(make, curves):
    cuts, table = sections(make(), curves, spacing=2.5)
    assert_allclose(table["ArcLength"], [0, 2.5, 5, 7.5, 10])
    assert_allclose(table["Area"], 8)
    assert_allclose(table["U_flux"], 16)
    assert_allclose(table["p_average"], table["ArcLength"], atol=1e-12)
    assert cuts.GetNumberOfPolys() == 5 * 8


def test_a_section_outside_the_data_is_nan():
    with pytest.warns(SplineWarning, match="NaN for 1 of 2 sections"):
        _, table = sections(duct(), [[0, 0, 0], [20, 0, 0]], sample_positions=[4, 15])
    assert_allclose(table["Area"], [8, np.nan])


def test_resample_along():
    image = resample_along(duct(), AXIS, width=4, spacing=0.5)
    assert image.GetDimensions() == (21, 9, 1)
    values = support.vtk_to_numpy(image.GetPointData().GetArray("p")).reshape(9, 21)
    exact = np.add.outer(3 * np.linspace(-2, 2, 9), np.linspace(0, 10, 21))
    assert_allclose(values, exact, atol=1e-12)
    with pytest.warns(SplineWarning, match="No cell of the image"):
        resample_along(duct(), np.add(AXIS, 50))


@pytest.mark.parametrize("height", [0, 2])
def test_resample_along_warns_of_a_wall(height):
    from vtkmodules.vtkFiltersGeometry import vtkGeometryFilter

    wall = vtkGeometryFilter()
    wall.SetInputData(duct())
    wall.Update()
    with pytest.warns(SplineWarning, match="not just its wall"):
        image = resample_along(wall.GetOutput(), AXIS, width=4, height=height, spacing=0.5)
    assert support.vtk_to_numpy(image.GetPointData().GetArray("vtkValidPointMask")).any()


def test_errors_name_the_keywords():
    with pytest.raises(SplineError, match="curve_id is 3"):
        resample_along(duct(), AXIS, curve_id=3)
    with pytest.raises(SplineError, match="Raise spacing"):
        resample_along(duct(), AXIS, spacing=1e-5)
    with pytest.raises(SplineError, match="not swapped"):
        sections(polyhedra(), duct())
    with pytest.raises(TypeError, match="at_parameters"):
        sections(duct(), AXIS, at_parameters=[1])
    with pytest.raises(TypeError, match="VTK or PyVista"):
        sections(np.zeros((5, 3)), AXIS)
