"""on_surface(), against closed forms, SciPy and searches by brute force."""

import numpy as np
import pytest
import surfaces
from numpy.testing import assert_allclose
from scipy.interpolate import CubicSpline
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra
from spline_curves import SplineError, SplineWarning, on_surface, smooth
from surfaces import distance_from_faces, farthest, grid, square, turns, without

CLICKS = np.array([[0.15, 0.2, 0], [0.7, 0.25, 0], [0.8, 0.7, 0], [0.5, 0.8, 0], [0.2, 0.6, 0]])


def natural_spline(points, closed=False):
    points = np.r_[points, points[:1]] if closed else points
    t = np.r_[0, np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1))]
    spline = CubicSpline(t, points, bc_type="periodic" if closed else "natural")
    return spline(np.linspace(0, t[-1], 50_000))


def length_of(line):
    return np.linalg.norm(np.diff(line, axis=0), axis=1).sum()


def assert_follows(curve, expected, tolerance=3e-4):
    assert farthest(curve.points, expected) < tolerance
    assert curve["Length"][0] == pytest.approx(length_of(expected), abs=3 * tolerance)


def shortest(points, mesh):
    return on_surface(points, mesh, curve_type="linear")["Length"]


@pytest.mark.parametrize("cells", [1, 7, 100])
@pytest.mark.parametrize("closure", ["open", "closed"])
def test_on_a_plane_it_is_the_natural_spline(cells, closure):
    curve = on_surface(CLICKS + [0, 0, 0.01], square(cells), closure=closure)
    assert_follows(curve, natural_spline(CLICKS, closure == "closed"))
    assert farthest(CLICKS, curve.points) < 1e-15
    assert_allclose(curve["SurfaceNormal"], [[0, 0, 1]] * len(curve.points))
    assert_allclose(
        np.diff(curve["ArcLength"]), np.linalg.norm(np.diff(curve.points, axis=0), axis=1)
    )
    assert "by 0.01." in curve.summary


def test_a_spline_far_from_its_chords_is_reached():
    points = np.array([[0.3, 0.5, 0], [0.3, 0.51, 0], [0.7, 0.51, 0], [0.7, 0.5, 0]])
    assert_follows(on_surface(points, square(9)), natural_spline(points))


def test_on_a_cylinder_it_is_the_spline_of_the_unrolled_points():
    # A prism of 24 sides, whose perimeter is 1, unrolls exactly. The curve crosses its seam.
    corners = np.exp(2j * np.pi * np.arange(25) / 24) / (48 * np.sin(np.pi / 24))

    def rolled(u, v):
        around = np.interp(u % 1, np.linspace(0, 1, 25), corners)
        return around.real, around.imag, v

    flat = np.array([[0.1, 0.1], [0.45, 0.3], [0.7, 0.7], [1.1, 0.6], [1.3, 0.9]])
    points, mesh = np.column_stack(rolled(*flat.T)), grid(24, 5, rolled)
    assert_follows(on_surface(points, mesh), np.column_stack(rolled(*natural_spline(flat).T)))
    assert_allclose(shortest(points, mesh), length_of(flat), rtol=1e-12)
    ring = on_surface(
        np.column_stack(rolled(np.array([0.1, 0.4, 0.8]), [0.3] * 3)), mesh, closure="closed"
    )
    assert_allclose(ring.points[:, 2], 0.3)
    assert_allclose(ring["Length"], 1)


def test_on_a_sphere_the_shortest_path_is_a_great_circle():
    pairs = np.random.default_rng(1).normal(size=(40, 2, 3))
    # Between points that are nearly opposite, many paths are nearly as short.
    pairs[::2, 1] = 0.1 * pairs[::2, 1] - pairs[::2, 0]
    pairs /= np.linalg.norm(pairs, axis=2, keepdims=True)
    expected = np.arccos(np.sum(pairs[:, 0] * pairs[:, 1], axis=1))
    assert_allclose(shortest(pairs, surfaces.sphere(100)), expected, rtol=3e-4)


