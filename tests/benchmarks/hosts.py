"""Times the two plugins and the Python package on the same input, and the command's start."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.append(str(Path(__file__).parent))
from timing import WORKLOADS, fastest

TESTS = Path(__file__).resolve().parents[1]


def time_loaded_plugin():
    sys.path.append(str(TESTS / "paraview"))
    from support import PORTABLE, np, poly_data, producer, simple

    rows = {}
    for lines, count in WORKLOADS.values():
        walks = np.cumsum(np.random.default_rng(1).normal(size=(lines, count, 3)), axis=1)
        data = poly_data(walks.reshape(-1, 3), np.arange(lines * count).reshape(lines, count))
        algorithm = simple.SplineCurve(Input=producer(data)).GetClientSideObject()
        runs = {
            "The portable plugin"
            if PORTABLE
            else "The compiled plugin": lambda: (
                algorithm.Modified(),
                algorithm.Update(),
            )
        }
        if PORTABLE:
            from spline_curves import smooth

            runs["`smooth()` on an array"] = lambda: smooth(walks)
        for label, run in runs.items():
            rows.setdefault(label, []).append(fastest(run))
    print(json.dumps(rows))


def main(compiled, portable, command):
    print("\n| Milliseconds | " + " | ".join(WORKLOADS) + " |\n" + "| --- " * 4 + "|")
    for plugin in compiled, portable:
        environment = {"SPLINECURVES_PLUGIN": plugin}
        printed = subprocess.check_output(
            ["pvpython", "--no-mpi", "--dr", __file__], env=os.environ | environment
        )
        for label, times in json.loads(printed).items():
            print(f"| {label} | " + " | ".join(f"{each:.0f}" for each in times) + " |")
    with tempfile.TemporaryDirectory() as folder:
        for name in ("knot.csv", "knot.vtp"):
            words = [command, TESTS.parent / "examples/paths/knot.csv", f"{folder}/{name}"]
            print(
                f"The command to {name}: {fastest(lambda: subprocess.check_output(words)):.0f} ms"
            )


if sys.argv[1:]:
    main(*sys.argv[1:])
else:
    time_loaded_plugin()
