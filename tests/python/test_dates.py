"""Dates in everyday formats, checked against Python's datetime."""

from datetime import datetime, timedelta, timezone

import pytest
from spline_curves import SplineError, interpolate, smooth

TIMES = [datetime(2024, 2, 27, 0, 5) + timedelta(days=3 * i, hours=6 * i) for i in range(4)]
XY = {"x": [0, 1, 2, 3], "y": [0, 1, 0, 1]}


def seconds(texts, **options):
    result = smooth(
        {**XY, "when": texts}, parameter_array="when", compute_parameter=True, **options
    )
    return list(result["Parameter"][::10])


def unix(times):
    return [time.replace(tzinfo=timezone.utc).timestamp() for time in times]


@pytest.mark.parametrize("clock", ["", " %H:%M", " %I:%M:%S %p", " %H:%M:%S UTC", " %H:%M:%S+00"])
@pytest.mark.parametrize(
    "date",
    "%d/%m/%Y|%m/%d/%Y|%d.%m.%Y|%d-%m-%Y|%d/%m/%y|%Y/%m/%d|%d %b %Y|%d-%b-%y|%B %d, %Y|%a, %d %b %Y".split(
        "|"
    ),
)
def test_each_form(date, clock):
    texts = [time.strftime(date + clock) for time in TIMES]
    wanted = unix(TIMES if clock else [time.replace(hour=0, minute=0) for time in TIMES])
    assert seconds(texts) == wanted
    assert seconds([text.replace(" 0", " ") for text in texts]) == wanted


def test_a_time_of_day_passes_noon_and_midnight():
    texts = ["9:30 AM", "12:00 PM", "11:59 PM", "12:01 AM"]
    assert seconds(texts) == [60 * minutes for minutes in (570, 720, 1439, 1441)]


def test_an_ambiguous_date_order_must_be_chosen():
    texts = [f"0{i}/06/2024" for i in (1, 2, 3, 4)]
    with pytest.raises(SplineError, match="Set date_order"):
        seconds(texts)
    assert seconds(texts, date_order="day-first") == unix(
        datetime(2024, 6, i) for i in (1, 2, 3, 4)
    )
    assert seconds(texts, date_order="month-first") == unix(
        datetime(2024, i, 6) for i in (1, 2, 3, 4)
    )


def test_mixed_orders_are_refused():
    with pytest.raises(SplineError, match="Row 1 .* no date in the column's date_order"):
        seconds(["14/03/2024", "03/15/2024", "16/03/2024", "17/03/2024"])


def test_dates_order_rows_and_are_an_argument():
    table = {
        "day": ["02/03/2024", "28/02/2024", "01/03/2024", "29/02/2024"],
        "x": [3, 0, 2, 1],
        "y": [0] * 4,
    }
    assert list(smooth(table, order_column="day").points[::10, 0]) == [0, 1, 2, 3]
    assert interpolate(table, ["29 Feb 2024 12:00"])["x"] == pytest.approx([1.5])


def test_a_list_of_durations_is_seconds():
    hours = [-1.5, 0, 23, 49]
    assert seconds([timedelta(hours=each) for each in hours]) == [3600 * each for each in hours]
