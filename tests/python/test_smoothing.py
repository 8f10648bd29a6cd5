"""Automatic smoothing, checked against known true curves, and its handling of outliers."""

import sys
from pathlib import Path

import numpy as np
import pytest
from reference import CASES, assert_close
from scipy.spatial.transform import Rotation
from spline_curves import SplineWarning, interpolate, read_table, smooth

sys.path.append(str(Path(__file__).parent.parent / "quality"))
import errors
import paths


def automatic(points, **options):
    return smooth(points, curve_type="smoothing", **options)


def inspected(points, **options):
    return automatic(points, output_mode="input points", **options)


def recorded(shape, noise, count=500):
    return paths.record(paths.TUNING[shape], noise, count, seed=50)


def polygon(corners, per_side):
    corners = np.array(corners, float)
    sides = [np.linspace(a, b, per_side, endpoint=False) for a, b in zip(corners, corners[1:])]
    return np.concatenate([*sides, corners[-1:]])


def test_it_beats_the_best_single_lambda():
    ratios = []
    for shape in "helix", "road":
        for noise in paths.NOISES:
            points, truth, sound = recorded(shape, noise)
            error = errors.automatic(points, truth)
            ratios.append(error / errors.best_lambda(points, truth))
            assert error < 0.95 * errors.unsmoothed(points, truth), (shape, noise)
            assert error < 1.6 * errors.automatic(sound, truth), (shape, noise)
    assert np.exp(np.mean(np.log(ratios))) < 0.8


@pytest.mark.parametrize("noise", ["outliers", "bursts"])
@pytest.mark.parametrize("closure", ["open", "closed"])
def test_outliers_are_marked_and_counted(noise, closure):
    ring = paths.polar(lambda angle: 1 + 0.2 * np.cos(3 * angle))
    points, _, sound = paths.record(ring, noise, 400, 3, closed=True)
    moved = np.linalg.norm(points - sound, axis=1)
    with pytest.warns(SplineWarning, match="Rejected .* outliers") as caught:
        result = inspected(points, closure=closure)
    marked = result["Outlier"] == 1
    assert [f"Rejected {marked.sum()} " in str(warning.message) for warning in caught] == [True]
    assert marked[moved > 0.04].all() and not marked[moved == 0].any()
    assert_close(result.points[:, :2], points, 0)
    assert_close(result["Deviation"][marked], moved[marked], 0.015)
    assert not inspected(points, closure=closure, outliers="keep", advice=False)["Outlier"].any()


@pytest.mark.parametrize(
    "shape,count,moved,offset",
    [
        ("helix", 500, [0], 0.3),
        ("helix", 500, [499], 0.3),
        ("helix", 500, [0, 1], 1),
        ("helix", 500, [497, 498, 499], 1),
        ("helix", 500, range(300, 304), 0.1),
        ("helix", 500, range(495, 499), 0.3),
        ("wander", 100, [53], 1),
        ("wander", 100, range(44, 48), 1),
    ],
    ids=[
        "first",
        "last",
        "first two",
        "last three",
        "slight burst",
        "late burst",
        "sparse",
        "sparse burst",
    ],
)
def test_outliers_that_a_curve_would_follow_are_found(shape, count, moved, offset):
    points = recorded(shape, "light", count)[0]
    points[moved, 2] += offset
    with pytest.warns(SplineWarning, match="Rejected"):
        assert list(np.flatnonzero(inspected(points, advice=False)["Outlier"])) == list(moved)


def test_a_burst_may_span_the_start_of_a_loop():
    points = paths.record(paths.polar(np.ones_like), "light", 400, 1, closed=True)[0]
    points[[398, 399, 0, 1], 0] += 0.12
    with pytest.warns(SplineWarning, match="Rejected 4 outliers"):
        marks = inspected(points, closure="closed")["Outlier"]
    assert list(np.flatnonzero(marks)) == [0, 1, 398, 399]


@pytest.mark.parametrize("shape", paths.TUNING)
@pytest.mark.parametrize("count", [12, 30, 60])
def test_long_steps_between_clean_points_lead_to_no_outliers(shape, count):
    for seed in range(12):
        places = np.sort(np.random.default_rng(seed).uniform(0, 0.97, count))
        assert not inspected(paths.TUNING[shape](places), advice=False)["Outlier"].any()


