"""The class Spline and locate(), checked against SciPy, brute force and closed forms."""

import datetime
import pickle

import numpy as np
import pytest
from reference import CASES, assert_close, chords, pd, walk
from scipy.integrate import quad
from scipy.interpolate import CubicSpline
from scipy.optimize import brentq
from spline_curves import Spline, SplineError, SplineWarning, fit, locate, read_table, smooth

POINTS = walk(12)
T = chords(POINTS)
THROUGH = CubicSpline(T, POINTS)
ANGLES = np.linspace(0, 2 * np.pi, 201)
CIRCLE = 2 * np.column_stack([np.cos(ANGLES), np.sin(ANGLES)])
HELIX = np.column_stack([np.cos(3 * ANGLES), np.sin(3 * ANGLES), 0.02 * ANGLES])
SHAPES = {
    "open": (POINTS, {}),
    "closed": (POINTS, {"closure": "closed"}),
    "cornered": (POINTS, {"corner_angle": 80}),
    "polyline": (POINTS, {"curve_type": "linear"}),
    "self-approaching": (HELIX[::8], {}),
    "at rest": (POINTS, {"curve_type": "b-spline", "phantom_points": "repeat-twice"}),
    "long": (walk(700), {}),
}


def length_to(curve, t):
    edges = [*curve.x[curve.x < t], t]
    speed = lambda t: np.linalg.norm(curve(t, 1))
    return sum(quad(speed, a, b, epsabs=1e-12)[0] for a, b in zip(edges, edges[1:]))


@pytest.mark.parametrize("order", range(5))
def test_values_and_derivatives_are_scipys(order):
    curve, t = fit(POINTS), np.linspace(-1, T[-1] + 1, 60).reshape(6, 10)
    assert isinstance(curve, Spline) and curve.domain == pytest.approx((0, T[-1]))
    assert_close(curve(t, order), THROUGH(t, order))
    assert_close(curve.to_scipy()(t, order), THROUGH(t, order))
    assert curve(1.5, order).shape == (3,)


def test_a_closed_curve_wraps_around():
    ring = np.vstack([POINTS, POINTS[0]])
    curve, expected = fit(ring), CubicSpline(chords(ring), ring, bc_type="periodic")
    t = np.linspace(-30, 70, 50)
    assert curve.closed
    assert_close(curve(t), expected(t))
    assert_close(curve.to_scipy()(t), expected(t))
    assert_close(
        curve.at_length([3 - curve.length, 3 + 2 * curve.length]), [curve.at_length(3)] * 2
    )


def test_lengths():
    curve, lengths = fit(POINTS), [7.5, 0.1, 3]
    t = [brentq(lambda t: length_to(THROUGH, t) - s, 0, T[-1], xtol=1e-12) for s in lengths]
    assert curve.length == pytest.approx(length_to(THROUGH, T[-1]), rel=1e-7)
    assert_close(curve.at_length(lengths), THROUGH(t), 1e-6)
    assert_close(curve.parameter_at_length(lengths), t, 1e-6)
    assert_close(curve.arc_length(t), lengths, 1e-6)
    assert_close(curve.at_length([0, curve.length]), POINTS[[0, -1]])


def test_the_spiral():
    assert_close(
        fit(read_table(CASES / "spiral.csv")).at_length(4), [-1.6197, 0.5341, 0.9411], 1e-4
    )


def test_what_is_not_on_the_curve_is_refused():
    curve = fit(POINTS)
    for ask in curve.at_length, curve.frame, curve.arc_length:
        with pytest.raises(SplineError, match="-1 is not on the curve, which runs from 0 to"):
            ask([1, -1])
    assert np.isnan(curve.at_length(np.nan)).all() and np.isnan(
        curve.project([np.nan] * 3).distance
    )
    with pytest.raises(TypeError, match="spacing is for smooth"):
        fit(POINTS, spacing=1)
    with pytest.raises(SplineError, match="3 coordinates are needed"):
        curve.project([[1, 2]])


