"""sweep(), against the closed forms of prisms, tori and cones."""

import re

import numpy as np
import pytest
from numpy.testing import assert_allclose
from solids import (
    ELL,
    SQUARE,
    area,
    assert_watertight,
    at_height,
    circle,
    distance_from,
    normal_error,
    subdivided,
    turned,
    volume,
)
from spline_curves import SplineError, SplineWarning, smooth, sweep

ALONG_Z = np.array([[0, 0, 0], [0, 0, 5.0]])
ELBOW = np.array([[0, 0, 0], [10, 0, 0], [10, 10, 0.0]])
# The frame comes back from this loop with a twist.
T = 2 * np.pi * np.r_[:400, 0] / 400
TREFOIL = 10 * np.c_[np.sin(T) + 2 * np.sin(2 * T), np.cos(T) - 2 * np.cos(2 * T), -np.sin(3 * T)]


def length_of(line):
    return np.linalg.norm(np.diff(line, axis=0), axis=1).sum()


def rings_of(surface, count):
    return surface.points.reshape(count, -1, 3)


@pytest.mark.parametrize("profile", [ELL, ELL[::-1]])
@pytest.mark.parametrize("path", [ALONG_Z, ALONG_Z[::-1], [[1, 1, 1], [4, 5, 1]]])
def test_a_prism_that_is_not_convex(path, profile):
    prism = sweep(path, profile, capping=True)
    assert_watertight(prism)
    assert (volume(prism), area(prism)) == pytest.approx((4 * 5, 10 * 5 + 2 * 4))
    assert normal_error(prism) < 0.05 and (len(prism.quads), len(prism.caps)) == (6, 8)


@pytest.mark.parametrize("steps", [1, 3, 100])
@pytest.mark.parametrize("degrees", [35, 90, 150])
def test_a_corner_is_mitred_however_densely_the_path_is_sampled(degrees, steps):
    end = [10, 0] + turned(np.array([10, 0]), degrees)
    duct = sweep(subdivided([[0, 0], [10, 0], end], steps), SQUARE, capping=True)
    assert_watertight(duct)
    assert (volume(duct), area(duct)) == pytest.approx((4 * 20, 8 * 20 + 2 * 4))
    assert normal_error(duct) < 0.05 and "mitre" not in duct.summary
    tip = [10 + np.tan(np.radians(degrees / 2)), -1, 1]
    assert np.linalg.norm(duct.points - tip, axis=1).min() < 1e-12


@pytest.mark.parametrize("radius", [8, 20])
def test_the_summary_says_how_far_a_mitre_leaves_a_bend(radius):
    # A straight leg meets an arc at a right angle, so the mitre slides a point by the tube's radius.
    arc = [-radius, 0] + radius * circle(2000)[:500]
    tube = sweep(np.r_[[[radius, 0]], arc], circle(24))
    said = float(re.search(r"corner at \(0, 0, 0\).* off by about (.*)\.", tube.summary)[1])
    assert said == pytest.approx(1 / (2 * radius), rel=0.05)
    x, y, z = tube.points[tube.points[:, 0] < radius / 2].T
    off_the_torus = np.hypot(np.hypot(x + radius, y) - radius, z) - 1
    assert said == pytest.approx(np.abs(off_the_torus).max(), rel=0.2)


@pytest.mark.parametrize("degrees", [2, 20])
def test_a_slight_kink_of_a_dense_path_is_mitred_too(degrees):
    end = [10, 0] + turned(np.array([10, 0]), degrees)
    duct = sweep(subdivided([[0, 0], [10, 0], end], 2000), SQUARE, capping=True)
    assert (volume(duct), area(duct)) == pytest.approx((4 * 20, 8 * 20 + 2 * 4))


@pytest.mark.parametrize("start", [0, 1, 39])
def test_a_picture_frame_closes_wherever_it_starts(start):
    points = np.roll(subdivided(5 * SQUARE, 40)[:-1], start, axis=0)
    frame = sweep(np.r_[points, points[:1]], SQUARE, capping=True)
    assert_watertight(frame)
    assert volume(frame) == pytest.approx(2 * (12**2 - 8**2)) and not len(frame.caps)
    assert normal_error(frame) < 0.05


def test_a_staircase_in_space_keeps_its_width():
    path = np.array([[0, 0, 0], [9, 0, 0], [9, 8, 0], [9, 8, 7], [3, 4, 12]])
    duct = sweep(path, SQUARE * [1, 0.5], capping=True)
    assert (volume(duct), area(duct)) == pytest.approx(
        (2 * length_of(path), 6 * length_of(path) + 4)
    )


