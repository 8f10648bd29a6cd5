"""Converts arrays of points to the engine's lines, and the engine's curves to a Curves object."""

from __future__ import annotations

import os
from typing import Any

import numpy

from .blocks import POLYLINE, Array, Block, Cells, Values
from .columns import by_name, from_numpy
from .dataframes import columns_of, is_from, is_table, with_named_axes
from .results import Curves, SplineError


def is_vtk(data: Any) -> bool:
    """Return whether `data` is a VTK object or wraps one.

    NumPy arrays are excluded, because the points of a PyVista mesh also have a VTKObject attribute.
    """
    return not isinstance(data, numpy.ndarray) and hasattr(
        type(getattr(data, "VTKObject", data)), "IsA"
    )


def as_arrays(data: Any) -> Any:
    """Convert VTK arrays and Shapely lines, alone or in a list, to NumPy arrays."""
    if isinstance(data, (list, tuple)):
        is_plain = not data or isinstance(data[0], (list, tuple, numpy.ndarray, int, float))
        if not is_plain and any(is_vtk(as_arrays(item)) for item in data):
            raise SplineError(
                "A list of datasets is no input. Put them in a composite, such as "
                "pyvista.MultiBlock(meshes), or pass [mesh.points for mesh in meshes]."
            )
        return data if is_plain else list(map(as_arrays, data))
    if type(data).__name__ == "VTKCompositeDataArray":
        return [part for part in data.Arrays if isinstance(part, numpy.ndarray)]
    if is_from(data, "shapely"):
        if data.geom_type == "MultiLineString":
            return list(map(as_arrays, data.geoms))
        if data.geom_type not in ("LineString", "LinearRing", "Point"):
            raise SplineError(
                f"A {data.geom_type} is no line. Pass its .boundary or the list of its .geoms."
            )
        # Drop the M (measure) value that a line may have after its coordinates.
        points = numpy.array(data.coords, ndmin=2)[:, : 3 if data.has_z else 2]
        return points[0] if data.geom_type == "Point" else points
    if (
        is_vtk(data)
        and hasattr(data, "IsA")
        and (data.IsA("vtkPoints") or data.IsA("vtkDataArray"))
    ):
        from .vtk.arrays import numbers_of

        return numbers_of(data.GetData() if data.IsA("vtkPoints") else data)
    return data


def xyz_columns_as_points(data: Any) -> Any:
    """Return a table's columns x, y and z as an array of points, and other input unchanged."""
    data = with_named_axes(data)
    if not is_table(data):
        return data
    table = columns_of(data)
    columns = {name.lower(): column for name, column in table.values}
    units = {unit for name, unit in table.units.items() if unit and name.lower() in ("x", "y", "z")}
    if len(units) > 1:
        raise SplineError(
            "The table's x, y and z have different units. Convert them to the curve's."
        )
    if not {"x", "y"} <= columns.keys() or ("z" not in columns and len(columns) > 2):
        raise SplineError(
            f"The table has the columns {', '.join(columns)}. Pass one with x, y and z, one with only x and y, or an array of points."
        )
    return numpy.hstack(
        [from_numpy(axis, columns[axis]).values for axis in "xyz" if axis in columns]
    )


def shape_of(data: Any) -> tuple[int, ...]:
    if isinstance(data, numpy.ndarray):
        return data.shape
    try:
        # Before version 1.24, NumPy only warns about rows of different lengths.
        if isinstance(data, (list, tuple)):
            if len({len(row) for row in data if isinstance(row, (list, tuple))}) > 1:
                raise ValueError
        return numpy.shape(data)
    except ValueError:
        raise SplineError("The points do not all have the same number of coordinates.") from None


def points_in(path: Any) -> Values:
    """Return one path as an (n, 2) or (n, 3) array, or raise an error that says how to fix it."""
    shape = shape_of(path)
    if shape == ():
        advice = (
            "For a file, use read_table()."
            if isinstance(path, (str, os.PathLike))
            else "Make it a list."
        )
        raise SplineError(f"A {type(path).__name__} is no array of points. {advice}")
    if shape == (0,):
        return numpy.empty((0, 2))
    if len(shape) != 2 or shape[1] not in (2, 3):
        advice = " Transpose them." if len(shape) == 2 and shape[0] in (2, 3) else ""
        advice = " For y(x), use interpolate()." if len(shape) == 1 else advice
        raise SplineError(f"The points have the shape {shape}, not (n, 2) or (n, 3).{advice}")
    points = from_numpy("points", path)
    if points.is_text:
        raise SplineError("The points are not all numbers.")
    return points.values


def holds_several_paths(paths: Any) -> bool:
    if isinstance(paths, (list, tuple)):
        return not paths or any(len(shape_of(path)) == 2 for path in (paths[0], paths[-1]))
    return len(shape_of(paths)) == 3


def concatenate_paths(paths: Any) -> tuple[Values, list[int]]:
    """Return the points of all paths in one array, and the number of points in each path."""
    if isinstance(paths, numpy.ndarray):
        count, length, width = paths.shape
        return points_in(paths.reshape(count * length, width)), [length] * count
    parts = list(map(points_in, paths))
    filled = [part for part in parts if len(part)] or [numpy.empty((0, 3))]
    if len({part.shape[1] for part in filled}) > 1:
        raise SplineError("Some paths have two coordinates and some three.")
    return numpy.concatenate(filled), list(map(len, parts))


def lines_of(paths: Any) -> tuple[Block, int]:
    """Return one path or several as a block of lines, and their dimension (2 or 3)."""
    block = Block()
    if holds_several_paths(paths):
        points, sizes = concatenate_paths(paths)
        offsets, ids = numpy.cumsum([0] + sizes), numpy.arange(len(points))
        block.cells = [Cells(POLYLINE, Array("", offsets[:, None]), Array("", ids[:, None]))]
        block.cell_data = [Array("Path", numpy.arange(len(sizes))[:, None])]
    else:
        points = points_in(paths)
        if is_from(paths, "xarray"):
            columns = columns_of(paths)
            block.point_data = [from_numpy(*pair) for pair in columns.values[1:] + columns.index]
    flat = points.shape[1] == 2
    block.points = Array("Points", numpy.pad(points, ((0, 0), (0, 1))) if flat else points)
    return block, 2 if flat else 3


def curves_of(block: Block, dimension: int = 3) -> Curves:
    assert block.points
    # A one-point curve is a vertex, and VTK numbers all vertices before the lines. Sorting the
    # cells by their first point restores the order of the input.
    starts = numpy.concatenate([c.ids.values.take(c.offsets.values[:-1, 0]) for c in block.cells])
    order: Any = numpy.argsort(starts) if len(block.cells[0]) else slice(None)
    offsets = numpy.empty(len(starts) + 1, numpy.int64)
    offsets[:-1], offsets[-1] = starts[order], block.size
    field_arrays = {note.name: note.decoded().ravel() for note in block.field_data}
    curve_arrays = by_name([array.select(order) for array in block.cell_data])
    if "ParentCurve" in curve_arrays and len(block.cells[0]):
        curve_arrays["ParentCurve"] = numpy.append(numpy.argsort(order), -1)[
            curve_arrays["ParentCurve"]
        ]
    return Curves(
        block.points.values[:, :dimension],
        offsets,
        by_name(block.point_data),
        curve_arrays,
        field_arrays=field_arrays,
    )
