"""loft(), against closed forms and SciPy."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import quad
from scipy.interpolate import CubicSpline, PchipInterpolator
from solids import (
    ELL,
    SQUARE,
    area,
    area_vectors,
    assert_watertight,
    at_height,
    circle,
    distance_from,
    normal_error,
    shuffled,
    subdivided,
    turned,
    volume,
)
from spline_curves import SplineError, SplineWarning, loft, smooth

RADII, HEIGHTS = np.array([1, 1.3, 1.2, 1.1, 1.2]), np.array([0, 1, 2.5, 3, 4.5])


def circles(radii, heights, count=40):
    return [at_height(circle(count, radius), z) for radius, z in zip(radii, heights)]


def rings_of(surface):
    along = surface.point_arrays["TCoords"][:, 0]
    return surface.points.reshape(-1, np.count_nonzero(along == 0), 3)


def airfoil(count):
    """Returns NACA 0012 with a sharp trailing edge, at which it starts and ends."""
    angles = 2 * np.pi * np.r_[:count, 0] / count
    x = (1 + np.cos(angles)) / 2
    y = 0.6 * (0.2969 * x**0.5 + np.polyval([-0.1036, 0.2843, -0.3516, -0.126, 0], x))
    return np.c_[x, np.where(angles < np.pi, y, -y)]


def round_the_z_axis(outline, degrees):
    """Stands an outline upright, 3 from the axis."""
    x, z = outline.T
    return [np.c_[turned(np.c_[x + 3, 0 * x], angle), z] for angle in degrees]


@pytest.mark.parametrize(
    "radius, top",
    [(lambda z: 1 + 0.4 * np.sin(z), 4), (lambda z: 1 + 0.25 * np.cos(1.5 * z), 3), (np.cosh, 2)],
)
def test_seven_circles_give_a_vase(radius, top):
    rng = np.random.default_rng(1)
    sections = [
        at_height(shuffled(circle(rng.integers(12, 60), radius(z), rng.random()), rng), z)
        for z in np.linspace(0, top, 7)
    ]
    vase = loft(sections, capping=True)
    x, y, z = vase.points.T
    assert_allclose(np.hypot(x, y), radius(z), rtol=0.003)
    assert volume(vase) == pytest.approx(
        quad(lambda z: np.pi * radius(z) ** 2, 0, top)[0], rel=0.003
    )
    assert_watertight(vase)
    assert normal_error(vase) < 4
    rings = rings_of(loft(sections))
    angles = np.angle((rings[..., 0] + 1j * rings[..., 1]) / (rings[0, :, 0] + 1j * rings[0, :, 1]))
    assert np.abs(angles).max() < 1e-3


@pytest.mark.parametrize(
    "options, reference",
    [
        ({}, CubicSpline),
        (
            {"start_condition": "natural", "end_condition": "clamped", "end_derivative": (0, 0, 1)},
            lambda t, p: CubicSpline(t, p, bc_type=((2, [0, 0]), (1, [0, 1]))),
        ),
        (
            {"start_condition": "second derivative", "start_derivative": (0, 0, 0.5)},
            lambda t, p: CubicSpline(t, p, bc_type=((2, [0, 0.5]), "not-a-knot")),
        ),
        ({"curve_type": "monotone"}, PchipInterpolator),
    ],
)
def test_across_the_sections_it_is_scipys_spline(options, reference):
    meridian = np.c_[RADII, HEIGHTS]
    t = np.r_[0, np.cumsum(np.linalg.norm(np.diff(meridian, axis=0), axis=1))]
    expected = reference(t, meridian)(np.interp(np.arange(41) / 10, range(5), t))
    rings = rings_of(loft(circles(RADII, HEIGHTS), number_of_samples=40, **options))
    assert_allclose(rings[:, 0][:, [0, 2]], expected, atol=1e-7)


@pytest.mark.parametrize(
    "phantom_points, weights, rings",
    [
        ("reflected", [6, 0, 0], 41),
        ("repeat once", [5, 1, 0], 41),
        ("repeat twice", [6, 0, 0], 61),
        ("none", [1, 4, 1], 21),
    ],
)
def test_a_b_spline_starts_where_its_phantom_points_say(phantom_points, weights, rings):
    options = {"curve_type": "b-spline", "phantom_points": phantom_points}
    found = rings_of(loft(circles(RADII, HEIGHTS), **options))
    start = np.dot(weights, np.c_[RADII, 0 * RADII, HEIGHTS][:3]) / 6
    assert len(found) == rings and found[0, 0] == pytest.approx(start)
    capped = loft(circles(RADII, HEIGHTS), capping=True, **options)
    assert_watertight(capped)
    assert normal_error(capped) < 5


def test_linear_gives_frustums_with_sharp_rims():
    squares = [at_height(size * SQUARE, z) for size, z in [(1, 0), (4, 4), (1, 8)]]
    solid = loft(squares, curve_type="linear", corner_angle=60, capping=True)
    assert (volume(solid), area(solid)) == pytest.approx((2 * 4 * 4 * 21 / 3, 8 * 5 * 5 + 8))
    assert normal_error(solid) < 0.05


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("outline, size, perimeter", [(SQUARE, 4, 8), (ELL, 4, 10)])
def test_corners_meet_corners(outline, size, perimeter, seed):
    rng = np.random.default_rng(seed)
    heights = np.array([0, 1, 3, 5])[:: rng.choice([1, -1])]
    sections = [
        at_height(shuffled(subdivided(outline, rng.integers(1, 6)), rng), z) for z in heights
    ]
    prism = loft(
        sections, corner_angle=45, capping=True, number_of_samples=int(rng.integers(3, 50))
    )
    assert_watertight(prism)
    assert (volume(prism), area(prism)) == pytest.approx((5 * size, 5 * perimeter + 2 * size))
    assert normal_error(prism) < 0.05


def test_a_cap_has_no_flat_triangle_along_a_straight_side():
    prism = loft([at_height(turned(ELL, 17), z) for z in (0, 1)], corner_angle=50, capping=True)
    assert np.linalg.norm(area_vectors(prism), axis=1).min() > 1e-6


def test_a_spline_that_crosses_a_thin_outline_is_reported_with_its_remedy():
    # The outline does not cross itself, but SciPy's periodic spline through it does.
    bracket = np.array([[0, 0], [7, 0], [8, 0], [8, 4], [7.75, 4], [7.75, 0.25], [0, 0.25], [0, 0]])
    sections = [at_height(bracket, z) for z in (0, 2)]
    with pytest.warns(SplineWarning) as caught:
        loft(sections, capping=True)
    [crossing] = [each.message for each in caught if each.message.kind == "crossed-caps"]
    assert crossing.remedies == [("corner_angle", 0)]
    prism = loft(sections, capping=True, corner_angle=0)
    assert_watertight(prism)
    assert volume(prism) == pytest.approx(2 * 0.25 * (8 + 3.75))


def test_a_wide_duct_becomes_a_tall_one():
    sections = [at_height(SQUARE * [4, 1], 0), at_height(np.roll(SQUARE, 1, axis=1) * [1, 4], 6)]
    # Simpson's rule is exact, and the middle is a square of side 5.
    assert volume(loft(sections, corner_angle=60, capping=True)) == pytest.approx(16 + 4 * 25 + 16)


@pytest.mark.parametrize("order", [1, -1])
def test_a_square_becomes_a_circle(order):
    sections = [at_height(SQUARE, 0), at_height(circle(30, 1, 0.4), 3)][::order]
    duct = loft(sections, corner_angle=60, capping=True)
    assert_watertight(duct)
    x, y, z = duct.points.T
    on_diagonals = np.abs(np.abs(x) - np.abs(y)) < 1e-4
    assert len(np.unique(duct.points[on_diagonals].round(9), axis=0)) == 4 * 11


def test_a_triangle_takes_the_nearest_corners_of_a_hexagon():
    sections = [at_height(circle(3, 1, 2 * np.pi / 3), 0), at_height(circle(6)[::-1], 2)]
    solid = loft(sections, corner_angle=45, capping=True)
    assert_watertight(solid)
    assert distance_from(solid, at_height(circle(3), 1)) < 1e-9


def test_a_wing_keeps_its_trailing_edge_and_its_nose():
    rng = np.random.default_rng(2)
    placed = lambda points, z: at_height(points * (1 - z / 8) + [0.3 * z, 0], z)  # noqa: E731
    sections = [
        placed(shuffled(airfoil(count), rng), z) for count, z in [(80, 0), (50, 1), (64, 4)]
    ]
    wing = loft(sections, corner_angle=60, capping=True)
    assert_watertight(wing)
    for z in (0, 0.5, 2, 4):
        assert distance_from(wing, placed(airfoil(200), z)) < 3e-4
    section = 1.2 * (0.2969 * 2 / 3 - 0.126 / 2 - 0.3516 / 3 + 0.2843 / 4 - 0.1036 / 5)
    assert volume(wing) == pytest.approx(section * 4 * (1 + 0.5 + 0.25) / 3, rel=0.003)
    assert normal_error(wing) < 12


def test_a_rounded_corner_is_reported_with_its_remedy():
    with pytest.warns(SplineWarning, match="section 0.*turn of 90 degrees") as caught:
        loft([at_height(SQUARE, 0), at_height(SQUARE, 1)])
    assert (caught[0].message.kind, caught[0].message.remedies) == ("swing", [("corner_angle", 60)])


def test_corners_that_lie_far_apart_warn_of_the_twist():
    sections = [at_height(airfoil(40), 0), at_height([1, 0] - airfoil(40), 3)]
    with pytest.warns(SplineWarning) as caught:
        loft(sections, corner_angle=60)
    assert caught[0].message.kind == "twisted-surface"


@pytest.mark.parametrize("closing", ["repeated", "closed"])
def test_a_ring_of_circles_is_a_torus(closing):
    rng = np.random.default_rng(3)
    sections = [shuffled(each, rng) for each in round_the_z_axis(circle(24), range(0, 361, 15))]
    torus = loft(sections) if closing == "repeated" else loft(sections[:-1], closure="closed")
    assert_watertight(torus)
    assert (volume(torus), area(torus)) == pytest.approx(
        (6 * np.pi**2, 12 * np.pi**2), rel=1e-3
    )
    assert normal_error(torus) < 3


@pytest.mark.parametrize("count", [3, 4])
def test_few_sections_make_a_ring_without_a_twist(count):
    rng = np.random.default_rng(count)
    sections = round_the_z_axis(SQUARE, np.arange(count) * 360 / count)
    ring = loft([shuffled(each, rng) for each in sections], closure="closed", corner_angle=60)
    assert_watertight(ring)
    assert np.ptp(rings_of(ring)[..., 2], axis=0).max() < 1e-6


def test_a_knotted_ring_spreads_its_twist():
    t = 2 * np.pi * np.r_[:60, 0] / 60
    knot = 9 * np.c_[np.sin(t) + 2 * np.sin(2 * t), np.cos(t) - 2 * np.cos(2 * t), -np.sin(3 * t)]
    path = smooth(knot, samples_per_segment=1, compute_frame=True)
    frames = np.stack([path["Normal"], path["Binormal"]], axis=1)
    tube = loft(path.points[:, None] + circle(20) @ frames)
    dense = smooth(knot, compute_arc_length=True)
    assert volume(tube) == pytest.approx(np.pi * dense["Length"][0], rel=0.003)


def test_points_at_the_ends_close_a_sphere():
    angles = np.linspace(0, np.pi, 13)
    sections = circles(np.sin(angles[1:-1]), np.cos(angles[1:-1]))
    sphere = loft([[[0, 0, 1]], *sections, [[0, 0, -1]] * 5], capping=True)
    assert_watertight(sphere)
    assert (volume(sphere), area(sphere)) == pytest.approx((4 * np.pi / 3, 4 * np.pi), rel=1e-3)
    assert_allclose(sphere.point_arrays["Normals"], sphere.points, atol=0.02)


def test_open_sections_run_either_way():
    lines = [subdivided([[0, y, 0], [2, y, 0]], steps) for y, steps in [(0, 1), (1, 7), (3, 2)]]
    sheet = loft([lines[0], lines[1][::-1], lines[2]], number_of_samples=5)
    assert area(sheet) == pytest.approx(6) and len(sheet.quads) == 4 * 20


def test_open_sections_go_round_a_bend():
    channel = np.array([[-1, 1], [-1, 0], [1, 0], [1, 1.0]])
    sections = round_the_z_axis(channel, [0, 90, 180])
    bend = loft([sections[0], sections[1][::-1], sections[2]], corner_angle=60, curve_type="linear")
    assert area(bend) == pytest.approx(2 * (6 * 2**0.5 + (16 - 4) / 2))


def test_arrays_are_interpolated_both_ways():
    rng = np.random.default_rng(4)
    loops = [at_height(shuffled(subdivided(SQUARE, 3), rng), z) for z in (0, 1, 4)]
    x, y, z = np.concatenate(loops).T
    table = {"x": x, "y": y, "z": z, "f": x + 2 * y + 3 * z, "name": np.repeat(list("abc"), 13)}
    curves = smooth(table, group_column="name", curve_type="linear")
    duct = loft(curves, corner_angle=60)
    assert_allclose(duct.point_arrays["f"], duct.points @ [1, 2, 3], atol=1e-7)
    assert_allclose(duct.point_arrays["TCoords"][:, 0], duct.points[:, 2] / 4, atol=1e-7)
    middles = duct.points[duct.quads, 2].mean(axis=1)
    assert duct.cell_arrays["name"].tolist() == ["abc"[i] for i in np.digitize(middles, [0.5, 2.5])]


def test_sections_out_of_order_warn_and_can_be_sorted():
    sections = circles([1] * 4, [0, 2, 1, 3])
    with pytest.warns(SplineWarning, match="turns back at section 1.*sort_sections"):
        loft(sections)
    assert volume(loft(sections, sort_sections=True, capping=True)) == pytest.approx(
        3 * np.pi, rel=1e-3
    )


@pytest.mark.parametrize("size, shift", [(1e-9, 0), (1e9, 0), (1, 1e6)])
def test_the_unit_and_the_origin_do_not_matter(size, shift):
    sections = [at_height(turned(circle(30 + z) * [2, 1], 10 * z), z) for z in range(4)]
    moved = loft([size * section + shift for section in sections])
    assert_allclose((moved.points - shift) / size, loft(sections).points, atol=1e-6)


def gear():
    return circle(6000) * (1 + 0.1 * np.cos(60 * 2 * np.pi * np.r_[:6000, 0] / 6000))[:, None]


@pytest.mark.parametrize(
    "sections, options, kind, message",
    [
        (circles([1, 1, 0.5, 0.5], [0, 10, 10.5, 20]), {}, "swing", "swells.*Monotone"),
        ([at_height(gear(), z) for z in (0, 1)], {}, "coarse-surface", "number_of_samples"),
        ([each[:-1] for each in circles([1, 1], [0, 1])], {}, "open-surface", "slit"),
        ([each[:-9] for each in circles([1, 1], [0, 1], 5000)], {}, "open-surface", "slit"),
        (
            [each[:9] for each in circles([1, 1], [0, 1])],
            {"capping": True},
            "open-surface",
            "capping",
        ),
        (circles([1] * 3, [0, 1, 2]), {"closure": "closed"}, "folded-surface", "no ring"),
        (
            [at_height(circle(30), 0), np.c_[circle(30), 0.2 + 0.5 * circle(30)[:, 0]]],
            {},
            "folded-surface",
            "cross each other",
        ),
    ],
)
def test_warnings(sections, options, kind, message):
    with pytest.warns(SplineWarning, match=message) as caught:
        loft(sections, **options)
    assert [each.message.kind for each in caught] == [kind]


def test_heights_in_single_precision_stay_apart_on_a_map():
    squares = [(at_height(50 * SQUARE, z) + [5e5, 5e6, 0]).astype("f4") for z in (0, 2, 4)]
    assert volume(loft(squares, corner_angle=50, capping=True)) == pytest.approx(4e4)


def test_a_turn_that_just_misses_the_corner_angle_is_reported():
    with pytest.warns(SplineWarning, match="turn of 60 degrees.*corner_angle to 40"):
        loft(circles([1, 1], [0, 1], 6), corner_angle=60)


def test_a_double_click_in_a_section_is_reported():
    clicked = np.insert(circle(20), 6, circle(20)[5] + [0, 1e-4], axis=0)
    with pytest.warns(SplineWarning) as caught:
        loft([at_height(clicked, z) for z in (0, 1)])
    assert any("almost coincide" in str(each.message) for each in caught)


def test_a_straight_side_that_bulges_is_reported_and_can_be_kept():
    barge = np.array([[2, 2], [2, 0.5], [1.85, 0.15], [1.5, 0]])
    sections = [at_height(np.r_[barge, barge[::-1] * [-1, 1]], z) for z in (0, 5)]
    with pytest.warns(SplineWarning, match="bulges by.*Linear"):
        loft(sections)
    assert loft(smooth(sections, curve_type="linear")).points[:, 1].min() > -0.02
    uneven = np.sort(np.random.default_rng(0).uniform(0, 2 * np.pi, 25))[np.r_[:25, 0]]
    loft([at_height(np.c_[np.cos(uneven), np.sin(uneven)], z) for z in (0, 1)])


def test_the_limit_counts_every_point():
    sections = circles([1, 1], [0, 1])
    assert len(loft(sections, maximum_number_of_points=1111).points) == 1111
    with pytest.raises(SplineError, match="at least 1111 points, and the limit is 1110"):
        loft(sections, maximum_number_of_points=1110)
    for options in {"number_of_samples": 2**31 - 1}, {"samples_per_segment": 2**31 - 1}:
        with pytest.raises(SplineError, match="maximum_number_of_points"):
            loft(sections, **options)


ONE, TWO = circles([1, 1], [0, 1])


@pytest.mark.parametrize(
    "sections, options, message",
    [
        ([], {}, "at least two.*none"),
        ([ONE], {}, "at least two.*only one"),
        ([ONE, TWO[:-5]], {}, r"section 0 near \(0, 0, 0\) is closed, and section 1 .* is open"),
        (
            [ONE, TWO + [2, 0, 0], TWO - [2, 0, 0]],
            {},
            r"one plane.*\(2, 0, 1\).*\(-2, 0, 1\).*branch",
        ),
        ([ONE[:9], ONE[15:25], TWO[:9]], {}, "Two open lines.*Touching Ends"),
        ([ONE, ONE[::-1], TWO], {}, "coincide"),
        ([ONE, at_height(SQUARE[[0, 2, 1, 3, 0]], 1)], {}, "encloses no area"),
        ([ONE, TWO], {"closure": "closed"}, "at least three"),
        ([ONE, TWO], {"number_of_samples": 2}, "number_of_samples"),
        ([ONE, TWO], {"samples_per_segment": 0}, "samples_per_segment"),
        ([ONE, TWO], {"corner_angle": 200}, "corner_angle"),
        ([ONE, TWO], {"curve_type": "smoothing"}, "curve_type"),
        (
            [ONE, TWO],
            {"start_condition": "clamped", "start_derivative": [np.nan] * 3},
            "start_derivative",
        ),
    ],
)
def test_bad_input(sections, options, message):
    with pytest.raises(SplineError, match=message):
        loft(sections, **options)
