"""GPX and KML, read with no ParaView."""

import tracemalloc

import numpy as np
import pytest
from reference import CASES, assert_close, command, pyproj
from spline_curves import SplineError, SplineWarning, read_table, smooth

POINTS = '<trkpt lat="47" lon="8"/><trkpt lat="47.001" lon="8"/>'


def gpx(points=POINTS, name="walk", prolog=""):
    return f"{prolog}<gpx><trk><name>{name}</name><trkseg>{points}</trkseg></trk></gpx>"


def kml(geometry):
    return f"<kml><Document><Folder><Placemark>{geometry}</Placemark></Folder></Document></kml>"


def line(coordinates):
    return f"<LineString><coordinates>{coordinates}</coordinates></LineString>"


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        path = tmp_path / ("a.kml" if "<kml" in text else "a.gpx")
        path.write_bytes(text.encode(encoding))
        return read_table(path)

    return read


def test_a_missing_height_is_that_of_the_neighbours():
    with pytest.warns(SplineWarning, match="1 of the track's points, which have no height"):
        table = read_table(CASES / "missing-height.gpx")
    assert list(table["ele"]) == [15] * 8


def test_waypoints_keep_their_own_heights_and_times():
    result = smooth(read_table(CASES / "waypoints.gpx"), samples_per_segment=1)
    assert_close(result["Height"], 400 + np.arange(8), 1e-6)
    assert list(result["time"]) == [f"2024-05-01T10:00:0{i}.500+02:00" for i in range(8)]


def test_extensions_are_carried():
    result = smooth(read_table(CASES / "extensions.gpx"), samples_per_segment=2)
    assert_close(result["hr"], 100 + np.arange(15) / 2)
    assert_close(result["cad"], 80)


def test_each_segment_and_route_is_a_path_in_metres(read):
    route = "<rte>" + POINTS.replace("trkpt", "rtept") + "</rte></gpx>"
    table = read(gpx(POINTS + "</trkseg><trkseg>" + POINTS).replace("</gpx>", route))
    assert list(table["path"]) == [0, 0, 1, 1, 2, 2]
    length = pyproj.Geod(ellps="WGS84").line_length([8, 8], [47, 47.001])
    assert smooth(table, compute_arc_length=True)["Length"] == pytest.approx([length] * 3)


def test_a_kml_track_has_times_and_data(read):
    times = [f"2024-05-01T08:00:0{i}Z" for i in range(3)]
    track = "".join(f"<when>{time}</when>" for time in times)
    track += "".join(f"<gx:coord>8 47.00{i} 10{i}</gx:coord>" for i in range(3))
    values = "".join(f"<gx:value>{90 + i}</gx:value>" for i in range(3))
    data = f'<gx:SimpleArrayData name="pulse">{values}</gx:SimpleArrayData>'
    data = f"<ExtendedData><SchemaData>{data}</SchemaData></ExtendedData>"
    table = read(kml(f"<name>007</name><gx:Track>{track}{data}</gx:Track>"))
    assert list(table["time"]) == times and list(table["Name"]) == ["007"] * 3
    assert list(table["altitude"]) == [100, 101, 102] and list(table["pulse"]) == [90, 91, 92]


def test_kml_coordinates_may_have_spaces_beside_their_commas(read):
    table = read(kml(line("\n8, 47 ,5\n\t9,48,6 ")))
    assert [list(table[name]) for name in list(table)[:3]] == [[8, 9], [47, 48], [5, 6]]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "iso-8859-1", "windows-1252"])
def test_text_is_decoded(read, encoding):
    prolog = f'<?xml version="1.0" encoding="{encoding}"?>'
    table = read(gpx(name="Höhe &amp; <![CDATA[<Tal>]]>", prolog=prolog), encoding)
    assert table["name"][0] == "Höhe & <Tal>"


def test_an_external_entity_is_never_loaded(read, tmp_path):
    (tmp_path / "other.txt").write_text("from another file")
    prolog = f'<!DOCTYPE gpx [<!ENTITY other SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    with pytest.raises(SplineError, match="entities are never expanded"):
        read(gpx(name="&other;", prolog=prolog))


@pytest.mark.parametrize(
    "text,cause",
    [
        (gpx()[:-20], "not well-formed"),
        (gpx("<a>" * 100_000 + "</a>" * 100_000), "nested more than 100"),
        (gpx('\n\n<trkpt lat="47,5" lon="8"/>'), "3 .* latitude '47,5', which is no number"),
        ((CASES / "bad-lat.gpx").read_text(), "line 1 has the latitude '', which is no number"),
        (gpx('\n<trkpt lat="47" lon="NaN"/>'), "line 2 has the longitude 'NaN'"),
        (kml(line("8,47 9,?")), "latitude '[?]'"),
        (gpx('<trkpt lon="8"/>'), "no attribute 'lat'"),
        (gpx('<trkpt lat="147" lon="8"/>'), "not a position on the Earth"),
        (gpx(""), "holds no track"),
        ("<html/>", "neither GPX nor KML"),
        (kml(line("8,47,0,9,48,0")), "is no longitude and latitude"),
        (kml("<Track><when>a</when><when>b</when><coord>8 47</coord></Track>"), "list of 2 'when'"),
    ],
    ids=lambda text: text[:24],
)
def test_a_fault_is_named(read, text, cause):
    with pytest.raises(SplineError, match=cause):
        read(text)


