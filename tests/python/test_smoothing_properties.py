"""Automatic smoothing must do no harm, be stable, treat similar paths alike, and be accurate."""

import itertools
import sys
import warnings
from pathlib import Path

import numpy as np
import pytest
from reference import CASES, assert_close, lines_in
from scipy import ndimage, spatial
from spline_curves import SplineError, SplineWarning, interpolate, read_table, smooth

sys.path.append(str(Path(__file__).parent.parent / "quality"))
import errors
import paths


def automatic(points, **options):
    return smooth(points, curve_type="smoothing", advice=False, **options)


def smoothed(points, **options):
    """Return the smoothed position of every input point, including the rejected outliers."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Rejected")
        return automatic(points, samples_per_segment=1, **options).points


def steps(points):
    return np.linalg.norm(np.diff(points, axis=0), axis=1)


def rms(vectors):
    return np.sqrt(np.mean(np.sum(vectors**2, axis=1)))


def hausdorff_distance(curve, points):
    """Return the Hausdorff distance between a sampled curve and a polyline."""
    line = np.linspace(points[:-1], points[1:], 40).reshape(-1, points.shape[1])
    return max(errors.distances(points, curve).max(), spatial.cKDTree(line).query(curve)[0].max())


def case(name):
    return np.column_stack(list(read_table(CASES / name).values()))


def ring(radii, angles):
    points = radii[:, None] * np.c_[np.cos(angles), np.sin(angles)]
    return np.r_[points, points[:1]]


def coast(seed, count):
    """Return a star-shaped outline with bays of every size, like a coastline."""
    random, waves = np.random.default_rng(seed), np.arange(2, count // 2 + 2)
    angles = paths.TAU * (np.arange(count) + random.uniform(-0.4, 0.4, count)) / count
    phases = random.uniform(0, paths.TAU, len(waves))
    return ring(np.exp(0.3 * np.cos(np.outer(angles, waves) + phases) @ waves**-1.1), angles)


def mask_outline(radius, centre, square):
    """Return the outline of a disc of pixels.

    It follows the pixel edges if `square` is true, and is otherwise that of marching squares.
    """
    grid = np.arange(-radius - 2, radius + 3)
    inside = (grid[:, None] - centre[0]) ** 2 + (grid - centre[1]) ** 2 <= radius**2
    if square:
        counts = inside[1:, 1:] + 0 + inside[1:, :-1] + inside[:-1, 1:] + inside[:-1, :-1]
        points = np.argwhere((counts > 0) & (counts < 4)) + 0.5
    else:
        across, up = np.argwhere(inside[1:] != inside[:-1]), np.argwhere(
            inside[:, 1:] != inside[:, :-1]
        )
        points = np.r_[across + [0.5, 0], up + [0, 0.5]]
    offsets = points + grid[0] - centre
    # Sort the points along each quadrant's diagonal, in which direction a staircase is monotonic.
    right, top = offsets.T > 0
    quadrant = np.where(top, ~right, 2 + right)
    along = np.where(right, 1, -1) * offsets[:, 1] - np.where(top, 1, -1) * offsets[:, 0]
    offsets = offsets[np.lexsort([along, quadrant])]
    return np.r_[offsets, offsets[:1]]


# Smoothing does no harm.


@pytest.mark.parametrize("seed", range(3))
def test_rough_outlines_keep_their_position_and_length(seed):
    sizes = (3, 4, 5, 7, 12, 30, 100, 400, 2000)
    outlines = [count * coast(10 * seed + count, count) + 1e4 * count for count in sizes]
    together = automatic(outlines).split()
    for points, beside_others in zip(outlines, together):
        for curve in beside_others, automatic(points).points:
            assert hausdorff_distance(curve, points) < 2 * np.percentile(steps(points), 90)
            assert 0.5 < steps(curve).sum() / steps(points).sum() < 1.1


def test_thin_arms_stay():
    (points,) = lines_in("thin-arms.vtk")
    assert automatic(points, output_mode="input points")["Deviation"].max() < 1


def test_an_exact_circle_grows_no_spike_towards_a_rough_neighbour():
    lines = lines_in("touching.vtk")
    rough, circle = automatic(lines).split()
    assert steps(circle).sum() == pytest.approx(paths.TAU, rel=0.05)
    assert spatial.cKDTree(rough).query(circle)[0].min() == 0


@pytest.mark.parametrize("name", ["small-ring.vtk", "clean-slice.vtk"])
def test_an_exact_closed_loop_has_no_outliers(name):
    (points,) = lines_in(name)
    curve = smooth(points, curve_type="smoothing").points
    assert 0.99 < steps(curve).sum() / steps(points).sum() < 1.1


def test_dropouts_move_no_precise_point():
    moved = automatic(case("dropouts.csv"), output_mode="input points")["Deviation"]
    assert moved.max() < 5 * 0.0005


@pytest.mark.parametrize("noise", [0.002, 0.02, 0.1])
@pytest.mark.parametrize("seed", range(4))
def test_a_precise_track_with_dropouts_and_reversals_gets_no_worse(noise, seed):
    random, t = np.random.default_rng(seed), np.arange(600.0)
    for start in random.integers(10, 500, 8):
        t = np.delete(t, np.s_[start : start + random.integers(2, 12)])
    truth = np.c_[15 * np.sin(t / 15), 10 * np.sin(t / 23) if seed % 2 else 0.02 * t]
    points = truth + random.normal(0, noise, truth.shape)
    for options in {}, {"parameter_array": t}:
        assert rms(smoothed(points, **options) - truth) < 1.1 * rms(points - truth)


@pytest.mark.parametrize("length", [3, 10, 30])
def test_points_between_two_jogs_move_by_no_more_than_those(length):
    t = np.arange(800) / 20
    points = np.c_[np.sin(t), np.cos(1.7 * t), t / 10]
    points[400 : 400 + length] += [0, 0.009, 0.012]
    points += np.random.default_rng(0).normal(0, 1e-4, points.shape)
    assert np.linalg.norm(smoothed(points, parameter_array=t) - points, axis=1).max() < 0.016


def test_a_jump_of_the_last_points_does_not_turn_the_end():
    with pytest.warns(SplineWarning, match="Rejected 3 outliers"):
        assert automatic(case("cord-end-leap.csv")).points[-1, 1] == pytest.approx(-2.56, abs=0.3)


def test_a_track_that_drops_out_twice_keeps_its_start():
    result = automatic(case("start-before-dropout.csv"), compute_arc_length=True)
    assert_close(result.points[0], [168, 1], 2)
    assert result["Length"] == pytest.approx(445, abs=5)


def test_a_rejected_point_does_not_throw_the_curve_out():
    rows = case("separator-999.xyz")
    with pytest.warns(SplineWarning, match="Rejected 4 outliers"):
        curve = automatic(rows).points
    loops = rows[rows[:, 0] != 999]
    assert_close(
        [curve.min(axis=0), curve.max(axis=0)],
        [loops.min(axis=0), loops.max(axis=0)],
        np.percentile(steps(loops), 90),
    )


@pytest.mark.parametrize("unit", [100, 0.3048, 1 + 1e-12])
def test_corners_do_not_make_the_unit_matter(unit):
    points = case("noisy-corner.csv")
    assert_close(
        smoothed(unit * points, corner_angle=60) / unit, smoothed(points, corner_angle=60), 1e-6
    )


@pytest.mark.parametrize("curve_type", ["smoothing", "interpolating"])
def test_a_track_that_mostly_rests_is_in_order(curve_type, recwarn):
    smooth(read_table(CASES / "rest-then-walk.csv"), curve_type=curve_type)
    assert "order" not in [each.message.kind for each in recwarn]


# The result is stable under small changes of the input.


def noisy(shape, noise, count, closed=False):
    """Return noisy points without duplicates, and an estimate of the size of their noise."""
    points, truth, _ = paths.record(shape, noise, count, seed=7, closed=closed)
    points = errors.distinct(points)
    return points, 1.2 * np.median(errors.distances(points, truth))


def test_a_small_change_has_a_small_effect():
    gains = []
    for shape, noise, count in itertools.product(
        paths.TUNING.values(), paths.NOISES, (20, 35, 60, 100, 170, 300)
    ):
        points, size = noisy(shape, noise, count)
        change = np.random.default_rng(8).normal(0, 0.01 * size, points.shape)
        gains.append(rms(smoothed(points + change) - smoothed(points)) / rms(change))
    # The bound is on a percentile, because a run of points that is on the verge of being rejected
    # as outliers can amplify a change more.
    assert np.percentile(gains, 99) < 5 and np.median(gains) < 1


@pytest.mark.parametrize("noise", paths.NOISES)
@pytest.mark.parametrize("count", [20, 60, 300])
def test_direction_and_seam_do_not_matter(noise, count):
    points, size = noisy(paths.TUNING["wander"], noise, count)
    assert_close(smoothed(points[::-1])[::-1], smoothed(points), 0.05 * size)

    points, size = noisy(paths.polar(lambda angle: 1 + 0.2 * np.cos(3 * angle)), noise, count, True)
    points = points[:-1] if (points[0] == points[-1]).all() else points
    expected = smoothed(points, closure="closed")[:-1]
    for order in np.roll(np.arange(len(points)), 7), np.arange(len(points))[::-1]:
        assert_close(smoothed(points[order], closure="closed")[:-1], expected[order], 0.05 * size)


def test_a_slowly_changing_contour_does_not_flicker():
    angles = np.linspace(0, paths.TAU, 150, endpoint=False)
    field = np.random.default_rng(9).normal(size=(200, 150))
    field = ndimage.gaussian_filter1d(field, 25, axis=0, mode="wrap")
    frames = [ring(1 + 0.2 * np.cos(3 * angles) + 0.1 * row, angles) for row in field]
    jumps = np.abs(np.diff([smoothed(frame) for frame in frames], axis=0))
    assert jumps.max() < 1.5 * np.abs(np.diff(frames, axis=0)).max()


# Similar paths are smoothed alike.


@pytest.mark.parametrize("radius", [8, 9, 13, 40, 150])
@pytest.mark.parametrize("square", [False, True])
def test_the_outline_of_a_disc_of_pixels_is_round(radius, square):
    for centre in np.random.default_rng(radius).uniform(size=(4, 2)):
        points = mask_outline(radius, centre, square)
        assert steps(points).max() < 1.001
        curve = automatic(points, compute_curvature=True, compute_deviation=True)
        assert curve["Curvature"].max() < 2.5 / radius and curve["MaximumDeviation"] < 1


def test_midpoints_on_a_pixel_outline_change_little():
    random = np.random.default_rng(0)
    for i, radius in enumerate(random.integers(8, 60, 40)):
        corners = mask_outline(radius, random.uniform(size=2), square=i % 2)
        points = np.insert(
            corners, range(1, len(corners)), (corners[1:] + corners[:-1]) / 2, axis=0
        )
        assert automatic(points, compute_curvature=True)["Curvature"].max() < 1.3 / radius


def noisy_contour(noise, seed):
    """Return the points at which a noisy image of a blob crosses zero, and the blob's outline."""

    def radius(angle):
        return 30 * (1 + 0.12 * np.cos(3 * angle))

    random = np.random.default_rng(seed)
    grid = np.mgrid[-40:40, -40:40].transpose(1, 2, 0) + random.uniform(size=2)
    image = np.hypot(*grid.T).T - radius(np.arctan2(*grid.T[::-1]).T)
    image += random.normal(0, noise, image.shape)
    found = []
    for a, b in (np.s_[1:], np.s_[:-1]), (np.s_[:, 1:], np.s_[:, :-1]):
        crosses = image[a] * image[b] < 0
        share = (image[a] / (image[a] - image[b]))[crosses, None]
        found += list(grid[a][crosses] + share * (grid[b] - grid[a])[crosses])
    found.sort(key=lambda point: np.arctan2(*point[::-1]))
    angles = np.linspace(0, paths.TAU, 4001)
    return np.array([*found, found[0]]), ring(radius(angles), angles)


