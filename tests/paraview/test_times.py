"""ISO 8601 times, against Python's calendar."""

from datetime import date, datetime, timedelta, timezone

import numpy as np
import pytest
from support import Result, messages, simple, table


def seconds_of(texts):
    """What the filter takes each text for."""
    rows = table(x=np.zeros(len(texts)), y=np.zeros(len(texts)), id=np.arange(len(texts)), t=texts)
    settings = dict(Parameterization="Array", ParameterArray="t", ComputeParameter=1)
    with messages() as said:
        result = Result(simple.TableToSplineCurve(Input=rows, GroupColumn="id", **settings))
    return list(result["Parameter"]) if "Parameter" in result else said[0]


def unix(*parts):
    return datetime(*parts, tzinfo=timezone.utc).timestamp()


def test_every_form_of_date_in_every_century():
    days = [date.min + timedelta(n) for n in range(0, 3_652_059, 367)]
    days += [date(1582, 10, 1) + timedelta(n) for n in range(20)]
    days += [date(2020, 12, 25) + timedelta(n) for n in range(1500)]
    expected = [unix(day.year, day.month, day.day) for day in days]
    assert seconds_of([day.isoformat() for day in days]) == expected
    assert seconds_of([f"{d.year:04}-{d.timetuple().tm_yday:03}" for d in days]) == expected
    assert seconds_of(["{:04}-W{:02}-{}".format(*day.isocalendar()) for day in days]) == expected


def test_samples_have_their_own_dates():
    rows = table(x=[0, 1], y=[0, 1], t=["0001-01-01", "9999-12-31"])
    settings = dict(SamplingMode="Parameter Step", ParameterStep=37 * 86400)
    result = Result(
        simple.TableToSplineCurve(
            Input=rows, Parameterization="Array", ParameterArray="t", **settings
        )
    )
    days = [date.min + timedelta(n) for n in range(0, 3_652_058, 37)] + [date.max]
    assert list(result["t"]) == [day.isoformat() for day in days]


def test_short_forms():
    forms = {
        "2024-03": unix(2024, 3, 1),
        "2024-03-09T14": unix(2024, 3, 9, 14),
        "2024-03-09T14Z": unix(2024, 3, 9, 14),
        "2024-03-09T14-05": unix(2024, 3, 9, 19),
        "2024-03-09T14.25": unix(2024, 3, 9, 14, 15),
        "2024-03-09T14:05,5": unix(2024, 3, 9, 14, 5, 30),
        "2024-069T01:02:03": unix(2024, 3, 9, 1, 2, 3),
        "2024069T0102": unix(2024, 3, 9, 1, 2),
        "2024-W10": unix(2024, 3, 4),
        "2024W106T12+0530": unix(2024, 3, 9, 6, 30),
        "2024-03-09T24:00:00": unix(2024, 3, 10),
        "2016-12-31T23:59:60Z": unix(2017, 1, 1),
        "T14:05": unix(1970, 1, 1, 14, 5),
    }
    assert dict(zip(forms, seconds_of(list(forms)))) == forms


@pytest.mark.parametrize(
    "text",
    "24:30:00 2024-03-09T24:00:01 24:00:00.5 1500-02-29 2024-13 2023-366 2024-000 2024-W53-1 "
    "00:58.5 2024-W10-8 2024-03T10:00 2024-W10T10 T12 T2024-03-09 2024-03-09T 2024-03-09T1".split(),
)
def test_what_is_no_time_is_named(text):
    assert f"holds '{text}', which is neither a number nor a time" in seconds_of([text])
