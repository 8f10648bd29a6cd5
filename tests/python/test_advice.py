"""Suspicious input gets a warning that says where, and following its remedy fixes the curve.

Clean input gets no warning.
"""

import warnings

import numpy as np
import pytest
from reference import CASES, PATHS, assert_close, chords, pyproj
from scipy.integrate import simpson
from scipy.interpolate import CubicSpline
from scipy.signal import find_peaks
from spline_curves import SplineWarning, interpolate, read_table, smooth

ARC = np.column_stack([np.cos(np.arange(30) / 15), np.sin(np.arange(30) / 15)])
SQUARE = np.concatenate(
    [
        np.linspace(a, b, 8, endpoint=False)
        for a, b in zip([[0, 0], [1, 0], [1, 1]], [[1, 0], [1, 1], [0, 1]])
    ]
)
HIKE = np.column_stack([0.01 * ARC + [13.7, 46.4], np.linspace(1600, 2000, 30)])


ARC_LENGTH = 29 / 15


def points_of(table):
    return np.column_stack([table[name] for name in "xyz" if name in table])


def smooth_with_remedy(given, message, added=None, **options):
    """Check that smooth() warns, and return the curve after applying the warning's first remedy.

    `added` supplies the options instead, for a remedy whose value the user must choose.
    """
    given = read_table(CASES / given) if isinstance(given, str) else given
    with pytest.warns(SplineWarning, match=message) as caught:
        smooth(given, **options)
    assert len(caught) == 1
    smooth(given, **options, advice=False)
    remedy = added or dict(caught[0].message.remedies[:1])
    return smooth(given, **(options | remedy), compute_arc_length=True)


def test_a_pause_becomes_a_straight():
    curve = smooth_with_remedy("pause.csv", "row 29 .* swings", parameter_array="time")
    assert_close(curve["Length"], chords(points_of(read_table(CASES / "pause.csv")))[-1])


def test_long_straights_stay_straight():
    curve = smooth_with_remedy("long-short.csv", 'swings .* Set gaps to "Straight"')
    assert_close(curve.points[:11, 1], 0)
    assert_close(curve.points[-11:, 0], 102)


def test_a_trailing_edge_stays_sharp():
    curve = smooth_with_remedy("foil-selig.dat", "row 0 .* set corner_angle to 120")
    leaving, arriving = curve.points[1] - curve.points[0], curve.points[-1] - curve.points[-2]
    assert leaving @ arriving < -0.9 * np.linalg.norm(leaving) * np.linalg.norm(arriving)


def test_a_square_keeps_its_corners():
    curve = smooth_with_remedy(SQUARE, "point 8 .* turn of 90", curve_type="akima")
    assert_close(curve["Length"], 2 + 7 / 8)


def test_a_guess_of_coordinates_is_fixed_by_naming_the_columns():
    table = {"Load": np.cos(np.arange(30)), "Across": ARC[:, 0], "Along": ARC[:, 1]}
    named = dict(x_column="Across", y_column="Along")
    assert_close(smooth_with_remedy(table, "bare guess", named)["Length"], ARC_LENGTH, 1e-6)


def test_a_row_number_is_no_x():
    table = dict(zip("012", [np.arange(30), *ARC.T]))
    curve = smooth_with_remedy(
        table, "x_column to 1 and y_column to 2", dict(x_column="1", y_column="2")
    )
    assert_close(curve["Length"], ARC_LENGTH, 1e-6)


def test_the_second_of_two_positions():
    table = dict(zip(["x1", "y1", "x2", "y2"], [*ARC.T, *3 * ARC.T]))
    assert_close(
        smooth_with_remedy(table, "'x2' on", dict(x_column="x2"))["Length"], 3 * ARC_LENGTH, 1e-5
    )


def test_different_units_are_converted():
    table = {"x [m]": ARC[:, 0], "y [cm]": 100 * ARC[:, 1]}
    curve = smooth_with_remedy(table, "unlike units", dict(x_column=None), x_column="x")
    assert_close(curve["Length"], ARC_LENGTH, 1e-6)


def test_steps_in_time():
    curve = smooth_with_remedy(
        {"t": np.arange(30) / 10, "x": ARC[:, 0], "y": ARC[:, 1]},
        "is a distance",
        parameter_step=0.1,
    )
    assert_close(curve.points[:, :2], ARC)


