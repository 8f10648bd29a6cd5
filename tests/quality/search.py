"""A coordinate search over the constants of Automatic smoothing that are marked "Tuned".

It builds a copy of the source whose constants come from the environment, scales each up and down, and
keeps a change if the error falls and the smoothing tests still pass. It only prints what it finds.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import warnings
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / "build-search"
CONSTANTS = "filters/core/automatic/Constants.h"
FACTORS = 1.3, 1 / 1.3
# A change must lower the geometric mean of the errors by this much, or it may be chance.
LEAST_GAIN = 0.005
READER = """#include <cstdlib>
inline double tuned(const char* name, double value)
{
  return std::getenv(name) != nullptr ? std::atof(std::getenv(name)) : value;
}
"""


def mean_error(recordings):
    """The geometric mean of the error over that of the unsmoothed points, in this process."""
    import errors
    import paths

    warnings.simplefilter("ignore")
    on_shapes = [
        errors.automatic(points, truth) / errors.unsmoothed(points, truth)
        for shape in paths.TUNING.values()
        for noise in paths.NOISES
        for points, truth, _ in (paths.record(shape, noise, count, 1) for count in (60, 400))
    ]
    on_recordings = []
    for file in sorted(recordings.glob("*.csv")):
        time, points, truth = np.split(np.loadtxt(file, delimiter=",", skiprows=1), [1, 4], axis=1)
        options = dict(curve_type="smoothing", parameter_array=time.ravel(), samples_per_segment=1)
        found = errors.smooth(points, **options).points
        # The error of the steps leaves out slow drift, which no smoother can remove.
        after, before = (np.linalg.norm(np.diff(p - truth, axis=0)) for p in (found, points))
        on_recordings.append(after / before)
    if not on_recordings:
        sys.exit(f"{recordings} has no .csv files.")
    return np.exp(np.mean([np.mean(np.log(ratios)) for ratios in (on_shapes, on_recordings)]))


def build():
    """Returns the tuned numbers by name. The two ends of a ramp have the suffixes _0 and _1."""
    values = {}

    def open_up(declaration):
        kind, name, numbers = declaration[1], declaration[2], re.findall(r"[\d.]+", declaration[3])
        names = [f"{name}_{i}" for i in range(2)] if kind == "Ramp" else [name]
        values.update(zip(names, map(float, numbers)))
        calls = ", ".join(f'tuned("{each}", {values[each]})' for each in names)
        return f"inline const {kind} {name}{{{calls}}};"

    def open_up_if_tuned(paragraph):
        pattern = r"constexpr (double|Ramp) (\w+)( = [\d.]+|\{.*\});"
        return re.sub(pattern, open_up, paragraph) if "Tuned." in paragraph else paragraph

    source = WORK / "source"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns("build*", ".*"), dirs_exist_ok=True)
    paragraphs = (ROOT / CONSTANTS).read_text().split("\n\n")
    paragraphs.insert(1, READER)
    (source / CONSTANTS).write_text("\n\n".join(map(open_up_if_tuned, paragraphs)))
    options = (
        "-DSPLINECURVES_BUILD=Engine",
        "-DCMAKE_BUILD_TYPE=Release",
        "-DCMAKE_INSTALL_LIBDIR=lib",
    )
    for arguments in ["-GNinja", "-S", source, "-B", WORK, *options], ["--build", WORK]:
        subprocess.run(["cmake", *arguments], check=True, stdout=subprocess.DEVNULL)
    return values


def run_with(values, *arguments):
    environment = {name: repr(value) for name, value in values.items()}
    environment["PYTHONPATH"] = str(WORK / "lib/SplineCurves/python")
    command = [sys.executable, "-B", *arguments]
    return subprocess.run(command, env=os.environ | environment, stdout=subprocess.PIPE, text=True)


def search(recordings, rounds):
    def error_with(values):
        process = run_with(values, __file__, recordings, "--measure")
        process.check_returncode()
        return float(process.stdout)

    def passes_the_tests(values):
        tests = sorted((ROOT / "tests/python").glob("test_smoothing*.py"))
        return not run_with(
            values, "-m", "pytest", "-x", "-p", "no:cacheprovider", *tests
        ).returncode

    best = build()
    least = error_with(best)
    print(f"The error is {least:.4f} with the {len(best)} numbers as they are.", flush=True)
    for name in [*best] * rounds:
        for factor in FACTORS:
            trial = best | {name: float(f"{factor * best[name]:.2g}")}
            error = error_with(trial)
            if error < (1 - LEAST_GAIN) * least and passes_the_tests(trial):
                best, least = trial, error
                print(f"It falls to {least:.4f} with {name} = {best[name]}.", flush=True)
                break


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "recordings",
        type=Path,
        help="a folder of .csv files, each with a header and the columns t, x, y, z as a sensor gave "
        "them, followed by x, y, z from a better instrument",
    )
    parser.add_argument("--rounds", type=int, default=1, help="how often each number is tried")
    parser.add_argument("--measure", action="store_true", help=argparse.SUPPRESS)
    given = parser.parse_args()
    if given.measure:
        print(mean_error(given.recordings))
    else:
        search(given.recordings, given.rounds)
