"""Reads the ParaView XML of the filters, which defines their panels and documents their options."""

from xml.etree import ElementTree

from .library import FOLDER, Task

FILES = {
    Task.LINES: "SplineCurve",
    Task.TABLE: "TableToSplineCurve",
    Task.FUNCTION: "SplineInterpolateTable",
    Task.READ: "PathTableReader",
    Task.LOCATE: "LocateOnCurve",
}


def panel_named(name: str) -> ElementTree.Element:
    return ElementTree.parse(FOLDER / "xml" / f"{name}.xml").getroot()


def panel_of(task: Task) -> ElementTree.Element:
    return panel_named(FILES[task])


def documentation_of(task: Task) -> dict[str, str]:
    """Return the documentation of each property, in the order of the panel."""
    return {
        element.attrib["name"]: " ".join(element.findtext("Documentation", "").split())
        for element in panel_of(task).iterfind("ProxyGroup/SourceProxy/*[@command]")
    }
