"""Converts times to Unix seconds and durations to seconds, which is how the engine takes them."""

from __future__ import annotations

import datetime
import math
import re
from typing import Any

import numpy

from .blocks import Values
from .results import SplineError

EPOCH = datetime.datetime(1970, 1, 1, tzinfo=datetime.timezone.utc)


def duration_as_seconds(value: Any) -> Any:
    """Convert a Python or NumPy duration to seconds. Any other value is returned unchanged."""
    if isinstance(value, numpy.timedelta64):
        return value / numpy.timedelta64(1, "s")
    return value.total_seconds() if isinstance(value, datetime.timedelta) else value


def value_as_seconds(value: Any, origin: int = 0) -> float:
    """Convert a number, a duration, a time or ISO 8601 text. A time with no zone is in UTC.

    The result counts from `origin`. A nearby origin keeps the nanoseconds that Unix seconds lose.
    """
    if isinstance(value, str):
        try:
            return float(value) - origin
        except ValueError:
            # fromisoformat() keeps six decimals at most, and before Python 3.11 it rejects "Z".
            decimals = re.search(r"\.\d+", value)
            text = re.sub(r"\.\d+", "", value.replace("Z", "+00:00"), count=1)
            try:
                whole = datetime.datetime.fromisoformat("1970-01-01T" * (text[2:3] == ":") + text)
            except ValueError:
                raise SplineError(f"'{value}' is neither a number nor an ISO 8601 time.") from None
            return value_as_seconds(whole, origin) + float(decimals[0] if decimals else 0)
    if value != value:  # NaN and NaT are not equal to themselves.
        return math.nan
    if isinstance(value, datetime.datetime):
        since = (value if value.tzinfo else value.replace(tzinfo=datetime.timezone.utc)) - EPOCH
        # A time of pandas also has nanoseconds.
        fraction = (1000 * since.microseconds + getattr(since, "nanoseconds", 0)) / 1e9
        return float(86400 * since.days + since.seconds - origin + fraction)
    if isinstance(value, datetime.date):
        return (value - EPOCH.date()).total_seconds() - origin
    if isinstance(value, numpy.datetime64):
        return float(array_as_seconds(value, origin))
    return float(duration_as_seconds(value) - origin)


def array_as_seconds(values: Any, origin: int = 0) -> Values:
    """Convert an array of any shape as value_as_seconds() does. Masked values become NaN."""
    if isinstance(values, numpy.ma.MaskedArray):
        seconds = array_as_seconds(values.data, origin)
        return numpy.where(numpy.ma.getmaskarray(values), numpy.nan, seconds)
    array, second = numpy.asarray(values), numpy.timedelta64(1, "s")
    if array.dtype.kind == "M":
        return numpy.asarray((array - numpy.datetime64(origin, "s")) / second)
    if array.dtype.kind == "m":
        return numpy.asarray(array / second - origin)
    if array.dtype.kind in "OU" or (array.dtype.kind in "iu" and origin):
        seconds = numpy.array([value_as_seconds(each, origin) for each in array.ravel().tolist()])
        return seconds.reshape(array.shape)
    if array.dtype.kind not in "iuf":
        raise TypeError(f"Numbers or times are needed, and not {array.dtype}.")
    return (
        numpy.asarray(array - float(origin), float) if origin else array.astype(float, copy=False)
    )
