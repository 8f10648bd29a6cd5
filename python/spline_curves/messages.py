"""Formats the engine's messages, with each option spelled as the user would type it.

The engine returns a message as a list of parts (see spline_curves_report() in spline_curves.h). One
option then appears as SamplingMode in ParaView, as sampling_mode in Python, and as --sampling-mode
on the command line.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from .library import number_of
from .options import Option, OptionNamer, options_of
from .panels import panel_names
from .results import Decision, SplineWarning

# While this environment variable is set, the compiled filters report each message as JSON parts.
MESSAGES_AS_JSON = "SPLINECURVES_MESSAGES_AS_JSON"
FUNCTION_FILTER = "Spline Interpolate Table"


@cache
def all_options() -> Mapping[str, Option]:
    tasks = [name for name in panel_names() if number_of(name) >= 0]
    return {name: option for task in tasks for name, option in options_of(task).items()}


@dataclass(frozen=True)
class MessageFormatter:
    """Formats messages for one interface: ParaView, Python or the command line."""

    name_of: OptionNamer
    function_filter: str
    """The name of the y(x) filter in that interface."""

    def text(self, parts: list[Any]) -> str:
        return "".join(part if isinstance(part, str) else self.option(**part) for part in parts)

    def option(self, option: str, value: str) -> str:
        """Format a reference to an option, with its recommended value if there is one."""
        if option == FUNCTION_FILTER:
            return self.function_filter
        name = self.name_of(all_options()[option]) if option in all_options() else option
        if not value:
            return name
        is_number = value.removeprefix("-").replace(".", "").isdecimal()
        return f"{name} to {value}" if is_number else f'{name} to "{value}"'

    def advice(self, text: str) -> str:
        """Respell the one option that the line on smoothing may name. That line is plain text."""
        return text.replace("try CutoffLength", f"try {self.option('CutoffLength', '')}")

    def warning(self, kind: str, parts: list[Any]) -> SplineWarning:
        warning = SplineWarning(self.text(parts))
        warning.kind, warning.remedies = kind, []
        for part in parts:
            if not isinstance(part, str) and part["value"]:
                option = all_options()[part["option"]]
                is_number = option.type in ("number", "numbers", "length")
                value = float(part["value"]) if is_number else part["value"]
                warning.remedies.append((option.keyword(), value))
        return warning

    def decision(self, columns: list[str], meaning: str, reason: str, option: str) -> Decision:
        return Decision(tuple(columns), meaning, reason, self.option(option, ""))


PROPERTIES = MessageFormatter(lambda option: option.name, FUNCTION_FILTER)
KEYWORDS = MessageFormatter(Option.keyword, "interpolate()")
FLAGS = MessageFormatter(Option.flag, "--function")
