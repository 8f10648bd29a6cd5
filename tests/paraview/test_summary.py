"""The Summary describes the last update, whatever happened in it."""

import numpy as np
import pytest
from support import CASES, Result, helix, messages, polyline, simple, summary_of


def eight():
    return simple.PathTableReader(FileName=str(CASES / "eight.csv"))


def test_it_follows_each_change():
    given = Result(eight())
    spline = simple.TableToSplineCurve(
        Input=eight(), CurveType="Smoothing", OutputMode="Input Points"
    )
    for strength in 1, 2:
        spline.SmoothingStrength = strength
        moved = np.sqrt(np.mean(Result(spline)["Deviation"] ** 2))
    assert f"moved {moved:.2g} RMS" in summary_of(spline)
    assert summary_of(spline).startswith(f"Read {len(given['x'])} rows as 1 path.")


def test_it_follows_the_time(tmp_path):
    files = [str(tmp_path / f"step_{i}.vtp") for i in range(3)]
    for i, file in enumerate(files):
        simple.SaveData(file, polyline(helix(np.arange(5.0 + i))), DataMode="Binary")
    spline = simple.SplineCurve(Input=simple.OpenDataFile(files))
    for i in 2, 0, 1:
        spline.UpdatePipeline(i)
        assert (
            summary_of(spline)
            == f"Read {5 + i} points as 1 path. Made 1 curve and {41 + 10 * i} points."
        )


@pytest.mark.parametrize(
    "proxy,column",
    [("TableToSplineCurve", "XColumn"), ("SplineInterpolateTable", "ArgumentColumn")],
)
def test_an_error_replaces_what_was_chosen(proxy, column):
    table = eight()
    spline = getattr(simple, proxy)(Input=table, CurveType="Smoothing")
    with messages():
        spline.UpdatePipeline()
        setattr(spline, column, "nothing")
        spline.UpdatePipeline()
    assert summary_of(spline).startswith(f"Error: {column} is 'nothing'")
    for name in "ChosenColumns", "ChosenSmoothing":
        chosen = spline.SMProxy.GetProperty(name)
        assert not (chosen and chosen.GetElement(0))

    with messages():
        setattr(spline, column, "x")
        spline.UpdatePipeline()
        assert summary_of(spline).startswith("Read")
        table.FileName = "no such file.csv"
        spline.UpdatePipeline()
    assert not summary_of(spline)


def test_mild_advice_opens_no_window():
    spline = simple.SplineCurve(
        Input=simple.Line(Resolution=1), CurveType="B-Spline", PhantomPoints="None"
    )
    with messages() as said:
        spline.UpdatePipeline()
    assert said == [] and "lower degree" in summary_of(spline)
