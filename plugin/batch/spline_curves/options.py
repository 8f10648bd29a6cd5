"""Command-line flags, made from the properties that the plugin's XML declares."""

import argparse
import re
from dataclasses import dataclass, field
from typing import Any

from paraview import servermanager

from .messages import tell


def squeeze(text: str) -> str:
    return re.sub(r"[^a-z0-9]", "", text.lower())


@dataclass
class Condition:
    """A property is in use if another has (or, inverted, has not) one of some values."""

    name: str
    values: list[str]
    inverse: bool
    selected: str | None  # the value that giving the property implies, if there is just one


@dataclass
class Option:
    name: str
    declaration: Any
    choices: dict[str, int] = field(default_factory=dict)
    conditions: list[Condition] = field(default_factory=list)

    def __post_init__(self) -> None:
        if domain := self.declaration.FindDomain("vtkSMEnumerationDomain"):
            for i in range(domain.GetNumberOfEntries()):
                self.choices[domain.GetEntryText(i)] = domain.GetEntryValue(i)
        hints = self.declaration.GetHints()
        for i in range(hints.GetNumberOfNestedElements() if hints else 0):
            hint = hints.GetNestedElement(i)
            if hint.GetAttribute("values") not in (None, "null"):
                name, values = hint.GetAttribute("property"), hint.GetAttribute("values").split()
                inverse = hint.GetAttribute("inverse") == "1"
                only = values[0] if len(values) == 1 and not inverse else None
                selected = hint.GetAttribute("flag_selects") or only
                self.conditions.append(Condition(name, values, inverse, selected))

    @property
    def flag(self) -> str:
        return "--" + str(self.declaration.GetXMLLabel()).lower().replace(" ", "-")

    def choose(self, text: str) -> int:
        for choice, value in self.choices.items():
            if squeeze(choice) == squeeze(text):
                return value
        raise argparse.ArgumentTypeError(f"'{text}' is not one of: {', '.join(self.choices)}")

    def whole_number(self, text: str) -> int:
        limit = 2**31 if self.declaration.IsA("vtkSMIntVectorProperty") else 2**63
        if not float(text).is_integer() or abs(float(text)) >= limit:
            raise argparse.ArgumentTypeError(f"'{text}' is not a whole number below {limit}")
        return int(float(text))

    def describe(self, value: int) -> str:
        for choice, number in self.choices.items():
            if number == value:
                return choice.lower().replace(" ", "-")
        return str(value)

    def argument(self) -> dict[str, Any]:
        """The keywords of argparse's add_argument."""
        declaration = self.declaration
        text = " ".join(declaration.GetDocumentation().GetDescription().split()).replace("%", "%%")
        keywords: dict[str, Any] = {"dest": self.name, "default": None, "help": text}
        count = declaration.GetNumberOfElements()
        if declaration.FindDomain("vtkSMBooleanDomain"):
            return keywords | {"action": "store_true"}
        if declaration.IsA("vtkSMStringVectorProperty"):
            nargs = "+" if declaration.GetRepeatable() else None
            return keywords | {"metavar": "NAME", "nargs": nargs}
        defaults = [declaration.GetElement(i) for i in range(count)]
        if self.choices:
            words = ", ".join(self.describe(value) for value in self.choices.values())
            text += f" One of: {words}. Default: {self.describe(defaults[0])}."
            return keywords | {"type": self.choose, "metavar": "CHOICE", "help": text}
        if not declaration.FindDomain("vtkSMBoundsDomain"):
            text += f" Default: {' '.join(f'{value:.10g}' for value in defaults)}."
        kind = float if declaration.IsA("vtkSMDoubleVectorProperty") else self.whole_number
        return keywords | {
            "type": kind,
            "nargs": count if count > 1 else None,
            "metavar": ("X", "Y", "Z") if count == 3 else "N",
            "help": text,
        }


def options_of(group: str, proxy: str) -> dict[str, Option]:
    """The properties of a proxy that a user sets, in the order of its panel."""
    prototype = servermanager.ProxyManager().GetPrototypeProxy(group, proxy)
    properties = servermanager.vtkSMOrderedPropertyIterator()
    properties.SetProxy(prototype)
    properties.Begin()
    options = {}
    while not properties.IsAtEnd():
        declaration = properties.GetProperty()
        settable = not declaration.GetInformationOnly() and declaration.IsA("vtkSMVectorProperty")
        if settable and declaration.GetPanelVisibility() != "never":
            options[properties.GetKey()] = Option(properties.GetKey(), declaration)
        properties.Next()
    return options


def settings_for(options: dict[str, Option], arguments: argparse.Namespace) -> dict[str, Any]:
    """The values given, and the modes that they imply: --spacing alone selects Spacing."""
    given = {name: getattr(arguments, name) for name in options}
    given = {name: value for name, value in given.items() if value is not None}
    settings = dict(given)
    for name in given:
        for condition in options[name].conditions:
            if condition.selected:
                settings.setdefault(condition.name, int(condition.selected))
    for name in given:
        for condition in options[name].conditions:
            control = options[condition.name]
            value = int(settings.get(condition.name, control.declaration.GetElement(0)))
            if (str(value) in condition.values) == condition.inverse:
                reason = f"{control.flag} is {control.describe(value)}"
                tell("warning", f"{options[name].flag} has no effect while {reason}.")
                break
    return settings
