"""Whole numbers: measurements are interpolated, and ids and classes never blend."""

import numpy as np
import pytest
from reference import CASES, assert_close
from spline_curves import SplineError, describe, read_table, smooth

LINE = {"x": [0.0, 1, 2, 3], "y": [0.0] * 4}
WHOLE = np.array([10, 20, 40, 50])
BLENDED, STEPS = np.interp(np.arange(10) / 3, range(4), WHOLE), np.repeat(WHOLE, [2, 3, 3, 2])


def sampled(name, values=WHOLE, **options):
    return smooth({**LINE, name: values}, samples_per_segment=3, **options)


@pytest.mark.parametrize("mode", ["linear", "spline"])
def test_a_decimal_point_changes_nothing(mode):
    table = read_table(CASES / "ride.csv")
    assert table["heading"].dtype.kind == "i"
    with_points = {name: values.astype(float) for name, values in table.items()}
    whole, real = (
        smooth(each, spacing=10, array_interpolation=mode) for each in (table, with_points)
    )
    for name in "time", "heart_rate", "temperature", "distance", "heading":
        assert np.array_equal(whole[name], real[name]) and len(set(whole[name])) > 10
    assert not np.any((whole["heading"] > 45) & (whole["heading"] < 345))


@pytest.mark.parametrize(
    "name",
    ["t", "Timestamp", "lap_time", "hr", "Power", "p [hPa]", "q (bpm)", "load_kg", "U:2", "vx"],
)
def test_a_measurement_is_interpolated(name):
    result = sampled(name)
    assert_close(result[name], BLENDED)
    assert "labels" not in result.summary
    assert list(sampled(name, array_interpolation="nearest")[name]) == list(STEPS)


@pytest.mark.parametrize(
    "name",
    ["id", "speed_class", "TemperatureSensorId", "depth class (m)", "frame", "time_step", "GR"],
)
def test_a_label_never_blends_and_is_listed(name):
    result = sampled(name)
    assert list(result[name]) == list(STEPS) and result[name].dtype == WHOLE.dtype
    assert f"Kept as labels: '{name}'" in result.summary
    decision = describe({**LINE, name: WHOLE})[name]
    assert "label" in decision.meaning and decision.option == "measurement_arrays"


def test_a_class_with_decimal_points_or_an_empty_cell_never_blends():
    assert list(sampled("class", WHOLE.astype(float))["class"]) == list(STEPS)
    np.testing.assert_equal(sampled("id", [1, np.nan, 3, 3])["id"][:6], [1, 1] + [np.nan] * 3 + [3])


def test_the_two_options_overrule_the_guess():
    assert_close(sampled("id", measurement_arrays="id")["id"], BLENDED)
    for values in WHOLE, WHOLE.astype(float):
        assert list(sampled("speed", values, label_arrays=["speed"])["speed"]) == list(STEPS)
    compass = sampled("heading", [350, 10, 350, 10], label_arrays="heading")["heading"]
    assert set(compass) == {350, 10}


@pytest.mark.parametrize(
    "values,options,cause",
    [
        (WHOLE, {"label_arrays": "b"}, "label_arrays is 'b', which the input does not have"),
        (WHOLE, {"label_arrays": "a", "measurement_arrays": "a"}, "Remove it from one"),
        (list("abcd"), {"measurement_arrays": "a"}, "which holds text"),
    ],
)
def test_a_wrong_name_is_an_error(values, options, cause):
    with pytest.raises(SplineError, match=cause):
        sampled("a", values, **options)
