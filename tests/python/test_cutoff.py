"""The smoothing mode Cutoff, against closed forms."""

import warnings

import numpy as np
import pytest
from reference import CASES, assert_close, command
from scipy import spatial
from spline_curves import SplineError, SplineWarning, fit, interpolate, read_table, smooth

TAU = 2 * np.pi


def cutoff(points, length, **options):
    return smooth(points, cutoff_length=length, **{"advice": False} | options)


def dense(points, length, **options):
    return cutoff(points, length, spacing=length / 200, **options).points


def distances(points, line):
    """To the nearest of the segments that start at the line's nearest vertices."""
    found = []
    for first in spatial.cKDTree(line[:-1]).query(points, 8)[1].T:
        chord, offset = line[first + 1] - line[first], points - line[first]
        along = np.sum(offset * chord, axis=1) / (np.sum(chord**2, axis=1) + 1e-300)
        found.append(np.linalg.norm(offset - np.clip(along, 0, 1)[:, None] * chord, axis=1))
    return np.min(found, axis=0)


def response(wavelength):
    """The share of a wave that a cutoff of 1 keeps."""
    return 1 / (1 + wavelength**-6.0)


def amplitude(x, y, wavelength):
    inner = np.abs(x - x.mean()) < 0.3 * np.ptp(x)
    phases = TAU * x[inner] / wavelength
    basis = np.column_stack([np.sin(phases), np.cos(phases), np.ones_like(phases)])
    return np.hypot(*np.linalg.lstsq(basis, y[inner], rcond=None)[0][:2])


def arc(radius, degrees, count):
    angles = np.radians(np.linspace(0, degrees, count))
    return radius * np.column_stack([np.cos(angles), np.sin(angles)])


def noisy_line(count, noise, seed=1):
    x = np.arange(float(count))
    truth = np.column_stack([x, 5 * np.sin(x / 20)])
    return truth + np.random.default_rng(seed).normal(0, noise, truth.shape)


@pytest.mark.parametrize("wavelength", [0.5, 0.8, 1, 1.3, 2])
@pytest.mark.parametrize("unit", [1e-3, 7e4])
def test_a_wave_keeps_its_share(wavelength, unit):
    x = np.sort(np.random.default_rng(0).uniform(0, 30, 6000))
    y = 0.01 * np.sin(TAU * x / wavelength)
    path = cutoff(unit * np.column_stack([x, y]), unit, samples_per_segment=1).points / unit
    timed = cutoff(np.column_stack([9 * x, y]), unit, parameter_array=unit * x).points / [9, 1]
    function = x, interpolate({"x": unit * x, "y": y}, unit * x, cutoff_length=unit)["y"]
    for found in path.T, timed.T, function:
        kept = amplitude(*found, wavelength) / 0.01
        assert kept == pytest.approx(response(wavelength), abs=0.005)


def test_the_length_is_that_of_the_smoothed_path():
    x = np.arange(0, 40, 0.002)
    points = np.column_stack([x, 0.05 * np.sin(TAU * x)])
    points += np.random.default_rng(1).normal(0, 0.02, points.shape)
    assert amplitude(*dense(points, 1).T, 1) == pytest.approx(0.025, abs=0.0015)


@pytest.mark.parametrize("length", [10, 20, 50])
def test_a_standstill_leaves_no_knot(length):
    x = np.r_[0:100:0.5, np.full(2000, 100), 100:200:0.5]
    points = np.column_stack([x, 0 * x]) + np.random.default_rng(2).normal(0, 1, (len(x), 2))
    result = cutoff(points, length, compute_curvature=True, compute_arc_length=True)
    inner = np.abs(result.points[:, 0] - 100) < 20
    assert np.ptp(result["ArcLength"][inner]) == pytest.approx(40, abs=0.6)
    assert result["Curvature"][inner].max() < 20 / length**2


