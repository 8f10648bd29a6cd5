"""Brings a filter's result together as one dataset on the first rank."""

from typing import Any

from . import arrays, merging, ranks
from .files import is_table


def pieces_of(data: Any) -> list[tuple[int, merging.Piece]]:
    """The datasets, each with its place in the composite."""
    if not data.IsA("vtkCompositeDataSet"):
        return [(0, merging.piece_of(data))]
    return [
        (block.GetCurrentFlatIndex(), merging.piece_of(block.GetCurrentDataObject()))
        for block in arrays.blocks_of(data)
    ]


def pieces_of_input(algorithm: Any) -> list[tuple[int, merging.Piece]]:
    return pieces_of(algorithm.GetInputDataObject(0, 0))


def collected(result: Any, time: float | None) -> Any:
    result.UpdatePipeline(time)
    data = result.GetClientSideObject().GetOutputDataObject(0)
    composite = data.IsA("vtkCompositeDataSet")
    if ranks.count() == 1 and not composite:
        return data
    if ranks.count() == 1:
        placed = pieces_of(data)
    else:
        per_rank = ranks.run_on_all(pieces_of_input, result, time)
        placed = sorted((piece for own in per_rank for piece in own), key=lambda piece: piece[0])
    fields = merging.captured(data.GetFieldData()) if composite else []
    return merging.merged([piece for _, piece in placed], fields, is_table(result))
