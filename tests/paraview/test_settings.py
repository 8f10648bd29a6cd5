"""Each numeric option takes effect, at its default and off it, whichever way it is set."""

import numpy as np
import pytest
from inputs import write_table
from numpy.testing import assert_allclose
from paraview import smstate, smtrace
from proxies import entries, new_proxy, settable
from readback import read_text
from scipy import interpolate, spatial
from support import PORTABLE, Result, chord_lengths, helix, messages, norms, rms, simple

# No default length may happen to be right: the size is far from 1, and the turns are 29 degrees.
POINTS = helix(np.arange(12) / 2, radius=3.3) + np.random.default_rng(1).normal(0, 0.02, (12, 3))
T = chord_lengths(POINTS)
THROUGH = interpolate.CubicSpline(T, POINTS)
AT_KNOTS = dict(SamplesPerSegment=1, ComputeDerivatives=1)


def close(actual, expected, tolerance=1e-7):
    assert_allclose(actual, expected, rtol=0, atol=tolerance)


def spacing(result, value):
    assert_allclose(norms(np.diff(result.points, axis=0))[:-1], value, rtol=1e-3)


def tolerance(result, value):
    chords = np.linspace(result.points[:-1], result.points[1:], 21)[1:-1].reshape(-1, 3)
    dense = spatial.cKDTree(THROUGH(np.linspace(0, T[-1], 400_000)))
    assert value / 2 < dense.query(chords)[0].max() <= 1.001 * value


def smoothing(result, value):
    smooth = [interpolate.make_smoothing_spline(T, x, lam=value)(T) for x in POINTS.T]
    close(result.points, np.transpose(smooth))


def strength(result, value):
    """At 1 the points move by no more than their noise, and at 4 the helix itself is rounded."""
    moved = rms(result.points - POINTS) / (0.02 * np.sqrt(3))
    assert moved > 2 if value > 1 else moved < 1


def cutoff(result, value):
    """The curve cuts a corner of the polyline by 1 / (3 pi) of the cutoff times the sine of half its
    turn, which is what smoothing takes off the peak of an absolute value."""
    directions = np.diff(POINTS, axis=0) / np.diff(T)[:, None]
    cut = value / (3 * np.pi) * norms(np.diff(directions, axis=0)) / 2
    assert_allclose(norms(result.points - POINTS)[1:-1], cut, rtol=0.05)


def slope_relation(end, inner, weight=None, derivative=None):
    def check(result, value):
        slopes = result["Velocity"]
        close(
            slopes[end] + (value if weight is None else weight) * slopes[inner], derivative or value
        )

    return check


def catmull_rom(name):
    def check(result, value):
        t, c, b = (value if name == term else 0 for term in ("Tension", "Continuity", "Bias"))
        before, after = POINTS[1:-1] - POINTS[:-2], POINTS[2:] - POINTS[1:-1]
        leaving = (1 - t) * ((1 + c) * (1 + b) * before + (1 - c) * (1 - b) * after) / 2
        close(result["Velocity"][1:-1], leaving)

    return check


def corners(result, value):
    curve = THROUGH if value == 180 else interpolate.interp1d(T, POINTS, axis=0)
    close(result.points[5::10], curve((T[1:] + T[:-1]) / 2))


def regression(result, value):
    cubic = np.polynomial.polynomial
    close(result.points, cubic.polyval(T, cubic.polyfit(T, POINTS, 3)).T if value else POINTS)


def limit(said, value):
    assert f"({value})" in said


# The default, another value, the settings under which the option counts, and the check.
OPTIONS = {
    "SamplesPerSegment": (10, 3, {}, lambda r, v: close(len(r.points), 11 * v + 1)),
    "NumberOfSamples": (100, 7, dict(SamplingMode="Count"), lambda r, v: close(len(r.points), v)),
    "ParameterStep": (
        1,
        0.7,
        dict(SamplingMode="Parameter Step"),
        lambda r, v: close(r.points[:-1], THROUGH(np.arange(0, T[-1], v))),
    ),
    "Spacing": (0.01, 0.011, dict(SamplingMode="Spacing"), spacing),
    "Tolerance": (0.001, 0.003, dict(SamplingMode="Adaptive"), tolerance),
    "Deviation": (
        0.001,
        0.002,
        dict(CurveType="Smoothing", SmoothingMode="RMS Deviation", **AT_KNOTS),
        lambda r, v: close(rms(r.points - POINTS), v, 1e-3 * v),
    ),
    "NumberOfControlPoints": (
        0,
        4,
        dict(CurveType="Least Squares", Deviation=0, **AT_KNOTS),
        regression,
    ),
    "SmoothingLambda": (
        1,
        0.1,
        dict(CurveType="Smoothing", SmoothingMode="Lambda", **AT_KNOTS),
        smoothing,
    ),
    "CutoffLength": (
        0.05,
        0.7,
        dict(CurveType="Smoothing", SmoothingMode="Cutoff", **AT_KNOTS),
        cutoff,
    ),
    "SmoothingStrength": (1, 4, dict(CurveType="Smoothing", **AT_KNOTS), strength),
    "MaximumGap": (0, 1, dict(Gaps="Straight"), lambda r, v: corners(r, 10 if v else 180)),
    "CornerAngle": (180, 10, {}, corners),
    "TextureLength": (
        1,
        4,
        dict(GenerateTCoords="Length", CurveType="Linear", **AT_KNOTS),
        lambda r, v: close(r["TCoords"][:, 0], T / v),
    ),
    "MaximumNumberOfPoints": (
        200_000_000,
        3_000_000_000,
        dict(SamplesPerSegment=2 * 10**9),
        limit,
    ),
}


