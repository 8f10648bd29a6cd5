"""Cells with no value, and numbers that stand for none."""

import numpy as np
import pytest
from reference import CASES, assert_close
from scipy.interpolate import CubicSpline
from spline_curves import read_table, smooth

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
