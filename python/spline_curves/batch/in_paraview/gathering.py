"""Gathers a filter's result from all blocks and ranks into one dataset on rank 0."""

from __future__ import annotations

from operator import itemgetter
from typing import Any

from ...blocks import Block
from ...engine import arrays_with_places
from ..with_vtk.pieces import as_one_dataset, joined_pieces, pieces_of
from . import ranks
from .reading import is_table


def pieces_of_input(algorithm: Any) -> list[tuple[int, Block]]:
    """Return this rank's pieces of a filter's input, in a form that can be sent to rank 0."""
    pieces = pieces_of(algorithm.GetInputDataObject(0, 0))
    for _, piece in pieces:
        for _, array, _ in arrays_with_places(piece):
            array.host_array = None  # A VTK array cannot be pickled.
    return pieces


def gather_result(result: Any, time: float | None) -> Any:
    result.UpdatePipeline(time)
    data = result.GetClientSideObject().GetOutputDataObject(0)
    if ranks.count() == 1:
        return as_one_dataset(data, is_table(result))
    per_rank = ranks.run_on_all(pieces_of_input, result, time)
    indexed = sorted((piece for own in per_rank for piece in own), key=itemgetter(0))
    return joined_pieces(indexed, data, is_table(result))