@pytest.mark.parametrize(
    "options",
    [
        {"curve_type": "smoothing"},
        {"smoothing_lambda": 100, "outliers": "reject"},
        {"deviation": 2, "outliers": "reject"},
        {"smoothing_mode": "cross-validation", "outliers": "reject"},
        {"curve_type": "b-spline", "outliers": "reject"},
    ],
)
def test_a_spike_does_not_pull_the_circle(options):
    def miss(points):
        return np.abs(np.linalg.norm(smooth(points, **options).points, axis=1) - 100).max()

    points = np.loadtxt(CASES / "spike.csv", delimiter=",", skiprows=1)[:, 1:]
    without = np.delete(points, np.abs(np.linalg.norm(points, axis=1) - 100).argmax(), axis=0)
    with pytest.warns(SplineWarning, match="Rejected 1 outlier\\."):
        assert miss(points) < (1 if len(options) == 1 else 1.2 * miss(without))


def test_a_clean_paths_spike_is_reported_and_bridged():
    truth = paths.TUNING["helix"](np.linspace(0, 1, 200))
    points = truth.copy()
    points[77] = -9999
    with pytest.warns(SplineWarning, match='point 77 .* Set outliers to "Reject"'):
        smooth(points)
    with pytest.warns(SplineWarning, match="Rejected 1 outlier"):
        assert_close(smooth(points, outliers="reject", samples_per_segment=1).points, truth, 1e-4)


def test_a_rounded_helix_has_its_curvature_and_torsion():
    result = automatic(read_table(CASES / "helix-rounded.csv"), compute_curvature=True)
    tenth = len(result.points) // 10
    assert result["Curvature"] == pytest.approx(5 / 26, rel=0.1)
    assert result["Torsion"][tenth:-tenth] == pytest.approx(1 / 26, rel=0.25)


def test_voxels_on_exact_straights_do_not_cost_the_bends():
    shape = paths.road((14, 0), (3, 180), (14, 0), (2.5, -180), (9, 0), (1.5, 80), (18, 0))
    points, truth, _ = paths.record(shape, "voxels", 100_000, 101)
    assert errors.automatic(points, truth) < errors.unsmoothed(points, truth)


def test_wiggles_between_the_points_go():
    result = automatic(read_table(CASES / "wiggly-line.csv"), compute_arc_length=True)
    assert result["Length"] == pytest.approx([40], rel=1e-3)


BENDS_AT_ITS_END = pytest.mark.xfail(strict=True, reason="Its curvature at one end is 2.2 / 50.")


@pytest.mark.parametrize("seed", [0, 1, 2, 3, pytest.param(4, marks=BENDS_AT_ITS_END), 5, 6, 7])
def test_a_traced_centre_line_gets_the_curvature_of_its_shape(seed):
    random = np.random.default_rng(seed)
    nodes = np.linspace(0, 1.5, 80)
    traced = 50 * np.c_[np.cos(nodes), np.sin(nodes), 0 * nodes] + random.normal(0, 0.04, (80, 3))
    places = np.sort(np.r_[nodes, random.uniform(0, 1.5, 140)])
    points = np.column_stack([np.interp(places, nodes, x) for x in traced.T])
    result = automatic(points, compute_curvature=True, outliers="keep")
    assert result["Curvature"].max() < 2 / 50


@pytest.mark.parametrize("shape", paths.TUNING)
@pytest.mark.parametrize("count", [12, 30, 150, 1000])
@pytest.mark.parametrize("uneven", [0, 0.45])
def test_clean_points_are_left_alone(shape, count, uneven):
    steps = np.arange(count) + uneven * np.sin(np.arange(count) ** 2)
    points = paths.TUNING[shape](np.clip(steps / (count - 1), 0, 1))
    step = errors.chord_lengths(points)[-1] / count
    assert inspected(points, advice=False)["Deviation"].max() < 0.01 * step


ANGLES = np.linspace(0, 4 * np.pi, 201)


