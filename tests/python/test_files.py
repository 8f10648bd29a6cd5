"""Tables that are long enough to be read and written on several threads."""

import subprocess
import sys

import numpy as np
import pytest

import spline_curves as sc


def test_numbers_are_written_as_python_writes_them(tmp_path):
    random = np.random.default_rng(1)
    values = random.normal(size=60_000) * 10.0 ** random.integers(-8, 15, 60_000)
    values[::3] = [float(f"{value:.{i % 4}e}") for i, value in enumerate(values[::3])]
    # The doubles are spaced unevenly around a power of two, which catches out some algorithms.
    values = np.r_[values, 2.0 ** np.arange(-1074, 50)]
    values = np.r_[values[np.abs(values) < 1e15], 0, 1e-4, 1e14, 1e300, 5e-324, np.inf].tolist()
    source, target = tmp_path / "in.csv", tmp_path / "out.csv"
    source.write_text("x,y,value\n" + "".join(f"{i},0,{v!r}\n" for i, v in enumerate(values)))
    assert sc.read_table(source)["value"].tolist() == values
    command = [sys.executable, "-m", "spline_curves", source, target]
    subprocess.run([*command, "--samples-per-segment", "1"], check=True)
    written = [line.split(",")[0] for line in target.read_text().splitlines()[1:]]
    assert written == list(map(repr, values))


def test_a_stray_decimal_point_is_blamed_on_its_own_line(tmp_path):
    (tmp_path / "in.csv").write_text("x;y\n" + "0,25;1,5\n" * 60_000 + "1.5;2,5\n")
    with pytest.raises(sc.SplineError, match="line 60002 has the number '1.5'"):
        sc.read_table(tmp_path / "in.csv")
