"""Noisy paths with a known truth.

search.py tunes the method on TUNING and on recordings, and report.py measures it on HELD_OUT.
"""

import numpy as np
from scipy import interpolate, signal

TAU = 2 * np.pi


def columns(*values):
    return np.column_stack(np.broadcast_arrays(*values))


def by_length(shape):
    """The same shape at an even speed."""
    u = np.linspace(0, 1, 20_001)
    length = np.r_[0, np.cumsum(np.linalg.norm(np.diff(shape(u), axis=0), axis=1))]
    inverse = interpolate.CubicSpline(length / length[-1], u)
    return lambda s: shape(inverse(s))


def road(*pieces):
    """Straights and arcs, each as its length and the degrees that it turns."""
    lengths, turns = np.transpose(pieces)
    s = np.linspace(0, lengths.sum(), 40_001)
    heading = np.interp(s, np.r_[0, np.cumsum(lengths)], np.radians(np.r_[0, np.cumsum(turns)]))
    steps = np.exp(0.5j * (heading[1:] + heading[:-1])) * s[1]
    places = np.r_[0, np.cumsum(steps)]
    return interpolate.CubicSpline(s / s[-1], columns(places.real, places.imag))


def wander(seed, count, dimension):
    """A cubic spline through a random walk that keeps some of its direction."""
    steps = signal.lfilter(
        [1], [1, -0.5], np.random.default_rng(seed).normal(size=(count, dimension)), axis=0
    )
    steps /= np.linalg.norm(steps, axis=1, keepdims=True)
    return interpolate.CubicSpline(np.linspace(0, 1, count), np.cumsum(steps, axis=0))


def polar(radius):
    return lambda u: columns(np.cos(TAU * u), np.sin(TAU * u)) * radius(TAU * u)[:, None]


TUNING = {
    "helix": lambda u: columns(np.cos(3 * TAU * u), np.sin(3 * TAU * u), 3 * u),
    "lissajous": lambda u: columns(np.sin(1.8 * TAU * u), np.sin(2.7 * TAU * u + 0.4)),
    "road": road((20, 0), (2, 90), (12, 0), (3, -170), (15, 0), (8, 60), (10, 0)),
    "wander": by_length(wander(1, 14, 3)),
    "wave": lambda u: columns(10 * u, np.sin(TAU * (u + 3 * u**2))),
}
HELD_OUT = {
    "trefoil": lambda u: columns(
        np.sin(0.95 * TAU * u) + 2 * np.sin(1.9 * TAU * u),
        np.cos(0.95 * TAU * u) - 2 * np.cos(1.9 * TAU * u),
        np.sin(2.85 * TAU * u),
    ),
    "spiral": by_length(
        lambda u: (0.2 + u[:, None]) * columns(np.cos(2.5 * TAU * u), np.sin(2.5 * TAU * u))
    ),
    "hairpins": road((9, 0), (2, 70), (13, 0), (2.5, -175), (15, 0), (3, 185), (17, 0)),
    "vessel": by_length(wander(7, 18, 3)),
    "flower (closed)": polar(lambda angle: 1 + 0.3 * np.cos(5 * angle)),
}
NOISES = [
    "light",
    "heavy",
    "random steps",
    "correlated",
    "standstill",
    "voxels",
    "half heavy",
    "outliers",
    "bursts",
]


def record(shape, noise, count, seed, closed=False):
    """The points, the truth finely sampled, and the points as they would be with no outliers."""
    random = np.random.default_rng(seed)
    u = np.linspace(0, 1, count, endpoint=not closed)
    if noise == "random steps":
        u = np.r_[0, np.sort(random.uniform(size=count - 2)), u[-1]]
    if noise == "standstill":
        u = np.interp(u, [0, 0.4, 0.6, 1], [0, 0.5, 0.5, 1])
    truth = shape(np.linspace(0, 1, 4001))
    # Light noise is a fifth of the step that 500 points have, and heavy noise a whole one. Fewer
    # points get more, or their error would be that of their spacing alone.
    step = np.linalg.norm(np.diff(truth, axis=0), axis=1).sum() / np.sqrt(500 * min(count, 500))
    exact = shape(u)
    errors = step * random.normal(size=exact.shape)
    if noise == "voxels":
        offset = random.uniform(size=exact.shape[1])
        points = (np.round(exact / (1.5 * step) + offset) - offset) * 1.5 * step
        return points, truth, points
    if noise == "correlated":
        errors = signal.lfilter([0.6], [1, -0.8], errors, axis=0)
    sizes = {
        "light": 0.2,
        "heavy": 1,
        "half heavy": np.where(u < 0.5, 0.1, 1)[:, None],
        "outliers": 0.2,
        "bursts": 0.2,
    }
    sound = exact + errors * sizes.get(noise, 0.4)
    points, length = sound.copy(), 4 if noise == "bursts" else 1
    if noise in ("outliers", "bursts"):
        for first in random.choice(
            count - length, max(round(0.03 * count / length), 1), replace=False
        ):
            points[first : first + length] += 40 * 0.2 * step * random.normal(size=exact.shape[1])
    return points, truth, sound
