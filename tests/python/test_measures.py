"""Measures of whole curves, against closed forms and dense samples of SciPy's splines."""

import numpy as np
import pytest
from reference import CASES, assert_close, chords, walk
from scipy.interpolate import CubicSpline
from scipy.spatial.transform import Rotation
from spline_curves import fit, read_table, smooth

NAMES = "Tortuosity", "MaximumCurvature", "TotalCurvature", "Area"
ANGLES = np.linspace(0, 2 * np.pi, 401)
ELLIPSE = np.column_stack([3 * np.cos(ANGLES), np.sin(ANGLES), 0 * ANGLES])
TILT = Rotation.from_rotvec([0.3, 0.4, 0.5])


def measures(points, **options):
    result = smooth(points, compute_measures=True, advice=False, **options)
    return [float(result[name][0]) for name in NAMES]


@pytest.mark.parametrize("scale", [1, 1e-100, 1e100])
def test_an_ellipse(scale):
    expected = [np.inf, 3 / scale, 2 * np.pi, 3 * np.pi * scale**2]
    points = scale * (TILT.apply(ELLIPSE) + 50)
    assert measures(points, number_of_samples=3) == pytest.approx(expected, rel=1e-3, abs=0)
    assert fit(points).measures() == pytest.approx(expected, rel=1e-3, abs=0)


@pytest.mark.parametrize("dimension", [2, 3])
@pytest.mark.parametrize("seed", range(6))
def test_a_walk(seed, dimension):
    points = walk(15, seed, dimension)
    padded = np.pad(points, ((0, 0), (0, 3 - dimension)))
    curve, t = CubicSpline(chords(points), padded), np.linspace(0, chords(points)[-1], 1_000_001)
    t = np.union1d(t, chords(points))
    speed = np.linalg.norm(curve(t, 1), axis=1)
    curvature = np.linalg.norm(np.cross(curve(t, 1), curve(t, 2)), axis=1) / speed**3
    tortuosity = chords(curve(t))[-1] / np.linalg.norm(points[-1] - points[0])
    expected = [tortuosity, curvature.max(), chords(curve(t, 1) / speed[:, None])[-1], np.nan]
    assert measures(points) == pytest.approx(expected, rel=1e-4, nan_ok=True)


def test_a_corner_has_infinite_curvature():
    found = measures(read_table(CASES / "right-angle.csv"), corner_angle=45)
    assert found[1:3] == pytest.approx([np.inf, np.pi / 2])
    square = [[0, 0], [2, 0], [2, 2], [0, 2], [0, 0]]
    assert measures(square, curve_type="linear") == pytest.approx([np.inf, np.inf, 2 * np.pi, 4])


def test_a_cusp_has_infinite_curvature():
    t = np.linspace(-1, 1.3, 6)
    there_and_back = measures(np.column_stack([t**2, t**2]), parameter_array=t)
    assert there_and_back[1:3] == pytest.approx([np.inf, np.pi])
    turn = np.pi + np.arctan(1.5) + np.arctan(1.5 * 1.3)
    cusp = measures(np.column_stack([t**2, t**3]), parameter_array=t)
    assert cusp[1:3] == pytest.approx([np.inf, turn], rel=1e-4)


@pytest.mark.parametrize(
    "options",
    [{}, {"curve_type": "b-spline", "phantom_points": "repeat-twice"}, {"curve_type": "linear"}],
)
def test_a_straight_line(options):
    line = 1000 + np.outer([0, 1, 2.5, 3, 7], [0.1, 0.2, 0.7])
    assert_close(measures(line, **options)[:3], [1, 0, 0], 1e-7)
    assert not smooth(line, compute_measures=True, **options)["SignedCurvature"].any()


@pytest.mark.parametrize(
    "curve_type",
    "interpolating b-spline smoothing akima monotone catmull-rom least-squares".split(),
)
def test_a_smooth_curve_has_no_corner(curve_type):
    noisy = ELLIPSE[:300:5] + np.random.default_rng(0).normal(0, 0.01, (60, 3)) + 1e4
    assert np.isfinite(measures(noisy, curve_type=curve_type)[1])