@pytest.mark.parametrize("closure", ["open", "closed"])
@pytest.mark.parametrize("length", [0.3, 2, 5, 12, 40])
def test_points_that_are_added_along_the_line_change_nothing(length, closure):
    random, points = np.random.default_rng(3), noisy_line(200, 0.3)
    counts = random.integers(0, 4, len(points) - 1) ** 3
    added = [
        a + np.outer(np.r_[0, np.sort(random.uniform(size=count) ** 4)], b - a)
        for a, b, count in zip(points, points[1:], counts)
    ]
    before, after = (
        dense(p, length, closure=closure) for p in (points, np.vstack([*added, points[-1]]))
    )
    assert distances(after, before).max() < 0.1 * 0.3


@pytest.mark.parametrize("degrees", [20, 90, 200, 350, 700])
@pytest.mark.parametrize("step", [0.01, 0.1])
def test_an_arc_keeps_its_curvature_to_its_ends(degrees, step):
    points = arc(2, degrees, round(2 * np.radians(degrees) / step) + 1)
    assert_close(cutoff(points, 1, compute_curvature=True)["Curvature"], 0.5, 0.05 * 0.5)


def test_a_circle_shrinks_as_a_wave_does():
    radii = np.linalg.norm(cutoff(arc(1, 360, 2001), TAU / 3).points, axis=1)
    assert_close(radii, response(3), 1e-4)


@pytest.mark.parametrize("count", [4, 9, 200])
@pytest.mark.parametrize("options", [{}, {"closure": "open"}, {"parameterization": "uniform"}])
@pytest.mark.parametrize("length", [4, 10, 1e6])
def test_a_small_loop_does_not_collapse(length, options, count):
    with pytest.warns(SplineWarning, match="Smoothed 1 loop less than you asked"):
        curve = smooth(arc(1, 360, count), cutoff_length=length, **options).points
    assert np.linalg.norm(curve, axis=1).min() > 0.85 * np.cos(np.pi / (count - 1))


def test_a_helix_shrinks_gradually():
    points = np.column_stack([arc(10, 3600, 2001), np.linspace(0, 100, 2001)])
    turn, fractions = np.hypot(TAU * 10, 10), np.linspace(0.5, 0.75, 6)
    radii = [np.hypot(*cutoff(points, f * turn).points[10000, :2]) / 10 for f in fractions]
    # The length is measured once on the smoothed helix, whose turns are shorter.
    shortened = np.hypot(TAU * 10 * response(1 / fractions), 10) / turn
    assert_close(radii, response(shortened / fractions), 0.05)


def test_the_tip_of_a_hairpin_is_not_worn_away():
    x = np.r_[0:100:0.5, 100:0:-0.5]
    # Smoothing -|s| once takes 1 / (3 pi) of the cutoff off its peak.
    lost = 100 - cutoff(np.column_stack([x, np.arange(400) * 1e-5]), 20).points[:, 0].max()
    assert lost == pytest.approx(20 / (3 * np.pi), rel=0.2)


@pytest.mark.parametrize("length", [1e-300, 1e-9, 1e-3, 0.3])
def test_a_short_cutoff_only_rounds_the_corners(length):
    square = np.array([[0.0, 0], [10, 0], [10, 10], [0, 10], [0, 0]])
    result = cutoff({"x": square[:, 0], "y": square[:, 1], "p": np.arange(5.0)}, length)
    assert_close(result["p"], np.linspace(0, 4, 41), 1e-12)
    off = np.abs(np.abs(result.points[:, :2] - 5).max(axis=1) - 5)
    assert off.max() < 0.1 * length + 1e-6
    assert_close(fit(square, cutoff_length=length).length, 40, 2 * length + 1e-5)


def test_a_long_cutoff_leaves_a_parabola():
    x = np.linspace(0, 1, 500)
    y = np.sin(7 * x)
    found = interpolate({"x": x, "y": y}, x, cutoff_length=1e300)["y"]
    assert_close(
        found, np.polyval(np.polyfit(x, y, 2, w=np.r_[0.5**0.5, [1] * 498, 0.5**0.5]), x), 1e-3
    )


