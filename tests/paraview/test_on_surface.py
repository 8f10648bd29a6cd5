"""Curve On Surface, on the outputs of ParaView's own sources and filters."""

import ducts
import numpy as np
import pytest
from ducts import line, pressure
from numpy.testing import assert_allclose, assert_array_equal
from support import Result, add_arrays, messages, producer, simple, summary_of
from vtkmodules.vtkCommonDataModel import vtkCellArray
from vtkmodules.vtkFiltersSources import vtkPlaneSource

CLICKS = [0.1, 0.15, 0], [0.7, 0.25, 0], [0.8, 0.7, 0], [0.25, 0.6, 0]


def sheet(left=0, right=1, cells=8):
    plane = vtkPlaneSource()
    plane.SetOrigin(left, 0, 0)
    plane.SetPoint1(right, 0, 0)
    plane.SetPoint2(left, 1, 0)
    plane.SetResolution(round(cells * (right - left)), cells)
    return ducts.with_pressure(ducts.filtered(plane))


def drawn(surface, *points, **settings):
    source = simple.CurveOnSurface(Input=producer(line(*points)), Surface=surface, **settings)
    with messages() as said:
        found = Result(source)
    assert said == []
    return found


SHEETS = {
    "quads": lambda: producer(sheet()),
    "strips": lambda: simple.TriangleStrips(Input=simple.Triangulate(Input=producer(sheet()))),
    "grid": lambda: producer(ducts.unstructured(sheet())),
    "unmerged": lambda: simple.Shrink(Input=producer(sheet()), ShrinkFactor=1),
    "blocks": lambda: simple.GroupDatasets(
        Input=[producer(sheet(0, 0.5)), producer(sheet(0.5, 1))]
    ),
}


@pytest.mark.parametrize("kind", SHEETS)
def test_the_arrays_are_those_of_the_surface(kind):
    found = drawn(SHEETS[kind](), *CLICKS)
    assert_allclose(found["p"], pressure(found.points), atol=1e-12)
    assert_allclose(found["SurfaceNormal"], [[0, 0, 1]] * len(found.points))
    # Strips have no cell arrays.
    if kind != "strips":
        middles = (found.points[1:] + found.points[:-1]) / 2
        centres = (np.floor(8 * middles) + [0.5, 0.5, 0]) / 8
        assert_allclose(found["q"][:-1], pressure(centres), atol=1e-12)


def test_labels_do_not_blend_and_nan_does_not_spread():
    surface = sheet(cells=1)
    add_arrays(
        surface.GetPointData(),
        {"id": np.array([10, 20, 30, 40]), "gappy": np.array([0, 1, np.nan, np.nan])},
    )
    add_arrays(surface.GetCellData(), {"id": np.array([7])})
    found = drawn(producer(surface), [0.1, 0, 0], [0.4, 0, 0], [0.9, 0, 0])
    assert_array_equal(found["id"], [10, 10, 20])
    assert_array_equal(found["Cellid"], [7, 7, 7])
    assert_allclose(found["gappy"], [0.1, 0.4, 0.9])


def test_the_way_over_a_box_is_that_of_its_net():
    box = simple.ExtractSurface(Input=simple.Wavelet())
    found = drawn(box, [-10, -3, 4], [10, 1, 6], CurveType="Linear")
    assert_allclose(found["Length"], np.hypot(6 + 20 + 4, 4))


def test_a_flat_image_is_a_surface():
    image = simple.Wavelet(WholeExtent=[0, 5, 0, 5, 0, 0])
    assert_allclose(drawn(image, [1, 0, 0], [4, 4, 0])["Length"], 5)


def test_the_curve_does_not_take_the_colours_or_the_light_of_the_surface():
    source = simple.CurveOnSurface(Input=simple.Line(), Surface=simple.Elevation(simple.Sphere()))
    data = simple.servermanager.Fetch(source).GetPointData()
    assert data.HasArray("Elevation") and data.GetScalars() is None and data.GetNormals() is None
    source.Surface = simple.Sphere()
    assert simple.servermanager.Fetch(source).GetPointData().GetScalars().GetName() == "ArcLength"


def test_it_follows_changes_of_the_points_and_of_the_surface():
    handles = simple.PolyLineSource(Points=[1, 0, 0, 0, 1, 0])
    ball = simple.Sphere(Radius=1, ThetaResolution=100, PhiResolution=101)
    source = simple.CurveOnSurface(Input=handles, Surface=ball)
    assert_allclose(Result(source)["Length"], np.pi / 2, rtol=1e-3)
    handles.Points = [1, 0, 0, -0.5, 0, 0.75**0.5]
    assert_allclose(Result(source)["Length"], 2 * np.pi / 3, rtol=1e-3)
    ball.Radius = 1.1
    assert_allclose(Result(source)["Length"], 1.1 * 2 * np.pi / 3, rtol=1e-3)
    moved = summary_of(source).rsplit("by ")[-1].rstrip(".")
    assert_allclose(float(moved), 0.1, atol=1e-3)


def sheet_with_corner(point_id):
    surface = sheet(cells=1)
    surface.SetPolys(vtkCellArray())
    surface.GetPolys().InsertNextCell(3, [0, 1, point_id])
    return producer(surface)


@pytest.mark.parametrize(
    "path,surface,error",
    [
        (simple.Line, simple.Wavelet, "Apply Extract Surface"),
        (simple.Line, lambda: None, "surface is missing or empty"),
        (simple.Sphere, simple.Line, "not swapped"),
        (simple.Line, lambda: sheet_with_corner(4), "damaged"),
        (simple.Line, lambda: sheet_with_corner(-1), "damaged"),
        (
            lambda: producer(line([0.1, 0, 0], [0.2, 0, 0], [0.9, 0, 0])),
            lambda: simple.GroupDatasets(Input=[producer(sheet(0, 0.25)), producer(sheet(0.5, 1))]),
            "points 1 and 2 of path 0",
        ),
    ],
)
def test_errors(path, surface, error):
    source = simple.CurveOnSurface(Input=path(), Surface=surface())
    with messages() as said:
        source.UpdatePipeline()
    assert source.GetDataInformation().GetNumberOfPoints() == 0
    assert error in said[0] and error in summary_of(source)
