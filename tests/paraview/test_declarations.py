"""The option table, the XML, the C++ classes and the manual must agree."""

import re

import pytest
from proxies import PROXIES, entries, header, new_proxy, settable, values
from support import ROOT

from spline_curves import options, panels

# The C++ enumeration behind each property, and the prefix of its enumerators.
ENUMERATIONS = {
    "CurveType": ("CurveTypes", ""),
    "Parameterization": ("Parameterizations", ""),
    "StartCondition": ("EndConditions", ""),
    "EndCondition": ("EndConditions", ""),
    "Closure": ("Closures", "CLOSURE_"),
    "PhantomPoints": ("PhantomPointRules", "PHANTOM_"),
    "SmoothingMode": ("SmoothingModes", "SMOOTHING_"),
    "SamplingMode": ("SamplingModes", ""),
    "MissingPoints": ("MissingPointRules", "MISSING_"),
    "ArrayInterpolation": ("ArrayInterpolations", "ARRAYS_"),
    "GenerateTCoords": ("TCoordModes", "TCOORDS_"),
    "DateOrder": ("DateOrders", "DATES_"),
    "Rotations": ("RotationRules", "ROTATIONS_"),
    "Gaps": ("GapRules", "GAPS_"),
    "Coordinates": ("CoordinateKinds", "COORDINATES_"),
    "GeographicOutput": ("GeographicOutputs", "GEOGRAPHIC_"),
    "Grouping": ("Groupings", "GROUPING_"),
    "Outliers": ("OutlierRules", "OUTLIERS_"),
    "OutputMode": ("OutputModes", "OUTPUT_"),
    "PointOrder": ("PointOrders", "ORDER_"),
    "Junctions": ("JunctionRules", "JUNCTIONS_"),
    "JoinMode": ("JoinModes", "JOIN_"),
    "Extrapolation": ("Extrapolations", "EXTRAPOLATE_"),
    "Delimiter": ("Delimiters", "DELIMITER_"),
    "DecimalMark": ("DecimalMarks", "DECIMAL_"),
    "Header": ("RowPresences", "ROW_"),
    "UnitsRow": ("RowPresences", "ROW_"),
}
NOT_FOR_FUNCTIONS = {"B_SPLINE", "SPACING", "ADAPTIVE", "AT_LENGTHS", "AT_PARAMETERS"}
# The choices of the filters that offer only a few of an enumeration's.
FEW_CHOICES = {
    ("SectionsAlongCurve", "SamplingMode"): ("COUNT", "SPACING", "AT_LENGTHS"),
    ("CurveOnSurface", "CurveType"): ("INTERPOLATING", "LINEAR"),
    ("LoftCurves", "CurveType"): "INTERPOLATING B_SPLINE MONOTONE AKIMA CATMULL_ROM LINEAR".split(),
}
SECOND_INPUTS = "Queries", "Curves", "Surface", "Profile"
each_proxy = pytest.mark.parametrize("name", PROXIES)


def declarations(class_name):
    """Returns a class's header, with the headers of the options that it inherits or shares."""
    source = header(class_name)
    for base in re.findall(r"public (vtk\w*SplineCurveAlgorithm)", source):
        source += header(base)
    if "splineSharedOptionsMacro()" in source:
        source += header("vtkSplineSharedOptions")
    return source


def printed(algorithm):
    """Returns the values that an algorithm's PrintSelf() writes, by property name."""
    return dict(re.findall(r"^  (\w+): (.*)$", str(algorithm), re.M))


def parsed(text, declared):
    """Converts the printed value of a property to the list of elements that the property holds."""
    if declared.IsA("vtkSMStringVectorProperty"):
        return ["" if text in ("(none)", "(automatic)") else text]
    return (
        [entries(declared)[text]] if text in entries(declared) else list(map(float, text.split()))
    )


def enumerators(body):
    """Yields the name and value of each enumerator in the body of a C++ enum."""
    value = -1
    for word, given in re.findall(r"(\w+)(?: = (\d+))?", body):
        value = int(given) if given else value + 1
        yield word, value


@each_proxy
def test_same_properties(name):
    proxy = new_proxy(name)
    source = declarations(proxy.GetVTKClassName())
    setters = set(re.findall(r"(?:vtkSet\w*Macro\(|void Set)(\w+)", source))
    inputs = {each + kind for each in SECOND_INPUTS for kind in ("Connection", "Data")}
    assert setters - inputs - {"Controller"} == set(settable(proxy))


