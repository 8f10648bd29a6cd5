"""Locate On Curve on each kind of dataset, against closed forms."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support import Result, arrays_of, helix, messages, norms, poly_data, polyline, producer, simple
from vtkmodules.vtkCommonDataModel import vtkPolyData


def axis(y=0.25):
    return simple.Line(Point1=[-20, y, 0], Point2=[20, y, 0])


def fetched(source):
    source.UpdatePipeline()
    return source.GetClientSideObject().GetOutputDataObject(0)


def points_of(data):
    return np.array([data.GetPoint(i) for i in range(data.GetNumberOfPoints())])


def assert_located(given, data, straighten):
    x, y, z = points_of(given).T
    found = arrays_of(data.GetPointData())
    # The normal is z, and the binormal is -y.
    unrolled = np.column_stack([x + 20, z, 0.25 - y])
    assert_allclose(np.column_stack([found["ArcLength"], found["Offset"]]), unrolled, atol=1e-6)
    assert_allclose(found["Distance"], np.hypot(y - 0.25, z), atol=1e-6)
    assert_allclose(found["ClosestPoint"], np.column_stack([x, 0 * x + 0.25, 0 * x]), atol=1e-6)
    assert_allclose(points_of(data), unrolled if straighten else points_of(given), atol=1e-6)
    assert data.GetNumberOfCells() == given.GetNumberOfCells() and not found["CurveId"].any()
    assert found.keys() > arrays_of(given.GetPointData()).keys()
    assert given.GetPointData().GetArray("Distance") is None


def volume():
    return simple.Wavelet(WholeExtent=[-3, 4, -2, 2, 1, 3])


def rectilinear():
    from vtkmodules.util.numpy_support import numpy_to_vtk
    from vtkmodules.vtkCommonDataModel import vtkRectilinearGrid

    grid = vtkRectilinearGrid()
    grid.SetDimensions(3, 2, 2)
    grid.SetXCoordinates(numpy_to_vtk(np.array([0.0, 1, 5]), deep=True))
    grid.SetYCoordinates(numpy_to_vtk(np.array([-2.0, 1]), deep=True))
    grid.SetZCoordinates(numpy_to_vtk(np.array([3.0, 4]), deep=True))
    return producer(grid)


@pytest.mark.parametrize("straighten", [0, 1])
@pytest.mark.parametrize(
    "make", [simple.Sphere, volume, rectilinear, lambda: simple.Tetrahedralize(Input=volume())]
)
def test_each_kind_of_dataset(make, straighten):
    source = make()
    with messages() as said:
        data = fetched(simple.LocateOnCurve(Input=source, Curves=axis(), Straighten=straighten))
    assert said == []
    assert_located(fetched(source), data, straighten)


def test_an_image_can_be_straightened_after_the_first_update():
    source = volume()
    located = simple.LocateOnCurve(Input=source, Curves=axis())
    assert fetched(located).IsA("vtkImageData")
    located.Straighten = 1
    assert_located(fetched(source), fetched(located), 1)
    assert located.GetDataInformation().GetBounds()[:2] == pytest.approx((17, 24))


@pytest.mark.parametrize("straighten", [0, 1])
def test_composites(straighten):
    group = simple.GroupDatasets(Input=[simple.Sphere(), volume()])
    curves = simple.GroupDatasets(Input=[axis(), axis(50)])
    data = fetched(simple.LocateOnCurve(Input=group, Curves=curves, Straighten=straighten))
    for block in 0, 1:
        assert_located(fetched(group).GetBlock(block), data.GetBlock(block), straighten)


def test_curves_are_numbered_through_all_blocks():
    curves = simple.GroupDatasets(Input=[axis(50), axis(-0.1), axis(0.1)])
    found = Result(
        simple.LocateOnCurve(Input=polyline(np.outer([-1, 1, 40], [0, 1.0, 0])), Curves=curves)
    )
    assert found["CurveId"].tolist() == [1, 2, 0]


def test_each_piece_of_a_streamed_input_sees_all_the_curves():
    from vtkmodules.vtkFiltersGeneral import vtkPolyDataStreamer

    ring = simple.Slice(Input=simple.Sphere(Radius=2, ThetaResolution=64, PhiResolution=33))
    ring.SliceType.Normal, ring.SliceType.Origin = [0, 0, 1], [0, 0, 1e-4]
    located = simple.LocateOnCurve(Input=simple.Sphere(), Curves=ring)
    streamer = vtkPolyDataStreamer()
    streamer.SetInputConnection(located.GetClientSideObject().GetOutputPort())
    streamer.SetNumberOfStreamDivisions(2)
    with messages() as said:
        streamer.Update()
    data = streamer.GetOutputDataObject(0)
    (x, y, z), found = points_of(data).T, arrays_of(data.GetPointData())
    assert said == [] and np.ptp(found["ArcLength"]) > 10
    assert_allclose(found["Distance"], np.hypot(2 - np.hypot(x, y), z), atol=0.003)


def test_a_slice_is_one_curve():
    ring = simple.Slice(Input=simple.Sphere(ThetaResolution=200, PhiResolution=101))
    ring.SliceType.Normal, ring.SliceType.Origin = [0, 0, 1], [0, 0, 1e-4]
    found = Result(
        simple.LocateOnCurve(Input=polyline(helix(np.arange(60) / 9, 2, 0)), Curves=ring)
    )
    assert not found["CurveId"].any() and np.ptp(found["ArcLength"]) > 3
    assert_allclose(found["Distance"], 1.5, atol=1e-3)


def test_the_offset_is_in_the_frame_of_spline_curve():
    points = polyline(helix(np.arange(30) / 3, 5, 2))
    frames = Result(simple.SplineCurve(Input=points, ComputeFrame=1, ComputeArcLength=1))
    beside = polyline(frames.points + 0.3 * frames["Normal"] - 0.4 * frames["Binormal"])
    found = Result(simple.LocateOnCurve(Input=beside, Curves=points, Interpolate=1))
    assert norms(found["Offset"] - [0.3, -0.4]).max() < 1e-6
    assert_allclose(found["ArcLength"], frames["ArcLength"], atol=1e-6)


@pytest.mark.parametrize(
    "curves",
    [lambda: None, lambda: producer(vtkPolyData()), simple.Sphere, volume],
    ids=["none", "empty", "surface", "volume"],
)
def test_no_curves_are_an_error(curves):
    located = simple.LocateOnCurve(Input=simple.Sphere(), Curves=curves())
    with messages() as said:
        assert fetched(located).GetNumberOfPoints() == 0
    assert ("Extract them first" if curves is volume else "missing or empty") in said[0]


def test_an_array_of_the_input_is_kept():
    given = polyline(np.eye(3), Distance=np.array([7.0, 8, 9]))
    with messages() as said:
        found = Result(simple.LocateOnCurve(Input=given, Curves=axis(0)))
    assert found["Distance"].tolist() == [7, 8, 9] and "SplineDistance" in said[0]
    assert_allclose(found["SplineDistance"], [0, 1, 1], atol=1e-12)


def test_moving_curves_are_followed(tmp_path):
    files = [str(tmp_path / f"line_{i}.vtp") for i in range(3)]
    for i, file in enumerate(files):
        line = poly_data(np.array([[0.0, i, 0], [1, i, 0]]), [[0, 1]])
        simple.SaveData(file, producer(line), DataMode="Binary")
    located = simple.LocateOnCurve(Input=axis(-1), Curves=simple.OpenDataFile(files))
    for time in 2, 0, 1:
        located.UpdatePipeline(time)
        assert located.PointData["Offset"].GetRange(1) == pytest.approx((time + 1, time + 1))


def test_glyph_follows_the_tangent_unless_the_input_has_vectors():
    points = helix(np.arange(9.0))
    curve = simple.SplineCurve(Input=polyline(points), ComputeFrame=1)
    curve.UpdatePipeline()
    assert simple.Glyph(Input=curve).OrientationArray[1] == "Tangent"
    data = poly_data(points, [np.arange(9)], flow=points)
    data.GetPointData().SetActiveVectors("flow")
    spline = simple.SplineCurve(Input=producer(data), ComputeFrame=1)
    assert fetched(spline).GetPointData().GetVectors().GetName() == "flow"
