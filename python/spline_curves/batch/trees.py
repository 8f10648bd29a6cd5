"""Converts the branches of a tree back to a table of node ids and parent ids, as in SWC files."""

from __future__ import annotations

import numpy

from ..blocks import Array, Block, Values


def parent_curves(curves: Block) -> Array:
    """Return the cell array ParentCurve, which has a prefix if the input already used that name."""
    return [array for array in curves.cell_data if array.name.endswith("ParentCurve")][-1]


def as_tree(columns: list[Array], curves: Block, names: list[str], cells: Values) -> list[Array]:
    """Return the columns with one row per node, and with the ids renumbered from 1.

    The branches that meet at a fork each have a sample there, and these samples are merged into one
    node. `names` are those of the id column and the parent column. `cells` has the index of each
    sample's curve.
    """
    parent_of_curve = parent_curves(curves)
    old_ids = next(column for column in columns if column.name == names[0]).decoded()[:, 0]
    assert curves.points
    points = curves.points.values
    starts = numpy.flatnonzero(numpy.diff(cells, prepend=-1))
    ends = numpy.empty(curves.cell_count, dtype=int)
    ends[cells[starts]] = numpy.append(starts[1:], len(cells)) - 1
    parents, merged_into = numpy.arange(len(cells)) - 1, numpy.arange(len(cells))
    roots: dict[object, int] = {}
    for start, curve in zip(starts, parent_of_curve.values[cells[starts], 0]):
        parent = (
            ends[curve] if curve >= 0 else roots.setdefault((old_ids[start], *points[start]), start)
        )
        parents[start] = parent if curve >= 0 else -1
        if (points[parent] == points[start]).all():
            merged_into[start] = merged_into[parent]
    kept = numpy.flatnonzero(merged_into == numpy.arange(len(cells)))
    ids = numpy.searchsorted(kept, merged_into) + 1
    renumbered = {names[0]: ids, names[1]: numpy.where(parents < 0, -1, ids[parents])}
    return [
        (Array(c.name, renumbered[c.name][:, None]) if c.name in renumbered else c).select(kept)
        for c in columns
    ]
