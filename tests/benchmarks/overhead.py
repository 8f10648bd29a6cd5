"""Times a small call against SciPy, and tables of many columns against tables of fewer.

The times are CPU times, which other work on the machine disturbs less than it does wall times.
"""

from __future__ import annotations

import io
import math
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from unittest import mock

import numpy as np
from spline_curves import describe, interpolate, read_table, smooth
from spline_curves.batch import command, launching
from timing import default_with_scipy, fastest

Cases = dict[str, Callable[[], object]]
ROWS = 20


def fastest_of_each(cases: Cases, rounds: int, calls: int) -> dict[str, float]:
    """Return the milliseconds for one call. The cases take turns, so that they meet the same load."""
    best = dict.fromkeys(cases, math.inf)
    for _ in range(rounds):
        for name, run in cases.items():
            best[name] = min(best[name], fastest(run, calls, time.process_time))
    return best


def print_small_calls() -> None:
    points = np.cumsum(np.random.default_rng(1).normal(size=(50, 3)), axis=0)
    cases: Cases = {
        "SciPy's `CubicSpline`": lambda: default_with_scipy(points),
        "`smooth()`": lambda: smooth(points),
        "With `spacing`": lambda: smooth(points, spacing=0.16),
        "With `spacing` and `curve_type`": lambda: smooth(
            points, spacing=0.16, curve_type="b-spline"
        ),
    }
    best = fastest_of_each(cases, 100, 20)
    scipy = next(iter(best.values()))
    print("\n| 50 points | Microseconds | Time / SciPy's |\n| --- | --- | --- |")
    for name, milliseconds in best.items():
        print(f"| {name} | {1e3 * milliseconds:.0f} | {milliseconds / scipy:.2f} |")


def table_cases(count: int, folder: Path) -> Cases:
    names = ["x", "y", "z"] + [f"sensor_{i}" for i in range(count - 3)]
    rows = np.cumsum(np.random.default_rng(1).uniform(0.5, 1, size=(ROWS, count)), axis=0)
    table = dict(zip(names, rows.T.copy()))
    file = folder / f"{count}.csv"
    np.savetxt(file, rows, "%.6f", ",", header=",".join(names), comments="")

    def run_command() -> None:
        # The command prints its summary to sys.__stdout__, which would break up the table.
        with mock.patch.multiple(sys, stdout=None, __stdout__=io.StringIO()):
            if command.run([str(file), str(folder / "output.csv")], launching.launch):
                raise RuntimeError("The command failed.")

    return {
        "`read_table()`": lambda: read_table(file),
        "`smooth()`": lambda: smooth(table),
        "`interpolate()`": lambda: interpolate(table),
        "`describe()`": lambda: describe(table),
        "The command from CSV to CSV, without its start": run_command,
    }


def print_wide_tables() -> None:
    print(f"\n| Milliseconds for {ROWS} rows | 1,000 columns | 10,000 | Ratio |")
    print("| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        narrow, wide = (table_cases(count, Path(folder)) for count in (1_000, 10_000))
        for name in narrow:
            few, many = fastest_of_each({"few": narrow[name], "many": wide[name]}, 7, 1).values()
            print(f"| {name} | {few:.1f} | {many:.0f} | {many / few:.1f} |")


if __name__ == "__main__":
    print_small_calls()
    print_wide_tables()
