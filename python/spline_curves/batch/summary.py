"""The summary line that the command prints, and the check that a job has produced a curve."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import dataclass


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}" + ("" if number == 1 else "s")


@dataclass
class Size:
    """The number of points and cells of a dataset, or the number of rows of a table."""

    count: int
    cells: int | None = None  # This is None for a table.

    @property
    def noun(self) -> str:
        return "row" if self.cells is None else "point"

    def is_usable(self, given: Container[str]) -> bool:
        """Return whether an output of this size holds a curve.

        `given` holds the names of the options that were set. With SamplePositions, a single sample
        is a valid result.
        """
        # A one-point path becomes a vertex cell, so there is a line only if points outnumber cells.
        return self.count > (0 if "SamplePositions" in given else self.cells or 0)

    def why_no_curve(self, given: Container[str]) -> str:
        """Return the probable reason why an input of this size has produced no curve."""
        if self.count == 0:
            return f"it holds no {self.noun}s."
        if "SamplePositions" in given:
            return "none reaches any of the positions to sample at. Times need --parameter-array."
        if "StartExtension" in given or "EndExtension" in given:
            return "none is left after trimming, or has two different points."
        return "none has two different points that are neither missing nor hidden."


@dataclass
class Fitted:
    """The sizes of a job's input and output, and the texts of what the engine chose."""

    before: Size
    after: Size
    columns: str
    grouping: str
    smoothing: str

    def line(self) -> str:
        before, after, columns = self.before, self.after, self.columns
        found = f"coordinates: {columns}" + (f"; paths: {self.grouping}" if self.grouping else "")
        given = counted(before.count, before.noun) + (f" ({found})" if columns else "")
        curves = "" if after.cells is None else counted(after.cells, "curve") + ", "
        return f"{given} -> {curves}{counted(after.count, after.noun)}"
