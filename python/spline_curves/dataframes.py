"""Extracts plain columns from the tables of pandas, xarray, Arrow, Polars and GeoPandas.

None of those packages is imported. A table is recognized by its attributes, or by the module of its
class.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy

from .results import SplineError, Table

NamedColumns = list[tuple[str, Any]]


@dataclass
class Columns:
    """The columns of a table, with its row labels and its units."""

    values: NamedColumns
    index: NamedColumns = field(default_factory=list)
    """The row labels: the levels of a data frame's index, or an xarray dataset's dimensions."""
    units: dict[str, str] = field(default_factory=dict)


@lru_cache
def packages_of(kind: type) -> frozenset[str]:
    return frozenset(base.__module__.partition(".")[0] for base in kind.__mro__)


def is_from(data: Any, package: str) -> bool:
    """Return whether the object's class, or one of its base classes, belongs to `package`."""
    kind: type = type(data)
    return package in packages_of(kind)


def is_records(data: Any) -> bool:
    """Return whether `data` is a list with one mapping per row, as from JSON or a database."""
    return (
        isinstance(data, (list, tuple))
        and len(data) > 0
        and all(isinstance(row, Mapping) for row in data)
        and any(numpy.ndim(value) == 0 for value in data[0].values())
    )


def is_table(data: Any) -> bool:
    if isinstance(data, numpy.ndarray):
        return data.dtype.names is not None
    if type(data).__name__ == "LazyFrame":
        raise SplineError("A lazy frame has no values yet. Pass frame.collect().")
    if is_grouped(data):
        return False
    return (
        isinstance(data, Mapping)
        or hasattr(data, "columns")
        or is_records(data)
        or type(data).__name__ == "GeoSeries"
    )


def with_named_axes(data: Any) -> Any:
    """Convert labelled rows to a table if their coordinates must be matched by name.

    This applies to named tuples and 2D xarray arrays that have a latitude, or that have x, y or z
    in another position than the usual one. Any other input is returned unchanged.
    """
    labels: Any = ()
    if isinstance(data, (list, tuple)):
        labels = getattr(data[0], "_fields", ()) if data else ()
    elif is_from(data, "xarray") and getattr(data, "ndim", 0) == 2:
        labels = list(map(str, data[data.dims[1]].values))
    if not labels or not any(
        name.startswith("lat") or (name in ("x", "y", "z") and "xyz".index(name) != position)
        for position, name in enumerate(map(str.lower, labels))
    ):
        return data
    return (
        data.to_dataset(dim=data.dims[1])
        if is_from(data, "xarray")
        else dict(zip(labels, map(list, zip(*data))))
    )


def is_grouped(data: Any) -> bool:
    """Return whether `data` is a groupby, or the list of (key, table) pairs that one yields."""
    if isinstance(data, list) and data and type(data[0]) is tuple and len(data[0]) == 2:
        return hasattr(data[0][1], "columns")
    return type(data).__name__.endswith("GroupBy")


def index_of(frame: Any, keep_float_index: bool) -> NamedColumns:
    """Return the levels of a pandas index as columns.

    A single unnamed index is taken for row numbers and dropped, unless it holds times or, with
    `keep_float_index`, floats.
    """
    index = frame.index
    if index.nlevels == 1 and index.name is None:
        return [("index", index)] if index.dtype.kind in "Mm" + "f" * keep_float_index else []
    return [
        (f"level_{level}" if name is None else str(name), index.get_level_values(level))
        for level, name in enumerate(index.names)
    ]


def coordinates_of(frame: Any, suffix: str) -> Columns:
    """Return the coordinate columns of a GeoPandas table of points.

    Geographic coordinates are named latitude and longitude, so that the engine recognizes them.
    """
    geometry, crs = frame.geometry, frame.geometry.crs
    heights = [geometry.z] if geometry.has_z.any() else []
    if crs is not None and crs.is_geographic:
        names = [name + suffix for name in ("latitude", "longitude", "height")]
        return Columns(list(zip(names, [geometry.y, geometry.x, *heights])))
    values = list(zip([axis + suffix for axis in "xyz"], [geometry.x, geometry.y, *heights]))
    unit = crs.axis_info[0].unit_name if crs is not None else ""
    return Columns(values, [], {name: unit for name, _ in values[:2]})


