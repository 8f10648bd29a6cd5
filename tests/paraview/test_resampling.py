"""Resample Along Curve, against closed forms and vtkProbeFilter."""

import ducts
import numpy as np
import pytest
from ducts import filtered, line, points_of, pressure
from numpy.testing import assert_allclose, assert_array_equal
from support import add_arrays, arrays_of, messages, poly_data, producer, simple, summary_of
from vtkmodules.vtkFiltersCore import vtkProbeFilter
from vtkmodules.vtkFiltersGeneral import vtkDataSetTriangleFilter


def image_of(source, time=None):
    source.UpdatePipeline(time)
    image = source.GetClientSideObject().GetOutputDataObject(0)
    assert image.IsA("vtkImageData")
    return image, arrays_of(image.GetPointData())


def resampled(data, curves, **settings):
    source = simple.ResampleAlongCurve(Input=producer(data), Curves=producer(curves), **settings)
    with messages() as said:
        found = image_of(source)
    assert said == []
    return found


@pytest.mark.parametrize("convert", [lambda data: data, ducts.unstructured])
@pytest.mark.parametrize("angle", [0, 90, -30])
def test_a_bend_agrees_with_the_probe_filter(convert, angle):
    data = convert(ducts.u_bend(60, 4))
    settings = dict(Width=2.6, Height=1.6, Spacing=0.13, Angle=angle)
    image, found = resampled(data, ducts.bend_line(4001), **settings)
    assert image.GetDimensions() == (121, 21, 13)
    assert_allclose(image.GetBounds(), [0, 15.6, -1.3, 1.3, -0.78, 0.78], atol=1e-12)
    # The normal is z, and the binormal points away from the centre of the bend.
    x, y, z = points_of(image).T
    turned = (y + 1j * z) * np.exp(1j * np.radians(angle))
    places = ducts.on_bend(x) * (1 + turned.imag[:, None] / ducts.BEND_RADIUS)
    places[:, 2] = turned.real
    probe = vtkProbeFilter()
    probe.SetSourceData(data)
    expected = arrays_of(filtered(probe, poly_data(places, [[0]])).GetPointData())
    assert found.keys() == expected.keys()
    assert_array_equal(found["vtkValidPointMask"], expected["vtkValidPointMask"])
    inside = found["vtkValidPointMask"] == 1
    assert 0.3 < inside.mean() < 0.6
    assert_allclose(found["p"][inside], pressure(places[inside]), atol=1e-5)
    assert_allclose(found["U"], expected["U"], atol=1e-5)
    # A point on a face may be given to either of its cells.
    assert np.mean(found["q"] == expected["q"]) > 0.85


@pytest.mark.parametrize("grouped", [False, True])
def test_no_point_in_a_boundary_layer_is_missed(grouped):
    layers = ducts.pipe(1 - np.geomspace(0.9, 1e-3, 60), sides=16)
    data = producer(filtered(vtkDataSetTriangleFilter(), layers))
    source = simple.ResampleAlongCurve(
        Input=simple.GroupDatasets(Input=[data]) if grouped else data,
        Curves=producer(line([0.1, 0.9, 0], [9.9, 0.9, 0])),
        Width=0.2,
        Height=0.1,
        Spacing=0.05,
    )
    assert image_of(source)[1]["vtkValidPointMask"].all()


def test_blocks_may_differ_in_their_arrays():
    parts = [ducts.box([x, -1, -1], [x + 2, 1, 1], [1, 1, 1]) for x in (0, 2, 4)]
    add_arrays(parts[0].GetPointData(), {"p": np.float32(pressure(points_of(parts[0])))})
    parts[2].GetPointData().Initialize()
    source = simple.ResampleAlongCurve(
        Input=simple.GroupDatasets(Input=list(map(producer, parts))),
        Curves=producer(line([-1, 0, 0], [7, 0, 0])),
        Width=1,
        Spacing=2,
    )
    with messages() as said:
        found = image_of(source)[1]
    assert said == [] and found["vtkValidPointMask"].tolist() == [0, 1, 1, 1, 0]
    assert_allclose(found["p"], [0, 1, 3, np.nan, 0])
    assert_allclose(found["q"], [0, 1, 3, 5, 0])


def test_a_flat_mesh_is_resampled_in_its_plane():
    plane = simple.Plane(Origin=[-7, -7, 0], Point1=[7, -7, 0], Point2=[-7, 7, 0])
    curve = producer(ducts.bend_line())
    source = simple.ResampleAlongCurve(Input=plane, Curves=curve, Width=2, Angle=90)
    assert image_of(source)[1]["vtkValidPointMask"].all()


def test_the_default_width_keeps_both_edges_of_a_duct():
    data = ducts.box([0, 0, 0], [1, 0.1, float(np.float32(0.1))], [4, 2, 2])
    found = resampled(data, line([0.1, 0.05, 0.05 + 1e-9], [0.9, 0.05, 0.05 + 1e-9]))[1]
    assert found["vtkValidPointMask"].all()


