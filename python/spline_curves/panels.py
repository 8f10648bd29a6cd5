"""Reads the ParaView XML of the filters, which defines their panels and documents their options."""

from xml.etree import ElementTree

from .library import FOLDER


def panel_names() -> list[str]:
    """Return the name of each XML file. The panel of a task is in the file of the task's name."""
    return sorted(path.stem for path in (FOLDER / "xml").glob("*.xml"))


def panel_of(name: str) -> ElementTree.Element:
    return ElementTree.parse(FOLDER / "xml" / f"{name}.xml").getroot()


def documentation_of(task: str) -> dict[str, str]:
    """Return the documentation of each property, in the order of the panel."""
    return {
        element.attrib["name"]: " ".join(element.findtext("Documentation", "").split())
        for element in panel_of(task).iterfind("ProxyGroup/SourceProxy/*[@command]")
    }