@pytest.mark.parametrize("noise", [0.05, 0.15, 0.3])
def test_the_contour_of_a_noisy_image_loses_its_noise(noise):
    contours = [noisy_contour(noise, seed) for seed in range(10, 18)]
    kept = [errors.error(automatic(p).points, true) / errors.error(p, true) for p, true in contours]
    assert np.mean(kept) < 0.6


def test_every_outline_of_a_mask_loses_its_stairs():
    for outlines in lines_in("mask-outlines.vtk"), [case("pixel-disc.csv")]:
        result = automatic(outlines, compute_deviation=True)
        assert result["MaximumDeviation"].max() < 0.7
        for curve in result.split():
            headings = np.unwrap(np.arctan2(*np.diff(curve[:, :2], axis=0).T))
            # A convex curve turns once in all, and a staircase many times.
            assert np.abs(np.diff(headings)).sum() < 1.3 * paths.TAU


def test_points_on_the_edges_of_voxels_change_little():
    points = case("voxel-slice.csv")
    assert hausdorff_distance(automatic(points).points, automatic(points[::2]).points) < 0.15
    assert automatic(points, compute_curvature=True)["Curvature"].max() < 2.5 / 15


def test_similar_streamlines_are_smoothed_alike():
    result = automatic(read_table(CASES / "streamlines.csv"), compute_curvature=True)
    curvatures = [values.mean() for values in result.split("Curvature")]
    assert curvatures == pytest.approx([0.038] * 4, rel=0.6)