@pytest.mark.parametrize("closure", ["open", "closed"])
@pytest.mark.parametrize("length", [0.5, 8])
def test_corners_and_pinned_ends_stay(closure, length):
    side = np.arange(20.0)
    points = np.r_[
        np.c_[side + 5, 0 * side], np.c_[25 + 0 * side, side], np.c_[25 - side, 20 - side]
    ]
    points += np.random.default_rng(4).normal(0, 0.05, points.shape)
    options = dict(corner_angle=60, samples_per_segment=1, closure=closure)
    curve = cutoff(points, length, pin_ends=True, **options).points
    assert_close(curve[[0, 20, 40]], points[[0, 20, 40]], 1e-12)
    assert closure == "closed" or (curve[-1] == points[-1]).all()
    assert_close(curve[:60], points, 0.25)
    if closure == "closed":
        rolled = cutoff(np.roll(points, 7, axis=0), length, **options).points
        assert_close(np.roll(rolled[:60], -7, axis=0), curve[:60], 1e-9)


@pytest.mark.parametrize("length", [1, 10])
def test_a_gap_is_straight_or_split(length):
    points = noisy_line(100, 0.1) + np.outer(np.arange(100) >= 50, [30, 40])
    across = cutoff(points, length, gaps="straight").points[490:501]
    assert_close(across, np.linspace(points[49], points[50], 11), 1e-9)
    parts = cutoff(points, length, gaps="split").split()
    assert_close(parts[1], cutoff(points[50:], length).points, 1e-9)
    x, y = points.T
    values = interpolate({"x": x, "y": y}, [x[20], 65, x[70]], cutoff_length=length, gaps="split")
    assert list(np.isnan(values["y"])) == [False, True, False]


@pytest.mark.parametrize("closure", ["open", "closed"])
@pytest.mark.parametrize("absent", [[30], [0, 1], [60, 61, 62, 98, 99]])
def test_a_point_with_no_weight_is_absent(absent, closure):
    points, weights = arc(20, 350, 100), np.full(100, 3.0)
    points += np.random.default_rng(5).normal(0, 0.1, points.shape)
    points[absent], weights[absent] = 999, 0
    found = dense(points, 10, weight_array=weights, closure=closure)
    assert distances(found, dense(points[weights > 0], 10, closure=closure)).max() < 0.01


def test_a_weight_scales_the_cutoff_by_its_sixth_root():
    x = np.arange(0, 60, 0.01)
    table = {"x": x, "y": np.sin(TAU * x), "w": np.where(x < 20, 1, 64.0)}
    y = interpolate(table, x, cutoff_length=1, weight_array="w")["y"]
    assert amplitude(x[x < 20], y[x < 20], 1) == pytest.approx(response(0.5), abs=0.005)
    assert amplitude(x[x > 20], y[x > 20], 1) == pytest.approx(0.5, abs=0.005)


@pytest.mark.parametrize("low", [1e-2, 1e-6, 1e-12])
def test_points_that_hardly_count_may_be_the_majority(low):
    random, x = np.random.default_rng(6), np.arange(500.0)
    table = {
        "x": x,
        "y": random.normal(0, 0.1, 500),
        "w": np.where(random.random(500) < 0.6, low, 1),
    }
    assert np.abs(interpolate(table, x, cutoff_length=20, weight_array="w")["y"]).max() < 0.2


def test_one_heavy_point_draws_the_curve():
    points, weights = noisy_line(100, 0.3), np.where(np.arange(100) == 40, 1e6, 1)
    curve = cutoff(points, 20, weight_array=weights, samples_per_segment=1).points
    assert_close(curve[40], points[40], 1e-3)


def test_outliers_are_kept_unless_rejected():
    points = noisy_line(200, 0.1)
    spoiled = points + np.outer(np.arange(200) == 80, [0, 30])
    with pytest.warns(SplineWarning, match="Rejected 1 outlier"):
        assert distances(dense(spoiled, 15, outliers="reject"), dense(points, 15)).max() < 0.05
    with pytest.warns(SplineWarning, match="leaps"):
        smooth(spoiled, cutoff_length=15)


def test_a_periodic_function_keeps_its_period():
    x = np.linspace(0, 3, 3001)
    found = interpolate({"x": x, "y": np.cos(TAU * x)}, x, cutoff_length=1, periodic=True)
    assert_close(found["y"], 0.5 * np.cos(TAU * x), 1e-3)


