"""Junctions: branches that meet, continue each other, or share a trunk."""

import numpy as np
import pytest
from reference import CASES, assert_close, chords, lines_in, per_segment, walk
from scipy.interpolate import BSpline, CubicSpline

import spline_curves as sc

MODES = {
    "automatic": {"curve_type": "smoothing"},
    "cutoff": {"cutoff_length": 15},
    "short cutoff": {"cutoff_length": 4},
    "lambda": {"smoothing_lambda": 30, "junctions": "joined"},
    "maximum": {"deviation": 0.6, "junctions": "joined"},
    "least squares": {"curve_type": "least-squares", "deviation": 0.6, "junctions": "joined"},
    "b-spline": {"phantom_points": "none", "junctions": "joined"},
    "interpolating": {"junctions": "joined"},
}
each_mode = pytest.mark.parametrize("mode", MODES.values(), ids=MODES)


def arc(start, heading, bend, count=40):
    angles = np.radians(heading) + bend * (np.arange(count) + 0.5)
    return np.cumsum(np.r_[[start], np.c_[np.cos(angles), np.sin(angles)]], axis=0)


def with_noise(paths, seed=1, size=0.15):
    """Add noise to the paths. A point that several paths share gets the same noise in each."""
    points, which = np.unique(np.concatenate(paths), axis=0, return_inverse=True)
    points += np.random.default_rng(seed).normal(0, size, points.shape)
    return np.split(points[which.ravel()], np.cumsum(list(map(len, paths)))[:-1])


def smooth(paths, **options):
    return sc.smooth(
        paths, compute_frame="output_mode" not in options, advice=False, outliers="keep", **options
    )


def fork(count=40):
    """Return three arcs from the origin. The first, reversed, continues into the second."""
    return [
        arc([0, 0], heading, bend, count)
        for heading, bend in [(180, -0.02), (0, 0.02), (80, -0.01)]
    ]


def centerlines():
    trunk = arc([0, 0], 0, 0.01)
    left = np.r_[trunk, arc(trunk[-1], 23, 0.04, 50)[1:]]
    right = np.r_[trunk, arc(trunk[-1], 23, -0.04, 45)[1:]]
    return [right, left, np.r_[right[:61], arc(right[60], -23, 0.05, 20)[1:]][::-1]]


def test_the_y_stays_joined():
    words = (CASES / "y-junction.vtk").read_text().split("double")[1].split("LINES")[0].split()
    points = np.array(words, dtype=float).reshape(-1, 3)
    arms = [points[np.r_[0, first : first + 20]] for first in (1, 21, 41)]
    joined = [arm[0] for arm in smooth(arms, curve_type="smoothing").split()]
    free = [arm[0] for arm in smooth(arms, curve_type="smoothing", junctions="free").split()]
    assert np.ptp(free, axis=0).max() > 0.05
    assert_close(joined, [np.mean(free, axis=0)] * 3)


@each_mode
def test_branches_meet_and_go_on_with_no_kink(mode):
    curves = smooth(with_noise(fork()), **mode)
    assert_close(np.ptp([curve[0] for curve in curves.split()], axis=0), 0, 0)
    back, on, _ = curves.split("Tangent")
    assert_close(back[0], -on[0])


def test_two_that_continue_each_other_are_scipys_one_spline():
    back, on, side = with_noise(fork())
    whole = np.r_[back[::-1], on[1:]]
    curves = smooth([back, on, side], junctions="joined").split()
    wanted = CubicSpline(chords(whole), whole)(per_segment(chords(whole)))
    assert_close(np.r_[curves[0][::-1], curves[1][1:]], wanted)
    assert_close(curves[2], sc.smooth(side).points)


@pytest.mark.parametrize("headings", [(0, 120, 240), (0, 180, 90), (0, 90, 180, 270)])
def test_the_junction_is_smoothed(headings):
    arms, before, after = [arc([0, 0], heading, 0.005) for heading in headings], [], []
    for seed in range(40):
        noisy = with_noise(arms, seed)
        before.append(noisy[0][0])
        after.append(smooth(noisy, curve_type="smoothing").points[0])
    assert np.linalg.norm(after) < 0.45 * np.linalg.norm(before)


@each_mode
def test_an_end_on_another_line_and_a_crossing(mode):
    road = arc([0, 0], 0, 0.02, 60)
    across = np.r_[arc(road[40], 300, 0.01, 25)[::-1], arc(road[40], 120, 0, 25)[1:]]
    paths = with_noise([road, arc(road[20], 100, 0.01, 70), across])
    main, side, crossing = smooth(paths, **mode).split()
    assert_close([side[0], crossing[250]], main[[200, 400]], 0)


@each_mode
def test_centerlines_stay_together_along_their_trunk(mode):
    curves = smooth(with_noise(centerlines()), **mode)
    right, left, third = curves.split()
    assert_close(right[:401], left[:401], 0)
    assert_close(third[::-1][:601], right[:601])


@each_mode
@pytest.mark.parametrize("paths", [fork(), centerlines()], ids=["fork", "centerlines"])
def test_each_curve_is_smooth_and_keeps_its_deviation(mode, paths):
    options = dict(output_mode="control-polygon", compute_deviation=True)
    polygons = smooth(with_noise(paths), **options, **mode)
    samples = smooth(with_noise(paths), compute_parameter=True, **mode)
    for i, knots in enumerate(polygons.split("Knots")):
        assert np.unique(knots[4:-4], return_counts=True)[1].max(initial=1) <= 2
        spline = BSpline(knots, polygons.split()[i], 3)
        assert_close(spline(samples.split("Parameter")[i]), samples.split()[i])
    assert polygons["MaximumDeviation"].max() <= mode.get("deviation", 1)


