"""Times smoothing against SciPy's, and whole jobs on files against pandas with SciPy.

Usage: peers.py COMMAND
"""

import os
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path

import numpy as np
import pandas
from scipy.interpolate import make_smoothing_spline, splev, splprep
from timing import fastest

from spline_curves import smooth

NOISE, STIFFNESS = 0.01, 0.01


def helix(count):
    t = 0.1 * np.arange(count)
    noise = np.random.default_rng(1).normal(0, NOISE, (count, 3))
    return np.column_stack([np.cos(t), np.sin(t), 0.1 * t]) + noise


def parameters(points):
    """Those of the points, and of ten samples to a segment."""
    t = np.r_[0, np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1))]
    return t, np.interp(np.arange(10 * len(t) - 9) / 10, np.arange(len(t)), t)


def with_lambda(points, stiffness):
    t, at = parameters(points)
    return np.column_stack([make_smoothing_spline(t, x, lam=stiffness)(at) for x in points.T])


def with_deviation(points, deviation):
    t, at = parameters(points)
    return splev(at, splprep(points.T, u=t, s=len(t) * deviation**2)[0])


def compare_smoothing():
    points, deviation = helix(10_000), 1.8 * NOISE
    rows = {
        "`make_smoothing_spline` with λ, and Lambda": (
            lambda: with_lambda(points, STIFFNESS),
            {"smoothing_lambda": STIFFNESS},
        ),
        "`make_smoothing_spline` by GCV, and Cross-Validation": (
            lambda: with_lambda(points, None),
            {"smoothing_mode": "cross-validation"},
        ),
        "`splprep`, and RMS Deviation": (
            lambda: with_deviation(points, deviation),
            {"smoothing_mode": "rms-deviation", "deviation": deviation},
        ),
    }
    print("\n| Milliseconds for 10,000 points | SciPy | `smooth()` |\n| --- | --- | --- |")
    for label, (theirs, options) in rows.items():
        ours = fastest(lambda: smooth(points, **options))
        print(f"| {label} | {fastest(theirs, 1):.0f} | {ours:.1f} |", flush=True)


def time_job(job, output, repetitions):
    times = []
    for _ in range(repetitions):
        os.sync()
        times.append(fastest(job, 1) / 1000)
        output.unlink()
    return f"{min(times):.1f}" + (f" to {max(times):.1f}" if repetitions > 1 else "")


def compare_files(command, folder):
    source, table, lines = folder / "in.csv", folder / "out.csv", folder / "out.vtp"
    np.savetxt(source, helix(1_000_000), "%.6f", ",", header="x,y,z", comments="")

    def ours(output, *flags):
        words = [command, source, output, *flags]
        return time_job(lambda: subprocess.run(words, check=True, capture_output=True), output, 5)

    def theirs():
        samples = with_lambda(pandas.read_csv(source).to_numpy(), STIFFNESS)
        pandas.DataFrame(samples, columns=list("xyz")).to_csv(table, index=False)

    print("\n| A CSV of a million rows becomes ten million points | Seconds |\n| --- | --- |")
    print(f"| To .csv, under Automatic smoothing | {ours(table, '--curve-type', 'smoothing')} |")
    print(f"| To .csv, with λ | {ours(table, '--smoothing-lambda', str(STIFFNESS))} |")
    print(f"| The same with pandas and SciPy | {time_job(theirs, table, 1)} |")
    print(f"| To .vtp | {ours(lines)} |")


warnings.simplefilter("ignore")
compare_smoothing()
with tempfile.TemporaryDirectory() as scratch:
    compare_files(sys.argv[1], Path(scratch))
