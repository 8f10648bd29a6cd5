"""The lines and points that ParaView's own filters make, in flows with closed forms."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from readback import cells_of, read_text
from support import CASES, Result, arrays_of, messages, norms, simple, summary_of


def flow(function="2 * iHat + cos(coordsX / 3) * jHat"):
    field = simple.Calculator(Input=simple.Wavelet(), Function=function, ResultArrayName="flow")
    field.UpdatePipeline()
    return field


def streamlines(field, first=(-6, -5, 0), last=(6, 5, 0), seeds=4):
    lines = simple.StreamTracer(Input=field, SeedType="Line", Vectors=["POINTS", "flow"])
    lines.SeedType.Point1, lines.SeedType.Point2, lines.SeedType.Resolution = first, last, seeds - 1
    lines.MaximumStreamlineLength = 40
    return lines


def point_arrays(result):
    return arrays_of(result.data.GetPointData())


@pytest.mark.parametrize("sampling", ["Per Segment", "Count", "Adaptive"])
def test_each_sample_of_a_slice_has_the_value_of_its_cell(sampling):
    ball = simple.Calculator(Input=simple.Sphere(), Function="coordsX", ResultArrayName="p")
    cut = simple.Slice(Input=simple.PointDatatoCellData(Input=ball))
    cut.SliceType.Origin, cut.SliceType.Normal = [0, 0, 0.05], [0.1, 0.2, 1]
    spline = simple.SplineCurve(Input=cut, CurveType="Linear", SamplingMode=sampling)
    segments, curve = Result(cut), Result(spline)
    start, end = segments.points[np.transpose(cells_of(segments.data))]
    detours = norms(curve.points[:, None] - start) + norms(curve.points[:, None] - end)
    lies_on = detours - norms(end - start) < 1e-6
    values = point_arrays(curve)["p"]
    assert (lies_on & (values[:, None] == segments["p"])).any(axis=1).all() and len(set(values)) > 5
    assert len(curve["p"]) == 1 and "'p'" in summary_of(spline)


@pytest.mark.parametrize(
    "name,array,wanted",
    [("drillhole-intervals.vtk", "rock", [1, 2, 2, 7]), ("slice-cell-data.vtk", "p", None)],
)
def test_a_csv_has_the_values_of_the_segments(batch, tmp_path, name, array, wanted):
    batch(CASES / name, tmp_path / "out.csv", "--samples-per-segment", 2)
    between_points = list(map(float, read_text(tmp_path / "out.csv")[array][1::2]))
    given = Result(simple.OpenDataFile(str(CASES / name)))[array]
    assert_allclose(sorted(between_points), sorted(given), rtol=1e-6)
    assert wanted is None or between_points == wanted


def test_plot_over_line_keeps_its_steps_at_cell_boundaries():
    middles = simple.Calculator(Input=simple.Wavelet(), Function="coordsX", ResultArrayName="x")
    line = simple.PlotOverLine(Input=simple.PointDatatoCellData(Input=middles))
    line.Point1, line.Point2 = [-5.5, 0.3, 0.3], [5.5, 0.4, 0.4]
    line.SamplingPattern = "Sample At Cell Boundaries"
    result = Result(simple.SplineCurve(Input=line, SamplesPerSegment=4))
    x = result.points[:, 0]
    inside = np.abs(x - np.round(x)) > 0.01
    assert inside.sum() > 30
    assert_allclose(result["x"][inside], np.floor(x[inside]) + 0.5)


def test_joined_streamlines_run_downstream():
    spline = simple.SplineCurve(Input=streamlines(flow()), ComputeCurveId=1)
    with messages() as said:
        assert list(Result(spline)["CurveId"]) == list(range(8))
    assert said == [] and "Touching Ends" in summary_of(spline)
    spline.JoinMode = "Touching Ends"
    result = Result(spline)
    assert len(cells_of(result.data)) == 4 and "Touching Ends" not in summary_of(spline)
    for number, ids in enumerate(cells_of(result.data)):
        time = result["IntegrationTime"][ids]
        assert time[0] < 0 < time[-1] and np.all(np.diff(time) > 0)
        # The flow is 2 along x. The tracer's own times are only first-order accurate.
        assert_allclose(np.diff(result.points[ids, 0]) / np.diff(time), 2, rtol=0.05)
        assert set(point_arrays(result)["CurveId"][ids]) == {number}


def test_the_longer_half_does_not_decide_the_direction():
    halves = simple.OpenDataFile(str(CASES / "streamline-halves.vtk"))
    result = Result(simple.SplineCurve(Input=halves, JoinMode="Touching Ends", ComputeArcLength=1))
    assert result["IntegrationTime"][0] == pytest.approx(-5.2, abs=0.05)
    assert result["Length"] == pytest.approx([20.53], abs=0.005)


@pytest.mark.parametrize("direction", ["BOTH", "FORWARD", "BACKWARD"])
def test_saved_streamlines_split_into_their_lines(tmp_path, direction):
    lines = streamlines(flow(), seeds=9)
    lines.IntegrationDirection = direction
    simple.SaveData(str(tmp_path / "lines.csv"), lines, Precision=9)
    table = simple.CSVReader(FileName=[str(tmp_path / "lines.csv")])
    direct, saved = Result(simple.SplineCurve(Input=lines)), Result(
        simple.TableToSplineCurve(Input=table)
    )
    assert cells_of(saved.data) == cells_of(direct.data)
    assert_allclose(saved.points, direct.points, atol=1e-4)


@pytest.mark.parametrize(
    "name,lines,vertices",
    [("paraview-streamtracer-both.csv", 6, 0), ("streamlines-dead-seeds.csv", 4, 12)],
)
def test_each_saved_streamline_starts_at_its_seed(name, lines, vertices):
    result = Result(
        simple.TableToSplineCurve(Input=simple.PathTableReader(FileName=str(CASES / name)))
    )
    assert (result.data.GetNumberOfLines(), result.data.GetNumberOfVerts()) == (lines, vertices)
    assert {result["IntegrationTime"][ids[0]] for ids in cells_of(result.data)} == {0}


def test_a_ribbon_follows_the_frame_when_normal_is_its_vectors():
    curves = simple.SplineCurve(Input=streamlines(flow(), seeds=2), ComputeFrame=1)
    frame = Result(curves)
    edges = Result(simple.Ribbon(Input=curves, Vectors=["POINTS", "Normal"], Width=0.1)).points
    across = (edges[1::2] - edges[::2]) / 0.2
    assert_allclose(np.abs(np.sum(across * frame["Binormal"], axis=1)), 1, atol=1e-3)


def test_points_with_an_id_and_a_time_are_grouped(batch, tmp_path):
    points = simple.OpenDataFile(str(CASES / "particle-vertices.vtk"))
    spline = simple.SplineCurve(Input=points, SamplesPerSegment=1)
    result = Result(spline)
    assert list(result["particleid"]) == [1, 2, 3] and "by particleid" in summary_of(spline)
    assert_allclose(result.points, Result(points).points)
    spline.Grouping, spline.Advice = "Off", 0
    assert Result(spline).data.GetNumberOfLines() == 1
    spline.GroupArray, spline.OrderArray = "time", "particleid"
    assert cells_of(Result(spline).data) == np.arange(30).reshape(10, 3).tolist()
    batch(CASES / "particle-vertices.vtk", tmp_path / "out.csv", "--group-column", "time")
    assert len(set(read_text(tmp_path / "out.csv")["Curve"])) == 10


@pytest.fixture
def particles(tmp_path):
    """Three particles in a flow of 2 along x, at the times from 0 to 4."""
    field = flow("2 * iHat")
    files = [str(tmp_path / f"flow_{i}.vti") for i in range(5)]
    for file in files:
        simple.SaveData(file, field, DataMode="Binary")
    seeds = simple.Line(Point1=[-8, -4, 0], Point2=[-8, 4, 0], Resolution=2)
    return simple.ParticleTracer(
        Input=simple.OpenDataFile(files), SeedSource=seeds, SelectInputVectors=["POINTS", "flow"]
    )


def test_the_time_steps_of_particle_tracer_give_its_paths(particles):
    steps = simple.MergeBlocks(Input=simple.GroupTimeSteps(Input=particles), MergePoints=0)
    result = Result(simple.SplineCurve(Input=steps))
    assert len(cells_of(result.data)) == 3
    for y, ids in zip([-4, 0, 4], cells_of(result.data)):
        age = result["ParticleAge"][ids]
        assert (age[0], age[-1]) == pytest.approx((0, 4), abs=1e-3)
        assert_allclose(
            result.points[ids], np.column_stack([2 * age - 8, y + 0 * age, 0 * age]), atol=0.01
        )


def test_one_time_step_of_particle_tracer_is_no_path(particles):
    spline = simple.SplineCurve(Input=particles)
    with messages() as said:
        spline.UpdatePipeline(2)
    assert len(said) == 1 and "Particle Path" in said[0]
    assert spline.GetDataInformation().GetNumberOfCells() == 3
