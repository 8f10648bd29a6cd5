"""Reads the sizes and the summary texts of a reader's or a filter's output through its proxy."""

from __future__ import annotations

from typing import Any

from ...options import Settings
from ..summary import Size, summary_line
from .reading import is_table, local_output


def size_of(source: Any) -> Size:
    data = local_output(source) or source.GetDataInformation()
    if is_table(source):
        return Size(data.GetNumberOfRows())
    return Size(data.GetNumberOfPoints(), data.GetNumberOfCells())


def has_curve(result: Any, time: float | None, settings: Settings) -> bool:
    result.UpdatePipeline(time)
    return size_of(result).is_usable(settings)


def information_property(result: Any, name: str) -> str:
    """Return the current text of an information-only property, or "" if the proxy lacks it."""
    if not (prop := result.SMProxy.GetProperty(name)):
        return ""
    result.SMProxy.UpdatePropertyInformation(prop)
    return str(prop.GetElement(0))


def summary(reader: Any, result: Any) -> str:
    findings = information_property(result, "ChosenColumns"), information_property(
        result, "ChosenGrouping"
    )
    return summary_line(size_of(reader), size_of(result), *findings)