def test_neighbouring_contours_do_not_cross():
    curves = automatic(read_table(CASES / "contours.csv"), group_column="id").split()
    a, b = (curve[:, 0] + 1j * curve[:, 1] for curve in curves)

    def straddles(line, other):
        sides = (np.diff(line).conj()[:, None] * (other - line[:-1, None])).imag
        return sides[:, 1:] * sides[:, :-1] < 0

    assert not (straddles(a, b) & straddles(b, a).T).any()


def arcs(count, points, noise):
    """Return `count` circular arcs at random positions, without and with noise."""
    random, t = np.random.default_rng(count), np.arange(points) / 25
    truth = 25 * np.c_[np.sin(t), np.cos(t)] + random.uniform(0, 1e3, (count, 1, 2))
    return truth, truth + random.normal(0, noise, truth.shape)


def test_short_paths_gain_from_their_neighbours():
    truth, short = arcs(60, 9, 0.1)
    alone = np.concatenate([smoothed(points) for points in short])
    beside = smoothed([*short, *arcs(5, 120, 0.1)[1]])[: len(alone)]
    truth = truth.reshape(-1, 2)
    assert rms(beside - truth) < min(0.95 * rms(alone - truth), 0.8 * 0.1 * np.sqrt(2))


def test_an_exact_path_stays_among_noisy_ones():
    exact = paths.TUNING["helix"](np.linspace(0, 0.5, 15))[:, :2]
    found = smoothed([exact, *arcs(30, 100, 0.3)[1]])[:15]
    assert_close(found, exact, 0.01 * steps(exact).mean())