def extension(end):
    def check(result, value):
        close(
            result.points[end],
            POINTS[end]
            + value * (POINTS[end] - POINTS[3 * end + 1]) / abs(T[end] - T[3 * end + 1]),
        )

    return check


OPTIONS["StartExtension"] = 0, 2, dict(CurveType="Linear"), extension(0)
OPTIONS["EndExtension"] = 0, -0.5, dict(CurveType="Linear"), extension(-1)
for side, end, inner in (("Start", 0, 1), ("End", -1, -2)):
    relation = {f"{side}Condition": "Slope Relation"} | AT_KNOTS
    OPTIONS[f"{side}Derivative"] = [0, 0, 0], [1, 2, 3], relation, slope_relation(end, inner, 0)
    relation = relation | {f"{side}Derivative": [1, 1, 1]}
    OPTIONS[f"{side}SlopeWeight"] = 0, 0.5, relation, slope_relation(end, inner, derivative=1)
for term in ("Tension", "Continuity", "Bias"):
    uniform = dict(CurveType="Catmull-Rom", Parameterization="Uniform", **AT_KNOTS)
    OPTIONS[term] = 0, 0.5, uniform, catmull_rom(term)


def by_keyword(make, settings, name, value, folder):
    return make(**settings, **{name: value})


def by_attribute(make, settings, name, value, folder):
    spline = make(**settings)
    setattr(spline, name, value)
    return spline


def afresh(load):
    for source in reversed(sorted(simple.GetSources().values(), key=lambda s: s.GetGlobalID())):
        simple.Delete(source)
    load()
    return simple.FindSource("spline")


def by_state_file(*case):
    by_attribute(*case)
    simple.servermanager.SaveState(str(case[-1] / "state.pvsm"))
    return afresh(lambda: simple.servermanager.LoadState(str(case[-1] / "state.pvsm")))


def by_python_state_file(*case):
    by_attribute(*case)
    state = smstate.get_state()
    return afresh(lambda: exec(state, {"__name__": "state"}))


def by_trace(*case):
    smtrace.start_trace()
    by_keyword(*case)
    trace = smtrace.stop_trace()
    return afresh(lambda: exec(trace, {}))


each_way = pytest.mark.parametrize(
    "way", [by_keyword, by_attribute, by_state_file, by_python_state_file, by_trace]
)


def maker(filter_name, path):
    def make(**settings):
        source = simple.PathTableReader(FileName=str(path))
        if filter_name == "SplineCurve":
            source = simple.TableToPoints(Input=source, XColumn="x", YColumn="y", ZColumn="z")
        return getattr(simple, filter_name)(Input=source, registrationName="spline", **settings)

    return make


def outcome(spline, name):
    if name != "MaximumNumberOfPoints":
        return Result(spline)
    with messages() as said:
        spline.UpdatePipeline()
    return "".join(said)


def flags_for(settings):
    flags = []
    for name, value in settings.items():
        flags.append(
            "--"
            + new_proxy("SplineCurve")
            .GetProperty(name)
            .GetXMLLabel()
            .lower()
            .replace("\xa0", " ")
            .replace(" ", "-")
        )
        flags += [] if name.startswith("Compute") else list(np.ravel(value))
    return flags


class Written(dict):
    """A text table, with its components together again."""

    def __init__(self, path):
        table = read_text(path)
        for name in {heading.split(":")[0] for heading in table}:
            parts = [cells for heading, cells in table.items() if heading.split(":")[0] == name]
            self[name] = np.array(parts, float).T.squeeze()
        self.points = self.get("Points")


def test_no_numeric_option_is_left_out():
    for proxy, options in [
        ("SplineCurve", OPTIONS),
        ("TableToSplineCurve", OPTIONS),
        ("SplineInterpolateTable", FUNCTION_OPTIONS),
    ]:
        numeric = {
            name: [declared.GetElement(i) for i in range(declared.GetNumberOfElements())]
            for name, declared in settable(new_proxy(proxy)).items()
            if not (
                declared.IsA("vtkSMStringVectorProperty")
                or declared.GetRepeatable()
                or entries(declared)
                or declared.FindDomain("vtkSMBooleanDomain")
            )
        }
        expected = {name: list(np.ravel(option[0])) for name, option in options.items()}
        for name in (
            {"Spacing", "Tolerance", "Deviation", "CutoffLength"} & expected.keys()
            if PORTABLE
            else ()
        ):
            expected[name] = [np.nextafter(expected[name][0], 1)]
        assert numeric == expected


