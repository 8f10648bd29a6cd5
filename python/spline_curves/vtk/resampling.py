"""Runs Resample Along Curve: the engine lays out the image, and VTK probes the data."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy
from vtkmodules.vtkCommonDataModel import vtkPolyData, vtkStaticCellLocator

from ..blocks import Array, Block, Values
from ..results import SplineError
from . import arrays, datasets
from .meshes import as_fields, datasets_in, filtered_by

MASK = "vtkValidPointMask"
EMPTY_IMAGE_WARNING = (
    "No cell of the image lies in the input. The input must be a volume that the curve runs "
    "through, and not just its wall. For a flat mesh, set the angle so that the image lies in its "
    "plane."
)


def size_of(data: Any) -> Block:
    """Return the engine's input for planning a grid. `data` is None if no default needs it."""
    leaves = [] if data is None else datasets_in(data)
    bounds = numpy.array([leaf.GetBounds() for leaf in leaves] or [[0.0] * 6])
    box = numpy.column_stack([bounds[:, ::2].min(0), bounds[:, 1::2].max(0)])
    cells = sum(leaf.GetNumberOfCells() for leaf in leaves)
    return Block(field_data=as_fields(Bounds=box, NumberOfCells=cells))


def grid_of(block: Block) -> tuple[list[int], list[float], list[float]]:
    """Return the extent, the spacing and the origin of the grid that the engine has planned."""
    dimensions, spacing, origin = (array.values[:, 0].tolist() for array in block.field_data)
    return [end for size in dimensions for end in (0, int(size) - 1)], spacing, origin


def probe(points: Values, leaf: Any) -> dict[str, Array]:
    from vtkmodules.vtkFiltersCore import vtkProbeFilter

    algorithm = vtkProbeFilter()
    # VTK's default search misses points in boundary layers and beside hanging nodes.
    algorithm.SetCellLocatorPrototype(vtkStaticCellLocator())
    algorithm.SetSourceData(leaf)
    slab = datasets.fill(vtkPolyData(), Block(Array("Points", points)))
    found = arrays.group_of(filtered_by(algorithm, slab).GetPointData())
    return {each.name: each for each in found if not each.is_text and each.name != "vtkGhostType"}


def probe_blocks(points: Values, data: Any, advance: Callable[[float], None]) -> list[Array]:
    """Probe each block alone, because VTK's filter for blocks crashes if their arrays differ.

    The points are probed a slab at a time, because VTK may not notice an abort.
    """
    leaves, is_found = datasets_in(data), numpy.zeros(len(points), bool)
    parts: list[tuple[Values, dict[str, Array]]] = []
    for index, leaf in enumerate(leaves):
        is_open = ~is_found
        if index:
            for values, (low, high) in zip(points.T, numpy.reshape(leaf.GetBounds(), (3, 2))):
                is_open &= (
                    abs(values - (low + high) / 2) <= (high - low) / 2 + leaf.GetLength() / 1000
                )
        rows = numpy.flatnonzero(is_open)
        slabs = numpy.array_split(rows, min(len(rows) // 100_000 + 1, 20)) if len(rows) else []
        for done, slab in enumerate(slabs):
            advance((index + done / len(slabs)) / len(leaves))
            found = probe(points[slab], leaf)
            valid = numpy.flatnonzero(found[MASK].values)
            is_found[slab[valid]] = True
            parts.append((slab[valid], {name: each.select(valid) for name, each in found.items()}))
    names = dict.fromkeys(name for _, found in parts for name in found)
    return [merged(name, parts, len(points)) for name in names]


def merged(name: str, parts: list[tuple[Values, dict[str, Array]]], size: int) -> Array:
    """Join one array of all parts. It is 0 outside the data, and NaN in a block that lacks it."""
    present = [found[name] for _, found in parts if name in found]
    if len({each.components for each in present}) > 1:
        raise SplineError(f"The array '{name}' has different numbers of components in two blocks.")
    lacking = [rows for rows, found in parts if name not in found and len(rows)]
    types = {each.values.dtype for each in present}
    kind = numpy.result_type(*types, *[numpy.float32] * bool(lacking))
    values = numpy.zeros((size, present[0].components), kind)
    for rows, found in parts:
        if len(rows):
            values[rows] = found[name].values if name in found else numpy.nan
    host_type = present[0].host_type if types == {kind} else None
    return replace(present[0], values=values, host_type=host_type)


def has_valid_cell(mask: Values, dimensions: tuple[int, ...]) -> bool:
    """Return whether the input holds all corners of some cell of the image.

    Points alone would not tell, because a few of them fall on a wall by chance.
    """
    is_valid = mask.reshape(dimensions[::-1]) != 0
    for _ in dimensions:
        if len(is_valid) > 1:
            is_valid = is_valid[1:] & is_valid[:-1]
        is_valid = numpy.moveaxis(is_valid, 0, -1)
    return bool(is_valid.any())


def fill(
    image: Any, data: Any, grid: Block, advance: Callable[[float], None] = lambda _: None
) -> bool:
    """Probe `data` at the grid's points, and return whether any cell of the image lies in it."""
    assert grid.points
    found = probe_blocks(grid.points.values, data, advance)
    extent, spacing, origin = grid_of(grid)
    image.SetExtent(extent)
    image.SetSpacing(spacing)
    image.SetOrigin(origin)
    arrays.add_all(image.GetPointData(), found)
    return any(
        has_valid_cell(each.values, image.GetDimensions()) for each in found if each.name == MASK
    )