# The result is close to the true curve.


@pytest.mark.parametrize("count", [15, 22, 30])
def test_a_short_path_alone_loses_a_fifth_of_its_error(count):
    random, ratios = np.random.default_rng(count), []
    for shape in [*paths.HELD_OUT.values()] * 6:
        start, u = random.uniform(0.05, 0.7), np.linspace(0, 0.2, count)
        exact, truth = shape(start + u), shape(start + np.linspace(-0.05, 0.25, 500))
        for noise in 0.05, 0.15, 0.3:
            points = exact + random.normal(0, noise * steps(exact).mean(), exact.shape)
            before, after = (errors.distances(p, truth) for p in (points, smoothed(points)))
            ratios.append(np.linalg.norm(after) / np.linalg.norm(before))
    assert np.mean(ratios) < 0.8


def test_a_long_excursion_is_bridged_as_a_short_one_is():
    truth = paths.TUNING["helix"](np.linspace(0, 1, 3000))
    points = truth + np.random.default_rng(1).normal(0, 0.005, truth.shape)
    points[1000:1030] += [0.5, -0.4, 0.3]
    with pytest.warns(SplineWarning, match="Rejected 30 outliers"):
        assert np.abs(automatic(points, samples_per_segment=1).points - truth).max() < 0.01


@pytest.mark.parametrize("every,weight", [(2, 0), (5, 0), (7, 1e-6)])
@pytest.mark.parametrize("closure", ["open", "closed"])
def test_points_with_no_weight_are_as_good_as_left_out(every, weight, closure):
    truth = paths.polar(lambda angle: 1 + 0.2 * np.cos(3 * angle))(np.arange(300) / 300)
    points = truth + np.random.default_rng(0).normal(0, 0.01, truth.shape)
    weights = np.where(np.arange(300) % every == 0, weight, 1)
    found = smoothed(points, weight_array=weights, closure=closure)[:300]
    assert rms(found - truth) < 0.6 * rms(points - truth)


@pytest.mark.parametrize("decades", [3, 8, 12])
def test_a_logarithmic_axis_is_smoothed_along_all_its_length(decades):
    x, truth = np.logspace(0, decades, 200), np.sin(np.linspace(0, 6, 200))
    for noise in 0, 0.05:
        table = {"x": x, "y": truth + np.random.default_rng(0).normal(0, noise, 200)}
        found = interpolate(table, x, curve_type="smoothing", advice=False)["y"]
        assert np.sqrt(np.mean((found - truth) ** 2)) < 0.9 * noise + 1e-3


