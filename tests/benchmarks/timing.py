"""What the benchmark's scripts share."""

import time

import numpy as np
from scipy.interpolate import CubicSpline

WORKLOADS = {"many": (10_000, 100), "short": (100_000, 8), "long": (1, 1_000_000)}


def fastest(run, repetitions=8, clock=time.perf_counter):
    """Return the least time that a run took, in milliseconds."""
    times = []
    for _ in range(repetitions):
        start = clock()
        result = run()
        times.append(1e3 * (clock() - start))
        del result
    return min(times)


def parameters(points):
    """Return the chord-length parameters of the points, and those of ten samples to a segment."""
    chords = np.linalg.norm(np.diff(points, axis=0), axis=1)
    t = np.concatenate([[0], np.cumsum(chords)])
    return t, np.append((t[:-1, None] + chords[:, None] * (np.arange(10) / 10)).ravel(), t[-1])


def default_with_scipy(points):
    t, at = parameters(points)
    return CubicSpline(t, points)(at)
