"""The panels, driven as a user would."""

import itertools
import os

import numpy as np
import pytest
import tutorial
from gui import PANEL, PLUGIN_PATH, PROPERTIES, WINDOW, Player
from servers import ENVIRONMENT, pvserver
from support import CASES, PATHS, PORTABLE, XVFB, helix, messages, polyline, simple, summary_of

# A client shows the place of a server's error on a line of its own.
EXPECTED_ERROR = "runs backwards|returned failure|ERROR: In .*(VtkHost|vtkExecutive|Portable)"


def sizes(updates):
    return [key for key, _ in itertools.groupby((name, size) for name, size, *_ in updates)]


def test_spline_curve(tmp_path):
    gui = Player(tmp_path)
    gui.create("LineSource", "menuSources/Alphabetical")
    gui.apply()
    gui.create("SplineCurve")
    gui.expect(
        shown="CurveType Closure StartCondition EndCondition SamplingMode SamplesPerSegment",
        hidden="StartDerivative PhantomPoints SmoothingMode Tension Spacing JoinMode CornerAngle",
    )
    gui.apply()
    gui.choose("StartCondition", "Slope Relation")
    gui.expect(shown="StartDerivative StartSlopeWeight", hidden="EndDerivative EndSlopeWeight")
    gui.choose("CurveType", "B-Spline")
    gui.expect(shown="PhantomPoints", hidden="StartCondition StartDerivative StartSlopeWeight")
    gui.choose("PhantomPoints", "None")
    gui.apply()
    gui.choose("SamplingMode", "At Lengths")
    gui.expect(shown="SamplePositions", hidden="StartExtension ComputeMeasures")
    gui.choose("Closure", "Closed")
    gui.choose("SamplingMode", "Count")
    gui.expect(shown="NumberOfSamples", hidden="PhantomPoints SamplesPerSegment")
    gui.apply()
    gui.advanced(True)
    gui.expect(shown="JoinMode CornerAngle Parameterization", hidden="WeightArray ParameterArray")
    gui.expect(shown="MaximumNumberOfPoints")
    updates = gui.play()
    # ParaView's line has 7 points from x = -0.5 to 0.5.
    assert sizes(updates) == [("SplineCurve", 61), ("SplineCurve", 41), ("SplineCurve", 101)]
    shortened = next(bounds for _, size, bounds, _ in updates if size == 41)
    assert shortened[:2] == pytest.approx([-1 / 3, 1 / 3])


def test_the_tutorial(tmp_path):
    gui = Player(tmp_path)
    for step in tutorial.STEPS:
        step(gui)
    # Of the 7 steps between the points, a B-spline with no phantom points loses the outer two.
    assert [size for _, size in sizes(gui.play())] == [71, 51, 71, 30, 300]


def test_table_to_spline_curve(tmp_path):
    gui = Player(tmp_path)
    gui.open(PATHS / "knot.csv")
    gui.expect(shown="Delimiter DetectedFormat", hidden="Encoding")
    gui.create("TableToSplineCurve")
    gui.expect(shown="CurveType XColumn GroupColumn OrderColumn", hidden="Planar")
    gui.apply()
    gui.choose("CurveType", "Smoothing")
    gui.choose("SmoothingMode", "Maximum Deviation")
    gui.choose("SamplingMode", "Count")
    gui.expect(shown="Deviation PinEnds", hidden="SmoothingLambda StartCondition")
    gui.expect(hidden="NumberOfControlPoints SampleCorners Junctions PointOrder ParentColumn")
    gui.choose("SmoothingMode", "Lambda")
    gui.expect(hidden="Deviation TangentArray")
    gui.choose("CurveType", "Least Squares")
    gui.expect(shown="Deviation NumberOfControlPoints", hidden="SmoothingMode SmoothingLambda")
    gui.apply()
    updates = gui.play()
    assert sizes(updates) == [("TableToSplineCurve", 181), ("TableToSplineCurve", 101)]
    # The render view that was there, and the table's spreadsheet.
    assert updates[-1][3] == 2


def test_table_to_smooth_curve(tmp_path):
    gui = Player(tmp_path)
    tutorial.noisy_track(gui)
    gui.expect(shown="SmoothingStrength Summary", hidden="StartCondition Deviation")
    gui.choose("SmoothingMode", "RMS Deviation")
    gui.expect(shown="Deviation Summary", hidden="SmoothingStrength")
    gui.play()


