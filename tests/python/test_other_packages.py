"""Input from pandas, xarray, Arrow, Polars, Shapely and GeoPandas, and the help and type stub.

A test is skipped if its package is missing. scripts/test-conda installs them all.
"""

import os
import subprocess
import sys
from decimal import Decimal

import numpy as np
import pandas as pd
import pyproj
import pytest
import spline_curves
from reference import ROOT, assert_close, expected, walk
from scipy.interpolate import CubicSpline
from spline_curves import SplineError, interpolate, read_table, smooth

POINTS = walk(8)
COLUMNS = dict(zip("xyz", POINTS.T))
TIMES = np.array([0, 1, 3, 4, 7, 8, 10, 14])
BY_TIME = CubicSpline(TIMES, POINTS)(np.arange(15))


def test_a_named_index_is_the_argument():
    frame = pd.DataFrame(COLUMNS, index=pd.Index(TIMES, name="frame"))
    result = interpolate(frame, np.arange(15))
    assert_close(np.column_stack([result[name] for name in "xyz"]), BY_TIME)
    assert_close(interpolate(frame["y"], np.arange(15))["y"], BY_TIME[:, 1])
    assert_close(smooth(frame, parameter_array="frame", parameter_step=1).points, BY_TIME)


def test_row_numbers_and_labels_are_no_argument():
    frame = pd.DataFrame({"x": [0, 1, 2, 3], "y": [0, 1, 4, 9]})
    for index in [7, 3, 9, 1], pd.Index(list("abcd"), name="station"):
        assert_close(interpolate(frame.set_axis(index), [1.5])["y"], [2.25])


def two_tracks():
    frame = pd.DataFrame(COLUMNS, index=pd.Index(TIMES, name="t"))
    return pd.concat([frame, frame + 30], keys=["a", "b"], names=["fish"])


def test_a_multi_index_tells_the_tracks_apart():
    result = smooth(two_tracks())
    assert list(result.curve_arrays["fish"]) == ["a", "b"]
    assert_close(result.split(), [expected(POINTS), expected(POINTS + 30)])
    with pytest.raises(SplineError, match="labelled by 'fish' and 't'"):
        interpolate(two_tracks())


def test_a_groupby_gives_a_path_for_each_group():
    result = smooth(two_tracks().groupby("fish"))
    assert_close(result.split(), [expected(POINTS), expected(POINTS + 30)])
    with pytest.raises(TypeError, match="each group"):
        interpolate(two_tracks().groupby("fish"))


def test_records_are_a_table():
    rows = pd.DataFrame(COLUMNS).to_dict("records")
    assert_close(smooth(rows).points, expected(POINTS))
    assert_close(smooth([rows, rows]).split(), [expected(POINTS)] * 2)


def test_listed_tables_keep_their_units(tmp_path):
    def table(unit):
        (tmp_path / "a.csv").write_text(f"x,y,z\nm,m,{unit}\n0,0,0\n0,0,10\n")
        return read_table(tmp_path / "a.csv")

    assert smooth([table("ft")], compute_arc_length=True)["Length"] == pytest.approx([3.048])
    with pytest.raises(SplineError, match="'z' is in ft in one table and in m in another"):
        smooth([table("ft"), table("m")])


def test_listed_tables_that_share_a_group_stay_apart():
    table = COLUMNS | {"id": [7] * 4 + [3] * 4}
    result = smooth([table, table], group_column="id")
    assert result.curve_arrays["id"].tolist() == [7, 3, 7, 3]
    assert_close(result.split(), [expected(POINTS[:4]), expected(POINTS[4:])] * 2)


@pytest.mark.parametrize("kind", [">M8[s]", ">m8[s]"])
def test_big_endian_times(kind):
    times = TIMES.astype(kind[1:]).astype(kind)
    assert_close(smooth(POINTS, parameter_array=times, parameter_step=1).points, BY_TIME)


def test_xarray_coordinates_are_columns():
    xr = pytest.importorskip("xarray")
    data = xr.Dataset({name: ("t", values) for name, values in COLUMNS.items()}, {"t": TIMES})
    assert_close(interpolate(data, np.arange(15))["y"], BY_TIME[:, 1])
    assert_close(interpolate(data["y"], np.arange(15))["y"], BY_TIME[:, 1])
    array = xr.DataArray(POINTS, {"t": TIMES, "axis": list("xyz")})
    assert_close(smooth(array, parameter_array="t", parameter_step=1).points, BY_TIME)
    assert_close(
        smooth(two_tracks().to_xarray()).split(), [expected(POINTS), expected(POINTS + 30)]
    )
    data["x"].attrs["units"], data["y"].attrs["units"], data["z"].attrs["units"] = "m", "m", "km"
    assert_close(smooth(data).points, expected(POINTS * [1, 1, 1000]), 1e-7)


