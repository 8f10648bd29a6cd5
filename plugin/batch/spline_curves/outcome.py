"""What came of a job, to be judged and told."""

from typing import Any

from . import files


def has_curve(result: Any, time: float | None) -> bool:
    result.UpdatePipeline(time)
    size = result.GetDataInformation()
    # A path of one point is a vertex, so any more points than cells make a line.
    return bool(size.GetNumberOfRows() > 0 or size.GetNumberOfPoints() > size.GetNumberOfCells())


def why_no_curve(reader: Any) -> str:
    size = reader.GetDataInformation()
    if reader.GetXMLName() == "GDALVectorReader":
        return (
            "ParaView reads only its first layer, which has no line. "
            "Save the track alone, as CSV or GeoJSON."
        )
    if size.GetNumberOfPoints() + size.GetNumberOfRows() == 0:
        return "it holds no rows." if files.is_table(reader) else "it holds no points."
    return "none has two different points that are neither missing nor hidden."


def chosen_columns(result: Any) -> dict[str, str]:
    """The coordinate columns that a table filter found, as settings for another."""
    name, fields = "CoordinateColumns", result.GetDataInformation().GetFieldDataInformation()
    while fields.GetArrayInformation("Spline" + name):
        name = "Spline" + name
    names = fields.GetArrayInformation(name)
    count = names.GetNumberOfStringValues() if names else 0
    return {"XYZ"[i] + "Column": names.GetStringValue(i) for i in range(count)}


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}" + ("" if number == 1 else "s")


def summary(reader: Any, result: Any) -> str:
    before, after = reader.GetDataInformation(), result.GetDataInformation()
    size = counted(before.GetNumberOfPoints(), "point")
    if files.is_table(reader):
        size = counted(before.GetNumberOfRows(), "row")
    if files.is_table(result):
        return f"{size} -> {counted(after.GetNumberOfRows(), 'row')}"
    if files.is_table(reader):
        result.UpdatePropertyInformation()
        columns = result.SMProxy.GetProperty("ChosenColumns").GetElement(0)
        size += f" (coordinates: {columns})" if columns else ""
    curves = counted(after.GetNumberOfCells(), "curve")
    return f"{size} -> {curves}, {counted(after.GetNumberOfPoints(), 'point')}"
