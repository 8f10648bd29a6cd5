"""Times SciPy and the table readers, and prints all results as ratios."""

import json
import os
import sys
import tempfile
from pathlib import Path

import numpy as np
from paraview import simple
from scipy.interpolate import CubicSpline

sys.path.append(str(Path(__file__).parent))
from timing import WORKLOADS, fastest


ON_HELICES = {
    "`ComputeFrame` | 8": "/helix-frame",
    "`ComputeCurvature` | 3": "/helix-curvature",
    "`ComputeArcLength` | 3": "/helix-length",
    "RMS Deviation | 8": "/helix-rms",
    "Maximum Deviation | 8": "/helix-maximum",
    "Automatic smoothing | 20": "/helix-automatic",
    "The same on closed rings | 20": "/helix-ring",
    "The same on the helix, closed by a leap from end to start | 20": "/helix-closed",
    "A B-spline's `ComputeDeviation` | 8": "/helix-b-spline",
    "A slice of 830,000 segments | 4": "/slice",
}


def time_scipy(lines, count):
    walks = np.cumsum(np.random.default_rng(1).normal(size=(lines, count, 3)), axis=1)
    steps = np.arange(10) / 10

    def run():
        output = np.empty((lines, 10 * (count - 1) + 1, 3))
        for points, samples in zip(walks, output):
            chords = np.linalg.norm(np.diff(points, axis=0), axis=1)
            t = np.concatenate([[0], np.cumsum(chords)])
            at = np.append((t[:-1, None] + chords[:, None] * steps).ravel(), t[-1])
            samples[:] = CubicSpline(t, points)(at)
        return output

    return fastest(run, 2)


def time_readers():
    simple.LoadPlugin(os.environ["SPLINECURVES_PLUGIN"], ns=vars(simple))
    with tempfile.NamedTemporaryFile(suffix=".csv") as file:
        rows = np.random.default_rng(1).normal(size=(1_000_000, 4))
        np.savetxt(file.name, rows, "%.6f", ",", header="t,x,y,z", comments="")
        for make in (simple.PathTableReader, simple.CSVReader):
            yield fastest(lambda: make(FileName=file.name).UpdatePipeline(), 2)


def main():
    best = {}
    with open(sys.argv[1]) as file:
        runs = [run for run in json.load(file)["benchmarks"] if run["run_type"] == "iteration"]
    for run in sorted(runs, key=lambda run: -run["real_time"]):
        best[run["name"].split("/iterations")[0]] = run
    for name, size in WORKLOADS.items():
        best[f"{name}/scipy"] = {"real_time": time_scipy(*size)}

    def table(heading, rows):
        print(
            f"\n| {heading} | "
            + " | ".join(WORKLOADS)
            + " |\n"
            + "| --- " * (heading.count("|") + 4)
            + "|"
        )
        for label, *names in rows:
            cells = []
            for workload in WORKLOADS:
                # A name is a benchmark, and after a colon the counter to take instead of its time.
                keys = [(workload + name + ":real_time").split(":")[:2] for name in names]
                figures = [best[run][key] for run, key in keys if run in best]
                if len(figures) < len(names):
                    cells.append("not run")
                elif len(figures) == 1:
                    cells.append(f"{figures[0]:.0f}")
                else:
                    ratio = figures[0] / figures[1]
                    cells.append(f"{ratio:.0f}" if ratio > 20 else f"{ratio:.2f}")
            print(f"| {label} | " + " | ".join(cells) + " |")

    one, two = "/default/1", "/default/2"
    others = {"`vtkSplineFilter`": "/vtk", "SciPy": "/scipy", "GSL": "/gsl/2"}
    floors = [("The floor, on one thread", "/floor/1"), ("The floor, on two", "/floor/2")]
    table("Milliseconds", [*others.items(), *floors, ("One thread", one), ("Two threads", two)])
    table(
        "Ratio | Target",
        [
            ("One thread / its floor | at most 1.3", one, "/floor/1"),
            ("Two threads / their floor | at most 1.3", two, "/floor/2"),
            ("`vtkSplineFilter` / two threads | at least 150, 40", "/vtk", two),
            ("SciPy / two threads | at least 10", "/scipy", two),
            ("GSL / two threads | ", "/gsl/2", two),
            ("One thread / two | at least 1.6", one, two),
            ("Time for ten times the points | at most 12", "-x10" + two, two),
            ("Memory for ten times the points | at most 12", f"-x10{two}:peak", f"{two}:peak"),
            ("Peak memory above the input / output | at most 1.5", f"{two}:peak", f"{two}:output"),
        ],
    )
    modes = {"count": 3.5, "spacing": 3.5, "adaptive": 3.5, "arrays": 1.6, "smoothing": ""}
    table(
        "Walks: time / the default's | Target",
        [(f"{mode} | {limit}", f"/{mode}/2", two) for mode, limit in modes.items()],
    )
    table(
        "Peak memory / output", [(mode, f"/{mode}/2:peak", f"/{mode}/2:output") for mode in modes]
    )
    table(
        "Helix: time / the default's | Target",
        [("The default, in milliseconds | ", "/helix-default")]
        + [(label, name, "/helix-default") for label, name in ON_HELICES.items()],
    )
    print(
        "\nA million rows of four numbers: PathTableReader {:.0f} ms, CSVReader {:.0f} ms".format(
            *time_readers()
        )
    )


main()
