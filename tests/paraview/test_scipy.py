"""The plugin against SciPy and exact arithmetic."""

import itertools

import mpmath
import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import integrate, interpolate, optimize
from support import Result, chord_lengths, curve, helix, norms, random_walk, rms, simple, table

START, END = [0.3, -0.7, 1.1], [-0.5, 0.2, 0.9]
CONDITIONS = {
    "Not-a-Knot": lambda value: "not-a-knot",
    "Natural": lambda value: (2, np.zeros(3)),
    "Clamped": lambda value: (1, value),
    "Second Derivative": lambda value: (2, value),
}


def assert_agrees(result, reference, tolerance=1e-9):
    assert_allclose(result.points, reference(result["Parameter"]), rtol=0, atol=tolerance)


@pytest.mark.parametrize("count", [2, 3, 4, 25])
@pytest.mark.parametrize("start,end", itertools.product(CONDITIONS, repeat=2))
def test_end_conditions(count, start, end):
    points = random_walk(count)
    ends = dict(StartCondition=start, EndCondition=end, StartDerivative=START, EndDerivative=END)
    result = curve(points, ComputeParameter=1, ComputeDerivatives=1, **ends)
    conditions = (CONDITIONS[start](START), CONDITIONS[end](END))
    reference = interpolate.CubicSpline(chord_lengths(points), points, bc_type=conditions)
    assert len(result.points) == 10 * (count - 1) + 1
    assert_agrees(result, reference)
    assert_allclose(result["Velocity"], reference(result["Parameter"], 1), rtol=0, atol=1e-9)
    assert_allclose(result["Acceleration"], reference(result["Parameter"], 2), rtol=0, atol=1e-9)


@pytest.mark.parametrize("count", [2, 3, 4, 50, 5000])
@pytest.mark.parametrize("name,power", [("Chord Length", 1), ("Centripetal", 0.5), ("Uniform", 0)])
def test_closed(count, name, power):
    points = random_walk(count)
    loop = np.vstack([points, points[:1]])
    t = np.concatenate([[0], np.cumsum(norms(np.diff(loop, axis=0)) ** power)])
    result = curve(points, Closure="Closed", Parameterization=name, ComputeParameter=1)
    assert_agrees(result, interpolate.CubicSpline(t, loop, bc_type="periodic"))


def test_a_line_of_a_million_points():
    points = random_walk(1_000_000)
    result = curve(points, SamplesPerSegment=2)
    t = chord_lengths(points)
    c = interpolate.CubicSpline(t, points).c
    half = 0.5 * np.diff(t)[:, None]  # t itself is too large to hold a midpoint to 1e-9
    middles = ((c[0] * half + c[1]) * half + c[2]) * half + c[3]
    assert_allclose(result.points[1::2], middles, rtol=0, atol=1e-9)


def makima(t, points):
    d = np.diff(points, axis=0) / np.diff(t)[:, None]
    for _ in range(2):
        d = np.vstack([2 * d[0] - d[1], d, 2 * d[-1] - d[-2]])
    w = np.abs(np.diff(d, axis=0)) + 0.5 * np.abs(d[1:] + d[:-1])
    slopes = (w[2:] * d[1:-2] + w[:-2] * d[2:-1]) / (w[2:] + w[:-2])
    return interpolate.CubicHermiteSpline(t, points, slopes)


@pytest.mark.parametrize("count", [3, 4, 40])
@pytest.mark.parametrize(
    "name,make", [("Monotone", interpolate.PchipInterpolator), ("Akima", makima)]
)
def test_local_methods(count, name, make):
    points = random_walk(count)
    assert_agrees(
        curve(points, CurveType=name, ComputeParameter=1), make(chord_lengths(points), points)
    )
    laps = np.vstack([points] * 3 + [points[:1]])
    t = chord_lengths(laps)
    closed = curve(points, CurveType=name, Closure="Closed", ComputeParameter=1)
    assert_agrees(closed, make(t - t[count], laps))


def test_b_spline():
    points = random_walk(12)
    result = curve(points, CurveType="B-Spline", PhantomPoints="None", ComputeParameter=1)
    assert_agrees(result, interpolate.BSpline(np.arange(-3, 13), points, 3))


