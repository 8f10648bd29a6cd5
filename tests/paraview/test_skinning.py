"""Loft Curves and Sweep Along Curve, on the outputs of ParaView's own sources and filters."""

import numpy as np
import pytest
from ducts import line
from numpy.testing import assert_allclose
from skins import enclosed_by
from support import Result, messages, producer, simple, summary_of


def quietly(source):
    with messages() as said:
        found = Result(source)
    assert said == []
    return found


def sliced(surface, offsets, normal=(0, 0, 1)):
    slices = simple.Slice(Input=surface, SliceOffsetValues=list(offsets))
    slices.SliceType.Normal, slices.SliceType.Origin = normal, [0, 0, 0]
    return slices


def ball(resolution=200):
    return simple.Sphere(Radius=1, ThetaResolution=resolution, PhiResolution=resolution + 1)


@pytest.mark.parametrize("normal", [(0, 0, 1), (1, -2, 2)])
@pytest.mark.parametrize("as_grid", [False, True])
def test_slices_in_any_order_give_a_barrel(as_grid, normal):
    surface = simple.AppendDatasets(Input=[ball()]) if as_grid else ball()
    offsets = [0.2, -0.6, 0.6, 0, -0.2, 0.4, -0.4]
    barrel = simple.LoftCurves(
        Input=sliced(surface, offsets, np.divide(normal, np.linalg.norm(normal)).tolist()),
        Capping=1,
    )
    assert_allclose(np.linalg.norm(quietly(barrel).points, axis=1), 1, atol=1e-3)
    assert enclosed_by(barrel) == pytest.approx(np.pi * (1.2 - 2 * 0.6**3 / 3), rel=0.002)
    assert summary_of(barrel).startswith("Lofted 7 closed sections into 6000 quads, and 196")


def test_smoothed_slices_can_be_sorted():
    curves = simple.SplineCurve(Input=sliced(ball(40), [0.5, -0.5, 0]))
    found = quietly(simple.LoftCurves(Input=curves, SortSections=1))
    heights = found.points[::101, 2]
    assert abs(heights[-1] - heights[0]) == pytest.approx(np.abs(np.diff(heights)).sum())


def test_slices_through_vertices_and_poles():
    found = quietly(simple.LoftCurves(Input=sliced(ball(32), np.linspace(-1, 1, 21), (1, 0, 0))))
    assert_allclose(np.linalg.norm(found.points, axis=1), 1, atol=0.03)


def test_slices_of_a_box_keep_its_edges_and_its_arrays():
    box = simple.Calculator(
        Input=simple.Box(XLength=3, YLength=2), Function="coordsX + 2 * coordsZ"
    )
    slices = sliced(simple.Triangulate(Input=box), [-0.4, 0.1, 0.4])
    duct = simple.LoftCurves(Input=slices, CornerAngle=45, Capping=1)
    found = quietly(duct)
    assert enclosed_by(duct) == pytest.approx(6 * 0.8)
    assert_allclose(found["Result"], found.points @ [1, 0, 2], atol=1e-6)
    assert_allclose(np.abs(found["Normals"]).max(axis=1), 1, atol=1e-6)
    assert found.data.GetPointData().GetTCoords().GetName() == "TCoords"


def test_straight_slices_are_sorted():
    plane = simple.Plane(XResolution=9, YResolution=9)
    sheet = simple.LoftCurves(Input=sliced(plane, [0.3, -0.2, 0.1], (1, 0, 0)))
    assert Result(simple.IntegrateVariables(Input=sheet))["Area"] == pytest.approx(0.5)


def test_a_fork_is_refused():
    twins = simple.AppendGeometry(Input=[ball(9), simple.Sphere(Center=[3, 0, 0])])
    fork = simple.LoftCurves(Input=sliced(twins, [0.1, 0.8]))
    with messages() as said:
        fork.UpdatePipeline()
    assert "Two loops lie in one plane" in said[0] and "one branch at a time" in summary_of(fork)


@pytest.mark.parametrize(
    "profile, size",
    [
        (lambda: simple.Plane(XResolution=3, YResolution=2), 1),
        (lambda: simple.Disk(InnerRadius=1, OuterRadius=2, CircumferentialResolution=4), 6),
        (lambda: simple.Ellipse(Resolution=12), 3),
        (lambda: simple.PolyLineSource(Points=[0, 0, 0, 2, 0, 0, 0, 1, 0], Closed=1), 1),
        (lambda: simple.GroupDatasets(Input=[simple.Ellipse(Resolution=12), simple.Plane()]), 2),
        (lambda: sliced(simple.Triangulate(Input=simple.Box()), [0.2]), 1),
    ],
    ids=["plane", "disk", "ellipse", "polyline", "blocks", "slice"],
)
def test_sources_are_profiles(profile, size):
    prism = simple.SweepAlongCurve(
        Input=simple.Line(Point1=[0, 0, 0], Point2=[0, 3, 4]), Profile=profile(), Capping=1
    )
    quietly(prism)
    assert enclosed_by(prism) == pytest.approx(5 * size, rel=1e-5)


def test_the_paths_of_all_blocks_are_swept_with_their_arrays():
    blocks = [producer(line([0, y, 0], [2, y, 0])) for y in (1, 9)]
    paths = simple.Calculator(
        Input=simple.GroupDatasets(Input=blocks), ResultArrayName="r", Function="coordsY / 4"
    )
    found = quietly(simple.SweepAlongCurve(Input=paths, Profile=simple.Ellipse(), ScaleArray="r"))
    _, y, z = found.points.T
    assert set(found["r"]) == {0.25, 2.25}
    assert_allclose(np.hypot(y - 4 * found["r"], z), found["r"], rtol=1e-5)


def test_sections_measure_a_swept_duct():
    path = producer(line([0, 0, 0], [5, 0, 0], [9, 3, 1]))
    duct = simple.SweepAlongCurve(Input=path, Profile=simple.Plane())
    cuts = simple.SectionsAlongCurve(Input=duct, Curves=path, NumberOfSamples=4)
    assert Result(simple.PassArrays(Input=simple.OutputPort(cuts, 1), RowDataArrays=["Area"]))[
        "Area"
    ] == pytest.approx(1)


def test_swapped_inputs_are_named():
    swapped = simple.SweepAlongCurve(Input=simple.Plane(), Profile=simple.Line())
    with messages() as said:
        swapped.UpdatePipeline()
    assert "not swapped" in said[0]