def test_signed_curvature():
    wave = np.column_stack([ANGLES, np.sin(ANGLES), 0 * ANGLES])
    expected = -np.sin(ANGLES) / (1 + np.cos(ANGLES) ** 2) ** 1.5
    signed = lambda points: smooth(points, compute_measures=True, samples_per_segment=1)[
        "SignedCurvature"
    ]
    assert_close(signed(wave), expected, 1e-3)
    assert_close(signed(TILT.apply(wave)), expected, 1e-3)
    assert_close(signed(wave[::-1]), -expected[::-1], 1e-3)
    assert np.isnan(signed(wave + np.outer(np.cos(ANGLES), [0, 0, 0.1]))).all()


def test_a_circle_far_from_the_origin_turns_once():
    angles = np.linspace(0, 2 * np.pi, 2001)
    found = fit(5e6 + 50 * np.column_stack([np.cos(angles), np.sin(angles)])).measures()
    assert found.total_curvature == pytest.approx(2 * np.pi, rel=1e-6)
    assert found.maximum_curvature == pytest.approx(1 / 50, rel=1e-4)


def shape_with_a_hard_place(kind, random):
    """Whole numbers, so that a shift to map coordinates is exact."""
    steps = random.integers(3, 10, (12, 3)) * [1, random.choice([-1, 1]), 0]
    if kind == "straight and back":
        steps = np.outer(random.integers(1, 4, 12), [3, 4, 12])
    out = np.cumsum(steps, axis=0).astype(float)
    if kind == "walk":
        return np.cumsum(random.integers(1, 9, (20, 3)) * random.choice([-1.0, 1], (20, 3)), axis=0)
    back = {"back to the start": 0, "loop": 0}.get(kind, random.integers(1, 4))
    points = np.concatenate([out, out[back:-1][::-1]])
    points[12:-1, 1] += 15 * (kind == "loop")
    return points


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    "kind", ["walk", "loop", "part of the way back", "back to the start", "straight and back"]
)
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"start_condition": "clamped", "end_condition": "clamped", "closure": "open"},
        {"curve_type": "b-spline", "phantom_points": "repeat-twice"},
        *({"curve_type": name} for name in ("akima", "monotone", "catmull-rom", "linear")),
    ],
    ids=lambda options: next(iter(options.values()), "default"),
)
def test_no_measure_depends_on_the_origin_or_the_unit(seed, kind, options):
    points = shape_with_a_hard_place(kind, np.random.default_rng(seed))

    def in_the_first_unit(scale, shift):
        moved = scale * points + shift
        found = smooth(
            moved, compute_measures=True, compute_arc_length=True, advice=False, **options
        )
        tortuosity, greatest, total, area = (found[name][0] for name in NAMES)
        # The least radius is compared, because a cusp and a near cusp differ only by rounding.
        return [
            found["Length"][0] / scale,
            1 / tortuosity,
            1 / greatest / scale,
            total,
            area / scale**2,
        ]

    expected = pytest.approx(in_the_first_unit(1, 0), rel=1e-4, abs=1e-4, nan_ok=True)
    for scale, shift in (1, [5e5, 4e6, 1e3]), (0.3048, [5e5, 4e6, 1e3]), (1e-3, 0), (1e3, 0):
        assert in_the_first_unit(scale, shift) == expected, (scale, shift)


def test_a_track_that_turns_back_in_map_coordinates():
    table = read_table(CASES / "out-and-back-utm.csv")
    points = np.column_stack([table["x"], table["y"]]) - [5e5, 4e6]
    curve = CubicSpline(chords(points), points)
    velocity = curve(np.linspace(0, chords(points)[-1], 200_000), 1)
    turns = np.diff(np.unwrap(np.arctan2(*velocity.T)))
    assert measures(table)[2] == pytest.approx(abs(turns).sum(), rel=1e-3)