@each_way
@pytest.mark.parametrize("name", OPTIONS)
@pytest.mark.parametrize("filter_name", ["SplineCurve", "TableToSplineCurve"])
def test_curves(tmp_path, filter_name, name, way):
    *values, settings, check = OPTIONS[name]
    make = maker(filter_name, write_table(tmp_path / "in.csv", POINTS))
    for value in values:
        check(outcome(way(make, settings, name, value, tmp_path), name), value)
        afresh(lambda: None)


@pytest.mark.parametrize("name", OPTIONS)
def test_curves_by_flag(tmp_path, batch, name):
    *values, settings, check = OPTIONS[name]
    files = write_table(tmp_path / "in.csv", POINTS), tmp_path / "out.csv"
    refused = name == "MaximumNumberOfPoints"
    for value in values:
        printed = batch(*files, *flags_for(settings | {name: value}), status=int(refused))
        check(printed.err if refused else Written(files[1]), value)


@each_way
@pytest.mark.parametrize("positions", [[2.5], [7, 0, 2.5]])
def test_sample_positions(tmp_path, way, positions):
    make = maker("TableToSplineCurve", write_table(tmp_path / "in.csv", POINTS))
    spline = way(make, dict(SamplingMode="At Parameters"), "SamplePositions", positions, tmp_path)
    close(Result(spline).points, THROUGH(positions))


def test_sample_positions_to_a_file_of_vtks(tmp_path, batch):
    batch(write_table(tmp_path / "in.csv", POINTS), tmp_path / "out.vtp", "--at-parameters", 2.5)
    close(Result(simple.OpenDataFile(str(tmp_path / "out.vtp"))).points, THROUGH([2.5]))


def test_a_deviation_alone_is_the_largest(tmp_path, batch):
    files = write_table(tmp_path / "in.csv", POINTS), tmp_path / "out.csv"
    assert batch(*files, "--deviation", 0.01, "--samples-per-segment", 1).err == ""
    close(norms(Written(files[1]).points - POINTS).max(), 0.01, 1e-5)


def as_curve(table):
    """A function's columns x, y and z, as if they were a curve's."""
    table.points = np.column_stack([table[axis] for axis in "xyz"])
    if "x_Derivative" in table:
        table["Velocity"] = np.column_stack([table[f"{axis}_Derivative"] for axis in "xyz"])
    return table


FUNCTION_OPTIONS = {
    name: option
    for name, option in OPTIONS.items()
    if name
    not in (
        "Spacing",
        "Tolerance",
        "CornerAngle",
        "TextureLength",
        "StartExtension",
        "EndExtension",
    )
}
FUNCTION_OPTIONS["Deviation"] = (
    *OPTIONS["Deviation"][:3],
    lambda r, v: close(np.sqrt(np.mean((r.points - POINTS) ** 2, axis=0)), v, 1e-3 * v),
)
for side in ("Start", "End"):
    FUNCTION_OPTIONS[f"{side}Derivative"] = 0, 2, *OPTIONS[f"{side}Derivative"][2:]
    *values, settings, check = OPTIONS[f"{side}SlopeWeight"]
    FUNCTION_OPTIONS[f"{side}SlopeWeight"] = *values, settings | {f"{side}Derivative": 1}, check


def function_case(folder, name):
    *values, settings, check = FUNCTION_OPTIONS[name]
    settings = dict(settings)
    t = np.arange(12.0) if settings.pop("Parameterization", None) else T
    np.savetxt(folder / "in.csv", np.column_stack([t, POINTS]), header="t x y z")
    return (
        values,
        settings,
        lambda result, v: check(result if check is limit else as_curve(result), v),
    )


@each_way
@pytest.mark.parametrize("name", FUNCTION_OPTIONS)
def test_functions(tmp_path, name, way):
    values, settings, check = function_case(tmp_path, name)
    make = maker("SplineInterpolateTable", tmp_path / "in.csv")
    for value in values:
        check(outcome(way(make, settings, name, value, tmp_path), name), value)
        afresh(lambda: None)


@pytest.mark.parametrize("name", FUNCTION_OPTIONS)
def test_functions_by_flag(tmp_path, batch, name):
    values, settings, check = function_case(tmp_path, name)
    files = tmp_path / "in.csv", tmp_path / "out.csv"
    refused = name == "MaximumNumberOfPoints"
    for value in values:
        printed = batch(
            *files, "--function", *flags_for(settings | {name: value}), status=int(refused)
        )
        check(printed.err if refused else Written(files[1]), value)