def from_pandas(frame: Any, keep_float_index: bool) -> Columns:
    frame = frame.to_frame("y" if frame.name is None else frame.name) if frame.ndim == 1 else frame
    return Columns(
        [(str(name), column) for name, column in frame.items()], index_of(frame, keep_float_index)
    )


def from_geopandas(data: Any, keep_float_index: bool) -> Columns:
    own = from_pandas(data, keep_float_index)
    names = {name.lower() for name, _ in own.values}
    has_coordinates = bool(names & {"x", "lon", "longitude", "latitude"})
    if (data.geometry.geom_type.dropna() == "Point").all():
        # The geometry takes precedence over coordinate columns, because to_crs() transforms only
        # the geometry and leaves those columns out of date.
        found = coordinates_of(data, "_geometry" if has_coordinates else "")
        if data.ndim == 1 or keep_float_index:
            return Columns(own.values if data.ndim == 2 else found.values, own.index, found.units)
        added = [pair for pair in found.values if pair[0] not in dict(own.values)]
        return Columns(added + own.values, own.index, found.units)
    if not has_coordinates:
        raise SplineError(
            "This table holds lines or polygons, not a point in each row. Pass the lines as "
            'list(frame.geometry.explode()), and if they are in degrees, coordinates="geographic".'
        )
    return own


def from_xarray(data: Any, keep_float_index: bool) -> Columns:
    if not isinstance(data, Mapping):
        data = data.to_dataset(name="y" if data.name is None else data.name)
    units = {str(name): str(each.attrs.get("units", "")) for name, each in data.variables.items()}
    variables = list(data.values())
    # A second dimension of up to 4 holds components, as in position(time, xyz). Any larger variable
    # is a grid, which is flattened to one row per element.
    if any(each.ndim > 2 or (each.ndim == 2 and each.shape[1] > 4) for each in variables):
        columns = from_pandas(data.to_dataframe(), keep_float_index)
        return Columns(columns.values, columns.index, units)
    rows = variables[0].dims[:1] if variables else ()
    along = [(str(name), each) for name, each in data.coords.items() if each.dims == rows]
    return Columns(
        [(str(name), each) for name, each in data.items()]
        + [pair for pair in along if pair[0] not in rows],
        [pair for pair in along if pair[0] in rows],
        units,
    )


def from_arrow(table: Any) -> Columns:
    def exact(column: Any) -> Any:
        # NumPy would convert integers with nulls to floats, which rounds those above 2**53.
        rounds = column.null_count > 0 and "int" in str(column.type)
        return numpy.array(column.to_pylist(), dtype=object) if rounds else column

    return Columns(list(zip(table.schema.names, map(exact, table.columns))))


def columns_of(data: Any, keep_float_index: bool = False) -> Columns:
    """Return the columns of any supported table. See index_of() for `keep_float_index`."""
    if isinstance(data, numpy.ndarray):
        return Columns([(name, data[name]) for name in data.dtype.names or ()])
    if is_records(data):
        names = dict.fromkeys(name for row in data for name in row)
        return Columns([(str(name), [row.get(name) for row in data]) for name in names])
    if is_from(data, "geopandas"):
        return from_geopandas(data, keep_float_index)
    if is_from(data, "pandas"):
        return from_pandas(data, keep_float_index)
    if is_from(data, "xarray"):
        return from_xarray(data, keep_float_index)
    if is_from(data, "pyarrow"):
        return from_arrow(data)
    items = data.items() if hasattr(data, "items") else [(n, data[n]) for n in data.columns]
    units = getattr(data, "units", {}) if isinstance(data, Table) else {}
    if any(hasattr(column, "columns") for column in dict(items).values()):
        raise SplineError("This maps names to tables, not to columns. Pass list(tables.values()).")
    return Columns([(str(name), column) for name, column in items], [], units)
