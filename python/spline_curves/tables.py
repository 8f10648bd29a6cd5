"""Converts one table, or a list of tables, to an input block for the engine."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy

from .blocks import Array, Block
from .columns import from_numpy, is_missing, unmasked
from .dataframes import Columns, columns_of
from .options import normalize_name
from .results import SplineError, Table


def metadata_of(data: Any) -> list[Array]:
    """Return the field arrays that read_table() attached to a table, if it came from there."""
    return list(getattr(data, "notes", ())) if isinstance(data, Table) else []


def block_of(columns: Columns, metadata: list[Array], index_first: bool = False) -> Block:
    own = dict(columns.values)
    index = [(name, values) for name, values in columns.index if name not in own]
    named = index + columns.values if index_first else columns.values + index
    block = Block(point_data=[from_numpy(*pair) for pair in named], field_data=metadata)
    for array in block.point_data:
        array.unit = columns.units.get(array.name, "")
    if index:
        block.field_data.append(Array.of_texts("IndexColumns", [name for name, _ in index]))
    return block


def table_of(data: Any) -> Block:
    return block_of(columns_of(data), metadata_of(data))


def function_table_of(data: Any, has_argument: bool) -> Block:
    """Return a table for y(x). A numeric or time index comes first, so that it is the default x."""
    columns = columns_of(data, keep_float_index=True)
    if len(columns.index) > 1 and not has_argument:
        levels = " and ".join(f"'{name}'" for name, _ in columns.index)
        raise SplineError(
            f"The rows are labelled by {levels}. Name one as argument_column or, if they hold "
            "several series, interpolate each of them alone."
        )
    columns.index = [
        (name, values)
        for name, values in columns.index
        if getattr(values.dtype, "kind", "O") in "iufMm"
    ]
    return block_of(columns, metadata_of(data), index_first=True)


def with_groups_per_table(labels: Array, paths: Sequence[int]) -> Array:
    """Return the group column, changed so that equal labels in different tables stay distinct.

    `paths` has the index of the table that each row came from.
    """
    values = labels.host_array[labels.values[:, 0]] if labels.is_text else labels.values[:, 0]
    keys = [
        "" if is_missing(label) or label == "" else f"{label} of table {path}"
        for label, path in zip(values.tolist(), paths)
    ]
    if len(set(keys)) == len({key.rpartition(" of table ")[0] for key in keys}):
        return labels
    # The engine groups by the new keys, but the result shows the original labels in host_array.
    return replace(Array.of_texts(labels.name, keys), host_array=values)


def stack_tables(tables: Sequence[Any], group: str | None) -> tuple[Block, str]:
    """Concatenate tables, and add the column "Path" with the index of each row's table.

    Returns the block, and the name of the column by which the engine must group the rows.
    """
    parts = list(map(columns_of, tables))
    first, values = parts[0], [dict(part.values) for part in parts]
    if any(each.keys() != values[0].keys() or "Path" in each for each in values):
        raise SplineError("The tables of a list need the same columns, and none named 'Path'.")
    units: dict[str, str] = {}
    for name, unit in (pair for part in parts for pair in part.units.items()):
        if unit and units.setdefault(name, unit) != unit:
            raise SplineError(
                f"'{name}' is in {units[name]} in one table and in {unit} in another. "
                "Convert one of them, or smooth each alone."
            )

    def joined(names: Any, sources: list[dict[str, Any]]) -> list[tuple[str, Any]]:
        shared = [name for name in names if all(name in each for each in sources)]
        return [(n, numpy.concatenate([unmasked(each[n]) for each in sources])) for n in shared]

    sizes = [len(next(iter(each.values()), ())) for each in values]
    paths = numpy.repeat(numpy.arange(len(parts)), sizes)
    index = joined(dict(first.index), [dict(part.index) for part in parts])
    metadata = {note.name: note for note in metadata_of(tables[0])}
    kept = [metadata[name] for name in ("ColumnAliases", "MapFormat") if name in metadata]
    block = block_of(Columns(joined(values[0], values) + [("Path", paths)], index, units), kept)
    # A table from a GPX or KML file names a column that separates its tracks, so group by that.
    group = group or (
        metadata["PathColumn"].decoded().item() if "PathColumn" in metadata else "Path"
    )
    for i, array in enumerate(block.point_data):
        if (
            group != "Path"
            and normalize_name(array.name) == normalize_name(group)
            and array.components == 1
        ):
            block.point_data[i] = with_groups_per_table(array, paths.tolist())
    return block, group