def test_a_torus():
    torus = sweep(circle(500, 3), circle(500))
    assert_watertight(torus)
    assert (volume(torus), area(torus)) == pytest.approx(
        (6 * np.pi**2, 12 * np.pi**2), rel=5e-5
    )
    axis = 3 * torus.points * [1, 1, 0] / np.hypot(*torus.points.T[:2])[:, None]
    assert_allclose(torus.point_arrays["Normals"], torus.points - axis, atol=1e-4)


def test_a_knot_closes_and_spreads_its_twist():
    knot = sweep(TREFOIL, SQUARE)
    assert_watertight(knot)
    assert volume(knot) == pytest.approx(4 * length_of(TREFOIL), rel=1e-4)
    assert normal_error(knot) < 3


@pytest.mark.parametrize("path", [TREFOIL, TREFOIL[:300]])
def test_x_and_y_follow_the_normal_and_the_binormal(path):
    curve = smooth(path, compute_frame=True)
    rings = rings_of(sweep(curve, [[0, 1], [1, 0]]), len(curve.points)) - curve.points[:, None]
    assert_allclose(rings[:, 0], curve["Normal"], atol=3e-3)
    assert_allclose(rings[:, 1], curve["Binormal"], atol=3e-3)


def test_on_a_helix_the_frame_falls_behind_by_the_torsion():
    t = np.linspace(0, 10, 20_001)
    helix = np.c_[4 * np.cos(t), 4 * np.sin(t), 3 * t]
    x = rings_of(sweep(helix, [[1, 0], [0, 1]]), len(t))[:, 0] - helix
    inwards = -np.c_[np.cos(t), np.sin(t), 0 * t]
    binormal = np.c_[3 * np.sin(t), -3 * np.cos(t), 4 + 0 * t] / 5
    angle = np.unwrap(np.arctan2((x * binormal).sum(1), (x * inwards).sum(1)))
    assert_allclose(angle - angle[1], -3 / 5 * (t - t[1]), atol=3e-4)


@pytest.mark.parametrize("direction", [1, -1])
def test_an_upright_road_stays_level_and_faces_up(direction):
    t = np.linspace(0, 10, 500)
    ramp = np.c_[8 * np.cos(t), 8 * np.sin(t), t]
    road = sweep(ramp, [[-1, 0], [1, 0]][::direction], up_vector=(0, 0, 7))
    assert_allclose(rings_of(road, 500)[..., 2], np.c_[t, t], atol=1e-12)
    assert road.point_arrays["Normals"][:, 2].min() > 0.98


def test_with_an_up_vector_x_points_left():
    flag = sweep([[0, 0], [9, 0]], [[0, 0], [0, 2], [1, 2], [0, 0]], up_vector=(0, 0, 1))
    assert_allclose(
        [flag.points.min(axis=0), flag.points.max(axis=0)], [[0, 0, 0], [9, 1, 2]], atol=1e-12
    )


def test_an_upright_duct_passes_a_riser():
    path = subdivided([[0, 0, -9], [0, 0, 0], [0, 9, 0], [0, 9, 9], [0, 18, 9]], 20)
    duct = sweep(path, SQUARE * [2, 1], up_vector=(0, 0, 1), capping=True)
    assert volume(duct) == pytest.approx(8 * 36) and np.abs(duct.points[:, 0]) == pytest.approx(2)


def test_an_upright_profile_warns_where_the_path_tips_over():
    with pytest.warns(SplineWarning, match="180 degrees.*up_vector") as caught:
        sweep(circle(50, 9, 0.3), SQUARE, up_vector=(0, 1, 0))
    assert caught[0].message.kind == "twisted-surface"


@pytest.mark.parametrize("scales", [(1, 3), (2, 0), (0, 2)])
def test_scales_make_a_frustum(scales):
    cone = sweep(ALONG_Z, SQUARE, scale_array=scales, capping=True)
    assert_watertight(cone)
    a, b = scales
    assert volume(cone) == pytest.approx(4 * 5 * (a * a + a * b + b * b) / 3)
    assert normal_error(cone) < 0.05


