"""Converts NumPy and pandas columns to the engine's arrays, and back."""

from __future__ import annotations

import numbers
from datetime import timedelta
from decimal import Decimal
from typing import Any

import numpy

from .blocks import Array, Values
from .results import SplineError
from .times import duration_as_seconds


def is_missing(value: Any) -> bool:
    return value is None or str(value) in ("nan", "<NA>", "NaT") and not isinstance(value, str)


def unmasked(column: Any) -> Values:
    """Return a column as a plain NumPy array, in which masked entries are NaN."""
    if isinstance(column, numpy.ma.MaskedArray) and numpy.ma.is_masked(column):
        exact = column.dtype.kind in "fO"
        column = numpy.where(column.mask, numpy.nan, column if exact else column.astype(object))
    # NumPy would convert a nullable integer column to floats, which rounds integers above 2**53.
    nullable = getattr(getattr(column, "dtype", None), "na_value", numpy.nan) is not numpy.nan
    return numpy.asarray(column, dtype=object if nullable and column.isna().any() else None)


def as_numbers(objects: Values) -> Values | None:
    """Convert an object array to int64 or float64, with NaN for missing values.

    Durations become seconds. Returns None if a value is neither a number nor a duration, or is an
    integer that float64 would round.
    """
    present = [value for value in objects.flat if not is_missing(value)]
    if present and all(isinstance(value, (timedelta, numpy.timedelta64)) for value in present):
        seconds = [numpy.nan if is_missing(v) else duration_as_seconds(v) for v in objects.flat]
        return numpy.array(seconds, dtype=float).reshape(objects.shape)
    if not present or not all(isinstance(value, (numbers.Real, Decimal)) for value in present):
        return None
    whole: list[Any] = [value for value in present if isinstance(value, numbers.Integral)]
    if len(whole) == objects.size and all(-(2**63) <= int(value) < 2**63 for value in whole):
        return objects.astype(numpy.int64)
    decimals: list[Any] = [
        value for value in present if isinstance(value, Decimal) and value.is_finite()
    ]
    if any(abs(int(value)) > 2**53 for value in whole + decimals):
        return None
    filled = [numpy.nan if is_missing(value) else value for value in objects.flat]
    return numpy.array(filled, dtype=float).reshape(objects.shape)


def texts_of(values: Values) -> list[str]:
    """Return the values as a flat list of strings. Times become ISO 8601, and missing values ""."""
    flat = values.ravel()
    if values.dtype.kind == "M":
        coarse = numpy.datetime_data(values.dtype)[0] in ("Y", "M", "W")
        iso = numpy.datetime_as_string(flat.astype("M8[D]") if coarse else flat)
        return list(numpy.where(numpy.isnat(flat), "", iso).tolist())
    if values.dtype.kind == "S":
        return [text.decode("utf-8", "surrogateescape") for text in flat]
    return [
        value if isinstance(value, str) else "" if is_missing(value) else str(value)
        for value in flat.tolist()
    ]


def with_components(values: Values) -> Values:
    """Stack a column of equally long arrays, such as an Arrow list column, into a matrix."""
    if values.dtype.kind == "O" and values.ndim == 1 and len(values):
        if all(isinstance(cell, numpy.ndarray) and cell.ndim == 1 for cell in values):
            if len(set(map(len, values))) == 1:
                return numpy.stack(list(values))
    return values


def text_array(name: str, values: Values) -> Array:
    """Return a text array. A run of one object, such as a track's description, is stored once."""
    flat = values.ravel()
    starts = numpy.ones(len(flat), bool)
    if flat.dtype.kind == "O":
        starts[1:] = [value is not before for before, value in zip(flat, flat[1:])]
    indices = (numpy.cumsum(starts, dtype=numpy.int64) - 1).reshape(values.shape)
    return Array(
        name, indices, texts_of(flat[starts]), host_type=flat.dtype, host_array=flat[starts]
    )


def from_numpy(name: str, column: Any) -> Array:
    """Convert a column to an Array. Times become text, durations seconds, and booleans bytes."""
    values = with_components(unmasked(column))
    if values.dtype.kind in "Mm" and not values.dtype.isnative:
        # NumPy's datetime functions misread values that are not in native byte order.
        values = values.astype(values.dtype.newbyteorder("="))
    if values.ndim not in (1, 2) or values.dtype.kind in "cV" or values.shape[1:] == (0,):
        raise SplineError(
            f"'{name}' has the shape {values.shape} and the type {values.dtype}. "
            "It needs a real number, a row of them, a time or a text for each point."
        )
    values = values[:, None] if values.ndim == 1 else values
    if values.dtype.kind == "O" and (converted := as_numbers(values)) is not None:
        values = converted
    dtype = values.dtype
    if dtype.kind in "OSUMT":
        return text_array(name, values)
    if dtype.kind == "m":
        values = values / numpy.timedelta64(1, "s")
    elif dtype.kind == "f" and dtype.itemsize not in (4, 8):
        values = values.astype(float)
    return Array(name, values.view(numpy.uint8) if dtype.kind == "b" else values, host_type=dtype)


def to_numpy(array: Array) -> Values:
    """Convert an Array back to NumPy, restoring the input's dtype if that can hold the values."""
    kind = array.host_type.kind if isinstance(array.host_type, numpy.dtype) else ""
    values = array.values
    if array.is_text and isinstance(array.host_array, numpy.ndarray):
        values = array.host_array[values]
    elif array.is_text and kind == "M":
        # With no unit in the dtype, NumPy picks the finest unit that any of the strings needs.
        values = numpy.array(array.texts, dtype="datetime64")[values]
    elif array.is_text:
        values = array.decoded()
    elif kind == "b" and values.dtype == numpy.uint8:
        values = values.view(bool)
    return values[:, 0] if array.components == 1 else values


def by_name(arrays: list[Array]) -> dict[str, Values]:
    return {array.name: to_numpy(array) for array in arrays}
