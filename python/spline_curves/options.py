"""The engine's option table, and the rules that Python keywords and command-line flags share."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

from .library import c, number_of
from .results import SplineError

# Settings map the name of each option that is set to a number, a string, or a list of either.
Settings = dict[str, Any]
# An OptionNamer returns the name that the user knows an option by, such as its keyword or its flag.
OptionNamer = Callable[["Option"], str]
# Each of these keywords and flags sets SamplePositions, and the SamplingMode that goes with it.
SHORTHANDS = {"AtLengths": "At Lengths", "AtParameters": "At Parameters"}
# The keywords and flags of these options for tables also serve a dataset of points.
FOR_POINTS = {"GroupColumn": "GroupArray", "OrderColumn": "OrderArray"}
# A choice of delimiter or decimal mark may also be given as the character itself.
PUNCTUATION_NAMES = {
    ",": "comma",
    ";": "semicolon",
    "\t": "tab",
    " ": "spaces",
    "|": "vertical bar",
    ".": "point",
}


@lru_cache
def normalize_name(text: str) -> str:
    """Keep only lower-case letters and digits, so that "B-Spline" matches "b spline"."""
    return re.sub(r"[^a-z0-9]", "", text.lower())


@cache
def snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=^[A-Z])(?=[A-Z])", "_", name).lower()


@dataclass
class Condition:
    """A requirement on another option, without which an option has no effect.

    The condition holds if `option` has one of `values` or, with `inverse`, none of them. If the
    user has not set `option`, it is set to `implied`, unless that is None.
    """

    option: str
    values: list[int]
    inverse: bool
    implied: int | None

    def holds(self, value: float) -> bool:
        return (value in self.values) != self.inverse


@dataclass
class Option:
    """One row of the option table. spline_curves_options() documents the fields."""

    name: str
    type: str
    numbers: list[float]
    text: str
    choices: dict[str, int]
    conditions: list[Condition]
    alternative: list[Condition]
    """If this list is not empty, the option also has an effect while all of its conditions hold."""

    def keyword(self) -> str:
        return snake_case(self.name)

    def flag(self) -> str:
        return "--" + self.keyword().replace("_", "-")

    def choose(self, text: str) -> int:
        """Return the number of the choice named `text`, or raise ValueError."""
        wanted = normalize_name(PUNCTUATION_NAMES.get(text, text))
        for choice, value in self.choices.items():
            if normalize_name(choice) == wanted:
                return value
        raise ValueError(f"'{text}' is not one of: {', '.join(self.choices)}")

    def describe(self, value: float) -> str:
        """Return a value as the user would type it, such as "b-spline", "on" or "0.5"."""
        for choice, number in self.choices.items():
            if number == value:
                return choice.lower().replace(" ", "-")
        return ("on" if value else "off") if self.type == "switch" else f"{value:.10g}"


@cache
def options_of(task: str) -> Mapping[str, Option]:
    options = {}
    for row in json.loads(c.spline_curves_options(number_of(task))):
        row["choices"] = {choice: i for i, choice in enumerate(row["choices"]) if choice}
        for key in ("conditions", "alternative"):
            row[key] = [Condition(**condition) for condition in row[key]]
        options[row["name"]] = Option(**row)
    return options


@cache
def shorthands_of(task: str) -> Mapping[str, Option]:
    listed = options_of(task).get("SamplePositions")
    if not listed:
        return {}
    modes = options_of(task)["SamplingMode"].choices
    return {name: replace(listed, name=name) for name, mode in SHORTHANDS.items() if mode in modes}


def without_shorthands(task: str, given: Settings, name_of: OptionNamer) -> Settings:
    """Replace AtLengths or AtParameters with the two options that the shorthand stands for."""
    settings = dict(given)
    for name, option in shorthands_of(task).items():
        if name in settings:
            mode = options_of(task)["SamplingMode"].choose(SHORTHANDS[name])
            if "SamplePositions" in settings or settings.setdefault("SamplingMode", mode) != mode:
                raise SplineError(
                    f"{name_of(option)} says where to sample, and so does another option. Give one."
                )
            settings["SamplePositions"] = settings.pop(name)
    return settings


def count_modes(option: Option) -> int:
    """Return the number of modes in which the option has an effect, or 0 if it needs no mode."""
    return sum(len(condition.values) for condition in option.conditions[:1] + option.alternative)


def with_implied_modes(
    task: str, given: Settings, name_of: OptionNamer
) -> tuple[Settings, list[str]]:
    """Add the modes that the given options imply. For example, Spacing selects its SamplingMode.

    Returns the completed settings, and a warning for each given option that still has no effect.
    """
    given = without_shorthands(task, given, name_of)
    options, settings, warnings = options_of(task), dict(given), []

    def value_of(name: str) -> Any:
        return settings.get(name, options[name].numbers[0])

    # The options that work in the fewest modes select first, since they leave the least freedom.
    for name in sorted(given, key=lambda name: count_modes(options[name])):
        for condition in options[name].conditions:
            if condition.implied is not None:
                settings.setdefault(condition.option, condition.implied)
    for name in given:
        conditions, alternative = options[name].conditions, options[name].alternative
        if alternative and alternative[0].holds(value_of(alternative[0].option)):
            conditions = alternative
        for condition in conditions:
            if not condition.holds(value_of(condition.option)):
                control = options[condition.option]
                reason = f"{name_of(control)} is {control.describe(value_of(control.name))}"
                warnings.append(f"{name_of(options[name])} has no effect while {reason}.")
                break
    return settings, warnings if given.get("Advice", True) else []