def test_arrow():
    pa = pytest.importorskip("pyarrow")
    serials = [2**60 + 1] * 7 + [None]
    result = smooth(pa.table(COLUMNS | {"serial": serials}), grouping="off")
    assert_close(result.points, expected(POINTS))
    assert result["serial"][0] == 2**60 + 1
    assert_close(smooth(pa.table({"position": POINTS.tolist()})).points, expected(POINTS))


def test_polars():
    frame = pytest.importorskip("polars").DataFrame(COLUMNS)
    assert_close(smooth(frame).points, expected(POINTS))
    with pytest.raises(SplineError, match="collect"):
        smooth(frame.lazy())


def test_shapely_lines():
    geometry = pytest.importorskip("shapely.geometry")
    line = geometry.LineString(POINTS)
    assert_close(smooth(line).points, expected(POINTS))
    assert_close(smooth([line, line]).split(), [expected(POINTS)] * 2)
    assert_close(smooth([geometry.Point(point) for point in POINTS]).points, expected(POINTS))
    with pytest.raises(SplineError, match="Polygon is no line"):
        smooth(line.convex_hull)


def test_geopandas():
    gpd = pytest.importorskip("geopandas")
    places = gpd.points_from_xy([8, 8, 8], [47, 47.001, 47.002])
    frame = gpd.GeoDataFrame({"a": [1, 5, 2], "b": [9, 1, 4]}, geometry=places, crs=4326)
    length = pyproj.Geod(ellps="WGS84").line_length([8, 8], [47, 47.002])
    for given in frame, frame.geometry, frame.to_crs(32632):
        assert smooth(given, compute_arc_length=True)["Length"] == pytest.approx([length], rel=1e-3)
    lines = gpd.GeoDataFrame(geometry=gpd.GeoSeries.from_wkt(["LINESTRING (0 0, 3 4)"]))
    with pytest.raises(SplineError, match=r"list\(frame.geometry.explode\(\)\)"):
        smooth(lines)
    assert smooth(list(lines.geometry.explode()), compute_arc_length=True)["Length"] == [5]


def test_help_explains_each_keyword():
    for function in smooth, interpolate, read_table:
        lines = function.__doc__.split("Other Parameters\n" + "-" * 16 + "\n")[1].splitlines() + [
            ""
        ]
        for line, following in zip(lines, lines[1:]):
            assert line.startswith(" " * 4) or following.startswith(" " * 4), line


def test_the_stub_is_current():
    stub = subprocess.check_output([sys.executable, ROOT / "scripts" / "write_stub.py"], text=True)
    # The layout of ast.unparse differs between versions of Python.
    with open(os.path.join(os.path.dirname(spline_curves.__file__), "__init__.pyi")) as file:
        assert "".join(file.read().split()) == "".join(stub.split())


def test_mypy_checks_keywords(tmp_path):
    pytest.importorskip("mypy")
    calls = [
        "reveal_type(smooth([[0, 1]], curve_type='b-spline', spacing=2, compute_frame=True).offsets)",
        "smooth([[0, 1]], spaceing=2)",
        "smooth([[0, 1]], curve_type='bspine')",
        "read_table('a.csv', skip_lines='2')",
    ]
    (tmp_path / "use.py").write_text("\n".join(["from spline_curves import *", *calls]))
    command = [sys.executable, "-m", "mypy", "use.py"]
    said = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    assert [f"use.py:{line}: error" in said for line in (2, 3, 4, 5)] == [
        False,
        True,
        True,
        True,
    ], said
    assert "ndarray" in said.splitlines()[0]


def test_rows_with_labels_are_read_by_them():
    frame = pd.DataFrame(COLUMNS)
    assert_close(smooth(list(frame.itertuples())).points, expected(POINTS))
    assert smooth(list(frame[["x", "y"]].itertuples(index=False))).points.shape[1] == 2
    xr = pytest.importorskip("xarray")
    array = xr.DataArray(POINTS[:, ::-1], {"t": TIMES, "axis": list("zyx")})
    assert_close(smooth(array).points, expected(POINTS))


def test_tables_with_keys():
    assert len(smooth(list(two_tracks().groupby("fish"))).split()) == 2
    with pytest.raises(SplineError, match=r"list\(tables.values"):
        smooth({"a": pd.DataFrame(COLUMNS), "b": pd.DataFrame(COLUMNS)})


def test_decimals_are_numbers():
    table = {"x": [0, 1, 2], "y": [0, 0, 0], "price": list(map(Decimal, "048"))}
    assert_close(smooth(table, samples_per_segment=2)["price"], [0, 2, 4, 6, 8])


def test_a_geometry_comes_before_old_columns():
    gpd = pytest.importorskip("geopandas")
    places = gpd.points_from_xy([0, 3000], [0, 0])
    frame = gpd.GeoDataFrame(
        {"x": [0, 1], "y": [0, 1], "elevation_m": [0, 1219.2]}, geometry=places, crs=2227
    )
    assert smooth(frame, compute_arc_length=True)["Length"] == pytest.approx([5000], rel=1e-5)
