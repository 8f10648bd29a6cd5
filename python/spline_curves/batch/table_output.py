"""Lays out the result as a table with one row per sample, for writing to a text file."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy

from ..blocks import Array, Block, Values
from ..engine import JobOutput
from .console import print_warning
from .trees import as_tree


def unique_name(name: str, is_free: Callable[[str], bool]) -> str:
    """Return the first of name, name_2, name_3 and so on that is free."""
    free, number = name, 1
    while not is_free(free):
        number += 1
        free = f"{name}_{number}"
    return free


def headings(name: str, components: int) -> list[str]:
    """Return the names that an array occupies in the header: its own, and one per component."""
    return [name] + [f"{name}:{i}" for i in range(components) if components > 1]


class UniqueColumns:
    """Collects the output columns, and renames any whose heading is already taken."""

    def __init__(self, reserved: set[str]) -> None:
        self.arrays: list[Array] = []
        self.taken = set(reserved)

    def add(self, array: Array, kind: str) -> None:
        wanted = array.name or f"Field {len(self.arrays)}"
        name = unique_name(
            wanted, lambda name: self.taken.isdisjoint(headings(name, array.components))
        )
        if name != wanted:
            print_warning(f"The {kind} '{wanted}' is written as '{name}', as its name is taken.")
        self.taken.update(headings(name, array.components))
        self.arrays.append(replace(array, name=name))


def cell_of_each_point(curves: Block) -> Values:
    sizes = numpy.concatenate([cells.sizes() for cells in curves.cells])
    ids = numpy.concatenate([cells.ids.values[:, 0] for cells in curves.cells])
    result = numpy.zeros(curves.size, dtype=numpy.int64)
    result[ids] = numpy.repeat(numpy.arange(len(sizes)), sizes)
    return result


def varying_cell_arrays(curves: Block) -> dict[str, Array]:
    """Return the point array that holds the values of each cell array that changes along a curve."""
    points = {array.name: array for array in curves.point_data}
    cells = {array.name for array in curves.cell_data}
    pairs = (array for array in curves.field_data if array.name == "VaryingCellArrays")
    return {
        cell: points[point]
        for array in pairs
        for cell, point in array.decoded().reshape(-1, 2)
        if cell in cells and point in points
    }


def add_curve_columns(columns: UniqueColumns, curves: Block, numbers: bool = True) -> None:
    """Add the cell data as columns, by repeating each curve's values in all of its rows.

    If `numbers` is true and there are several curves, a column with the curve's index is added too.
    """
    cells = cell_of_each_point(curves)
    if curves.cell_count > 1 and numbers:
        name = "Curve"
        while name in columns.taken or any(array.name == name for array in curves.cell_data):
            name = "Spline" + name
        columns.add(Array(name, cells[:, None]), "column")
    varying = varying_cell_arrays(curves)
    for array in curves.cell_data:
        if array.name in varying:
            columns.add(replace(varying[array.name], name=array.name), "cell array")
            continue
        per_point = array.select(cells)
        # A group column is both point data and cell data, and must be written only once.
        if not any(
            other.name == array.name and other.equals(per_point) for other in curves.point_data
        ):
            columns.add(per_point, "cell array")


def as_rows(data: Block) -> Block:
    """Return the default layout: the point arrays, the cell arrays, and then the coordinates."""
    columns = UniqueColumns(set(headings("Points", 3)) if data.points else set())
    from_cells = list(varying_cell_arrays(data).values())
    for array in data.point_data:
        if array not in from_cells:
            columns.add(array, "point array" if data.points else "column")
    if data.points:
        if data.cell_count > 1 or data.cell_data:
            add_curve_columns(columns, data)
        columns.arrays.append(replace(data.points, name="Points"))
    return Block(point_data=columns.arrays)


def coordinate_columns(curves: Block, table: Block, interpretation: JobOutput) -> dict[str, Array]:
    """Return the sample coordinates under the names, and in the units, of the input's columns."""
    if not curves.points:
        return {}
    points = (
        curves.points.values
        if interpretation.scales == [1, 1, 1]
        else curves.points.values / interpretation.scales
    )
    found, axis = {}, 0
    for name in interpretation.coordinates:
        given = next(column for column in table.point_data if column.name == name)
        found[name] = Array(name, points[:, axis : axis + given.components], unit=given.unit)
        axis += given.components
    return found


def with_engine_names(table: Block, interpretation: JobOutput) -> Block:
    """Return the table with the column names that the engine gave it, as it does for SWC files."""
    names = {column.name for column in table.point_data}
    if not interpretation.coordinates or interpretation.coordinates[0] in names:
        return table
    named = [
        replace(column, name=name) for column, name in zip(table.point_data, interpretation.columns)
    ]
    return replace(table, point_data=named + table.point_data[len(named) :])


def in_input_layout(data: Block, table: Block, interpretation: JobOutput) -> Block:
    """Return the layout for --keep-columns: the input's columns, followed by the computed ones."""
    table = with_engine_names(table, interpretation)
    computed = {array.name: array for array in data.point_data} | coordinate_columns(
        data, table, interpretation
    )
    columns = UniqueColumns(set())
    for given in table.point_data:
        if given.name in computed:
            columns.add(replace(computed.pop(given.name), unit=given.unit), "column")
        elif not data.points:
            print_warning(f"The column '{given.name}' is no function of x, and is left out.")
    for array in computed.values():
        columns.add(array, "column")
    if interpretation.tree and not data.has_field("Knots"):
        return Block(
            point_data=as_tree(columns.arrays, data, interpretation.tree, cell_of_each_point(data))
        )
    field_data = []
    if data.points:
        labels = [a for a in data.cell_data if any(a.name == c.name for c in table.point_data)]
        has_unique_labels = any(len(numpy.unique(a.decoded())) == data.cell_count for a in labels)
        in_blocks = table.has_field("BlockOffsets") and data.cell_count > 1
        if in_blocks:
            starts = numpy.flatnonzero(numpy.diff(cell_of_each_point(data))) + 1
            field_data.append(Array("BlockOffsets", numpy.r_[0, starts, data.size][:, None]))
        add_curve_columns(columns, data, numbers=not has_unique_labels and not in_blocks)
    return Block(point_data=columns.arrays, field_data=field_data)
