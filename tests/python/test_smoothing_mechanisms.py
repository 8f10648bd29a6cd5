"""Cases that each need one mechanism of Automatic smoothing, which no other test depends on."""

import numpy as np
import pytest
from scipy import signal
from test_smoothing_properties import automatic, errors, mask_outline, paths, rms, smoothed, steps


def noise(size, shape, seed=0):
    return np.random.default_rng(seed).normal(0, size, shape)


def circle(t):
    return 20 * np.column_stack([np.cos(t / 10), np.sin(t / 10)])


def test_a_long_last_step_in_time_has_a_natural_end():
    t = np.r_[:30.0, 300]
    points = np.column_stack([t, 0.3 * np.sin(t) * (t < 30)])
    # The curve leaves with a slope of at most 0.3, and a natural end strays by a fifth of that.
    assert np.abs(automatic(points, parameter_array=t).points[:, 1]).max() < 0.3 * 270 / 4


def test_points_between_two_dropouts_are_neither_rejected_nor_cut_off():
    t = np.r_[:100.0, 130:132, 160:260]
    found = smoothed(circle(t) + noise(0.05, (len(t), 2)), parameter_array=t)
    assert np.linalg.norm(found - circle(t), axis=1).max() < 5 * 0.05


def test_a_spike_on_an_exact_path_keeps_no_weight():
    exact = paths.TUNING["helix"](np.linspace(0, 1, 60))
    points = exact + np.outer(np.arange(60) == 30, [8, 0, 8])
    assert np.abs(smoothed(points) - exact).max() < 0.01


def test_a_loop_has_no_kink_at_its_seam():
    points = circle(np.arange(200) * np.pi / 10) + noise(0.3, (200, 2))
    options = dict(closure="closed", compute_curvature=True, samples_per_segment=1)
    curvature = automatic(points, **options)["Curvature"][:-1]
    bends = np.abs(curvature - 2 * np.roll(curvature, 1) + np.roll(curvature, 2))
    assert bends.max() < 20 * np.median(bends)


def test_a_spur_on_a_pixel_outline_is_not_smoothed_away():
    points = mask_outline(40, (0.3, 0.6), square=True)
    spur = points[40] + [[1, 0], [2, 0], [2, 1], [1, 1]]
    result = automatic(np.insert(points, 41, spur, axis=0), compute_deviation=True, outliers="keep")
    assert result["MaximumDeviation"] < 1.5


def test_repeated_points_count_as_time():
    def error(points):
        return errors.error(automatic(points).points, truth)

    cases = [paths.record(shape, "voxels", 400, seed=1) for shape in paths.TUNING.values()]
    gains = []
    for points, truth, _ in cases:
        gains.append(error(points) / error(errors.distinct(points)))
    assert np.mean(gains) < 0.97


def test_a_short_rough_path_is_not_taken_for_noise():
    walks = [np.cumsum(noise(1, (16, 2), seed) + [0.7, 0], axis=0) for seed in range(60)]
    moved = [np.linalg.norm(smoothed(p) - p, axis=1).max() / steps(p).mean() for p in walks]
    assert np.mean(moved) < 0.5


@pytest.mark.parametrize("shape", paths.TUNING.values(), ids=paths.TUNING)
def test_sparse_exact_points_with_times_are_not_correlated_noise(shape):
    points = shape(np.linspace(0, 0.97, 22))
    moved = smoothed(points, parameter_array=np.arange(22.0)) - points
    assert np.linalg.norm(moved, axis=1).max() < 0.01 * steps(points).mean()


def test_bursts_of_a_sensor_are_not_followed():
    t = np.arange(1500.0)
    truth = circle(t / 10)
    sizes = np.exp(signal.lfilter([0.2], [1, -0.95], noise(1, (1500, 1), 1), axis=0))
    points = truth + signal.lfilter([1], [1, -0.8], 0.03 * sizes * noise(1, truth.shape), axis=0)
    points[:, 1] += np.exp(-0.5 * ((t % 300 - 150) / 4) ** 2)
    before, after = (
        np.diff(p - truth, axis=0) for p in (points, smoothed(points, parameter_array=t))
    )
    assert rms(after) < 0.15 * rms(before)