def test_the_defaults_follow_the_data():
    source = simple.ResampleAlongCurve(
        Input=simple.Wavelet(WholeExtent=[-100, 100, -40, 40, -60, 60]),
        Curves=producer(line([-90, 0, 0], [90, 0, 0])),
    )
    image, found = image_of(source)
    assert image.GetDimensions() == (181, 81, 1) and image.GetSpacing() == (1, 1, 1)
    assert found["vtkValidPointMask"].all() and "181 x 81 x 1" in summary_of(source)
    assert image.GetPointData().GetScalars().GetName() == "RTData"


def test_filters_downstream_follow_a_change_of_size():
    curve = simple.Line(Point1=[-8, 0, 0], Point2=[0, 0, 0])
    source = simple.ResampleAlongCurve(Input=simple.Wavelet(), Curves=curve, Width=4, Spacing=1)
    cells = simple.PointDatatoCellData(Input=source)
    assert image_of(cells)[0].GetDimensions() == (9, 5, 1)
    curve.Point2, source.Height = [8, 0, 0], 2
    assert image_of(cells)[0].GetDimensions() == (17, 5, 3)


def test_blocks_and_a_chosen_curve():
    halves = [producer(ducts.box([x, -2, -2], [x + 5, 2, 2], [2, 3, 4])) for x in (0, 5)]
    lines = [producer(line([0.5, y, 0], [9.5, y, 0])) for y in (0, 1)]
    source = simple.ResampleAlongCurve(
        Input=simple.GroupDatasets(Input=halves), Curves=simple.GroupDatasets(Input=lines)
    )
    source.CurveId, source.Width = 1, 3
    image, found = image_of(source)
    x, y, _ = points_of(image).T
    assert_allclose(found["p"], x + 0.5 - 2 + 3 * y, atol=1e-9)


def test_it_follows_the_time_of_both_inputs(tmp_path):
    def series(name, make):
        files = [str(tmp_path / f"{name}_{i}.vtu") for i in range(3)]
        for i, file in enumerate(files):
            simple.SaveData(file, producer(ducts.unstructured(make(i))), DataMode="Binary")
        return simple.OpenDataFile(files)

    data = series("box", lambda i: ducts.box([-1, -1 - i, -2], [9, 1, 2], [2, 2, 2]))
    curves = series("line", lambda i: line([0, -i, 0], [4 + i, -i, 0]))
    source = simple.ResampleAlongCurve(Input=data, Curves=curves, Width=2, Spacing=0.5)
    for time in 0, 2, 1:
        image, found = image_of(source, time)
        x, y, _ = points_of(image).T
        assert x.max() == pytest.approx(4 + time)
        assert_allclose(found["p"], x + 2 * time + 3 * y, atol=1e-9)


def test_an_image_outside_the_data_is_reported():
    far = producer(line([0, 50, 0], [5, 50, 0]))
    source = simple.ResampleAlongCurve(Input=simple.Wavelet(), Curves=far)
    with messages() as said:
        assert not image_of(source)[1]["vtkValidPointMask"].any()
    assert len(said) == 1 and "No cell" in said[0] and "No cell" in summary_of(source)


@pytest.mark.parametrize("height", [0, 2])
def test_a_wall_is_reported_although_some_points_lie_on_it(height):
    wall = simple.ExtractSurface(Input=producer(ducts.box([0, -1, -2], [10, 1, 2], [5, 2, 2])))
    axis = producer(line([0, 0, 0], [10, 0, 0]))
    source = simple.ResampleAlongCurve(Input=wall, Curves=axis, Width=4, Height=height, Spacing=0.5)
    with messages() as said:
        assert image_of(source)[1]["vtkValidPointMask"].any()
    assert len(said) == 1 and "not just its wall" in said[0]


def test_an_image_that_stands_upright_on_a_flat_mesh_is_reported():
    plane = simple.Plane(Origin=[-7, -7, 0], Point1=[7, -7, 0], Point2=[-7, 7, 0])
    source = simple.ResampleAlongCurve(Input=plane, Curves=producer(ducts.bend_line()), Width=2)
    with messages() as said:
        assert image_of(source)[1]["vtkValidPointMask"].any()
    assert len(said) == 1 and "set the angle" in said[0]


@pytest.mark.parametrize(
    "curves,settings,error",
    [
        (lambda: None, {}, "missing or empty"),
        (simple.Sphere, {}, "missing or empty"),
        (simple.Line, {"CurveId": 1}, "CurveId is 1, but the curves are numbered from 0 to 0"),
        (simple.Line, {"Spacing": 1e-4, "Width": 9, "Height": 9}, "Raise Spacing"),
        (simple.Line, {"Width": -1}, "Width"),
    ],
)
def test_errors(curves, settings, error):
    source = simple.ResampleAlongCurve(Input=simple.Wavelet(), Curves=curves(), **settings)
    with messages() as said:
        assert image_of(source)[0].GetNumberOfPoints() == 0
    assert error in said[0] and error in summary_of(source)
