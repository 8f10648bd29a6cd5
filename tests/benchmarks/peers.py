"""Times smoothing against SciPy's and VTK's, and whole jobs on files against pandas with SciPy.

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
from timing import fastest, parameters
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData
from vtkmodules.vtkFiltersCore import vtkWindowedSincPolyDataFilter

from spline_curves import smooth

NOISE, STIFFNESS = 0.01, 0.01


def helix(count):
    t = 0.1 * np.arange(count)
    noise = np.random.default_rng(1).normal(0, NOISE, (count, 3))
    return np.column_stack([np.cos(t), np.sin(t), 0.1 * t]) + noise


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


def as_polyline(points):
    line = vtkPolyData()
    line.SetPoints(vtkPoints())
    line.GetPoints().SetData(numpy_to_vtk(points, deep=True))
    line.SetLines(vtkCellArray())
    line.GetLines().InsertNextCell(len(points), range(len(points)))
    return line


def with_windowed_sinc(line):
    sinc = vtkWindowedSincPolyDataFilter()
    sinc.SetInputData(line)
    sinc.NormalizeCoordinatesOn()
    sinc.SetEdgeAngle(180)  # Otherwise it keeps every turn of over 15 degrees as a corner.
    sinc.Update()
    return vtk_to_numpy(sinc.GetOutput().GetPoints().GetData())


def distance_from_helix(samples):
    """Return the root mean square distance from the true helix, found by Gauss-Newton steps."""
    t = np.unwrap(np.arctan2(samples[:, 1], samples[:, 0]))
    for _ in range(5):
        offsets = samples - np.column_stack([np.cos(t), np.sin(t), 0.1 * t])
        t += (offsets[:, 1] * np.cos(t) - offsets[:, 0] * np.sin(t) + 0.1 * offsets[:, 2]) / 1.01
    return np.sqrt(np.mean(np.sum(offsets**2, axis=1)))


def compare_automatic():
    points = helix(10_000)
    line = as_polyline(points)
    rows = {
        "`smooth()`, Automatic": (lambda: smooth(points, curve_type="smoothing").points, 8),
        "`make_smoothing_spline` by GCV": (lambda: with_lambda(points, None), 1),
        "`splprep`, told the noise": (
            lambda: np.transpose(with_deviation(points, 3**0.5 * NOISE)),
            3,
        ),
        "`vtkWindowedSincPolyDataFilter`": (lambda: with_windowed_sinc(line), 8),
    }
    print("\n| 10,000 points | Milliseconds | Error / the input's |\n| --- | --- | --- |")
    for label, (run, repetitions) in rows.items():
        results = []
        milliseconds = fastest(lambda: results.append(run()), repetitions)
        error = distance_from_helix(results[0]) / distance_from_helix(points)
        print(f"| {label} | {milliseconds:.1f} | {error:.2f} |", flush=True)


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
compare_automatic()
with tempfile.TemporaryDirectory() as scratch:
    compare_files(sys.argv[1], Path(scratch))