def test_a_helix_bends_and_twists():
    curve = fit(
        np.column_stack([np.cos(ANGLES), np.sin(ANGLES), ANGLES / 2]), parameter_array=ANGLES
    )
    t = ANGLES[20:-20] + 0.5 * ANGLES[1]
    assert_close(curve.curvature(t), 0.8, 1e-3)
    assert_close(curve.torsion(t), 0.4, 1e-3)
    tangent, normal, binormal = curve.frame(t)
    assert_close(tangent, np.column_stack([-np.sin(t), np.cos(t), 0.5 + 0 * t]) / 1.25**0.5, 1e-6)
    inward = -np.column_stack([np.cos(t), np.sin(t), 0 * t])
    roll = np.unwrap(np.arctan2(np.sum(inward * binormal, 1), np.sum(inward * normal, 1)))
    # The Frenet frame turns about the rotation-minimizing frame at the rate of the torsion.
    assert_close(np.diff(roll), 0.4 * 1.25**0.5 * np.diff(t), 1e-6)


@pytest.mark.parametrize("shape", SHAPES)
def test_the_projection_is_the_nearest_of_all_points(shape):
    points, options = SHAPES[shape]
    curve = fit(points, advice=False, **options)
    dense = curve.to_scipy()(np.linspace(*curve.domain, 30_000))
    random = np.random.default_rng(3)
    others = dense[::150] + random.normal(size=(200, 3)) * 10 ** random.uniform(-3, 1, (200, 1))
    found = curve.project(others)
    brute = np.array([np.linalg.norm(dense - other, axis=1).min() for other in others])
    assert (found.distance <= brute + 1e-12).all()
    assert_close(found.points, curve.to_scipy()(found.parameter))
    assert_close(found.distance, np.linalg.norm(found.points - others, axis=1))
    assert_close(curve.at_length(found.arc_length), found.points, 1e-6)


@pytest.mark.parametrize(
    "options",
    [
        dict(curve_type="monotone"),
        dict(start_condition="clamped", end_condition="clamped"),
        dict(curve_type="catmull-rom", tension=1),
        dict(curve_type="b-spline", phantom_points="repeat twice"),
    ],
)
def test_a_curve_that_comes_to_rest_is_nearest_to_its_own_points(options):
    random = np.random.default_rng(1)
    for dimension in [2, 3] * 20:
        curve = fit(random.normal(size=(8, dimension)), **options)
        assert curve.project(curve(np.linspace(*curve.domain, 2001))).distance.max() < 1e-9
    assert fit([[0, 0], [4, 0]], advice=False, **options).project([2, 1]).distance == pytest.approx(
        1
    )


def test_projections_onto_a_circle():
    others = np.random.default_rng(0).normal(size=(20_000, 2))
    found, radii = fit(CIRCLE).project(others), np.linalg.norm(others, axis=1)
    assert_close(found.distance, np.abs(radii - 2), 1e-7)
    away = radii > 0.1
    assert_close(found.points[away], 2 * others[away] / radii[away, None], 1e-4)


@pytest.mark.parametrize("sign", [1, -1])
def test_times_may_rise_or_fall(sign):
    seconds = 1_700_000_000 + sign * np.arange(12) * 2
    curve = fit(POINTS, parameter_array=seconds.astype("M8[s]"))
    expected = CubicSpline(seconds[::sign] - 1.7e9, POINTS[::sign])
    when = datetime.datetime.fromtimestamp(1.7e9 + sign * 3.5, datetime.timezone.utc)
    assert curve.domain == (seconds[0], seconds[-1])
    for order in range(3):
        assert_close(curve(when, order), expected(sign * 3.5, order))
        assert_close(curve.to_scipy()(when.timestamp(), order), expected(sign * 3.5, order))
    assert_close(curve.at_length(0), POINTS[0])
    assert curve.project(POINTS[4]).parameter == pytest.approx(seconds[4], abs=1e-6)


def test_several_paths_give_a_list():
    assert [
        len(fit(paths))
        for paths in ([POINTS], [POINTS, HELIX], [pd.DataFrame(POINTS, columns=[*"xyz"])])
    ] == [1, 2, 1]
    tracks = fit(read_table(CASES / "two-tracks.csv"))
    lengths = smooth(read_table(CASES / "two-tracks.csv"), compute_arc_length=True)["Length"]
    assert_close([track.length for track in tracks], lengths)


def test_a_pickle_is_the_same_curve():
    curve = fit(
        CIRCLE + np.random.default_rng(0).normal(0, 0.02, CIRCLE.shape), curve_type="smoothing"
    )
    stored = pickle.dumps(curve)
    copy = pickle.loads(stored)
    assert np.array_equal(copy(ANGLES), curve(ANGLES)) and copy.length == curve.length
    assert copy.chosen_smoothing.startswith("noise") and b"spline_curves." not in stored