@pytest.mark.parametrize("latitude,count", [(0, 3), (0.8, 8)])
def test_on_a_sphere_a_loop_through_points_of_a_circle_is_that_circle(latitude, count):
    tilt = np.linalg.qr(np.random.default_rng(2).normal(size=(3, 3)))[0]
    points = np.column_stack(surfaces.on_sphere(2 * np.pi * np.arange(count) / count, latitude))
    curve = on_surface(points @ tilt, surfaces.sphere(200), closure="closed")
    assert_allclose(curve.points @ tilt[2], np.sin(latitude), atol=0.005)
    assert_allclose(curve["Length"], 2 * np.pi * np.cos(latitude), rtol=0.002)
    assert_allclose(curve["SurfaceNormal"], curve.points, atol=0.02)


def test_on_hills_it_has_no_kink():
    hills = grid(150, 150, lambda u, v: (u, v, 0.08 * np.sin(15 * u) * np.sin(13 * v)))
    points = np.c_[CLICKS[:, :2], 0.08 * np.sin(15 * CLICKS[:, 0]) * np.sin(13 * CLICKS[:, 1])]
    assert turns(on_surface(points, hills, curve_type="linear")).max() > 45
    assert turns(on_surface(points, hills)).max() < 4


def test_it_goes_round_the_edge_of_a_thin_wing():
    curve = on_surface([[0.8, 0.8, 0.003], [0.8, 1.1, -0.003]], surfaces.wing())
    assert curve.points[:, 0].max() == 1
    assert_allclose(curve["Length"], np.hypot(0.4, 0.3), rtol=1e-3)
    opposite = on_surface([[0.8, 1, 0.003], [0.8, 1, -0.003]], surfaces.wing())
    assert "Between points 0 and 1 of path 0" in opposite.summary


def test_it_goes_round_a_hole():
    mesh = without(square(20), lambda x, y: (abs(x - 0.5) < 0.2) & (abs(y - 0.5) < 0.2))
    ends = [[0.1, 0.55, 0], [0.9, 0.55, 0]]
    assert_allclose(shortest(ends, mesh), 0.4 + 2 * 0.25)
    curve = on_surface(ends, mesh)
    assert_follows(
        curve, natural_spline(np.array([ends[0], [0.3, 0.7, 0], [0.7, 0.7, 0], ends[1]]))
    )
    assert "A hole or a border" in curve.summary


@pytest.mark.parametrize(
    "is_hole,points",
    [
        (lambda x, y: (abs(x - 0.51) < 0.012) & (y < 0.7), [[1, 5], [3, 2], [7, 2], [9, 5]]),
        (lambda x, y: x > 2, [[1, 1], [9.5, 2], [9.7, 9], [1, 9.8]]),
    ],
    ids=["slit", "border"],
)
def test_it_stays_smooth_where_a_border_is_in_the_way(is_hole, points):
    mesh = without(square(40), is_hole)
    curve = on_surface(np.array(points) / 10, mesh)
    assert distance_from_faces(curve.points, mesh) < 1e-8 and turns(curve).max() < 6
    assert "A hole or a border" in curve.summary


def test_it_leans_on_a_hole_but_does_not_cling_to_it():
    # The free spline dips into the hole, so the curve should only graze the hole's upper side.
    mesh = without(square(30), lambda x, y: (abs(x - 5 / 6) < 0.067) & (abs(y - 1 / 6) < 0.067))
    points = [[0.189, 0.344], [0.944, 0.256], [0.989, 0.511], [0.789, 0.711]]
    assert natural_spline(np.array(points))[:, 1].min() < 0.22
    assert on_surface(points, mesh).points[:, 1].min() == pytest.approx(7 / 30, abs=0.005)


def test_small_holes_beside_the_spline_leave_it_alone():
    expected = natural_spline(CLICKS)
    # Each hole lies halfway between the middle of a chord and the spline.
    middles = (CLICKS[:2] + CLICKS[1:3]) / 2
    nearest = expected[np.linalg.norm(expected - middles[:, None], axis=2).argmin(axis=1)]
    holes = (middles + nearest)[:, :2] / 2
    mesh = without(
        square(100), lambda x, y: np.any([np.hypot(x - a, y - b) < 0.008 for a, b in holes], 0)
    )
    assert_follows(on_surface(CLICKS, mesh), expected)