def test_arrays_of_the_paths_are_carried():
    table = {
        "x": [0, 1, 2, 0, 2],
        "y": [0, 0, 0, 9, 9],
        "r": [1.0, 1.5, 2, 3, 3],
        "n": list("aaabb"),
    }
    curves = smooth(table, group_column="n", samples_per_segment=2)
    tubes = sweep(curves, circle(20), scale_array="r", capping=True)
    x, y, z = tubes.points.T
    assert_allclose(np.hypot(y - 9 * (y > 5), z), tubes.point_arrays["r"])
    assert_allclose(tubes.point_arrays["TCoords"][:, 0], x / 2, atol=1e-7)
    first_corners = np.r_[tubes.quads[:, 0], tubes.caps[:, 0]]
    assert tubes.cell_arrays["n"].tolist() == np.where(y[first_corners] > 5, "b", "a").tolist()
    assert tubes.summary.splitlines() == [
        "Swept 2 paths into 120 quads, and 72 triangles in the caps.",
        "To keep the profile's y upright, set up_vector.",
    ]


def test_texture_runs_round_the_profile_by_length():
    texture = sweep(ALONG_Z, SQUARE * [3, 1]).point_arrays["TCoords"]
    assert_allclose(texture[:8, 1] * 16, [0, 6, 6, 8, 8, 14, 14, 16])


def test_twist_turns_x_towards_y():
    path = subdivided(ALONG_Z, 90)
    rings = rings_of(sweep(path, [[0, 0], [1, 0]], twist=90), 91)
    tips = rings.sum(axis=1)[:, :2]
    assert_allclose(np.degrees(np.arctan2(tips[:, 1], tips[:, 0])), range(91), atol=1e-9)
    with pytest.warns(SplineWarning, match="turns by 360 degrees within one step"):
        sweep(ALONG_Z, SQUARE, twist=360)


@pytest.mark.parametrize("twist", [90, -180, 360])
def test_a_twisted_ring_closes(twist):
    ring = sweep(circle(720, 10), SQUARE, twist=twist)
    assert_watertight(ring)
    assert volume(ring) == pytest.approx(4 * 20 * np.pi, rel=1e-4)


def test_a_pipe_has_a_hole_and_a_rod_in_it():
    pipe = sweep(ELBOW, [SQUARE, 3 * SQUARE, 2 * SQUARE[::-1]], capping=True)
    assert_watertight(pipe)
    assert volume(pipe) == pytest.approx((36 - 16 + 4) * 20) and normal_error(pipe) < 0.05


@pytest.mark.parametrize("sides, points", [(6, 12), (11, 22), (12, 13), (13, 14)])
def test_turns_above_the_corner_angle_are_sharp(sides, points):
    assert len(sweep(ALONG_Z, circle(sides).astype("f4")).points) == 2 * points
    assert len(sweep(ALONG_Z, circle(sides), corner_angle=180).points) == 2 * (sides + 1)


def test_a_fold_is_found_only_on_the_inside_of_a_bend():
    x = np.linspace(-3, 3, 601)
    parabola = np.c_[x + 7, x * x / 2]  # Its radius is 1 at (7, 0), where it turns left.
    sweep(parabola, [[-5, 0], [0.99, 0]], up_vector=(0, 0, 1))
    with pytest.warns(
        SplineWarning, match=r"folds in 1 place.*\((7|6.99), .* along path 0"
    ) as caught:
        sweep(parabola, [[0, 0], [1.01, 0]], up_vector=(0, 0, 1))
    assert caught[0].message.kind == "folded-surface"


def test_rounding_does_not_fold_a_dense_path():
    arc = circle(100_000, 10)[:25_001] + 200
    path = np.r_[arc, subdivided([[200, 210], [180, 210]], 9000)[1:]].astype("f4")
    duct = sweep(path, 3 * SQUARE, capping=True)
    assert "Skipped" in duct.summary and normal_error(duct) < 2
    assert volume(duct) == pytest.approx(36 * (5 * np.pi + 20), rel=2e-3)


@pytest.mark.parametrize("end", [[0, 0], [0, 1e-9], [3, 0.8]])
def test_a_path_that_turns_back_folds_but_stays_finite(end):
    with pytest.warns(SplineWarning, match="folds"):
        duct = sweep([[-1, 0], [5, 0], end], SQUARE)
    assert np.abs(duct.points).max() < 12 and np.isfinite(duct.point_arrays["Normals"]).all()


@pytest.mark.parametrize("size, shift", [(1e-9, 0), (1e9, 0), (1, 1e7)])
def test_the_unit_and_the_origin_do_not_matter(size, shift):
    plain, moved = sweep(ELBOW, ELL), sweep(size * ELBOW + shift, size * ELL)
    assert_allclose((moved.points - shift) / size, plain.points, atol=1e-8)


