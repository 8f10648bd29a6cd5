"""The engine's data model (arrays, cells and blocks), held in NumPy arrays.

The classes mirror spline_curves.h. A "host" is the library that the data came from, NumPy or VTK.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Values = NDArray[Any]
else:
    Values = numpy.ndarray

# These are VTK's cell type numbers.
VERTEX, POLYLINE, POLYGON = 1, 4, 7


@dataclass(eq=False)
class Array:
    """A named array of numbers or strings.

    The engine never sees the last three fields. They allow an output array to be converted back to
    the type that its input array had in NumPy or VTK.
    """

    name: str
    values: Values
    """One row per tuple. In a text array, the values are indices into `texts`."""
    texts: list[str] | None = None
    roles: int = 0
    """A bit mask of the VTK attributes (scalars, vectors and so on) that the array is active as."""
    unit: str = ""
    component_names: list[str | None] = field(default_factory=list)
    host_type: Any = None
    """The original NumPy dtype, or the original VTK type number."""
    host_array: Any = None
    """The NumPy or VTK array that already holds these numbers or strings, if there is one."""

    @staticmethod
    def of_texts(name: str, texts: list[str], components: int = 1) -> Array:
        indices = numpy.arange(len(texts), dtype=numpy.int64).reshape(-1, components)
        return Array(name, indices, texts)

    @property
    def is_text(self) -> bool:
        return self.texts is not None

    @property
    def components(self) -> int:
        return int(self.values.shape[1])

    def decoded(self) -> Values:
        """Return the numbers or, for a text array, an object array of the strings."""
        if self.texts is None:
            return self.values
        texts: Values = numpy.array(self.texts, dtype=object)[self.values]
        return texts

    def select(self, rows: Values | slice) -> Array:
        return replace(
            self, values=self.values[rows], host_array=self.host_array if self.is_text else None
        )

    def equals(self, other: Array) -> bool:
        numbers = not self.is_text and not other.is_text
        return numpy.array_equal(self.decoded(), other.decoded(), equal_nan=numbers)


@dataclass(eq=False)
class Cells:
    """A list of cells, stored as in vtkCellArray: cell i has ids[offsets[i]:offsets[i + 1]]."""

    cell_type: int
    offsets: Array
    ids: Array
    cell_types: Array | None = None
    """The type of each cell, if they are not all of `cell_type`."""

    def __len__(self) -> int:
        return max(len(self.offsets.values) - 1, 0)

    def sizes(self) -> Values:
        return numpy.diff(self.offsets.values[:, 0])


@dataclass(eq=False)
class Block:
    """A dataset or a table. A table has no points, and its columns are the point data."""

    points: Array | None = None
    cells: list[Cells] = field(default_factory=list)
    point_data: list[Array] = field(default_factory=list)
    cell_data: list[Array] = field(default_factory=list)
    field_data: list[Array] = field(default_factory=list)

    @property
    def size(self) -> int:
        """The number of points or rows."""
        first = [self.points] if self.points else self.point_data
        return len(first[0].values) if first else 0

    def has_field(self, name: str) -> bool:
        return any(array.name == name for array in self.field_data)

    @property
    def cell_count(self) -> int:
        return sum(map(len, self.cells))


class Pieces(NamedTuple):
    """A curve's polynomials, as spline_curves_pieces describes them."""

    breaks: Values
    coefficients: Values
    origin: float
    direction: int
    closed: bool
