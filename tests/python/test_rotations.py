"""Angles, quaternions and normals, against NumPy's unwrap and SciPy's Slerp."""

import numpy as np
import pytest
from reference import CASES, assert_close, per_segment
from scipy.interpolate import CubicSpline
from scipy.spatial.transform import Rotation, Slerp
from spline_curves import SplineError, SplineWarning, interpolate, read_table, smooth

T = np.arange(12.0)
LINE = {"x": T, "y": 0 * T}
SAMPLES = per_segment(T)
TURNING = 0.3 + 0.9 * T + 0.2 * np.sin(T)
ROTATIONS = Rotation.from_rotvec(np.column_stack([0.5 * T, np.sin(T), 0.1 * T]))
FLIPPED = ROTATIONS.as_quat() * np.where(T % 3 == 0, -1, 1)[:, None]


def wrapped(angles, turn, lowest):
    return (angles * turn / (2 * np.pi) - lowest) % turn + lowest


@pytest.mark.parametrize(
    "turn,lowest", [(360, 0), (360, -180), (2 * np.pi, 0), (2 * np.pi, -np.pi)]
)
@pytest.mark.parametrize("name,options", [("Heading", {}), ("q", {"angle_arrays": ["q"]})])
def test_an_angle_takes_the_short_way(turn, lowest, name, options):
    table = {**LINE, name: wrapped(TURNING, turn, lowest)}
    cubic = wrapped(CubicSpline(T, TURNING)(SAMPLES), turn, lowest)
    assert_close(
        smooth(table, **options)[name], wrapped(np.interp(SAMPLES, T, TURNING), turn, lowest)
    )
    assert_close(smooth(table, array_interpolation="spline", **options)[name], cubic)
    assert_close(interpolate(table, **options)[name], cubic)


@pytest.mark.parametrize(
    "name,values",
    [("pressure", [350.0, 5] * 6), ("angle", 250 * T), ("yaw_rate", [170.0, -170] * 6)],
)
def test_other_numbers_do_not_wrap(name, values):
    assert_close(smooth({**LINE, name: values})[name], np.interp(SAMPLES, T, values))


def test_a_closed_path_turns_on_at_its_seam():
    angles = np.arange(12) * np.pi / 6
    table = {"x": np.cos(angles), "y": np.sin(angles), "yaw": np.degrees(angles)}
    assert_close(smooth(table, closure="closed")["yaw"][:-1], 3 * np.arange(120))


@pytest.mark.parametrize(
    "names,named",
    [
        ("qx qy qz qw", False),
        ("rot.X rot.Y rot.Z rot.W", False),
        ("q0 q1 q2 q3", False),
        ("a b c d", True),
        ("pose", False),
    ],
)
def test_a_quaternion_is_slerped(names, named):
    names = names.split()
    columns = dict(zip(names, FLIPPED.T if names[1:] else [FLIPPED]))
    result = smooth({**LINE, **columns}, quaternion_arrays=names if named else None)
    found = np.column_stack([result[name] for name in names])
    assert_close(np.abs(np.sum(found * Slerp(T, ROTATIONS)(SAMPLES).as_quat(), axis=1)), 1, 1e-12)
    assert_close(np.linalg.norm(found, axis=1), 1, 1e-12)


@pytest.mark.parametrize("bad", [np.nan, np.inf])
def test_a_row_that_is_not_finite_leaves_the_others_a_quaternion(bad):
    given = FLIPPED.copy()
    given[-1, 2] = bad
    found, wanted = smooth({**LINE, "q": given})["q"], Slerp(T, ROTATIONS)(SAMPLES).as_quat()
    assert_close(np.abs(np.sum(found * wanted, axis=1))[:-10], 1, 1e-12)


@pytest.mark.parametrize("names", [["q"], ["qx", "qy", "qz", "qw"]])
def test_a_quaternion_with_a_short_row_is_not_passed_over_in_silence(names):
    given = FLIPPED.copy()
    given[-1] *= 0.9
    table = {**LINE, **dict(zip(names, given.T if names[1:] else [given]))}
    with pytest.warns(SplineWarning, match="only some rows have unit length") as said:
        smooth(table)
    assert len(said) == 1
    result = smooth(table, quaternion_arrays=names)
    found = np.column_stack([result[name] for name in names])
    assert_close(np.abs(np.sum(found * Slerp(T, ROTATIONS)(SAMPLES).as_quat(), axis=1)), 1, 1e-12)