def test_a_geographic_curve_is_in_metres():
    curve = fit({"lat": [0, 0, 0], "lon": [10, 30, 60]})
    assert curve.length == pytest.approx(6378137 * np.radians(50))
    assert_close(curve.geographic_origin, [35, 0, 0], 1e-5)


def test_a_point_in_degrees_is_found_along_a_geographic_curve():
    ride = {"lat": [0, 0, 0], "lon": [10, 10.01, 10.02], "ele": [100, 100, 100]}
    curve, metres_per_degree = fit(ride), np.radians(6378137 + 100)
    found = curve.project(curve.from_degrees([10.005, 0, 130]))
    assert (found.arc_length, found.distance) == pytest.approx(
        (0.005 * metres_per_degree, 30), abs=1e-3
    )
    assert curve.to_degrees(found.points) == pytest.approx([10.005, 0, 100], abs=1e-4)
    with pytest.warns(SplineWarning, match="look like degrees"):
        curve.project([10.005, 0, 130])
    with pytest.warns(SplineWarning, match="look like degrees"):
        locate([10.005, 0, 130], smooth(ride))
    with pytest.raises(SplineError, match="not geographic"):
        fit(POINTS).from_degrees([10, 0, 0])


def test_a_table_of_points_is_read_by_its_names():
    line = pd.DataFrame({"z": [0, 0], "y": [0, 0], "x": [0, 9]})
    point = pd.DataFrame({"t": [7], "z": [1], "y": [0], "x": [3]})
    assert locate(point, line)["ArcLength"] == pytest.approx([3])
    assert fit(line).project(point).arc_length == pytest.approx([3])
    assert fit(line[["x", "y"]]).project(point[["y", "x"]]).arc_length == pytest.approx([3])
    for names in ["t", "x", "y"], ["lon", "lat", "ele"]:
        with pytest.raises(SplineError, match="Pass one with x, y and z"):
            fit(line).project(pd.DataFrame([[1, 2, 3]], columns=names))


def test_what_is_masked_or_no_time_gives_nan():
    curve = fit(POINTS)
    assert np.isnan(curve.project(np.ma.array([[1, 0, 0]], mask=True)).distance).all()
    assert np.isnan(curve.at_length(np.ma.array([1, 2], mask=[1, 0]))[:, 0]).tolist() == [
        True,
        False,
    ]
    assert np.isnan(curve(pd.NaT)).all()


@pytest.mark.parametrize("points", [POINTS, CIRCLE])
def test_a_time_must_be_on_the_curve(points):
    with pytest.raises(SplineError, match="only if it was fitted with a parameter_array"):
        fit(points)(np.datetime64("2020-01-01"))
    with pytest.raises(SplineError, match="ISO 8601"):
        fit(points)("1 May 2026")


def test_each_curve_knows_its_path():
    with pytest.warns(SplineWarning):
        curves = fit([POINTS, np.full((3, 3), np.nan), HELIX, POINTS[3:4], POINTS[1:]])
    assert [curve.curve_arrays["Path"] for curve in curves] == [0, 2, 3, 4]
    assert_close(
        [curve.at_length(0) for curve in curves], [POINTS[0], HELIX[0], POINTS[3], POINTS[1]]
    )
    (only,) = fit({"x": [0, 1], "y": [0, 1], "who": ["a", "a"]}, group_column="who")
    assert pickle.loads(pickle.dumps(only)).curve_arrays["who"] == "a"


def test_points_are_located_on_the_nearest_of_several_lines():
    lines = [walk(40, seed) for seed in range(30)]
    others = np.random.default_rng(1).normal(0, 6, (300, 3))
    found = locate(others, lines)
    starts, steps = np.array(lines)[:, :-1], np.diff(lines, axis=1)
    for i, other in enumerate(others):
        shares = np.clip(np.sum((other - starts) * steps, 2) / np.sum(steps**2, 2), 0, 1)
        distances = np.linalg.norm(starts + shares[..., None] * steps - other, axis=2)
        line, step = np.unravel_index(distances.argmin(), distances.shape)
        along = np.interp(step + shares[line, step], range(40), chords(lines[line]))
        assert found["CurveId"][i] == line
        assert_close([found["Distance"][i], found["ArcLength"][i]], [distances.min(), along])


