"""Cells with no value, and numbers that stand for none."""

import warnings

import numpy as np
import pytest
from reference import CASES, assert_close, command
from scipy.interpolate import CubicSpline
from spline_curves import SplineError, SplineWarning, interpolate, read_table, smooth

X = np.arange(41.0)


def along_x(name, values, **options):
    return smooth({"x": X, "y": 0 * X, name: values}, samples_per_segment=2, **options)


def test_a_slow_sensor_is_interpolated_between_its_values():
    table = read_table(CASES / "sparse-every-other.gpx")
    result = smooth(table, compute_parameter=True)
    at_rows, has_value = result["Parameter"][::10], np.isfinite(table["hr"])
    wanted = np.interp(
        result["Parameter"], at_rows[has_value], table["hr"][has_value], right=np.nan
    )
    assert_close(result["hr"], wanted)
    assert "Some values of 'hr' are missing" in result.summary


def test_under_spline_the_values_lie_on_the_spline_through_those_that_are_there():
    result = along_x("v", np.where(X % 10 == 0, np.sin(X), np.nan), array_interpolation="spline")
    assert_close(result["v"], CubicSpline(X[::10], np.sin(X[::10]))(np.arange(81) / 2))


def test_a_long_run_and_the_ends_stay_missing():
    values = X.copy()
    values[[0, 5, 6, *range(20, 30)]] = np.nan
    x = np.arange(81) / 2
    assert_close(along_x("v", values)["v"], np.where((x < 1) | (abs(x - 24.5) < 5.5), np.nan, x))


def test_an_angle_is_filled_in_the_short_way():
    result = along_x("heading", np.where(X % 2 == 0, (340.5 + 2 * X) % 360, np.nan))
    assert_close(result["heading"], (340.5 + np.arange(81)) % 360)


@pytest.mark.parametrize("function", [smooth, interpolate])
def test_a_marker_among_values_is_reported_and_can_be_read_as_missing(function):
    with pytest.warns(SplineWarning, match="'GR' has -999 .* missing_values to -999") as caught:
        function(read_table(CASES / "null-999.csv"))
    table = read_table(CASES / "null-999.csv", **dict(caught[0].message.remedies))
    assert np.isnan(table["GR"][3])
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*missing")
        values = function(table)["GR"]
    assert 78 < values.min() and values.max() < 87


def test_rows_of_markers_separate_loops(tmp_path):
    given, written = CASES / "separator-999.xyz", tmp_path / "out.csv"
    assert b"--missing-values to 999" in command(given, written).stderr
    flags = "--missing-values -999 999 --missing-points split --compute-measures --compute-curve-id"
    assert command(given, tmp_path / "loops.csv", *flags.split()).returncode == 0
    loops = read_table(tmp_path / "loops.csv")
    assert set(loops["CurveId"]) == {0, 1, 2, 3} and np.isfinite(loops["Area"]).all()


def test_one_warning_names_every_column_with_a_marker():
    table = {"x": [0, 1, 2, 3], "y": [0, 1, 0, 1], "p": [5, -999, 6, 7], "T": [1, 2, -9999, 2]}
    with pytest.warns(SplineWarning, match="'p', 'T' have -9999 and -999 far"):
        smooth(table)


def test_a_counter_that_ends_at_999_is_no_marker():
    x = np.arange(1000.0)
    assert len(smooth({"x": x, "y": x / 2, "frame": np.arange(1000)}).points) == 9991


def test_integers_with_a_marker_become_reals_unless_that_loses_digits(tmp_path):
    (tmp_path / "in.csv").write_text(f"a,b,c\n1,2,{2**60}\n-1,3,-2\n")
    table = read_table(tmp_path / "in.csv", missing_values=[-1])
    np.testing.assert_equal(table["a"], [1, np.nan])
    assert table["b"].dtype.kind == table["c"].dtype.kind == "i"
    with pytest.raises(SplineError, match="'c' has one of the missing_values .* text_columns"):
        read_table(tmp_path / "in.csv", missing_values=[-2])


@pytest.mark.parametrize("name", ["DEPTH", "Z", "elevation"])
def test_a_third_coordinate_with_no_values_is_not_used(name):
    table = dict(read_table(CASES / "empty-depth.csv"))
    table[name] = table.pop("DEPTH")
    result = smooth(table, samples_per_segment=1)
    assert_close(result.points[:, :2], np.column_stack([table["X"], table["Y"]]))
    assert "Columns: X, Y." in result.summary