def smoothing_spline(t, points, weights, lam):
    splines = [interpolate.make_smoothing_spline(t, y, weights, lam) for y in points.T]
    return lambda at: np.column_stack([spline(at) for spline in splines])


@pytest.mark.parametrize("lam", [0, 1e-3, 1, 1e3])
def test_smoothing_lambda(lam):
    points, weights = random_walk(80), np.random.default_rng(2).uniform(0.2, 5, 80)
    settings = dict(
        SmoothingMode="Lambda", SmoothingLambda=lam, WeightArray="w", ComputeParameter=1
    )
    result = curve(points, {"w": weights}, CurveType="Smoothing", ComputeDeviation=1, **settings)
    reference = smoothing_spline(chord_lengths(points), points, weights, lam)
    assert_agrees(result, reference, 1e-7)
    residuals = reference(chord_lengths(points)) - points
    assert_allclose(result["RMSDeviation"], rms(residuals), atol=1e-7)
    assert_allclose(result["MaximumDeviation"], norms(residuals).max(), atol=1e-7)
    assert result["SmoothingLambda"] == lam


def roughness(t, closed, zeros=np.zeros):
    """Q and R of the penalty y' Q R^-1 Q' y, with R times the second derivatives equal to Q' y."""
    n = len(t) - closed
    inner = range(n) if closed else range(1, n - 1)
    q, r = zeros((n, len(inner))), zeros((len(inner), len(inner)))
    for j, i in enumerate(inner):
        before, after = (t[i] - t[i - 1] if i else t[-1] - t[-2]), t[i + 1] - t[i]
        for k, value in ((-1, 1 / before), (0, -1 / before - 1 / after), (1, 1 / after)):
            q[(i + k) % n, j] = value
        r[j, j] = (before + after) / 3
        if closed or j + 1 < len(inner):
            r[j, (j + 1) % len(inner)] = r[(j + 1) % len(inner), j] = after / 6
    return q, r


@pytest.mark.parametrize("closed", [False, True])
def test_cross_validation_minimizes_its_score(closed):
    angles = np.linspace(0, 2 * np.pi, 120, endpoint=False)
    points = helix(angles, pitch=0) + np.random.default_rng(3).normal(0, 0.05, (120, 3))
    q, r = roughness(np.arange(120.0 + closed), closed)
    penalty = q @ np.linalg.solve(r, q.T)

    def score(exponent):
        rest = np.eye(120) - np.linalg.inv(np.eye(120) + 10**exponent * penalty)
        return np.sum((rest @ points) ** 2) / np.trace(rest) ** 2

    settings = dict(Parameterization="Uniform", Closure="Closed" if closed else "Open")
    result = curve(
        points,
        CurveType="Smoothing",
        SmoothingMode="Cross-Validation",
        ComputeDeviation=1,
        **settings,
    )
    best = optimize.minimize_scalar(score, bounds=(0, 5), method="bounded")
    assert score(np.log10(result["SmoothingLambda"][0])) < 1.001 * best.fun


@pytest.mark.parametrize("closed", [False, True])
@pytest.mark.parametrize("lam", [1e-20, 1e-9, 1, 1e9])
def test_smoothing_on_steps_that_differ_by_a_million(lam, closed):
    steps = np.random.default_rng(4).choice([1e-6, 1], 24)
    t = np.concatenate([[0], np.cumsum(steps)])
    points = random_walk(25)
    points[-1] = points[0] if closed else points[-1]
    settings = dict(Parameterization="Array", ParameterArray="t", SamplesPerSegment=1)
    settings.update(CurveType="Smoothing", SmoothingMode="Lambda", SmoothingLambda=lam)
    result = curve(points, {"t": t}, ComputeDerivatives=1, **settings)
    with mpmath.workdps(80):
        exact_t = [mpmath.mpf(value) for value in t]
        q, r = roughness(exact_t, closed, lambda shape: mpmath.zeros(*shape))
        y = mpmath.matrix(points[: q.rows, 0].tolist())
        second = mpmath.lu_solve(r + lam * q.T * q, q.T * y)
        fitted = np.array((y - lam * q * second).tolist(), dtype=float).ravel()
        second = np.array(second.tolist(), dtype=float).ravel()
    assert_allclose(result.points[: len(fitted), 0], fitted, rtol=0, atol=1e-9)
    ours = result["Acceleration"][0 if closed else 1 : -1, 0]
    assert_allclose(ours, second, rtol=0, atol=1e-7 * np.abs(second).max())