@pytest.mark.parametrize(
    "options", [{"smoothing_strength": s} for s in (1, 2, 5, 10)] + [{"cutoff_length": 5}], ids=str
)
def test_a_fork_is_fair_to_its_branches(options):
    lines = lines_in("fork.vtk")
    joined, free = (
        smooth(lines, compute_measures=True, junctions=rule, **options)
        for rule in ("joined", "free")
    )
    left, right = joined["MaximumCurvature"]
    assert left == pytest.approx(right, rel=0.02)
    assert np.all(joined["MaximumCurvature"] < 1.3 * free["MaximumCurvature"])


@pytest.mark.parametrize("degrees", [(10, -10), (20, -20), (0, 30)])
def test_a_sharp_fork_adds_little_to_the_greatest_curvature(degrees):
    trunk = arc([-100, 0], 0, 0, 100)
    lines = [np.r_[trunk, arc(trunk[-1], heading, 0, 100)[1:]] for heading in degrees]
    joined, free = (
        smooth(lines, cutoff_length=20, compute_measures=True, junctions=rule)
        for rule in ("joined", "free")
    )
    assert joined["MaximumCurvature"].max() < 1.3 * free["MaximumCurvature"].max()


def test_a_shared_border_gets_smoother_with_the_strength():
    def sharpest_turn(strength):
        curves = smooth(
            sc.read_table(CASES / "shared-border.csv"), smoothing_strength=strength
        ).split()
        headings = (np.unwrap(np.arctan2(*np.diff(curve, axis=0).T[:2])) for curve in curves)
        return max(np.degrees(np.abs(np.diff(each)).max()) for each in headings)

    assert sharpest_turn(2) < min(sharpest_turn(1), 10) and sharpest_turn(5) < 10


def test_a_closed_loop_of_branches_and_a_closed_loop_with_a_spur():
    t = np.linspace(0, 2 * np.pi, 121)
    ring = 20 * np.c_[np.cos(t), np.sin(t)]
    ring[-1] = ring[0]
    spur = arc(ring[0], 0, 0, 200)
    *thirds, stem = with_noise([ring[:41], ring[40:81], ring[80:], spur])
    whole = np.r_[thirds[0], thirds[1][1:], thirds[2][1:]]
    options = dict(smoothing_lambda=20, junctions="joined")
    *parts, first = smooth([*thirds, stem], **options).split()
    closed, second = smooth([whole, stem], **options).split()
    assert_close(np.r_[parts[0], parts[1][1:], parts[2][1:]], closed)
    assert_close([first[0], second[0], closed[-1]], [closed[0]] * 3)


def test_pixel_tracks_that_cross_by_chance_are_not_tied():
    across = np.round(with_noise([2.5 * arc([-20, 0], 0, 0)], 1, 0.6)[0])
    down = np.round(with_noise([2.5 * arc([0, -20], 90, 0)], 2, 0.6)[0])
    across[20] = down[20] = 0
    joined, free, unset = (
        smooth([across, down], curve_type="smoothing", junctions=rule).points
        for rule in ("joined", "free", None)
    )
    assert_close(unset, free, 0)
    assert np.abs(joined - free).max() > 0.05


@each_mode
def test_the_order_of_the_paths_has_no_effect(mode):
    paths = with_noise(centerlines() + fork())
    forward, backward = smooth(paths, **mode).split(), smooth(paths[::-1], **mode).split()
    assert_close(np.concatenate(forward), np.concatenate(backward[::-1]), 0)


def test_a_tree_with_times():
    table = sc.read_table(CASES / "tree.swc")
    options = dict(parameter_array="y", smoothing_lambda=1, junctions="joined", advice=False)
    trunk, left, right = sc.smooth(table, **options).split()
    assert_close([left[0], right[0]], [trunk[-1]] * 2, 0)
    assert 1e-3 < np.linalg.norm(trunk[-1] - [0.1, 2, 0]) < 0.2


@each_mode
@pytest.mark.parametrize("timed", [False, True])
def test_paths_that_overlap_in_any_way_stay_continuous(mode, timed):
    for seed in range(30):
        random, pool = np.random.default_rng(seed), walk(40, seed)
        runs = random.integers([0, 3, 0], [40, 20, 2], (4, 3, 3))
        paths = [
            pool[np.concatenate([(at + (2 * way - 1) * np.arange(n)) % 40 for at, n, way in own])]
            for own in runs
        ]
        times = np.cumsum(random.uniform(1, 2, sum(map(len, paths)))) if timed else None
        options = mode | {"parameter_array": times, "junctions": "joined"}
        polygons = smooth(paths, output_mode="control-polygon", **options)
        samples = smooth(paths, compute_parameter=True, **options)
        for i, (knots, t) in enumerate(zip(polygons.split("Knots"), samples.split("Parameter"))):
            assert_close(BSpline(knots, polygons.split()[i], 3)(t), samples.split()[i])


def test_a_count_missed_because_of_a_shared_trunk_is_reported():
    with pytest.warns(sc.SplineWarning, match="Could not meet number_of_control_points on 2 paths"):
        smooth(with_noise(centerlines()), number_of_control_points=8, junctions="joined")
