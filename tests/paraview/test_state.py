"""State files and traces give back what was set."""

import json
import re

import numpy as np
import pytest
from paraview import smtrace
from proxies import PROXIES, new_proxy, settable, values
from support import (
    PATHS,
    PLUGIN,
    ROOT,
    XVFB,
    Result,
    helix,
    messages,
    polyline,
    run,
    simple,
    track_length,
)
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline

FIXTURES = ROOT / "tests" / "paraview" / "fixtures"


def assert_has(name, settings):
    source = simple.FindSource(name)
    for key, expected in settings.items():
        actual = source.GetPropertyValue(key)
        assert (list(actual) if isinstance(expected, list) else actual) == expected, key


@pytest.mark.parametrize("state", sorted(FIXTURES.glob("*.pvsm")), ids=lambda path: path.stem)
def test_a_released_state_loads_whole(state, monkeypatch):
    monkeypatch.chdir(ROOT)
    with messages() as said:
        simple.servermanager.LoadState(str(state))
        for name, settings in json.loads(state.with_suffix(".json").read_text()).items():
            assert_has(name, settings)
            simple.FindSource(name).UpdatePipeline()
            assert simple.FindSource(name).GetDataInformation().GetMemorySize() > 0
    assert said == []


def test_the_newest_fixture_changes_every_property(monkeypatch):
    monkeypatch.chdir(ROOT)
    simple.servermanager.LoadState(str(max(FIXTURES.glob("*.pvsm"))))
    for name in PROXIES:
        loaded = [s.SMProxy for s in simple.GetSources().values() if s.GetXMLName() == name]
        for key, declared in settable(new_proxy(name)).items():
            assert any(values(proxy.GetProperty(key)) != values(declared) for proxy in loaded), key


def test_a_trace_replays():
    settings = dict(CurveType="B-Spline", PhantomPoints="Repeat Twice", SamplingMode="Spacing")
    settings.update(Spacing=0.3, GroupColumn="particle", ComputeArcLength=1)
    smtrace.start_trace()
    table = simple.PathTableReader(FileName=str(PATHS / "particles.csv"))
    expected = Result(simple.TableToSplineCurve(Input=table, registrationName="traced", **settings))
    trace = smtrace.stop_trace()
    simple.Delete(simple.FindSource("traced"))
    exec(trace, {})
    assert_has("traced", settings)
    assert np.array_equal(Result(simple.FindSource("traced")).points, expected.points)


def test_lengths_start_from_the_size_of_an_input_that_was_never_updated():
    lines = simple.SplineCurve(Input=simple.Line(Point1=[0, 0, 0], Point2=[500, 0, 0]))
    assert (lines.Spacing, lines.Tolerance, lines.Deviation) == pytest.approx((5, 0.5, 0.5))
    file = str(PATHS / "particles.csv")
    assert simple.TableToSplineCurve(
        Input=simple.PathTableReader(FileName=file)
    ).Spacing == pytest.approx(0.076)
    values_only = simple.SplineInterpolateTable(Input=simple.PathTableReader(FileName=file))
    assert values_only.Deviation == pytest.approx(0.0076)
    # The frames, which are the argument, run from 0 to 7.
    assert (lines.CutoffLength, values_only.CutoffLength) == pytest.approx((25, 0.35))


def test_the_smooth_filters_smooth_at_once_and_say_so():
    table = simple.PathTableReader(FileName=str(PATHS / "noisy-track.csv"))
    points = simple.TableToSplineCurve(Input=table, CurveType="Linear", SamplesPerSegment=1)
    for smooth in simple.TableToSmoothCurve(Input=table), simple.SmoothCurve(Input=points):
        smooth.ComputeArcLength = 1
        assert Result(smooth)["Length"] == pytest.approx(track_length(), rel=0.01)
        smooth.SMProxy.UpdatePropertyInformation()
        assert smooth.SMProxy.GetProperty("ChosenSmoothing").GetElement(0).startswith("noise 0.")


def test_time_series(tmp_path):
    files = [str(tmp_path / f"step_{i}.vtp") for i in range(3)]
    for i, file in enumerate(files):
        simple.SaveData(file, polyline(helix(np.arange(5.0 + i))), DataMode="Binary")
    spline = simple.SplineCurve(Input=simple.OpenDataFile(files))
    for i in (2, 0, 1):
        spline.UpdatePipeline(i)
        assert spline.GetDataInformation().GetNumberOfPoints() == 41 + 10 * i


@pytest.mark.parametrize("slopes", [[2], [2, 3]], ids=["static", "varying"])
def test_queries_follow_time(tmp_path, slopes):
    def series(name, texts):
        files = [tmp_path / f"{name}_{i}.csv" for i in range(len(texts))]
        for file, text in zip(files, texts):
            file.write_text(text)
        return simple.CSVReader(FileName=list(map(str, files)))

    data = series("data", [f"x,y\n0,0\n10,{10 * slope}\n" for slope in slopes])
    queries = series("queries", [f"x\n{i + 1}\n" for i in range(3)])
    spline = simple.SplineInterpolateTable(Input=data, Queries=queries, CurveType="Linear")
    for time in (2, 0, 1, 2):
        spline.UpdatePipeline(time)
        y = spline.GetClientSideObject().GetOutputDataObject(0).GetColumnByName("y").GetValue(0)
        assert y == pytest.approx(slopes[min(time, len(slopes) - 1)] * (time + 1))
    information = spline.GetClientSideObject().GetOutputInformation(0)
    assert information.Get(vtkStreamingDemandDrivenPipeline.TIME_STEPS()) == (0, 1, 2)