def test_arc_length_curvature_and_torsion():
    points = random_walk(15)
    switches = dict(ComputeParameter=1, ComputeArcLength=1, ComputeCurvature=1, ComputeFrame=1)
    result = curve(points, SamplingMode="Count", NumberOfSamples=60, **switches)
    t, spline = result["Parameter"], interpolate.CubicSpline(chord_lengths(points), points)

    def length(a, b):
        joints = [x for x in spline.x if a < x < b] or None
        return integrate.quad(lambda x: norms(spline(x, 1)), a, b, points=joints, epsrel=1e-11)[0]

    steps = np.array([length(a, b) for a, b in zip(t, t[1:])])
    assert_allclose(steps, steps.mean(), rtol=1e-6)
    assert_allclose(result["ArcLength"][1:], np.cumsum(steps), rtol=1e-8)
    assert_allclose(result["Length"], steps.sum(), rtol=1e-8)
    first, bend = spline(t, 1), np.cross(spline(t, 1), spline(t, 2))
    assert_allclose(result["Curvature"], norms(bend) / norms(first) ** 3, rtol=1e-9)
    torsion = np.sum(bend * spline(t, 3), axis=1) / norms(bend) ** 2
    assert_allclose(result["Torsion"], torsion, rtol=1e-8)
    assert_allclose(result["Tangent"], first / norms(first)[:, None], atol=1e-9)
    assert_allclose(np.cross(result["Tangent"], result["Normal"]), result["Binormal"], atol=1e-12)


def test_frames_do_not_depend_on_the_sampling():
    settings = dict(Closure="Closed", ComputeFrame=1)
    coarse, fine = (curve(random_walk(15), SamplesPerSegment=n, **settings) for n in (1, 50))
    assert_allclose(coarse["Normal"], fine["Normal"][::50], rtol=0, atol=1e-12)


def test_table_filter():
    x = np.random.default_rng(5).uniform(0, 10, 30)
    at = np.random.default_rng(6).uniform(-1, 11, 50)
    switches = dict(ComputeDerivatives=1, ComputeIntegral=1)
    data, queries = table(x=x, y=np.sin(x)), table(x=at)
    spline = simple.SplineInterpolateTable(Input=data, Queries=queries, **switches)
    reference = interpolate.CubicSpline(np.sort(x), np.sin(np.sort(x)))
    result = Result(spline)
    for name, order in (("y", 0), ("y_Derivative", 1), ("y_SecondDerivative", 2)):
        assert_allclose(result[name], reference(at, order), rtol=0, atol=1e-9)
    assert_allclose(result["y_Integral"], reference.antiderivative()(at), rtol=0, atol=1e-9)
    coefficients = Result(spline, port=1)
    assert_allclose([coefficients[f"C{k}"] for k in (3, 2, 1, 0)], reference.c, rtol=0, atol=1e-9)


@pytest.mark.parametrize(
    "count,clamped,free",
    [(7, 7.172e-3, 1.306e-2), (13, 3.259e-4, 3.308e-3), (25, 3.067e-5, 2.146e-4)]
    + [(49, 1.477e-6, 8.074e-6), (97, 9.036e-8, 2.639e-7)],
)
def test_table_filter_converges_on_arctan(count, clamped, free):
    x = np.linspace(0, 5, count)
    ends = dict(
        StartCondition="Clamped", EndCondition="Clamped", StartDerivative=1, EndDerivative=1 / 26
    )
    for settings, error in ((ends, clamped), ({}, free)):
        data = table(x=x, y=np.arctan(x))
        result = Result(
            simple.SplineInterpolateTable(Input=data, SamplesPerSegment=1000, **settings)
        )
        assert_allclose(np.abs(result["y"] - np.arctan(result["x"])).max(), error, rtol=5e-4)
