"""Merges the curves of several blocks or ranks into one dataset, without dropping any array.

This differs from the engine's concatenate(), which joins input arrays and refuses those that do not
match. Blocks of a finished result may be unrelated, so here arrays of different shapes are kept
under numbered names, and integers that a double would round are converted to text. The cells, the
parent indices of trees and the knot vectors are renumbered too.
"""

from __future__ import annotations

from dataclasses import replace

import numpy
from vtkmodules.vtkCommonDataModel import vtkDataSetAttributes

from ...blocks import Array, Block, Cells, Values
from ..console import print_warning
from ..table_output import unique_name
from ..trees import parent_curves

GLOBAL_IDS = 1 << vtkDataSetAttributes.GLOBALIDS


def fits_doubles(values: Values) -> bool:
    return values.dtype.kind == "f" or bool(numpy.all(numpy.abs(values.astype(float)) < 2**53))


def joined(parts: list[Array | None], sizes: list[int]) -> Array:
    """Concatenate the parts of one array. A missing part is filled with NaN or empty strings."""
    present = [part for part in parts if part]
    first, gaps = present[0], len(present) < len(parts)
    dtype = numpy.result_type(*(part.values.dtype for part in present))
    if gaps and dtype.kind in "iu":
        dtype = numpy.dtype(float)
    as_text = first.is_text or (
        dtype.kind == "f" and not all(fits_doubles(part.values) for part in present)
    )

    def values(part: Array | None, size: int) -> Values:
        if not part:
            shape = size, first.components
            return numpy.full(shape, "", object) if as_text else numpy.full(shape, numpy.nan, dtype)
        if as_text and not part.is_text:
            return part.values.astype(str).astype(object)
        return part.decoded() if as_text else part.values.astype(dtype, copy=False)

    combined = numpy.concatenate(list(map(values, parts, sizes)))
    result = (
        Array.of_texts(first.name, list(combined.flat), first.components)
        if as_text
        else Array(first.name, combined)
    )
    result.unit, result.component_names = first.unit, first.component_names
    if not gaps:
        result.host_type = (
            first.host_type if len({part.host_type for part in present}) == 1 else None
        )
        result.roles = int(numpy.bitwise_and.reduce([part.roles for part in present]))
    if result.roles & GLOBAL_IDS and len(numpy.unique(combined)) < len(combined):
        result.roles ^= GLOBAL_IDS
    return result


def match_arrays(groups: list[list[Array]]) -> dict[str, list[Array | None]]:
    """Match up the arrays of several groups, and return the parts of each, with None for gaps.

    Arrays match if they agree in name, in number of components, and in being text. Unnamed arrays
    match by position. Arrays that share a name but do not match get numbered names.
    """
    matches: dict[tuple[str, int, bool, int], list[Array | None]] = {}
    for i, group in enumerate(groups):
        for position, array in enumerate(group):
            key = (array.name, array.components, array.is_text, 0 if array.name else position)
            matches.setdefault(key, [None] * len(groups))[i] = array
    named: dict[str, list[Array | None]] = {}
    originals = {name for name, *_ in matches}
    for (name, *_), parts in matches.items():
        if name in named:
            name = unique_name(name, lambda other: other not in originals and other not in named)
        named[name] = parts
    return named


def joined_rows(groups: list[list[Array]], sizes: list[int]) -> list[Array]:
    matches = match_arrays(groups)
    if partial := [f"'{name}'" for name, parts in matches.items() if not all(parts)]:
        print_warning(f"Only some blocks have {', '.join(partial)}; the others get NaN or no text.")
    return [replace(joined(parts, sizes), name=name) for name, parts in matches.items()]


def joined_fields(groups: list[list[Array]]) -> list[Array]:
    """Merge field data. Identical arrays are kept once, and differing ones are concatenated."""
    fields = []
    for name, parts in match_arrays(groups).items():
        present = [part for part in parts if part]
        if all(part.equals(present[0]) for part in present):
            present = present[:1]
        combined = joined(list(present), [len(part.values) for part in present])
        fields.append(replace(combined, name=name))
    return fields


def joined_cells(lists: list[Cells], starts: Values) -> Cells:
    offsets = numpy.cumsum(numpy.concatenate([[0], *(cells.sizes() for cells in lists)]))
    ids = [cells.ids.values.astype(numpy.int64) + start for cells, start in zip(lists, starts)]
    return Cells(
        lists[0].cell_type,
        Array("", offsets.astype(numpy.int64)[:, None]),
        Array("", numpy.concatenate(ids)),
    )


def with_parents_renumbered(piece: Block, numbers: Values) -> list[Array]:
    """Return a piece's cell data, with ParentCurve converted to the merged cell ids `numbers`."""
    if not piece.has_field("TreeColumns"):
        return piece.cell_data
    parents = parent_curves(piece)
    renumbered = Array(parents.name, numpy.append(numbers, -1)[parents.values])
    return [renumbered if array is parents else array for array in piece.cell_data]


def joined_cell_data(pieces: list[Block]) -> list[Array]:
    """Concatenate the cell data in the order of vtkPolyData: all vertices, and then all lines."""
    counts = numpy.array([[len(piece.cells[kind]) for piece in pieces] for kind in (0, 1)])
    numbers = numpy.split(numpy.arange(counts.sum()), numpy.cumsum(counts)[:-1])
    cell_data = [
        with_parents_renumbered(piece, numpy.concatenate(numbers[i :: len(pieces)]))
        for i, piece in enumerate(pieces)
    ]
    groups, sizes = [], []
    for kind in (0, 1):
        for piece, arrays in zip(pieces, cell_data):
            first, count = kind * len(piece.cells[0]), len(piece.cells[kind])
            if count:
                groups.append([array.select(slice(first, first + count)) for array in arrays])
                sizes.append(count)
    return joined_rows(groups, sizes)


def rebuild_knots(combined: Block) -> None:
    """Rebuild the field arrays Knots and KnotOffsets of merged control polygons.

    The offsets of each piece count from 0, so they cannot be concatenated. A curve's knot vector is
    its point array Knot, with the first and the last value repeated twice more.
    """
    inner = next((array.values for array in combined.point_data if array.name == "Knot"), None)
    if inner is None or not combined.has_field("KnotOffsets") or not combined.cells:
        return
    offsets = combined.cells[1].offsets.values
    repeats = numpy.ones(len(inner), dtype=int)
    repeats[offsets[:-1]] = repeats[offsets[1:] - 1] = 3
    rebuilt = {
        "Knots": numpy.repeat(inner, repeats, axis=0),
        "KnotOffsets": offsets + 4 * numpy.arange(len(offsets))[:, None],
    }
    combined.field_data = [
        Array(array.name, rebuilt[array.name]) if array.name in rebuilt else array
        for array in combined.field_data
    ]


def merged(pieces: list[Block], fields: list[Array]) -> Block:
    """Merge the pieces into one block. `fields` is the field data of their composite dataset."""
    pieces = [piece for piece in pieces if piece.size]
    sizes, combined = [piece.size for piece in pieces], Block()
    if points := [piece.points.values for piece in pieces if piece.points]:
        combined.points = Array("", numpy.concatenate(points))
        starts = numpy.cumsum([0] + sizes)
        combined.cells = [joined_cells([p.cells[kind] for p in pieces], starts) for kind in (0, 1)]
        combined.cell_data = joined_cell_data(pieces)
    combined.point_data = joined_rows([piece.point_data for piece in pieces], sizes)
    combined.field_data = joined_fields([fields] + [piece.field_data for piece in pieces])
    rebuild_knots(combined)
    return combined
