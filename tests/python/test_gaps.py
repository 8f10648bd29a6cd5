"""The option Gaps, for very long steps such as pauses in a track and straight stretches of road."""

import numpy as np
import pytest
from reference import CASES, assert_close, expected, walk
from spline_curves import SplineWarning, interpolate, read_table, smooth

TYPES = "interpolating b-spline smoothing monotone akima catmull-rom quadratic linear".split()
ARC = np.column_stack([np.cos(np.arange(8) / 4), np.sin(np.arange(8) / 4)])
TWO_ARCS = np.concatenate([ARC, ARC + [30, 0]])


@pytest.mark.parametrize("curve_type", TYPES)
def test_a_pause_is_straight_under_every_type(curve_type):
    table = read_table(CASES / "pause.csv")
    result = smooth(
        table, parameter_array="time", parameter_step=1, gaps="straight", curve_type=curve_type
    )
    assert_close(result.points[29:631], np.linspace([145, 0, 0], [146, 0, 0], 602))
    assert result.points[:, 0].max() < 146.001 and len(set(result["time"])) == 660


@pytest.mark.parametrize("curve_type", TYPES)
def test_a_road_keeps_its_straights(curve_type):
    table = read_table(CASES / "long-short.csv")
    result = smooth(table, gaps="straight", curve_type=curve_type, compute_arc_length=True)
    assert result["Length"] == pytest.approx([201.07], abs=0.1)


@pytest.mark.parametrize("closure", ["automatic", "closed"])
def test_split_pieces_are_fitted_alone(closure):
    result = smooth(TWO_ARCS, gaps="split", closure=closure)
    assert_close(result.split(), [expected(ARC), expected(ARC + [30, 0])])


@pytest.mark.parametrize("limit,curves", [(29, 2), (32, 1)])
def test_the_limit_is_in_the_parameters_unit(limit, curves):
    assert (
        len(
            smooth(
                TWO_ARCS, gaps="split", maximum_gap=limit, parameter_array=np.r_[0:8, 37:45]
            ).split()
        )
        == curves
    )


def test_a_change_of_pace_and_a_random_walk_are_not_split():
    slow_then_fast = np.outer(np.r_[0:10, 10:200:20], [1, 0])
    assert len(smooth([slow_then_fast, walk(1000, dimension=2)], gaps="split").split()) == 2


def test_a_functions_gap():
    table = {"x": [0, 1, 2, 3, 50, 51, 52, 53], "y": [0, 1, 4, 9, 56, 57, 58, 59]}
    assert_close(interpolate(table, [1.5, 3, 10], gaps="straight")["y"], [2.25, 9, 16])
    assert_close(interpolate(table, [1.5, 3, 10, 50], gaps="split")["y"], [2.25, 9, np.nan, 56])


@pytest.mark.parametrize("name", ["jump.csv", "periodic-box.csv"])
def test_a_jump_in_space_is_split_though_the_time_runs_on(name):
    table = read_table(CASES / name)
    points = np.column_stack([table["x"], table["y"]])
    steps = np.linalg.norm(np.diff(points, axis=0), axis=1)
    pieces = np.split(points, np.flatnonzero(steps > 10 * np.median(steps)) + 1)
    result = smooth(table, parameter_array="time", gaps="split", samples_per_segment=1)
    assert len(result.split()) == len(pieces) > 1
    for curve, piece in zip(result.split(), pieces):
        assert_close(curve[:, :2], piece)


def test_a_limit_in_time_does_not_hide_a_jump_in_space():
    table = read_table(CASES / "periodic-box.csv")
    with pytest.warns(SplineWarning, match="jumps by .* with no maximum_gap"):
        assert len(smooth(table, parameter_array="time", gaps="split", maximum_gap=5).split()) == 1
