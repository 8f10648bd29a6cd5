"""Reads the sizes and the summary texts of a reader's or a filter's output through its proxy."""

from __future__ import annotations

from typing import Any

from ..summary import Size
from .reading import is_table, local_output


def size_of(source: Any) -> Size:
    data = local_output(source) or source.GetDataInformation()
    if is_table(source):
        return Size(data.GetNumberOfRows())
    return Size(data.GetNumberOfPoints(), data.GetNumberOfCells())


def information_property(result: Any, name: str) -> str:
    """Return the current text of an information-only property, or "" if the proxy lacks it."""
    if not (prop := result.SMProxy.GetProperty(name)):
        return ""
    result.SMProxy.UpdatePropertyInformation(prop)
    return str(prop.GetElement(0))