def test_cutoff(tmp_path):
    gui = Player(tmp_path)
    tutorial.centerline(gui)
    gui.expect(shown="CutoffLength PinEnds", hidden="SmoothingStrength Deviation")
    table = simple.PathTableReader(FileName=str(PATHS / "centerline.csv"))
    spline = simple.TableToSmoothCurve(Input=table)
    spline.UpdatePipeline()
    assert "rough: try CutoffLength 20" in summary_of(spline)
    spline.SmoothingMode, spline.CutoffLength, spline.ComputeCurvature = "Cutoff", 20, 1
    spline.UpdatePipeline()
    assert spline.PointData["Curvature"].GetRange() == pytest.approx((1 / 40, 1 / 40), rel=0.4)
    gui.expect_summary(summary_of(spline))
    gui.play()


def summary_in_a_script(**settings):
    table = simple.PathTableReader(FileName=str(CASES / "eight.csv"))
    spline = simple.TableToSplineCurve(Input=table, **settings)
    with messages():
        spline.UpdatePipeline()
    return summary_of(spline)


def apply_again_and_again(gui):
    gui.create("TableToSplineCurve")
    gui.apply()
    gui.expect_summary(summary_in_a_script())
    gui.choose("CurveType", "Smoothing")
    gui.apply()
    gui.enter("SmoothingStrength", "DoubleRangeWidget/DoubleLineEdit", 2)
    gui.apply()
    settings = dict(CurveType="Smoothing", SmoothingStrength=2)
    gui.expect_summary(summary_in_a_script(**settings))
    assert "moved 0.73 RMS" in summary_in_a_script(**settings)
    gui.choose("Parameterization", "Array")
    gui.choose("ParameterArray", "y")
    gui.apply()
    gui.expect_summary(
        summary_in_a_script(**settings, Parameterization="Array", ParameterArray="y")
    )
    gui.choose("Parameterization", "Chord Length")
    gui.apply()
    gui.expect_summary(summary_in_a_script(**settings))


def test_the_summary_is_current_after_each_apply_and_error(tmp_path):
    gui = Player(tmp_path)
    gui.open(CASES / "eight.csv")
    apply_again_and_again(gui)
    gui.play(expected=EXPECTED_ERROR)


def test_the_summary_is_current_on_a_server(tmp_path):
    gui = Player(tmp_path)
    gui.open(CASES / "eight.csv")
    apply_again_and_again(gui)
    # A server with no display would make the GUI open a dialog.
    with pvserver(environment=ENVIRONMENT | PLUGIN_PATH, wrapper=XVFB) as port:
        gui.play(
            flags=[f"--url=cs://127.0.0.1:{port}"],
            expected=EXPECTED_ERROR,
        )


def test_the_summary_follows_the_time(tmp_path):
    files = [str(tmp_path / f"step_{i}.vtp") for i in range(3)]
    for i, file in enumerate(files):
        simple.SaveData(file, polyline(helix(np.arange(5.0 + i))), DataMode="Binary")
    gui = Player(tmp_path)
    gui.open(tmp_path / "step_..vtp", asks_for_reader=False)
    gui.create("SplineCurve")
    gui.apply()
    for i in 1, 2:
        gui.do(f"{WINDOW}/VCRToolbar/actionVCRNextFrame", "activate")
        gui.expect_summary(f"Read {5 + i} points as 1 path. Made 1 curve and {41 + 10 * i} points.")
    gui.play()


@pytest.mark.parametrize(
    "name,shown,hidden",
    [
        (
            "eight.csv",
            "CornerAngle",
            "DateOrder QuaternionArrays AngleArrays LabelArrays Junctions",
        ),
        ("ride.csv", "AngleArrays LabelArrays ArrayInterpolation", "DateOrder Junctions"),
    ],
)
def test_options_that_cannot_apply_are_hidden(tmp_path, name, shown, hidden):
    gui = Player(tmp_path)
    gui.open(CASES / name)
    gui.create("TableToSplineCurve")
    gui.expect(shown="Parameterization")
    gui.apply()
    gui.advanced(True)
    gui.expect(shown, hidden)
    gui.play()


def with_sources(folder, *sources):
    gui = Player(folder)
    for each in sources:
        gui.create(each, "menuSources/Alphabetical")
        gui.apply()
    return gui


