"""One warning with the place and the remedy, and none for clean input."""

import numpy as np
import pytest
from reference import CASES, PATHS
from spline_curves import SplineWarning, interpolate, read_table, smooth

ARC = np.column_stack([np.cos(np.arange(30) / 15), np.sin(np.arange(30) / 15)])
SQUARE = np.concatenate(
    [
        np.linspace(a, b, 8, endpoint=False)
        for a, b in zip([[0, 0], [1, 0], [1, 1]], [[1, 0], [1, 1], [0, 1]])
    ]
)
HIKE = np.column_stack([0.01 * ARC + [13.7, 46.4], np.linspace(1600, 2000, 30)])


@pytest.mark.parametrize(
    "given,options,message,remedy",
    [
        (
            "pause.csv",
            {"parameter_array": "time"},
            "row 29 .* swings .* gaps",
            {"gaps": "straight"},
        ),
        ("long-short.csv", {}, 'swings .* Set gaps to "Straight"', {"gaps": "straight"}),
        ("foil-selig.dat", {}, "row 0 .* set corner_angle to 120", {"corner_angle": 120}),
        ("well-md-inc-azi.csv", {}, "'MD', 'Inc', 'Azi' .* bare guess", {"x_column": "MD"}),
        ("unordered.csv", {}, "no order", {"order_column": "x"}),
        (
            "pause.csv",
            {"parameter_step": 1, "gaps": "straight"},
            "is a distance",
            {"parameter_array": "time"},
        ),
        (
            dict(zip("012", [np.arange(30), *ARC.T])),
            {},
            "equal steps",
            {"x_column": "1", "y_column": "2"},
        ),
        (dict(zip(["x1", "y1", "x2", "y2"], [*ARC.T, *ARC.T])), {}, "'x2' on", {"x_column": "x2"}),
        (np.concatenate([ARC, ARC + [0, 3]]), {}, "point 29 .* jumps", {"gaps": "split"}),
        (SQUARE, {"curve_type": "akima"}, "point 8 .* turn of 90", {"corner_angle": 60}),
        (HIKE, {}, "degrees, beside a z in metres", {"coordinates": "geographic"}),
        (HIKE[:, :2], {}, "look like degrees", {"coordinates": "cartesian"}),
    ],
)
def test_the_remedy_ends_the_warning(given, options, message, remedy):
    given = read_table(CASES / given) if isinstance(given, str) else given
    with pytest.warns(SplineWarning, match=message) as caught:
        smooth(given, **options)
    assert len(caught) == 1
    smooth(given, **options, **remedy)
    smooth(given, **options, advice=False)


@pytest.mark.parametrize("shape", [(2000, 100), (5000, 8), (5000, 20), (1, 200_000)])
@pytest.mark.parametrize("dimension", [2, 3])
def test_random_walks_get_none(shape, dimension):
    random = np.random.default_rng(11)
    lattice = np.eye(dimension)[random.integers(dimension, size=shape)] * random.choice(
        [-1, 1], (*shape, 1)
    )
    for steps in random.normal(size=(*shape, dimension)), lattice:
        assert len(smooth(np.cumsum(steps, axis=1), samples_per_segment=1).offsets) == shape[0] + 1


@pytest.mark.parametrize("name", ["knot.csv", "noisy-track.csv", "particles.csv"])
@pytest.mark.parametrize("curve_type", ["interpolating", "smoothing"])
def test_the_examples_get_none(name, curve_type):
    assert len(smooth(read_table(PATHS / name), curve_type=curve_type).points) > 0


def test_a_functions_swing_and_stray_queries():
    table = {"t": np.r_[0:10, 500:510], "y": np.r_[0:10, 10:0:-1]}
    with pytest.warns(SplineWarning, match="'y', row 9: the curve swings"):
        interpolate(table)
    with pytest.warns(SplineWarning, match="far outside"):
        interpolate(table, [1.7e9], gaps="straight")
