"""How far a fitted curve lies from the true one, for Automatic and for its peers."""

import warnings

import numpy as np
from scipy import interpolate, optimize, signal, spatial
from spline_curves import smooth

SAMPLES = 2000


def distances(points, line):
    """To the nearer of the segments beside the nearest vertex."""
    nearest = spatial.cKDTree(line).query(points)[1]
    found = []
    for first in np.clip(nearest - 1, 0, None), np.clip(nearest, None, len(line) - 2):
        chord, offset = line[first + 1] - line[first], points - line[first]
        along = np.sum(offset * chord, axis=1) / (np.sum(chord**2, axis=1) + 1e-300)
        found.append(np.linalg.norm(offset - np.clip(along, 0, 1)[:, None] * chord, axis=1))
    return np.minimum(*found)


def chord_lengths(points):
    return np.r_[0, np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1))]


def evenly(line):
    length = chord_lengths(line)
    return np.column_stack(
        [np.interp(np.linspace(0, length[-1], SAMPLES), length, x) for x in line.T]
    )


def error(curve, truth):
    """The RMS distance, both ways."""
    there, back = distances(evenly(curve), truth), distances(evenly(truth), curve)
    return np.sqrt(0.5 * (np.mean(there**2) + np.mean(back**2)))


def fitted(points, closed=False, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        density = max(2 * SAMPLES // len(points), 1)
        return smooth(
            points, closure="closed" if closed else "open", samples_per_segment=density, **options
        ).points


def automatic(points, truth, closed=False):
    return error(fitted(points, closed, curve_type="smoothing"), truth)


def unsmoothed(points, truth, closed=False):
    return error(fitted(points, closed, curve_type="linear"), truth)


def least(error_at, low, high):
    grid = np.linspace(low, high, 10)
    errors = list(map(error_at, grid))
    best, step = grid[np.argmin(errors)], grid[1] - grid[0]
    refined = optimize.minimize_scalar(
        error_at,
        bounds=(best - step, best + step),
        method="bounded",
        options={"xatol": 0.03 * step},
    )
    return min(refined.fun, *errors)


def best_lambda(points, truth, closed=False):
    """With the truth in hand, and with chord lengths or even steps, whichever does better."""

    def best_with(parameterization, step):
        def error_at(exponent):
            options = dict(
                smoothing_lambda=10**exponent * step**3, parameterization=parameterization
            )
            return error(fitted(points, closed, **options), truth)

        return least(error_at, -2, 4 * np.log10(len(points)) - 4)

    return min(
        best_with("chord-length", chord_lengths(points)[-1] / len(points)), best_with("uniform", 1)
    )


def distinct(points):
    return points[np.r_[True, np.any(np.diff(points, axis=0) != 0, axis=1)]]


def scipy_gcv(points, truth):
    """make_smoothing_spline chooses a lambda for each coordinate by itself."""
    points = distinct(points)
    t = np.arange(len(points), dtype=float)
    at = np.linspace(0, t[-1], 2 * SAMPLES)
    return error(
        np.column_stack([interpolate.make_smoothing_spline(t, x)(at) for x in points.T]), truth
    )


def best_splprep(points, truth):
    points = distinct(points)
    residual = len(points) * np.mean(distances(points, truth) ** 2)

    def error_at(exponent):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            spline, _ = interpolate.splprep(points.T, s=residual * 10**exponent)
        return error(np.transpose(interpolate.splev(np.linspace(0, 1, 2 * SAMPLES), spline)), truth)

    return least(error_at, -0.1, 0.8)


def best_savitzky_golay(points, truth):
    windows = np.unique(np.geomspace(2, min(len(points) / 3, 3000), 16).astype(int)) * 2 + 1
    return min(error(signal.savgol_filter(points, window, 3, axis=0), truth) for window in windows)
