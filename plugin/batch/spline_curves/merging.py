"""Joins the results of several blocks or ranks into one dataset, and loses no array."""

from dataclasses import dataclass, replace
from typing import Any

import numpy
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray, vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkDataSetAttributes, vtkPolyData, vtkTable

from . import arrays
from .arrays import Array
from .messages import tell

Ids = NDArray[numpy.int64]


@dataclass
class Piece:
    """One block on one rank. A table has rows in place of points, and no cells."""

    size: int
    groups: list[list[Array]]
    points: NDArray[Any] | None
    cells: list[tuple[Ids, Ids]]  # the sizes and the point ids of the vertices, and of the lines


def cells_of(curves: Any) -> list[tuple[Ids, Ids]]:
    return [
        (
            numpy.diff(vtk_to_numpy(kind.GetOffsetsArray())),
            vtk_to_numpy(kind.GetConnectivityArray()),
        )
        for kind in (curves.GetVerts(), curves.GetLines())
    ]


def captured(group: Any) -> list[Array]:
    return [arrays.from_vtk(a, arrays.roles_of(a, group)) for a in arrays.arrays_in(group)]


def piece_of(data: Any) -> Piece:
    groups = list(map(captured, arrays.groups_of(data)))
    if data.IsA("vtkTable"):
        return Piece(data.GetNumberOfRows(), groups, None, [])
    size = data.GetNumberOfPoints()
    points = vtk_to_numpy(data.GetPoints().GetData()) if size else None
    return Piece(size, groups, points, cells_of(data))


def fits_doubles(values: NDArray[Any]) -> bool:
    return values.dtype.kind == "f" or bool(numpy.all(numpy.abs(values.astype(float)) < 2**53))


def joined(parts: list[Array | None], sizes: list[int]) -> Array:
    """Where a part is missing, numbers are NaN and text is empty."""
    present = [part for part in parts if part]
    kind = numpy.result_type(*(part.values.dtype for part in present))
    gaps = len(present) < len(parts)
    if gaps and kind.kind in "iu":
        kind = numpy.dtype(float)
    as_text = kind.kind == "f" and not all(fits_doubles(part.values) for part in present)
    blank = "" if as_text or kind == object else numpy.nan

    def values(part: Array | None, size: int) -> NDArray[Any]:
        if not part:
            return numpy.full(
                (size, present[0].values.shape[1]), blank, object if as_text else kind
            )
        return (
            part.values.astype(str).astype(object)
            if as_text
            else part.values.astype(kind, copy=False)
        )

    alike = not gaps and len({part.vtk_type for part in present}) == 1
    whole = numpy.concatenate(list(map(values, parts, sizes)))
    roles = [
        role for role in present[0].roles if not gaps and all(role in p.roles for p in present)
    ]
    if vtkDataSetAttributes.GLOBALIDS in roles and len(numpy.unique(whole)) < len(whole):
        roles.remove(vtkDataSetAttributes.GLOBALIDS)
    return replace(
        present[0], values=whole, roles=roles, vtk_type=present[0].vtk_type if alike else None
    )


def by_kind(groups: list[list[Array]]) -> dict[str, list[Array | None]]:
    """Each array's part in each group. Arrays of one name that cannot be joined get a number."""
    kinds: dict[tuple[str, int, bool, int], list[Array | None]] = {}
    for i, group in enumerate(groups):
        for place, array in enumerate(group):
            kind = (array.name, array.values.shape[1], array.is_text, 0 if array.name else place)
            kinds.setdefault(kind, [None] * len(groups))[i] = array
    named: dict[str, list[Array | None]] = {}
    originals = {name for name, *_ in kinds}
    for (name, *_), parts in kinds.items():
        if name in named:
            name = arrays.numbered(
                name, lambda other: other not in originals and other not in named
            )
        named[name] = parts
    return named


def add_rows(target: Any, groups: list[list[Array]], sizes: list[int]) -> None:
    kinds = by_kind(groups)
    for name, parts in kinds.items():
        array = replace(joined(parts, sizes), name=name)
        arrays.add(target, arrays.to_vtk(array), array.roles)
    if partial := [f"'{name}'" for name, parts in kinds.items() if not all(parts)]:
        tell(
            "warning", f"Only some blocks have {', '.join(partial)}; the others get NaN or no text."
        )


def add_fields(target: Any, groups: list[list[Array]]) -> None:
    """A field array that differs between the pieces gets the tuples of each."""
    for name, parts in by_kind(groups).items():
        present = [part for part in parts if part]
        if all(part.equals(present[0]) for part in present):
            present = present[:1]
        whole = joined(list(present), [len(part.values) for part in present])
        target.AddArray(arrays.to_vtk(replace(whole, name=name)))


def cell_array(sizes: list[Ids], ids: list[Ids]) -> Any:
    cells = vtkCellArray()
    lists = numpy.cumsum(numpy.concatenate([[0], *sizes])), numpy.concatenate(ids)
    cells.SetData(*(numpy_to_vtkIdTypeArray(a.astype(numpy.int64), deep=True) for a in lists))
    return cells


def merged_curves(pieces: list[Piece]) -> Any:
    curves = vtkPolyData()
    curves.SetPoints(vtkPoints())
    curves.GetPoints().SetData(
        numpy_to_vtk(numpy.concatenate([p.points for p in pieces]), deep=True)
    )
    starts = numpy.cumsum([0] + [piece.size for piece in pieces])
    for kind, assign in enumerate((curves.SetVerts, curves.SetLines)):
        ids = [p.cells[kind][1].astype(numpy.int64) + start for p, start in zip(pieces, starts)]
        assign(cell_array([piece.cells[kind][0] for piece in pieces], ids))

    # Poly data numbers all its vertices before its lines.
    groups, sizes = [], []
    for kind in (0, 1):
        for piece in pieces:
            first, count = kind * len(piece.cells[0][0]), len(piece.cells[kind][0])
            if count:
                groups.append(
                    [replace(a, values=a.values[first : first + count]) for a in piece.groups[1]]
                )
                sizes.append(count)
    add_rows(curves.GetCellData(), groups, sizes)
    return curves


def merged(pieces: list[Piece], fields: list[Array], is_table: bool) -> Any:
    """`fields` are those of the composite that held the pieces."""
    pieces = [piece for piece in pieces if piece.size]
    whole = vtkTable() if is_table else merged_curves(pieces) if pieces else vtkPolyData()
    add_rows(arrays.groups_of(whole)[0], [p.groups[0] for p in pieces], [p.size for p in pieces])
    add_fields(whole.GetFieldData(), [fields] + [piece.groups[-1] for piece in pieces])
    return whole