@each_proxy
def test_same_defaults(name):
    proxy = new_proxy(name)
    fresh = printed(proxy.GetClientSideObject().NewInstance())
    for key, declared in settable(proxy).items():
        if declared.GetRepeatable():
            assert values(declared) == [] and key not in fresh
        else:
            default = " ".join(map(str, values(declared)))
            # An unset length prints as a fraction of the input's size, which is 1 here.
            text = fresh[key].removesuffix(" of the input's size")
            assert parsed(text, declared) == parsed(default, declared), key


@each_proxy
def test_each_property_reaches_its_member(name):
    proxy = new_proxy(name)
    for key, declared in settable(proxy).items():
        value = (
            "text"
            if declared.IsA("vtkSMStringVectorProperty")
            else 1 - (values(declared) or [0])[0]
        )
        if entries(declared):
            value = next(each for each in entries(declared).values() if each != values(declared)[0])
        declared.SetElement(0, value)
        proxy.UpdateVTKObjects()
        text = printed(proxy.GetClientSideObject())[key]
        assert parsed(text, declared)[0] == value, key


@each_proxy
def test_same_enumerations(name):
    proxy = new_proxy(name)
    source = header(proxy.GetVTKClassName()) + header("vtkSplineCurveAlgorithm")
    for key, declared in settable(proxy).items():
        if key == "OutputPointsPrecision":
            algorithm = proxy.GetClientSideObject()
            assert entries(declared) == {
                "Single": algorithm.SINGLE_PRECISION,
                "Double": algorithm.DOUBLE_PRECISION,
                "Same as input": algorithm.DEFAULT_PRECISION,
            }
        elif entries(declared):
            enumeration, prefix = ENUMERATIONS[key]
            body = re.search(rf"enum {enumeration}\s*{{(.*?)}}", source, re.S)[1]
            left_out = NOT_FOR_FUNCTIONS if name == "SplineInterpolateTable" else set()
            in_cpp = {word: i for word, i in enumerators(body) if word not in left_out}
            in_cpp = {word: in_cpp[word] for word in FEW_CHOICES.get((name, key), in_cpp)}
            in_xml = {
                prefix + re.sub(r"\W", "_", t.upper()): i for t, i in entries(declared).items()
            }
            assert in_xml == in_cpp


@each_proxy
def test_each_choice_has_vtks_usual_methods(name):
    proxy = new_proxy(name)
    source = declarations(proxy.GetVTKClassName())
    for key, declared in settable(proxy).items():
        for text in entries(declared):
            word = "".join(part[0].upper() + part[1:] for part in re.split("[ -]", text))
            assert re.search(rf"splineSetToMacro\({key},\s+{word},", source), (key, word)
            assert f"splineGetAsStringMacro({key})" in source


@each_proxy
def test_each_property_is_explained(name):
    manual = (ROOT / "docs" / "reference" / "options.md").read_text()
    for key, declared in settable(new_proxy(name)).items():
        assert "".join(declared.GetXMLLabel().split()) == key
        assert len(declared.GetDocumentation().GetDescription().split()) >= 4, key
        assert f"`{key}`" in manual


@pytest.mark.parametrize("task", [name.removeprefix("vtk") for name in PROXIES])
def test_the_xml_follows_the_option_table(task):
    table = options.options_of(task)
    proxy = panels.panel_of(task).find("ProxyGroup/SourceProxy")
    elements = {
        element.get("name"): element
        for element in proxy
        if element.tag.endswith("VectorProperty") and not element.get("information_only")
    }
    elements.pop("FileNames", None)
    assert elements.keys() == table.keys()
    for name, element in elements.items():
        option, default = table[name], element.get("default_values", "")
        assert option.flag() == "--" + "-".join(element.get("label").lower().split())
        assert option.choices == {e.get("text"): int(e.get("value")) for e in element.iter("Entry")}
        assert (option.type == "switch") == (element.find("BooleanDomain") is not None)
        if option.type in ("text", "texts"):
            assert option.text == ("" if default in ("(none)", "(automatic)") else default), name
        else:
            sized = element.find("SplineSizeDomain")
            assert (option.type == "length") == (sized is not None)
            default = default if sized is None else sized.get("scale_factor")
            assert option.numbers == list(map(float, default.split())), name
        shown_if = {
            (hint.get("property"), hint.get("values"), hint.get("inverse") == "1")
            for hint in element.iter("PropertyWidgetDecorator")
            if hint.get("property") in table
        }
        conditions = option.conditions + option.alternative
        used_if = {(c.option, " ".join(map(str, c.values)), c.inverse) for c in conditions}
        assert shown_if == used_if, name
