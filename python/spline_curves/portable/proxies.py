"""Adapts the compiled plugin's XML, replacing its C++ classes with Python or built-in ones."""

from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from ..panels import panel_names, panel_of
from . import algorithms, along_curves
from .base import unset_length


def replace_size_domain(proxy: Element, length: Element, domain: Element) -> None:
    """Replace a SplineSizeDomain with two of ParaView's built-in domains.

    A BoundsDomain provides the widget, and a DoubleRangeDomain provides the default value. ParaView
    takes the default from the domain whose name sorts first.
    """
    domain.tag = "BoundsDomain"
    domain.attrib.pop("along_x", None)
    length.set("default_values", repr(unset_length(float(domain.attrib["scale_factor"]))))
    domain.set("scale_factor", domain.attrib.pop("slider_factor", domain.attrib["scale_factor"]))
    name = f"{length.attrib['name']}Range"
    information = SubElement(proxy, "DoubleVectorProperty", name=name, command=f"Get{name}")
    information.attrib.update(
        number_of_elements="2", default_values="0 1", information_only="1", panel_visibility="never"
    )
    default = SubElement(length, "DoubleRangeDomain", name="default", default_mode="max")
    SubElement(
        SubElement(default, "RequiredProperties"), "Property", function="RangeInfo", name=name
    )


def make_portable(root: Element) -> Element:
    for proxy in root.iterfind("ProxyGroup/SourceProxy"):
        name = proxy.attrib["class"]
        module = algorithms if hasattr(algorithms, name) else along_curves
        proxy.set("class", f"{module.__name__}.{name}")
        proxy.set("si_class", "vtkSIPythonSourceProxy")
        proxy.attrib.pop("executive", None)
        for element in list(proxy):
            for domain in element.findall("SplineSizeDomain"):
                replace_size_domain(proxy, element, domain)
    for domain in root.iter("SplineColumnDomain"):
        domain.tag = "ArrayListDomain"
    # The observers of client_defaults.py do the work of these classes.
    for tag in "InitializationHelper", "SplineRefreshDomain":
        for parent in root.findall(f".//{tag}/.."):
            parent[:] = [child for child in parent if child.tag != tag]
    return root


def definitions() -> list[str]:
    return [
        ElementTree.tostring(make_portable(panel_of(name)), "unicode") for name in panel_names()
    ]