def test_curve_on_surface(tmp_path):
    gui = with_sources(tmp_path, "PlaneSource", "LineSource")
    gui.create_with_curves("CurveOnSurface", port="Surface")
    gui.expect(shown="CurveType Closure")
    gui.apply()
    gui.choose("Closure", "Closed")
    gui.choose("CurveType", "Linear")
    gui.apply()
    # The line has 7 points, and the way back crosses the plane's diagonal.
    gui.expect_summary("1 curve with 9 points. The length on the surface is 2.")
    assert gui.play()[-1][0] == "CurveOnSurface"


def test_sweep_along_curve(tmp_path):
    gui = with_sources(tmp_path, "PlaneSource", "LineSource")
    gui.create_with_curves("SweepAlongCurve", port="Profile")
    gui.expect(shown="ScaleArray UpVector Twist Capping", hidden="CornerAngle")
    gui.apply()
    gui.enter("UpVector", "DoubleLineEdit2", "1")
    gui.apply()
    gui.expect_summary("Swept 1 path into 24 quads.")
    assert gui.play()[-1][0] == "SweepAlongCurve"


def test_sections_along_curve(tmp_path):
    gui = with_sources(tmp_path, "LineSource", "CubeSource")
    gui.create_with_curves("SectionsAlongCurve")
    gui.expect(shown="SamplingMode NumberOfSamples MaximumRadius", hidden="Spacing")
    gui.apply()
    gui.enter("NumberOfSamples", "IntRangeWidget/LineEdit", "5")
    gui.apply()
    gui.expect_summary("Cut 5 sections from a wall.")
    name, _, bounds, views = gui.play()[-1]
    assert (name, views) == ("SectionsAlongCurve", 2) and bounds[:2] == pytest.approx([-0.4, 0.4])


def test_resample_along_curve(tmp_path):
    gui = with_sources(tmp_path, "LineSource", "RTAnalyticSource")
    gui.create_with_curves("ResampleAlongCurve")
    gui.apply()
    gui.enter("Spacing", "DoubleLineEdit0", "0.25")
    gui.apply()
    gui.expect_summary("The image has 5 x 5 x 1 points. It is 1 wide, with a spacing of 0.25.")
    assert sizes(gui.play()) == [("ResampleAlongCurve", 51 * 51), ("ResampleAlongCurve", 25)]


def test_locate_on_curve(tmp_path):
    gui = with_sources(tmp_path, "LineSource", "SphereSource")
    gui.create_with_curves("LocateOnCurve")
    gui.expect(shown="Straighten Interpolate")
    gui.tick("Straighten")
    gui.apply()
    name, size, bounds, _ = gui.play()[-1]
    # The line runs along x from -0.5, and so does the sphere.
    assert (name, size) == ("LocateOnCurve", 50) and bounds[:2] == pytest.approx([0, 1], abs=0.02)


def test_spline_interpolate_table(tmp_path):
    gui = Player(tmp_path)
    gui.open(PATHS / "samples.csv")
    gui.create("SplineInterpolateTable")
    gui.expect(shown="CurveType SamplingMode Extrapolation ValueColumns", hidden="QueryColumn")
    gui.apply()
    display = PANEL.replace("PropertiesFrame", "DisplayFrame")
    gui.check(f"{display}/XArrayName/ComboBox", "currentText", "x")
    gui.choose("EndCondition", "Clamped")
    gui.choose("SamplingMode", "Count")
    gui.expect(shown="EndDerivative NumberOfSamples", hidden="StartDerivative")
    gui.apply()
    assert sizes(gui.play()) == [("SplineInterpolateTable", 71), ("SplineInterpolateTable", 100)]


@pytest.mark.skipif(PORTABLE, reason="A Python plugin can have no help pages.")
@pytest.mark.skipif(
    os.environ.get("PARAVIEW_QT_MAJOR_VERSION") == "6",
    reason="On Qt 6, ParaView has no help pages at all.",
)
def test_help_browser(tmp_path):
    gui = Player(tmp_path)
    gui.create("LineSource", "menuSources/Alphabetical")
    gui.apply()
    gui.create("SplineCurve")
    gui.do(f"{PROPERTIES}/Help", "activate")
    gui.do(WINDOW, "pause", 1500)
    gui.check(f"{WINDOW}/pqHelpWindow/1QTextBrowser0", "documentTitle", "Spline Curve")
    gui.play()