def unmerged(points, faces):
    return points[faces].reshape(-1, 3), np.arange(faces.size).reshape(-1, 3)


def with_slivers(points, faces, share):
    """Splits each triangle at a point that is only `share` of the way from one side."""
    extra = len(points) + np.arange(len(faces))
    inner = np.einsum("k,fkx->fx", [(1 - share) / 2, (1 - share) / 2, share], points[faces])
    parts = [np.c_[faces[:, k], faces[:, (k + 1) % 3], extra] for k in range(3)]
    return np.r_[points, inner], np.concatenate(parts)


def with_fin(points, faces):
    """Adds upright triangles along x = 0.5, so that three faces share each edge there."""
    root = np.flatnonzero(points[:, 0] == 0.5)
    return (
        np.r_[points, [[0.5, 0.5, 1]]],
        np.r_[faces, np.c_[root[:-1], root[1:], 0 * root[1:] + len(points)]],
    )


def rounded_apart(points, faces):
    points, faces = unmerged(points, faces)
    return points + np.random.default_rng(0).uniform(-1e-7, 1e-7, points.shape), faces


FAULTS = {
    "unmerged": unmerged,
    "rounded apart": rounded_apart,
    "slivers": lambda *mesh: with_slivers(*mesh, 1e-7),
    "no area": lambda *mesh: with_slivers(*mesh, 0),
    "repeated": lambda points, faces: (points, np.r_[faces, faces[:, ::-1], faces[:, [0, 0, 1]]]),
    "flipped": lambda points, faces: (points, np.where(faces[:, :1] % 4, faces, faces[:, ::-1])),
    "fin": with_fin,
    "missing point": lambda points, faces: (np.r_[[[np.nan] * 3], points[1:]], faces),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_the_faults_of_real_meshes_change_nothing(fault):
    mesh = FAULTS[fault](*square(16))
    curve = on_surface(CLICKS, mesh)
    assert_follows(curve, natural_spline(CLICKS))
    assert_allclose(curve["SurfaceNormal"][:, 2], 1, atol=1e-6)
    assert_allclose(shortest(CLICKS, mesh), length_of(CLICKS), rtol=1e-6)


def test_a_polygon_need_not_be_convex():
    outline = [[3, 0], [3, 3], [2, 3], [2, 1], [1, 1], [1, 3], [0, 3], [0, 0]]
    assert_allclose(shortest([[0.25, 2], [2.75, 2]], (outline, [range(8)])), 1 + 2 * 1.25)


@pytest.mark.parametrize("unit,origin", [(1e-6, 0), (1e4, [5e5, 5e6, 0])])
def test_neither_the_unit_nor_the_origin_matters(unit, origin):
    points, faces = square(9)
    curve = on_surface(CLICKS * unit + origin, (points * unit + origin, faces))
    assert farthest((curve.points - origin) / unit, natural_spline(CLICKS)) < 3e-4


@pytest.mark.parametrize("seed", range(12))
def test_every_segment_lies_in_a_face(seed):
    random = np.random.default_rng(seed)
    rough = grid(16, 16, lambda u, v: (u, v, random.normal(0, 0.03, u.size)))
    points, faces = [rough, surfaces.wing(1e-3), with_slivers(*rough, 1e-6)][seed % 3]
    faces = faces[random.uniform(size=len(faces)) > 0.01 * (seed % 2)]
    clicks = points[faces[random.choice(len(faces), 5, replace=False), 0]]
    clicks[::2] += random.normal(0, 0.01, (3, 3))
    gaps = surfaces.distances_to_triangles(clicks, points[faces]).min(axis=1)
    for curve_type in "linear", "interpolating":
        line = on_surface(clicks, (points, faces), curve_type=curve_type, closure="closed").points
        assert distance_from_faces(line, (points, faces)) < 1e-8
        assert_allclose([farthest([click], line) for click in clicks], gaps, atol=1e-9)
        assert list(line[0]) == list(line[-1])


def test_on_rough_ground_no_path_through_points_on_the_edges_is_much_shorter():
    random = np.random.default_rng(3)
    points, faces = grid(12, 12, lambda u, v: (u, v, random.normal(0, 0.03, u.size)))
    # The graph joins all of 30 points round each triangle, so it is within 0.5% of the truth.
    shares = np.arange(10)[:, None] / 10
    starts, ends = points[faces][:, :, None], points[np.roll(faces, -1, 1)][:, :, None]
    places = (starts + shares * (ends - starts)).reshape(-1, 3)
    nodes, ids = np.unique(places.round(9) + 0.0, axis=0, return_inverse=True)
    links = np.unique(
        np.sort(ids.reshape(-1, 30)[:, np.transpose(np.triu_indices(30, 1))]).reshape(-1, 2), axis=0
    )
    lengths = np.linalg.norm(nodes[links[:, 0]] - nodes[links[:, 1]], axis=1)
    graph = coo_matrix((lengths, tuple(links.T)), (len(nodes),) * 2)
    targets = random.integers(1, len(nodes), 100)
    expected = dijkstra(graph, directed=False, indices=0)[targets]
    assert_allclose(
        shortest([nodes[[0, i]] for i in targets], (points, faces)), expected, rtol=0.01
    )


def test_a_dense_path_is_draped():
    dense = smooth(CLICKS + [0, 0, 0.02], number_of_samples=3000)
    curve = on_surface(dense, square(30))
    assert farthest(dense.points * [1, 1, 0], curve.points) < 1e-12
    assert_allclose(curve["Length"], length_of(dense.points), rtol=1e-5)


def test_points_that_land_on_one_place_count_once():
    points = np.insert(CLICKS, 2, CLICKS[1] + [0, 0, 0.01], axis=0)
    assert_follows(on_surface(points, square(5)), natural_spline(CLICKS))


def test_points_that_almost_coincide_are_a_warning_if_they_bend_the_curve():
    with pytest.warns(SplineWarning, match=r"almost coincide at \(0.5, 0.5, 0\)"):
        on_surface([[0.1, 0.5], [0.5, 0.5], [0.5, 0.500001], [0.9, 0.5]], square(5))
    straight = on_surface([[0.1, 0.5], [0.5, 0.5], [0.500001, 0.5], [0.9, 0.5]], square(5))
    assert_allclose(straight["Length"], 0.8)
    assert "coincide" not in straight.summary


def test_paths_keep_their_numbers():
    with pytest.warns(SplineWarning, match="Ignored 1 line"):
        curves = on_surface([CLICKS[:2], CLICKS[:1], CLICKS[2:4]], square(3))
    assert list(curves.curve_arrays["CurveId"]) == [0, 2]
    assert_allclose(curves["Length"], [length_of(CLICKS[:2]), length_of(CLICKS[2:4])])


def test_a_far_point_is_a_warning():
    with pytest.warns(SplineWarning, match="Moved 1 point .* point 1 of path 0, by 0.5") as caught:
        assert_allclose(shortest([[0, 0, 0], [1, 0, 0.5]], square(3)), 1)
    assert caught[0].message.kind == "far-from-surface"


@pytest.mark.parametrize(
    "points,mesh,error",
    [
        (
            CLICKS,
            without(square(10), lambda x, y: abs(x - 0.45) < 0.05),
            r"points 0 and 1 of path 0, at \(0.15, 0.2, 0\)",
        ),
        (CLICKS[:, :2], grid(2, 2, lambda u, v: (u, v, u)), "points have no z"),
        (CLICKS + 5, square(2), "No path has two different points"),
        (CLICKS[:1], square(2), "needs at least two points"),
        (CLICKS[:0], square(2), "paths are missing or empty"),
        (CLICKS, (CLICKS, [[0, 1, 1]]), "no polygon with an area"),
        (CLICKS, (CLICKS, [[1, 2, 5]]), "ids 1 to 5, but the points have the ids 0 to 4"),
        (CLICKS, (CLICKS, [[3, 0, 1, 2], [3, 0, 2, 4]]), "starts with its count"),
        (CLICKS, (CLICKS, [[0, 1, -1]]), "ids -1 to 1"),
        (CLICKS, (CLICKS, [[0.0, 1, 2]]), "must be integers"),
    ],
)
def test_errors(points, mesh, error):
    with pytest.raises(SplineError, match=error):
        on_surface(points, mesh)