def test_filters_downstream_may_name_a_component():
    spline = simple.SplineCurve(Input=polyline(helix(np.arange(9.0))), ComputeFrame=1)
    level = Result(simple.Contour(Input=spline, ContourBy="Tangent_X", Isosurfaces=[0]))
    assert level["Tangent"][:, 0] == pytest.approx([0] * len(level.points), abs=1e-6)
    assert len(level.points) >= 2


def test_table_to_points_gives_a_path():
    table = simple.CSVReader(FileName=[str(PATHS / "knot.csv")])
    points = simple.TableToPoints(Input=table, XColumn="x", YColumn="y", ZColumn="z")
    direct = Result(simple.TableToSplineCurve(Input=table))
    assert np.array_equal(Result(simple.SplineCurve(Input=points)).points, direct.points)


def test_both_halves_of_a_streamline_take_their_time_as_the_parameter():
    flow = simple.Calculator(Input=simple.Wavelet(), Function="2*iHat", ResultArrayName="flow")
    flow.UpdatePipeline()
    lines = simple.StreamTracer(Input=flow, SeedType="Line", Vectors=["POINTS", "flow"])
    lines.SeedType.Point1, lines.SeedType.Point2 = [0, -1, 0], [0, 1, 0]
    lines.SeedType.Resolution, lines.MaximumStreamlineLength = 1, 20
    result = Result(
        simple.SplineCurve(Input=lines, Parameterization="Array", ParameterArray="IntegrationTime")
    )
    assert result.data.GetNumberOfLines() == 4
    assert result["IntegrationTime"].min() < -4.5 and result["IntegrationTime"].max() > 4.5
    assert result.points[:, 0] == pytest.approx(2 * result["IntegrationTime"], abs=1e-5)


@pytest.mark.parametrize(
    "name,content,reader",
    [
        ("a.csv", "x,y\n1,2\n", "CSVReader"),
        ("a.tsv", "x\ty\n1\t2\n", "CSVReader"),
        ("a.txt", "x,y\n1,2\n", "CSVReader"),
        ("a.xyz", "1\nwater\nO 0 0 0\n", "P3DReader"),
        ("a.dat", 'VARIABLES = "X", "Y"\nZONE I=2, F=POINT\n0 0\n1 1\n', "TecplotReader"),
    ],
)
def test_open_data_file_keeps_its_readers(tmp_path, name, content, reader):
    (tmp_path / name).write_text(content)
    assert simple.OpenDataFile(str(tmp_path / name)).GetXMLName() == reader


def test_example_script():
    output = run("pvpython", ROOT / "examples" / "smooth_track.py", PLUGIN).stdout
    assert float(re.search(r"length ([\d.]+)", output)[1]) == pytest.approx(
        track_length(), rel=0.01
    )


def test_example_state_follows_its_handles(tmp_path):
    script = tmp_path / "drag.py"
    script.write_text(
        f"""
import sys; sys.path.insert(0, {str(ROOT / "tests" / "paraview")!r})
from support import *
simple.LoadState({str(ROOT / "examples" / "drag-handles.pvsm")!r})
handles = simple.FindSource("Handles")
handles.Points[4] = 7
assert list(Result(simple.FindSource("Curve")).points[20]) == handles.Points[3:6]
print("reshaped")
for view in simple.GetViews():
    simple.Delete(view)
del view
"""
    )
    assert "reshaped" in run(*XVFB, "pvpython", "--dr", script).stdout


def test_a_python_state_keeps_a_charts_axis(tmp_path):
    script = tmp_path / "chart.py"
    script.write_text(
        f"""
import sys; sys.path.insert(0, {str(ROOT / "tests" / "paraview")!r})
from support import *
from paraview import smstate
for chosen in (None, 1, 0):
    table = simple.PathTableReader(FileName=str(PATHS / "samples.csv"))
    spline = simple.SplineInterpolateTable(Input=table, registrationName="spline")
    chart = simple.Show(spline, simple.CreateView("XYChartView"))
    if chosen is not None:
        chart.UseIndexForXAxis = chosen
    state = smstate.get_state()
    for proxy in (*simple.GetViews(), spline, table):
        simple.Delete(proxy)
    exec(state, {{"__name__": "state"}})
    spline = simple.FindSource("spline")
    chart = simple.GetRepresentation(spline, simple.GetViews()[0])
    print("axis", chart.UseIndexForXAxis, chart.XArrayName)
    for proxy in (*simple.GetViews(), spline, spline.Input):
        simple.Delete(proxy)
del proxy, chart
"""
    )
    printed = run(*XVFB, "pvpython", "--dr", script).stdout
    assert re.findall("axis (.*)", printed) == ["0 'x'", "1 'x'", "0 'x'"]