@pytest.mark.parametrize(
    "points",
    [
        *(polygon([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]], count) for count in (1, 3, 20)),
        *(polygon([[i, i % 2] for i in range(12)], count) for count in (1, 5)),
        polygon([[i, i % 2] for i in range(40)], 1),
        paths.polar(lambda angle: 10.0 + 2 * (np.arange(81) % 4 > 1))(np.linspace(0, 1, 81)),
        np.array(
            [(i, 0) for i in range(20)] + [(19, -8), (22, -8)] + [(i, 0) for i in range(22, 45)]
        ),
        np.c_[ANGLES - np.sin(ANGLES), 1 - np.cos(ANGLES)],
        np.c_[(ANGLES - 6) ** 3, 6 * (ANGLES - 6) ** 2],
    ],
)
def test_corners_and_cusps_are_rounded_by_under_half_a_step(points):
    step = errors.chord_lengths(points)[-1] / (len(points) - 1)
    assert inspected(points, advice=False)["Deviation"].max() < 0.5 * step
    assert inspected(points, corner_angle=10, advice=False)["Deviation"].max() < 1e-6


def test_a_zigzag_that_could_be_a_slice_of_voxels_stays_within_a_cell():
    points = polygon([[i, i % 2] for i in range(12)], 2)
    assert inspected(points, advice=False)["Deviation"].max() < 0.5 * np.sqrt(2)
    assert inspected(points, corner_angle=45, advice=False)["Deviation"].max() < 1e-6


@pytest.mark.parametrize("noise", paths.NOISES)
def test_units_translation_and_rotation_do_not_matter(noise):
    points = recorded("wander", noise)[0]
    turn = Rotation.from_rotvec([1, 2, 3]).as_matrix()
    moved = errors.fitted(1e6 * points @ turn + 1e7, curve_type="smoothing")
    assert_close((moved - 1e7) @ turn.T / 1e6, errors.fitted(points, curve_type="smoothing"))


def test_a_long_last_step_does_not_overshoot():
    points = np.r_[np.c_[X[:12], np.sin(X[:12])], [[1000, 0]]]
    assert np.abs(automatic(points, advice=False).points[:, 1]).max() < 0.25 * 1000


@pytest.mark.parametrize("wild", [0, 12, 59])
@pytest.mark.parametrize("closure", ["open", "closed"])
def test_a_wild_point_with_no_weight_leaves_a_clean_path_whole(wild, closure):
    points = paths.polar(np.ones_like)(X[:60] / 60)
    points[wild] = 9999
    found = automatic(points, weight_array=1.0 * (X[:60] != wild), closure=closure).points
    assert np.linalg.norm(found, axis=1) == pytest.approx(1, abs=1e-3)


def test_pins_corners_and_weights_hold():
    truth = polygon([[0, 0], [10, 0], [10, 10]], 100)
    points = truth + np.random.default_rng(2).normal(0, 0.01, truth.shape)
    points[30:60] += 5
    table = {"x": points[:, 0], "y": points[:, 1], "w": 1.0 - (np.abs(np.arange(201) - 44.5) < 15)}
    options = dict(pin_ends=True, weight_array="w", advice=False, samples_per_segment=1)
    found = automatic(table, corner_angle=60, **options).points[:, :2]
    assert_close(found[[0, 100, 200]], points[[0, 100, 200]], 0)
    assert errors.distances(found, truth).max() < 0.03


def test_a_function_keeps_its_peak_and_loses_its_outlier():
    x = np.linspace(0, 10, 400)
    truth = np.exp(-30 * (x - 5) ** 2)
    y = truth + np.random.default_rng(3).normal(0, 0.03, 400)
    y[100] += 2
    with pytest.warns(SplineWarning, match="Rejected 1 outlier"):
        found = interpolate({"x": x, "y": y}, curve_type="smoothing", samples_per_segment=1)["y"]
    assert np.sqrt(np.mean((found - truth) ** 2)) < 0.01 and abs(found.max() - 1) < 0.05


def bell(x, centre, width):
    return np.exp(-0.5 * ((x - centre) / width) ** 2)


X = np.arange(1000.0)
SIGNALS = {
    "wave": np.sin(X * np.pi / 8),
    "wave on a trend": np.sin(X * np.pi / 10) + X / 20,
    "square wave": 1.0 * (X % 100 < 50),
    "chirp": np.sin(X**2 / 3000),
    "ringing": (X > 400) * np.exp(-np.abs(X - 400) / 30) * np.sin(0.9 * (X - 400)),
    "heartbeat": sum(
        bell(X, beat, 2.5) + 0.3 * bell(X, beat + 60, 11) for beat in (90, 280, 510, 690, 910)
    ),
    "narrow peaks": 10 * bell(X, 200.3, 0.8) + 10 * bell(X, 520.5, 1.5) + 3 * bell(X, 800, 1),
}


