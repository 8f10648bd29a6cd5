"""What came of a job, to be judged and told."""

from __future__ import annotations

from typing import Any

from .. import telling
from .reading import is_table


def size_of(source: Any) -> telling.Size:
    data = source.GetDataInformation()
    if is_table(source):
        return telling.Size(data.GetNumberOfRows())
    return telling.Size(data.GetNumberOfPoints(), data.GetNumberOfCells())


def has_curve(result: Any, time: float | None) -> bool:
    result.UpdatePipeline(time)
    return size_of(result).is_usable()


def why_no_curve(reader: Any) -> str:
    if reader.GetXMLName() == "GDALVectorReader":
        return (
            "ParaView reads only its first layer, which has no line. "
            "Save the track alone, as CSV or GeoJSON."
        )
    return size_of(reader).why_no_curve()


def chosen_columns(result: Any) -> dict[str, str]:
    """The coordinate columns that a table filter found, as settings for another."""
    name, fields = "CoordinateColumns", result.GetDataInformation().GetFieldDataInformation()
    while fields.GetArrayInformation("Spline" + name):
        name = "Spline" + name
    names = fields.GetArrayInformation(name)
    count = names.GetNumberOfStringValues() if names else 0
    return {"XYZ"[i] + "Column": names.GetStringValue(i) for i in range(count)}


def finding(result: Any, name: str) -> str:
    if not (chosen := result.SMProxy.GetProperty(name)):
        return ""
    result.SMProxy.UpdatePropertyInformation(chosen)
    return str(chosen.GetElement(0))


def summary(reader: Any, result: Any) -> str:
    findings = finding(result, "ChosenColumns"), finding(result, "ChosenGrouping")
    return telling.summary(size_of(reader), size_of(result), *findings)