def test_shuffled_points_are_put_in_order():
    assert_close(smooth_with_remedy("unordered.csv", "no order")["Length"], np.pi, 1e-5)


@pytest.mark.parametrize("way", [1, -1])
def test_a_first_point_that_comes_last_is_put_back(way):
    points = points_of(read_table(CASES / "first-point-last.csv"))
    curve = smooth_with_remedy(points[::way], "out of order", spacing=1)
    right = np.roll(points, 1, axis=0)
    speed = CubicSpline(chords(right), right).derivative()
    t = np.linspace(0, chords(right)[-1], 20_001)
    assert_close(curve["Length"], simpson(np.linalg.norm(speed(t), axis=1), x=t), 1e-6)


def test_two_paths_in_one_are_split():
    curve = smooth_with_remedy(np.concatenate([ARC, ARC + [0, 3]]), "point 29 .* jumps")
    assert_close(curve["Length"], [ARC_LENGTH] * 2, 1e-6)


def test_degrees_are_measured_in_metres():
    ground = pyproj.Geod(ellps="WGS84").line_length(*HIKE.T[:2])
    assert smooth_with_remedy(HIKE[:, :2], "look like degrees")["Length"] == pytest.approx(
        ground, rel=1e-3
    )
    curve = smooth_with_remedy(HIKE, "degrees, beside a z in metres")
    assert curve["Length"] == pytest.approx(np.hypot(ground, 400), rel=2e-3)


def test_a_minor_warning_does_not_hide_a_serious_one():
    table = read_table(CASES / "two-parts.csv")
    with pytest.warns(SplineWarning) as caught:
        smooth(table)
    assert [each.message.kind for each in caught] == ["guessed-columns", "spike"]
    assert "leaps 873" in str(caught[1].message)
    with pytest.warns(SplineWarning, match="Rejected"):
        curve = smooth(table, x_column="x", **dict(caught[1].message.remedies))
    sound = np.abs(table["y"] - 300) < 100
    assert (np.ptp(curve.points[:, :2], axis=0) < np.ptp(points_of(table)[sound], axis=0) + 1).all()


def test_a_spike_hides_no_jump():
    points = np.concatenate([ARC, ARC + [0, 3]])
    points[10] += [9, 0]
    with pytest.warns(SplineWarning) as caught:
        smooth(points)
    assert [each.message.kind for each in caught] == ["spike", "jump"]


def test_the_curvature_of_facets_gets_advice_to_smooth():
    words = (CASES / "pipe-joint.vtk").read_text().split()
    loose = np.array(words[words.index("POINTS") + 3 : words.index("LINES")], float).reshape(-1, 3)
    ring = loose[np.argsort(np.arctan2(loose[:, 1], loose[:, 0]))]
    options = dict(closure="closed", number_of_samples=400, compute_curvature=True)
    curvature = smooth_with_remedy(ring, "a mesh's facets", **options)["Curvature"][:-1]
    peaks, _ = find_peaks(np.roll(curvature, -curvature.argmin()), prominence=0.02)
    assert len(peaks) == 4 and curvature.max() == pytest.approx(1, abs=0.1)
    smooth(ring, closure="closed")


@pytest.mark.parametrize("count", [2, 3])
@pytest.mark.parametrize("curve_type", ["interpolating", "smoothing"])
def test_a_short_path_is_ordinary(count, curve_type):
    assert len(smooth(ARC[:count], curve_type=curve_type).points) == 10 * count - 9
    assert len(interpolate(dict(zip("xy", ARC[:count].T)), curve_type=curve_type)["y"]) > count


def test_without_advice_only_lost_data_is_reported():
    paths = [ARC[:1], ARC[:2], np.r_[ARC, [[np.nan, 0]], ARC + [0, 3]]]
    options = dict(curve_type="akima", tension=0.5)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        smooth(paths, **options)
        told = len(caught)
        smooth(paths, **options, advice=False)
    assert told >= 4 and [each.message.kind for each in caught[told:]] == ["missing-points"]


@pytest.mark.parametrize("shape", [(2000, 100), (5000, 8), (5000, 20), (1, 200_000)])
@pytest.mark.parametrize("dimension", [2, 3])
def test_random_walks_get_no_advice(shape, dimension):
    random = np.random.default_rng(11)
    lattice = np.eye(dimension)[random.integers(dimension, size=shape)] * random.choice(
        [-1, 1], (*shape, 1)
    )
    for steps in random.normal(size=(*shape, dimension)), lattice:
        assert len(smooth(np.cumsum(steps, axis=1), samples_per_segment=1).offsets) == shape[0] + 1