def test_a_garmin_route_keeps_the_points_of_its_road(read):
    road = "".join(
        f'<x:rpt lat="47.00{i}" lon="8"><x:Subclass>0A</x:Subclass></x:rpt>' for i in (1, 2)
    )
    road = f"<extensions><x:RoutePointExtension>{road}</x:RoutePointExtension></extensions>"
    route = f'<rtept lat="47" lon="8">{road}</rtept><rtept lat="47.003" lon="8"/>'
    assert_close(read(f"<gpx><rte>{route}</rte></gpx>")["latitude"], 47 + np.arange(4) / 1000)


def test_white_space_between_comments_separates_coordinates():
    table = read_table(CASES / "comment-space.kml")
    assert list(table["longitude"]) == [8, 8, 9, 10] and list(table["latitude"]) == [46, 47, 47, 47]


def test_an_update_in_a_tour_is_no_path():
    assert list(read_table(CASES / "tour-update.kml")["longitude"]) == [8, 8.001, 8.002]


def test_a_multitrack_is_one_path_if_it_asks_to_be(read):
    text = (CASES / "multitrack.kml").read_text()
    assert list(read(text)["path"]) == [0] * 4 and read(text)["time"][2].endswith("00:20Z")
    assert list(read(text.replace("interpolate>1", "interpolate>0"))["path"]) == [0, 0, 1, 1]


def test_a_time_span_gives_its_start():
    times = read_table(CASES / "timespan.kml")["time"]
    assert list(times) == [f"2024-05-01T10:0{minute}:00Z" for minute in (0, 1, 5)]


def test_the_heights_of_a_clamped_line_are_ignored(read):
    length = pyproj.Geod(ellps="WGS84").line_length([8, 8.003], [47, 47])
    result = smooth(read_table(CASES / "clamped.kml"), compute_arc_length=True)
    assert result["Length"] == pytest.approx([length], rel=1e-6)
    ring = "<outerBoundaryIs>" + line("8,47,5 9,47,6").replace("LineString", "LinearRing")
    for mode, has_heights in ("clampToGround", False), ("absolute", True):
        polygon = f"<Polygon><altitudeMode>{mode}</altitudeMode>{ring}</outerBoundaryIs></Polygon>"
        assert ("altitude" in read(kml(polygon))) == has_heights


def test_the_angles_of_a_gpx_are_degrees_that_go_the_short_way(read):
    result = smooth(read_table(CASES / "course.gpx"), curve_type="linear", samples_per_segment=2)
    assert_close(result["course"][2:5], [358, 1.5, 5])
    assert_close((result["magvar"][2:5] + 180) % 360, [179.5, 180, 180.5])
    points = [f'<trkpt lat="47.00{i}" lon="8"><course>{i}</course></trkpt>' for i in (1, 5)]
    assert_close(smooth(read(gpx("".join(points))), samples_per_segment=2)["course"], [1, 3, 5])


def lengths_from_the_command(name, folder):
    process = command(CASES / name, folder / "out.csv", "--compute-arc-length")
    assert (process.returncode, process.stderr) == (0, b"")
    return list(dict.fromkeys(read_table(folder / "out.csv")["Length"]))


def test_a_kml_with_no_heights_is_measured_in_metres(tmp_path):
    table = read_table(CASES / "flat.kml")
    straight = pyproj.Geod(ellps="WGS84").line_length(table["longitude"], table["latitude"])
    (length,) = lengths_from_the_command("flat.kml", tmp_path)
    assert straight < length < 1.03 * straight
    assert smooth(table, compute_arc_length=True)["Length"] == pytest.approx([length], rel=1e-12)


def test_a_map_files_table_has_the_coordinates_and_the_order_of_the_file(tmp_path, read):
    table = read_table(CASES / "swiss.gpx")
    for given in table, [table]:
        result = smooth(given, compute_arc_length=True)
        assert result.coordinate_columns == ("longitude", "latitude", "ele")
        assert result["Length"] == pytest.approx(lengths_from_the_command("swiss.gpx", tmp_path))
    point = '<trkpt lat="47.00{0}" lon="8"><time>2024-05-01T10:00:0{0}Z</time></trkpt>'
    result = smooth(read(gpx("".join(map(point.format, [0, 2, 1, 3])))), samples_per_segment=1)
    assert_close(result["Latitude"], [47, 47.002, 47.001, 47.003])


@pytest.mark.parametrize("lines", [1, 2000])
def test_a_long_description_is_not_copied_for_each_point(read, lines):
    points = " ".join(f"8,{47 + i / 1e5}" for i in range(4000 // lines))
    geometry = f"<MultiGeometry>{line(points) * lines}</MultiGeometry>"
    tracemalloc.start()
    result = smooth(read(kml(f"<description>{'a' * 20_000}</description>{geometry}")))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    # A copy for each of the 4000 points would take 80 MB.
    assert peak < 10e6 and result["description"][-1] == "a" * 20_000


def test_lines_of_two_points_that_touch_stay_apart(tmp_path):
    assert len(lengths_from_the_command("three-legs.kml", tmp_path)) == 3
    assert list(dict.fromkeys(read_table(tmp_path / "out.csv")["Name"])) == ["a", "b", "c"]
