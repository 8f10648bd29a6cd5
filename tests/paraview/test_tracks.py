"""What tracks need of ParaView: its pipeline, its readers and writers, and its own clean lines."""

import numpy as np
import pytest
from support import CASES, Result, messages, simple


def test_the_reader_takes_a_series(tmp_path):
    files = [str(tmp_path / f"step_{i}.csv") for i in range(3)]
    for i, file in enumerate(files):
        np.savetxt(file, np.outer(range(4 + i), [1, 2]))
    reader = simple.PathTableReader(FileNames=files)
    spline = simple.TableToSplineCurve(Input=reader)
    assert list(reader.TimestepValues) == [0, 1, 2] and reader.FileName == files[0]
    for i in (2, 0, 1):
        spline.UpdatePipeline(i)
        assert spline.GetDataInformation().GetNumberOfPoints() == 31 + 10 * i
    reader.FileName = files[2]
    spline.UpdatePipeline(0)
    assert spline.GetDataInformation().GetNumberOfPoints() == 51


def test_blocks_and_other_header_rows_reach_the_filter():
    blocks = simple.PathTableReader(FileName=str(CASES / "two-blocks.txt"))
    assert Result(simple.TableToSplineCurve(Input=blocks)).data.GetNumberOfLines() == 2
    headers = simple.PathTableReader(FileName=str(CASES / "four-headers.csv"))
    assert list(
        Result(simple.TableToSplineCurve(Input=headers, GroupColumn="TRACK_ID"))["Track ID"]
    ) == [0, 1]


def test_a_table_with_blocks_is_saved_as_its_rows(tmp_path):
    reader = simple.PathTableReader(FileName=str(CASES / "two-blocks.txt"))
    reader.UpdatePipeline()
    simple.SaveData(str(tmp_path / "a.csv"), reader)
    assert np.array_equal(
        np.loadtxt(tmp_path / "a.csv", delimiter=",", skiprows=1),
        np.loadtxt(CASES / "two-blocks.txt"),
    )


def test_the_summary_has_the_choice(tmp_path, batch):
    for name in ("out.csv", "out.vtp"):
        assert (
            "(coordinates: x, y; paths: by track_id) -> 2 curves"
            in batch(CASES / "two-tracks.csv", tmp_path / name).out
        )


@pytest.mark.parametrize("name", ["a.tum", "a.FCSV", "a", "a.whatever"])
def test_a_table_may_have_any_suffix(tmp_path, batch, name):
    (tmp_path / name).write_text((CASES / "plain-xyz.csv").read_text())
    assert "1 curve, 31 points" in batch(tmp_path / name, tmp_path / "out.vtp").out


@pytest.mark.parametrize(
    "text",
    [
        'note;North;t;East\n[-];[m];[s];[m]\na b;0,5;1,0;1,5\nc;1,5;2,0;2,5\n"d;";2,0;3,0;4,5\ne;2,5;4,0;5,5\n',
        "# frame x y z\n1 0.5 1.5 2.5\n2 1.5 1.5 2.5\n3 2.5 0.5 2.5\n4 3.5 0.5 2.0\n",
        "0.5\t1.5\n1.5\t1.5\n2.5\t0.5\n3.5\t0.5\n",
        "x [m],y [m],z [ft]\n0.0,0.0,0.0\n1.0,0.0,8.0\n2.0,1.0,16.0\n3.0,1.0,32.0\n",
    ],
)
def test_a_table_is_written_back_as_it_came(tmp_path, batch, text):
    (tmp_path / "in.dat").write_text(text)
    batch(tmp_path / "in.dat", tmp_path / "out.dat", "--keep-columns", "--samples-per-segment", 1)
    assert (tmp_path / "out.dat").read_text() == text


def test_kept_degrees_are_degrees(tmp_path, batch):
    batch(
        CASES / "latlon-speed.csv",
        tmp_path / "out.csv",
        "--keep-columns",
        "--samples-per-segment",
        1,
    )
    written, given = (
        np.loadtxt(file, delimiter=",", skiprows=1)
        for file in (tmp_path / "out.csv", CASES / "latlon-speed.csv")
    )
    np.testing.assert_allclose(written, given, rtol=0, atol=1e-8)


@pytest.mark.parametrize("flags", [["--advice", "off"], ["--no-advice"]])
def test_advice_can_be_turned_off(tmp_path, batch, flags):
    assert "--gaps" in batch(CASES / "long-short.csv", tmp_path / "out.csv").err
    assert batch(CASES / "long-short.csv", tmp_path / "out.csv", *flags).err == ""


def streamlines(function):
    flow = simple.Calculator(Input=simple.Wavelet(), Function=function, ResultArrayName="flow")
    flow.UpdatePipeline()
    lines = simple.StreamTracer(
        Input=flow, SeedType="Line", Vectors=["POINTS", "flow"], MaximumStreamlineLength=80
    )
    lines.SeedType.Point1, lines.SeedType.Point2, lines.SeedType.Resolution = (
        [-8, -7, -6],
        [9, 7, 8],
        60,
    )
    return lines


def sliced(source):
    cut = simple.Slice(Input=source)
    cut.SliceType.Normal, cut.SliceOffsetValues = [0.2, 0.3, 1], [-0.2, 0.01, 0.1]
    return cut


@pytest.mark.parametrize(
    "make",
    [
        lambda: streamlines("coordsY*iHat-coordsX*jHat+kHat"),
        lambda: streamlines("coordsX*iHat-coordsY*jHat-0.1*coordsZ*kHat"),
        lambda: streamlines("sin(coordsZ)*iHat+cos(RTData/20)*jHat+sin(coordsX)*kHat"),
        lambda: sliced(simple.Sphere(ThetaResolution=50, PhiResolution=40)),
        lambda: sliced(
            simple.Contour(Input=simple.Wavelet(), ContourBy="RTData", Isosurfaces=[130, 200])
        ),
    ],
)
def test_streamlines_and_slices_get_no_advice(make):
    spline = simple.SplineCurve(Input=make())
    with messages() as said:
        assert len(Result(spline).points) > 1000
    assert [text for text in said if "lower degree" not in text and "vertex" not in text] == []


def test_blocks_are_written_back_as_blocks(tmp_path, batch):
    text = "0.0 0.5\n1.0 0.5\n2.0 0.5\n\n0.0 9.5\n1.0 9.5\n2.0 9.5\n"
    (tmp_path / "in.dat").write_text(text)
    options = "--keep-columns", "--samples-per-segment", 1, "--curve-type", "linear"
    batch(tmp_path / "in.dat", tmp_path / "out.dat", *options)
    assert (tmp_path / "out.dat").read_text() == text