def timed_track():
    random = np.random.default_rng(2)
    t = np.sort(random.uniform(size=400))
    points = paths.TUNING["lissajous"](t) + random.normal(0, 0.03, (400, 2))
    return t, {"x": points[:, 0], "y": points[:, 1]}


@pytest.mark.parametrize("name", ["time", "t", "Timestamp [s]"])
def test_a_time_column_is_used_without_being_named(name):
    t, table = timed_track()
    table[name] = t
    result = automatic(table, samples_per_segment=1, compute_parameter=True)
    assert_close(result.points, smoothed(table, parameter_array=name), 0.002)
    assert result.chosen_smoothing.endswith(f"times from '{name}'")
    assert_close(np.diff(result["Parameter"]), steps(result.points))


@pytest.mark.parametrize(
    "times", [np.zeros(400), np.arange(400) // 10, np.r_[:399, np.nan], ["?"] * 400]
)
def test_unusable_times_change_nothing(times):
    table = timed_track()[1]
    result = automatic(table | {"time": times}, samples_per_segment=1, grouping="off")
    assert_close(result.points, smoothed(table), 0)
    assert "times" not in result.chosen_smoothing


# The option SmoothingStrength works, and the summary reports what was done.


@pytest.mark.parametrize("name", ["noisy", "exact", "ring", "mask"])
def test_more_strength_is_smoother(name):
    points = {
        "noisy": paths.record(paths.TUNING["road"], "light", 300, 1)[0],
        # Near the origin, the points would record moves of 1e-16, whose order is chance.
        "exact": 1000 + np.array([(i, 0.0) for i in range(30)] + [(30, i) for i in range(30)]),
        "ring": coast(1, 150),
        "mask": lines_in("mask-outlines.vtk")[3],
    }[name]
    curves = [smoothed(points, smoothing_strength=s) for s in (0, 0.5, 1, 1.5, 2, 3, 5)]
    roughness = np.array([rms(np.diff(curve, 4, axis=0)) for curve in curves])
    assert np.all(roughness[1:] < 1.01 * roughness[:-1])
    moved = [rms(curve - points) for curve in curves]
    assert np.all(np.diff(moved) >= 0) and moved[-1] > 1.1 * moved[2]


def test_no_strength_interpolates_even_an_outlier():
    points = case("spike.csv")[:, 1:]
    plain = smooth(points, advice=False).points
    assert_close(smooth(points, smoothing_strength=0, advice=False).points, plain)


@pytest.mark.parametrize("strength", [-1, np.nan, np.inf])
def test_an_impossible_strength_is_an_error(strength):
    with pytest.raises(SplineError, match="smoothing_strength"):
        smooth(coast(1, 20), smoothing_strength=strength)


def test_the_summary_has_the_noise_and_the_movement():
    points = arcs(1, 2000, 0.1)[1][0]
    result = automatic(points, compute_deviation=True)
    moved = f"{result['RMSDeviation'][0]:.2g} RMS, {result['MaximumDeviation'][0]:.2g} at most"
    assert result.chosen_smoothing == f"noise 0.14; moved {moved}; no outliers"
    assert smooth(points, smoothing_lambda=250).chosen_smoothing.startswith("lambda 250; moved ")
    assert smooth(points).chosen_smoothing == ""


def test_a_function_reports_its_lambda_and_its_outliers():
    random = np.random.default_rng(3)
    x = random.permutation(np.linspace(0, 10, 400))
    table = {"x": x, "y": np.sin(x) + random.normal(0, 0.05, 400), "z": x**2}
    table["y"][123] += 3
    with pytest.warns(SplineWarning, match="Rejected 1 outlier"):
        result = interpolate(table, x, curve_type="smoothing")
    assert {name: list(rows) for name, rows in result.outliers.items()} == {"y": [123], "z": []}
    assert "1 outlier, in row 123 | 'z': " in result.chosen_smoothing
    with pytest.warns(SplineWarning, match="Rejected 1 outlier"):
        alike = interpolate(
            table, x, smoothing_lambda=result.smoothing_lambda["y"], outliers="reject"
        )
    assert np.std(alike["y"] - result["y"]) < 0.05