def test_a_long_geographic_step_follows_the_ground():
    table = {"lon": [0.0, 3, 3], "lat": [0.0, 0, 3], "alt": [100.0, 100, 100]}
    assert_close(cutoff(table, 5000, number_of_samples=500)["Height"], 100, 5)


def test_a_centerline_gets_the_curvature_of_its_vessel():
    result = cutoff(read_table(CASES / "voronoi-centerline.csv"), 30, compute_curvature=True)
    assert 0.0215 < result["Curvature"].min() and result["Curvature"].max() < 0.0265
    assert result.chosen_smoothing.startswith("cutoff 30; moved ")


def test_the_default_follows_the_data():
    points = np.column_stack([np.linspace(0, 80, 50), np.zeros(50)])
    assert smooth(points, smoothing_mode="cutoff").chosen_smoothing.startswith("cutoff 4;")
    table = {"x": np.arange(41.0), "y": 1e6 * np.arange(41.0)}
    assert "cutoff 2;" in interpolate(table, smoothing_mode="cutoff").chosen_smoothing
    with pytest.raises(SplineError, match="Set cutoff_length, in the unit of parameter_array"):
        smooth(points, smoothing_mode="cutoff", parameter_array=np.arange(50.0))


@pytest.mark.parametrize("length", [0, -1, np.nan, np.inf])
def test_an_impossible_cutoff_is_an_error(length):
    with pytest.raises(SplineError, match="cutoff_length"):
        cutoff(arc(1, 90, 9), length)


@pytest.mark.parametrize("seed", range(20))
def test_any_path_gives_a_smooth_curve_near_it(seed):
    random = np.random.default_rng(seed)
    for _ in range(25):
        count, scale = random.integers(2, 30), 10 ** random.uniform(-100, 100)
        steps = random.normal(size=(count, 3)) * 10 ** random.uniform(-4, 1, (count, 1))
        points = scale * np.cumsum(steps, axis=0)
        weights = np.r_[
            1, 10 ** random.uniform(-3, 3, count - 2) * random.integers(0, 2, count - 2), 1
        ]
        options = dict(
            closure=random.choice(["open", "closed"]), corner_angle=random.choice([90, 180])
        )
        options |= {"weight_array": weights} if random.random() < 0.3 else {}
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            curve = cutoff(points, scale * 10 ** random.uniform(-8, 4), **options).points
        size = np.ptp(points, axis=0).max()
        assert np.abs(curve - points.mean(axis=0)).max() < 2 * size


def traced_centerline():
    return read_table(CASES / "voronoi-centerline.csv")


@pytest.mark.parametrize("asked", ["compute_curvature", "compute_measures"])
def test_automatic_warns_of_a_rough_path_and_its_advice_mends_it(asked):
    with pytest.warns(SplineWarning, match="left 1 path rough") as caught:
        smooth(traced_centerline(), curve_type="smoothing", **{asked: True})
    advice = dict(caught[0].message.remedies)
    result = smooth(traced_centerline(), compute_measures=True, **advice)
    assert result["MaximumCurvature"] < 2 / 40


def test_a_rough_path_is_only_mentioned_if_no_curvature_is_asked_for(tmp_path):
    result = smooth(traced_centerline(), curve_type="smoothing")
    assert "left 1 path rough: try cutoff_length " in result.chosen_smoothing
    assert result.chosen_smoothing in result.summary
    assert "rough" not in smooth(traced_centerline(), curve_type="smoothing", advice=False).summary
    process = command(
        CASES / "voronoi-centerline.csv", tmp_path / "out.csv", "--curve-type", "smoothing"
    )
    assert b"rough: try --cutoff-length " in process.stdout and not process.stderr


@pytest.mark.parametrize("noise", [0, 0.05, 0.5])
def test_a_smooth_result_is_not_called_rough(noise):
    result = smooth(noisy_line(300, noise), curve_type="smoothing", compute_curvature=True)
    assert "rough" not in result.summary