def test_a_splined_quaternion_is_unit_and_near():
    table = {**LINE, "q": FLIPPED}
    for found in smooth(table, array_interpolation="spline")["q"], interpolate(table)["q"]:
        assert_close(np.linalg.norm(found, axis=1), 1, 1e-12)
        assert (
            Rotation.from_quat(found).inv() * Slerp(T, ROTATIONS)(SAMPLES)
        ).magnitude().max() < 0.2


def test_normals_stay_unit_and_are_not_flipped():
    normals = np.column_stack([np.cos(2 * T), np.sin(2 * T), 0 * T])
    wanted = np.column_stack([np.cos(2 * SAMPLES), np.sin(2 * SAMPLES), 0 * SAMPLES])
    assert_close(smooth({**LINE, "Normals": normals})["Normals"], wanted)
    assert_close(smooth({**LINE, **dict(zip(["nx", "ny", "nz"], normals.T))})["ny"], wanted[:, 1])


@pytest.mark.parametrize("step", [1e-9, 1e-4, 0.039, 0.041, 1, 3])
def test_a_normal_turns_at_a_constant_rate(step):
    def normals(t):
        return np.column_stack([0.6 * np.cos(step * t), np.sin(step * t), 0.8 * np.cos(step * t)])

    t = np.arange(40.0)
    found = smooth({"x": t, "y": 0 * t, "Normals": normals(t)})
    assert_close(found["Normals"], normals(np.arange(391) / 10), 1e-13)


def test_the_case():
    result = smooth(read_table(CASES / "heading.csv"), samples_per_segment=2)
    assert_close(result["heading_deg"][3], 0.5)
    assert_close(np.hypot(result["qz"], result["qw"]), 1)


def test_a_lone_column_is_no_quaternion():
    with pytest.raises(SplineError, match="four at a time"):
        smooth({**LINE, "a": T}, quaternion_arrays="a")


@pytest.mark.parametrize("kind", [int, float])
def test_a_periodic_heading_makes_a_full_turn(kind):
    table = {"t": np.arange(5.0), "heading": np.array([0, 90, 180, 270, 0], kind)}
    found = interpolate(table, [0.5, 3.5, 4.5, -0.5], periodic=True, compute_derivatives=True)
    assert_close(found["heading"], [45, 315, 45, 315])
    assert_close(found["heading_Derivative"], 90)


def test_a_periodic_angle_is_a_line_and_a_periodic_spline():
    t, unwrapped = np.array([1, 2, 2.5, 4, 6]), np.array([0.3, 2, 3.1, 4.4, 0.3 + 2 * np.pi])
    line = 2 * np.pi * (t - 1) / 5
    spline = CubicSpline(t, np.r_[(unwrapped - line)[:-1], 0.3], bc_type="periodic")
    table = {"t": t, "yaw": np.r_[unwrapped[:-1], 0.3]}
    found = interpolate(table, periodic=True, compute_integral=True, angle_arrays="yaw")
    along = found["t"] - 1
    assert_close(found["yaw"], (spline(found["t"]) + 2 * np.pi * along / 5) % (2 * np.pi))
    assert_close(found["yaw_Integral"][-1], spline.integrate(1, 6) + 5 * np.pi)
    assert_close(found.coefficients["C0"], unwrapped[:-1])


def test_the_recipe_for_a_camera_turns_smoothly():
    def largest_jump(step):
        keys = read_table(CASES / "camera.csv")
        frames = smooth(
            keys, parameter_array="time", parameter_step=step, array_interpolation="spline"
        )
        turns = Rotation.from_quat(np.column_stack([frames["q" + axis] for axis in "xyzw"]))
        rates = (turns[:-1].inv() * turns[1:]).as_rotvec() / np.diff(frames["time"])[:, None]
        return np.linalg.norm(np.diff(rates, axis=0), axis=1).max()

    # The rate of turn is continuous, so its jump from frame to frame shrinks with the step.
    assert largest_jump(0.004) < 0.15 * largest_jump(0.04)