@pytest.mark.parametrize("segments", [1, 7, 8, 9, 64, 65, 600])
def test_no_segment_is_overlooked(segments):
    random = np.random.default_rng(segments)
    line, points = random.normal(size=(segments + 1, 3)).cumsum(0), random.normal(0, 9, (5000, 3))
    offsets, steps = points[:, None] - line[:-1], np.diff(line, axis=0)
    shares = np.clip((offsets * steps).sum(-1) / (steps**2).sum(-1), 0, 1)
    distances = np.linalg.norm(offsets - shares[..., None] * steps, axis=-1).min(axis=1)
    assert locate(points, line)["Distance"] == pytest.approx(distances, abs=1e-12)


@pytest.mark.parametrize("closed", [False, True])
def test_the_offset_is_as_long_as_the_distance_outside_a_corner_too(closed):
    random = np.random.default_rng(3)
    line = random.normal(size=(12, 3))
    found = locate(random.normal(0, 2, (3000, 3)), np.vstack([line, line[:1]]) if closed else line)
    ends = np.linalg.norm(found["ClosestPoint"][:, None] - line[[0, -1]], axis=-1).min(axis=1)
    inner = closed | (ends > 1e-12)
    assert np.hypot(*found["Offset"][inner].T) == pytest.approx(found["Distance"][inner], abs=1e-9)


@pytest.mark.parametrize("end", [[2, 2], [0, 0]])
def test_a_point_straight_ahead_of_a_corner_stays_off_the_axis(end):
    found = locate([[3, 0]], [[0, 0], [2, 0], end, [-1, 0]], straighten=True)
    assert np.abs(found["Points"][0]) == pytest.approx([2, 0, 1])


def test_a_shared_trunk_belongs_to_the_first_curve():
    line = np.random.default_rng(1).normal(size=(40, 3)).cumsum(0)
    points = np.random.default_rng(2).normal(0, 5, (2000, 3))
    assert not locate(points, [line, line[:30], line])["CurveId"].any()


def test_points_that_are_missing_or_very_far_do_not_disturb_the_others():
    points = [[np.nan, 0, 0], [1, 2, 0], [-np.inf, 0, 0], [0, 1e200, 0]]
    found = locate(points, [[0, 0, 0], [5, 0, 0]])
    assert found["Distance"] == pytest.approx([np.nan, 2, np.nan, 1e200], nan_ok=True)
    assert found["CurveId"].tolist() == [-1, 0, -1, 0]


def test_a_torus_is_straightened():
    around, along = (grid.ravel() for grid in np.meshgrid(ANGLES[::10], ANGLES[1:-1:7] + 0.01))
    radii = 2 + 0.5 * np.cos(around)
    torus = np.column_stack([radii * np.cos(along), radii * np.sin(along), 0.5 * np.sin(around)])
    found = locate(torus, CIRCLE, straighten=True, interpolate=True)
    # The normal is z, and the binormal points outwards.
    expected = np.column_stack([2 * along, 0.5 * np.sin(around), 0.5 * np.cos(around)])
    assert_close(found["Points"], expected, 1e-6)
    assert_close(found["Offset"], expected[:, 1:], 1e-6)


@pytest.mark.parametrize("curves", [[], [[1, 2, 3]], [[1, 2, 3]] * 4])
def test_empty_curves_are_an_error(curves):
    with pytest.raises(SplineError, match="missing or empty"):
        locate(POINTS, curves)


@pytest.mark.parametrize("form", ["datetime64", "text", "pandas", "integers"])
def test_nanoseconds_are_kept(form):
    points = walk(9)
    times = np.datetime64("2024-05-01T10:00:00.000000123") + 2500 * np.arange(9).astype("m8[ns]")
    given = {
        "datetime64": lambda: times,
        "text": lambda: times.astype(str).tolist(),
        "pandas": lambda: list(pd.to_datetime(times).tz_localize("UTC")),
        "integers": lambda: times.astype(np.int64),
    }[form]()
    curve = fit(points, parameter_array=given)
    assert_close(curve(given), points)
    assert_close(curve.arc_length(given[-1]), curve.length)
    assert_close(curve.arc_length(curve.domain), [0, curve.length])


def test_a_curve_id_is_the_index_in_the_list_even_if_lines_touch():
    lines = [[[0, 0], [1, 0]], [[1, 0], [1, 1]], [[5, 0], [6, 0]]]
    found = locate([[0.5, -1], [2, 0.25], [5.5, 1]], lines)
    assert list(found["CurveId"]) == [0, 1, 2]
    assert_close(found["ArcLength"], [0.5, 0.25, 0.5])
