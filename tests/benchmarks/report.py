"""Times SciPy and the table readers, and prints all results as ratios.

Usage: report.py RESULTS [RESULTS_FOR_ONE_INSTRUCTION_SET ...]
"""

import json
import os
import sys
import tempfile
from pathlib import Path

import numpy as np
from paraview import simple

sys.path.append(str(Path(__file__).parent))
from timing import WORKLOADS, default_with_scipy, fastest


HELIX, NOISY = "/helix-default", "/noisy-default"
# Each row has a label, a benchmark, and the benchmark that it is divided by.
MODES = [
    ("`ComputeFrame`", "/helix-frame", HELIX),
    ("`ComputeCurvature`", "/helix-curvature", HELIX),
    ("`ComputeArcLength`", "/helix-length", HELIX),
    ("RMS Deviation", "/helix-rms", HELIX),
    ("Maximum Deviation", "/helix-maximum", HELIX),
    ("A B-spline's `ComputeDeviation`", "/helix-b-spline", HELIX),
    ("With four times the noise: `ComputeFrame`", "/noisy-frame", NOISY),
    ("With four times the noise: `ComputeArcLength`", "/noisy-length", NOISY),
    ("With four times the noise: RMS Deviation", "/noisy-rms", NOISY),
    ("A cutoff of 10 steps", "/helix-cutoff", HELIX),
    ("A cutoff of 30 steps", "/helix-long-cutoff", HELIX),
    ("A cutoff of one step", "/helix-short-cutoff", HELIX),
    ("Automatic smoothing", "/helix-automatic", HELIX),
    ("The same, closed by one long step from end to start", "/helix-closed", HELIX),
    ("The same on closed rings", "/ring-closed", HELIX),
    ("Joining and fitting the contours of an image", "/slice-joined", HELIX),
    ("The same for the slices of a sphere, with its normals", "/sphere-joined", HELIX),
]
BY_INSTRUCTION_SET = {
    "The default": "helix-default",
    "`ComputeFrame`": "helix-frame",
    "`ComputeArcLength`": "helix-length",
    "Spacing, on the walks": "spacing/2",
    "Automatic smoothing": "helix-automatic",
}


def time_scipy(lines, count):
    walks = np.cumsum(np.random.default_rng(1).normal(size=(lines, count, 3)), axis=1)

    def run():
        output = np.empty((lines, 10 * (count - 1) + 1, 3))
        for points, samples in zip(walks, output):
            samples[:] = default_with_scipy(points)
        return output

    return fastest(run, 2)


def time_readers():
    simple.LoadPlugin(os.environ["SPLINECURVES_PLUGIN"], ns=vars(simple))
    with tempfile.NamedTemporaryFile(suffix=".csv") as file:
        rows = np.random.default_rng(1).normal(size=(1_000_000, 4))
        np.savetxt(file.name, rows, "%.6f", ",", header="t,x,y,z", comments="")
        for make in (simple.PathTableReader, simple.CSVReader):
            yield fastest(lambda: make(FileName=file.name).UpdatePipeline(), 2)


def read_results(path):
    """Return the instruction set that was used, and the fastest run of each benchmark."""
    results = json.loads(Path(path).read_text())
    runs = [run for run in results["benchmarks"] if run["run_type"] == "iteration"]
    runs.sort(key=lambda run: -run["real_time"])
    best = {run["name"].split("/iterations")[0]: run for run in runs}
    return results["context"]["instruction_set"], best


def compare_instruction_sets(paths):
    # A processor that lacks a set runs a narrower one again, which then appears only once.
    columns = dict(map(read_results, paths))
    print("\n| Milliseconds on many | " + " | ".join(columns) + " |")
    print("| --- " * (len(columns) + 1) + "|")
    for label, name in BY_INSTRUCTION_SET.items():
        times = [f"{best['many/' + name]['real_time']:.0f}" for best in columns.values()]
        print(f"| {label} | " + " | ".join(times) + " |")


def main():
    instruction_set, best = read_results(sys.argv[1])
    print(f"Instruction set: {instruction_set}")
    for name, size in WORKLOADS.items():
        best[f"{name}/scipy"] = {"real_time": time_scipy(*size)}

    def table(heading, rows):
        print(f"\n| {heading} | " + " | ".join(WORKLOADS) + " |\n" + "| --- " * 4 + "|")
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
        "Ratio",
        [
            ("One thread / its floor", one, "/floor/1"),
            ("Two threads / their floor", two, "/floor/2"),
            ("`vtkSplineFilter` / two threads", "/vtk", two),
            ("SciPy / two threads", "/scipy", two),
            ("GSL / two threads", "/gsl/2", two),
            ("One thread / two", one, two),
            ("Time for ten times the points", "-x10" + two, two),
            ("Memory for ten times the points", f"-x10{two}:peak", f"{two}:peak"),
            ("Peak memory above the input / output", f"{two}:peak", f"{two}:output"),
        ],
    )
    modes = ["count", "spacing", "adaptive", "arrays", "smoothing"]
    table(
        "Walks: time / the default's",
        [(mode, f"/{mode}/2", two) for mode in modes],
    )
    table(
        "Peak memory / output", [(mode, f"/{mode}/2:peak", f"/{mode}/2:output") for mode in modes]
    )
    table(
        "Helix: time / the default's",
        [
            ("The default, in milliseconds", HELIX),
            ("With four times the noise", NOISY),
            *MODES,
        ],
    )
    compare_instruction_sets(sys.argv[2:])
    print(
        "\nA million rows of four numbers: PathTableReader {:.0f} ms, CSVReader {:.0f} ms".format(
            *time_readers()
        )
    )


main()