@pytest.mark.parametrize("name", ["knot.csv", "noisy-track.csv", "particles.csv"])
@pytest.mark.parametrize("curve_type", ["interpolating", "smoothing"])
def test_the_examples_get_no_advice(name, curve_type):
    assert len(smooth(read_table(PATHS / name), curve_type=curve_type).points) > 0


def test_a_function_warns_of_overshoot_and_of_distant_queries():
    table = {"t": np.r_[0:10, 500:510], "y": np.r_[0:10, 10:0:-1]}
    with pytest.warns(SplineWarning, match="'y', row 9: the curve swings"):
        interpolate(table)
    with pytest.warns(SplineWarning, match="far outside"):
        interpolate(table, [1.7e9], gaps="straight")


@pytest.mark.parametrize("options", [{"outliers": "reject"}, {"curve_type": "smoothing"}])
@pytest.mark.parametrize("count,size", [(30, 2), (50, 8), (200, 1), (200, 500)])
def test_a_spike_on_exact_points_is_rejected(count, size, options):
    angles = np.linspace(0, 5, count)
    points = np.column_stack([np.cos(angles), np.sin(angles)])
    points[20] += size
    with pytest.warns(SplineWarning, match="Rejected 1 outlier"):
        result = smooth(points, compute_arc_length=True, **options)
    assert result["Length"] == pytest.approx([5], rel=1e-3)


def test_a_spike_that_cannot_be_rejected_is_reported():
    points = np.column_stack([np.arange(12.0), np.zeros(12)])
    points[5:7, 1] = 80
    with pytest.warns(SplineWarning, match="was kept"):
        smooth(points, outliers="reject")


def test_a_warning_about_another_column_does_not_hide_a_rounded_corner():
    table = {
        "x": np.r_[0:10, [10] * 11] * 1.0,
        "y": np.r_[[0] * 10, 0:11] * 1.0,
        "n": np.arange(21),
    }
    with pytest.warns(SplineWarning) as caught:
        smooth(table, array_interpolation="spline")
    assert [warning.message.kind for warning in caught] == ["whole-numbers", "turn"]


def test_points_that_almost_coincide():
    points = points_of(read_table(CASES / "near-duplicate.csv"))
    plain = smooth(points, advice=False, compute_parameter=True)
    assert_close(plain.points, CubicSpline(chords(points), points)(plain["Parameter"]))
    curve = smooth_with_remedy("near-duplicate.csv", "almost coincide push the curve 0.4")
    assert np.abs(curve.points[:, 1]).max() < 0.005


@pytest.mark.parametrize("place", [0, 12, 29])
def test_a_tiny_step_is_reported_only_if_it_points_aside(place):
    def doubled(angle):
        heading = place / 15 + np.pi / 2 + angle
        twin = ARC[place] + 1e-6 * np.array([np.cos(heading), np.sin(heading)])
        return np.insert(ARC, place + 1, twin, axis=0)

    smooth(doubled(0))
    curve = smooth_with_remedy(doubled(1), "almost coincide")
    assert curve["Length"] == pytest.approx(ARC_LENGTH, rel=1e-3)


def test_derivatives_by_length_beside_a_time():
    options = {"curve_type": "smoothing", "compute_derivatives": True}
    curve = smooth_with_remedy("timed.csv", "parameter_array to .time.", **options)
    # The helix has a radius of 5, and rises by 1 in each radian and second.
    assert np.median(np.linalg.norm(curve["Velocity"], axis=1)) == pytest.approx(
        26**0.5, rel=0.01
    )


@pytest.mark.parametrize("side", ["start", "end"])
def test_a_clamped_end_with_no_derivative(side):
    options = {f"{side}_condition": "clamped"}
    smooth(ARC, **options)
    angle = 0 if side == "start" else ARC_LENGTH
    tangent = {f"{side}_derivative": [-np.sin(angle), np.cos(angle), 0]}
    curve = smooth_with_remedy(ARC, "ends at rest", tangent, **options, compute_measures=True)
    assert curve["MaximumCurvature"] == pytest.approx(1, rel=0.01)
