"""Takes a result apart into the engine's blocks, and joins those into one VTK dataset."""

from __future__ import annotations

from typing import Any

from vtkmodules.vtkCommonDataModel import vtkPolyData, vtkTable

from ...blocks import Block
from ...vtk import arrays, datasets
from . import merging


def block_of(data: Any) -> Block:
    if data.IsA("vtkTable"):
        return datasets.table_of(data)
    curves = datasets.dataset_of(data)
    del curves.cells[2:]  # Curves have vertices and lines, but no polygons or strips.
    return curves


def pieces_of(data: Any) -> list[tuple[int, Block]]:
    """Return each dataset of a composite together with its flat index."""
    if not data.IsA("vtkCompositeDataSet"):
        return [(0, block_of(data))]
    return [
        (block.GetCurrentFlatIndex(), block_of(block.GetCurrentDataObject()))
        for block in datasets.blocks_of(data)
    ]


def joined_pieces(indexed: list[tuple[int, Block]], data: Any, is_table: bool) -> Any:
    """Return the pieces as one table or poly data. If `data` is a composite, add its field data."""
    fields = arrays.group_of(data.GetFieldData()) if data.IsA("vtkCompositeDataSet") else []
    whole = merging.merged([piece for _, piece in indexed], fields)
    return datasets.fill(vtkTable() if is_table else vtkPolyData(), whole)


def as_one_dataset(data: Any, is_table: bool) -> Any:
    if not data.IsA("vtkCompositeDataSet"):
        return data
    return joined_pieces(pieces_of(data), data, is_table)
