"""The command, Python and the plugin give the same curves for the same file."""

import warnings

import numpy as np
import pytest
import spline_curves
from numpy.testing import assert_allclose
from readback import cells_of
from support import CASES, Result, messages, simple

SETTINGS = [
    {},
    {"CurveType": "Smoothing"},
    {"CurveType": "B-Spline", "SamplingMode": "Count", "NumberOfSamples": 17},
]


def random_paths(random):
    """One to three tracks, each with longitudes, latitudes and whole-number heights."""
    counts = random.integers(2, 25, size=random.integers(1, 4))
    steps = [random.normal([1e-3, 5e-4, 0], [2e-4, 2e-4, 3], size=(n, 3)) for n in counts]
    paths = [np.cumsum(s, axis=0) + [8, 47 + i, 500] for i, s in enumerate(steps)]
    return [[(x, y, round(z)) for x, y, z in path] for path in paths]


def csv(random, paths):
    names = [["x", "y", "z"], ["lon", "lat", "ele"], ["east [m]", "north [ft]", "depth"]]
    columns = ["track_id", *names[random.integers(3)], "time", "heart_rate"]
    rows = [
        [number, *point, 2 * i, 120 + i if random.random() < 0.8 else ""]
        for number, path in enumerate(paths)
        for i, point in enumerate(path)
    ]
    delimiter = random.choice([",", ";", "\t"])
    return "".join(delimiter.join(map(str, row)) + "\n" for row in [columns, *rows])


def gpx(random, paths):
    height, time, extra = random.random(3) < 0.5

    def point(i, x, y, z):
        inside = f"<ele>{z}</ele>" * int(height)
        inside += f"<time>2024-05-01T08:00:{i:02}Z</time>" * int(time)
        inside += f"<extensions><x>{i % 3}</x><y>{i * i}</y></extensions>" * int(extra)
        return f'<trkpt lon="{x}" lat="{y}">{inside}</trkpt>'

    tracks = ("".join(point(i, *p) for i, p in enumerate(path)) for path in paths)
    return "<gpx>" + "".join(f"<trk><trkseg>{t}</trkseg></trk>" for t in tracks) + "</gpx>"


def kml(random, paths):
    count = random.integers(2, 4)
    lines = (" ".join(",".join(map(str, point[:count])) for point in path) for path in paths)
    mark = "<Placemark><LineString><coordinates>{}</coordinates></LineString></Placemark>"
    return "<kml><Document>" + "".join(map(mark.format, lines)) + "</Document></kml>"


def in_paraview(file, settings):
    if file.suffix == ".csv":
        return Result(
            simple.TableToSplineCurve(Input=simple.PathTableReader(FileName=str(file)), **settings)
        )
    reader = getattr(simple, file.suffix[1:].upper() + "TrackReader")
    return Result(simple.SplineCurve(Input=reader(FileName=str(file)), **settings))


def assert_all_agree(file, settings, batch, folder):
    settings = settings | {"ComputeArcLength": 1}
    words = {"".join(f"_{c}" if c.isupper() else c for c in k)[1:].lower(): k for k in settings}
    keywords = {word: settings[name] for word, name in words.items()}
    with warnings.catch_warnings(), messages():
        warnings.simplefilter("ignore")
        python = spline_curves.smooth(spline_curves.read_table(file), **keywords)
        plugin = in_paraview(file, settings)
    del keywords["compute_arc_length"]
    flags = [f"--{word.replace('_', '-')}={value}" for word, value in keywords.items()]
    batch(file, folder / "out.vtp", "--compute-arc-length", *flags)
    for result in plugin, Result(simple.OpenDataFile(str(folder / "out.vtp"))):
        assert list(map(len, cells_of(result.data))) == list(np.diff(python.offsets))
        assert_allclose(result.points, python.points, atol=1e-7)
        for name in {"Length", "heart_rate"} & {*python.point_arrays, *python.curve_arrays}:
            assert_allclose(result[name], python[name], rtol=1e-9)


@pytest.mark.parametrize("write", [csv, gpx, kml])
def test_random_files(write, batch, tmp_path):
    for seed in range(9):
        random, file = np.random.default_rng(seed), tmp_path / f"{seed}.{write.__name__}"
        file.write_text(write(random, random_paths(random)))
        assert_all_agree(file, SETTINGS[seed % 3], batch, tmp_path)


@pytest.mark.parametrize("name", ["flat.kml", "three-legs.kml", "swiss.gpx", "ride.csv"])
def test_files_on_which_they_could_differ(name, batch, tmp_path):
    assert_all_agree(CASES / name, {}, batch, tmp_path)