def test_repeated_and_missing_points_are_left_out():
    path = [[0, 0, 0], [0, 0, 0], [np.nan, 0, 0], [0, 0, 5]]
    with pytest.warns(SplineWarning) as caught:
        prism = sweep([path, [[1, 1, 1]]], SQUARE[[0, 1, 1, 2, 3, 4]], capping=True)
    assert [each.message.kind for each in caught] == ["missing-points", "short-lines"]
    assert volume(prism) == pytest.approx(20) and distance_from(
        prism, np.array([[0, 0, 1.0]])
    ) == pytest.approx(1)


@pytest.mark.parametrize(
    "bow", [SQUARE[[0, 2, 1, 3, 0]], [[0, 0], [4, 2], [4, -2], [0, 1], [0, 0]]]
)
def test_capping_a_profile_that_crosses_itself_warns(bow):
    with pytest.warns(SplineWarning, match="crosses itself in 2 caps") as caught:
        sweep(ALONG_Z, bow, capping=True)
    assert "corner_angle" not in str(caught[0].message)


def test_capping_an_open_profile_warns():
    with pytest.warns(SplineWarning, match="not closed.*repeat its first point"):
        assert not len(sweep(ALONG_Z, SQUARE[:4], capping=True).caps)


def test_a_thin_tube_far_from_the_origin_keeps_its_shape():
    path = (ALONG_Z + [5e5, 5e6, 0]).astype("f4")
    assert volume(sweep(path, 0.1 * SQUARE, capping=True)) == pytest.approx(0.2)


@pytest.mark.parametrize("steps", [20, 1000])
def test_an_upright_profile_rolls_gradually_at_a_corner_of_a_ramp(steps):
    path = subdivided([[0, 0, 0], [10, 0, 0], [10, 10, 5], [0, 10, 5]], steps)
    ramp = sweep(path, SQUARE * [1, 0.3], up_vector=(0, 0, 1), capping=True)
    assert volume(ramp) == pytest.approx(1.2 * length_of(path), rel=0.002)


@pytest.mark.parametrize("twist", [360, -360])
def test_the_triangles_of_a_twisted_tape_keep_its_volume(twist):
    tape = sweep(subdivided(20 * ALONG_Z, 100), SQUARE * [2, 0.05], twist=twist, capping=True)
    assert_watertight(tape)
    assert np.linalg.det(tape.points[tape.triangles()]).sum() / 6 == pytest.approx(40, rel=0.011)
    with pytest.warns(SplineWarning, match="so thin"):
        sweep(subdivided(ALONG_Z, 100), SQUARE * [2, 1e-3], twist=twist)


def test_a_step_in_the_scale_needs_two_places():
    path = np.array([[0, 0], [5, 0], [5, 0], [10, 0.0]])
    with pytest.warns(SplineWarning, match="repeats a point.*slightly apart"):
        sweep(path, SQUARE, scale_array=[1, 1, 2, 2])
    path[2, 0] += 1e-7
    assert volume(sweep(path, SQUARE, scale_array=[1, 1, 2, 2], capping=True)) == pytest.approx(100)


def test_the_limit_counts_every_point():
    assert len(sweep(ELBOW, SQUARE, capping=True, maximum_number_of_points=40).points) == 40
    with pytest.raises(SplineError, match="at least 40 points, and the limit is 39"):
        sweep(ELBOW, SQUARE, capping=True, maximum_number_of_points=39)
    with pytest.raises(SplineError, match="maximum_number_of_points"):
        sweep(circle(100_000, 9), circle(100_000))


@pytest.mark.parametrize(
    "path, profile, options, message",
    [
        (at_height(SQUARE, 0), ALONG_Z, {}, "xy plane.*swapped"),
        ([], SQUARE, {}, "paths are missing"),
        (ALONG_Z, [], {}, "profile is missing"),
        (ALONG_Z, SQUARE, {"scale_array": [1, -1]}, "is -1 at point 1"),
        (ALONG_Z, SQUARE, {"scale_array": [np.nan, 1]}, "at point 0"),
        (ALONG_Z, SQUARE, {"scale_array": ["a", "b"]}, "one number for each point"),
        (ALONG_Z, SQUARE, {"scale_array": "r"}, "'r', which the input does not have"),
        (ALONG_Z, SQUARE, {"up_vector": [0, 0, np.inf]}, "up_vector"),
        (ALONG_Z, SQUARE, {"twist": np.nan}, "twist"),
        (ALONG_Z, SQUARE, {"corner_angle": -1}, "corner_angle"),
        (circle(99, 9), SQUARE, {"twist": 45}, "back onto itself"),
    ],
)
def test_bad_input(path, profile, options, message):
    with pytest.raises(SplineError, match=message):
        sweep(path, profile, **options)
