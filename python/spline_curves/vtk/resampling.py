"""Runs Resample Along Curve: the engine lays out the image, and VTK probes the data."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy
from vtkmodules.vtkCommonDataModel import vtkPolyData, vtkStaticCellLocator

from ..blocks import Array, Block
from . import arrays, datasets
from .meshes import as_fields, datasets_in

EMPTY_IMAGE_WARNING = (
    "No point of the image lies in the input. It must be a volume that the curve runs through."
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


def fill(
    image: Any, data: Any, grid: Block, advance: Callable[[float], None] = lambda _: None
) -> bool:
    """Probe `data` at the grid's points, and return whether any of them lies in it.

    The points are probed a slab at a time, because VTK's filter may not notice an abort.
    """
    from vtkmodules.vtkFiltersCore import vtkCompositeDataProbeFilter

    assert grid.points
    datasets_in(data)  # This refuses a table.
    slabs = []
    parts = numpy.array_split(grid.points.values, min(grid.size // 100_000 + 1, 20))
    for done, part in enumerate(parts):
        advance(done / len(parts))
        probe = vtkCompositeDataProbeFilter()
        probe.PassPartialArraysOn()
        # VTK's default search misses points in boundary layers and beside hanging nodes.
        probe.SetCellLocatorPrototype(vtkStaticCellLocator())
        probe.SetInputData(datasets.fill(vtkPolyData(), Block(Array("Points", part))))
        probe.SetSourceData(data)
        probe.Update()
        slabs.append(arrays.group_of(probe.GetOutput().GetPointData()))
    found = [
        replace(each[0], values=numpy.concatenate([a.values for a in each]), host_array=None)
        for each in zip(*slabs)
        if not each[0].is_text and each[0].name != "vtkGhostType"
    ]
    masks = [array.values[:, 0] != 0 for array in found if array.name == "vtkValidPointMask"]
    for array in found if masks else []:
        # vtkProbeFilter leaves 0 outside the data, but the filter for blocks leaves NaN.
        array.values[~masks[0]] = 0
    extent, spacing, origin = grid_of(grid)
    image.SetExtent(extent)
    image.SetSpacing(spacing)
    image.SetOrigin(origin)
    arrays.add_all(image.GetPointData(), found)
    return bool(numpy.any(masks))