@pytest.mark.parametrize("name", SIGNALS)
@pytest.mark.parametrize("outliers", ["automatic", "keep"])
@pytest.mark.parametrize("noise", [0, 0.05])
def test_a_fast_signal_is_not_taken_for_noise(name, outliers, noise):
    errors_in = np.random.default_rng(4).normal(0, noise, len(X))
    table = {"x": X, "y": SIGNALS[name] + errors_in}
    found = interpolate(table, X, curve_type="smoothing", outliers=outliers, advice=False)["y"]
    assert np.linalg.norm(found - SIGNALS[name]) <= np.linalg.norm(errors_in) + 1e-3


@pytest.mark.parametrize("steps", [[1, 3, 3, 3, 2], [1, 1, 2, 2, 1, 1], [1, 1, 1, 2, 1, 1, 1]])
def test_bursts_that_overlap_are_no_peak(steps):
    y = np.random.default_rng(1).normal(0, 0.02, len(X))
    y[500 : 500 + len(steps)] += steps
    with pytest.warns(SplineWarning, match=f"Rejected {len(steps)} outliers"):
        assert np.abs(interpolate({"x": X, "y": y}, curve_type="smoothing")["y"]).max() < 0.02


def test_a_tight_coil_keeps_its_radius():
    angles = np.arange(600) * np.pi / 6
    coil = np.c_[np.cos(angles), np.sin(angles), angles / 10]
    points = automatic(coil + np.random.default_rng(0).normal(0, 0.05, coil.shape)).points
    assert np.linalg.norm(points[:, :2], axis=1).mean() == pytest.approx(1, abs=0.02)


def test_a_bump_in_a_path_is_no_outlier():
    truth = np.c_[X, 30 * bell(X, 500.3, 1.2)]
    points = automatic(truth + np.random.default_rng(0).normal(0, 0.1, truth.shape), advice=False)
    assert np.abs(points.points[:, 1].max() - 30) < 1.5 and points.points[:, 1].min() > -0.5


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("parameterization", ["chord length", "uniform"])
def test_a_random_walk_with_no_times_moves_less_than_a_step(seed, parameterization):
    walk = np.cumsum(np.random.default_rng(seed).normal(size=(300, 2)), axis=0)
    moved = inspected(walk, parameterization=parameterization, advice=False)["Deviation"]
    assert np.mean(moved**2) < np.mean(np.sum(np.diff(walk, axis=0) ** 2, axis=1))


def test_the_steps_to_an_outlier_are_no_gaps():
    points, truth, _ = recorded("helix", "light")
    points[[50, 250], 2] += 1
    with pytest.warns(SplineWarning, match="Rejected 2 outliers"):
        assert errors.distances(automatic(points, gaps="straight").points, truth).max() < 0.03


def test_points_with_no_weight_get_no_advice():
    points, truth, _ = recorded("helix", "light")
    points[100:120, 2] += 5
    weights = 1.0 - (np.abs(X[:500] - 109.5) < 10)
    assert errors.distances(automatic(points, weight_array=weights).points, truth).max() < 0.03


@pytest.mark.parametrize("curve_type", ["interpolating", "b-spline"])
@pytest.mark.parametrize("closure", ["open", "closed"])
def test_input_points_are_all_the_usable_rows(curve_type, closure):
    x, y = np.array([0, 3, 3, np.nan, 3, 0]), np.array([0, 0, 0, 1, 4, 4])
    table = {"x": x, "y": y, "t": np.arange(6.0), "name": list("abcdef")}
    with pytest.warns(SplineWarning, match="Left out 1 point"):
        result = smooth(table, curve_type=curve_type, closure=closure, output_mode="input points")
    assert_close(result.points[:, :2], np.c_[x, y][np.isfinite(x)], 0)
    assert "".join(result["name"]) == "abcef" and list(result["t"]) == [0, 1, 2, 4, 5]
    assert list(result["Parameter"]) == (
        [0, 3, 3, 7, 10] if curve_type[0] == "i" else [0, 1, 2, 3, 4]
    )


def test_a_short_run_loses_large_jitter():
    line = np.c_[np.arange(21.0), np.zeros(21)]
    noisy = [line + np.random.default_rng(seed).normal(0, 0.3, line.shape) for seed in range(20)]
    curves = smooth(noisy, curve_type="smoothing", outliers="keep", advice=False)
    assert np.sqrt(np.mean(curves.points[:, 1] ** 2)) < 0.15
