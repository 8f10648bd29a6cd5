"""Validates keyword arguments, converts them to the engine's settings, and lists them in help()."""

from __future__ import annotations

import difflib
import inspect
import numbers
import textwrap
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, TypeVar

import numpy

from .library import Task
from .options import FOR_POINTS, SHORTHANDS, Option, Settings, options_of, shorthands_of, snake_case
from .panels import documentation_of
from .results import SplineError
from .times import array_as_seconds, duration_as_seconds

Function = TypeVar("Function", bound=Callable[..., Any])

# What a message calls each task. document_options() adds the others, by their functions' names.
TASK_DESCRIPTIONS = {Task.LINES: "points and lines", Task.TABLE: "tables of points"}
SAMPLING_ONLY_OPTIONS = "AngleArrays ArrayInterpolation GeographicOutput LabelArrays MaximumNumberOfPoints MeasurementArrays QuaternionArrays Rotations".split()
# These options take either the name of an array or its values.
ARRAY_OPTIONS = frozenset(
    ["ParameterArray", "WeightArray", "TangentArray", "GroupArray", "OrderArray", "ScaleArray"]
)
# These options hold several values in one string. A list is joined with the option's separator.
SEPARATORS = {"TextColumns": ",", "CommentPrefixes": " "}


@cache
def keywords_of(task: str) -> Mapping[str, Option]:
    """Return a task's options by keyword. The file name is a positional argument instead."""
    options = {**options_of(task), **shorthands_of(task)}
    if task == Task.LINES:
        options |= {name: options[own] for name, own in FOR_POINTS.items()}
    return {snake_case(name): option for name, option in options.items() if name != "FileName"}


def is_fit_option(option: Option) -> bool:
    """Return whether fit() accepts the option. The others only affect samples and their arrays."""
    modes = {option.name, *(condition.option for condition in option.conditions)}
    return not (
        modes & {"SamplingMode", "GenerateTCoords"}
        or option.name.startswith(("Compute", "Output"))
        or option.name in SAMPLING_ONLY_OPTIONS
    )


def find_option(task: str, keyword: str) -> Option:
    """Return the option for a keyword, or raise a TypeError that suggests what was meant."""
    known = keywords_of(task)
    if keyword in known:
        return known[keyword]
    if others := [
        kind for other, kind in TASK_DESCRIPTIONS.items() if keyword in keywords_of(other)
    ]:
        raise TypeError(
            f"{keyword} is for {' and '.join(others)}, not for {TASK_DESCRIPTIONS[task]}."
        )
    similar = difflib.get_close_matches(keyword.lower(), known, 1)
    raise TypeError(f"There is no option {keyword}." + "".join(f" Is it {s}?" for s in similar))


def texts_in(option: Option, value: Any) -> Any:
    if isinstance(value, str):
        return value
    several = option.type == "texts" or option.name in SEPARATORS
    if not several or not numpy.iterable(value) or not all(isinstance(text, str) for text in value):
        raise TypeError(f"{option.keyword()} takes {'texts' if several else 'a text'}.")
    return list(value) if option.type == "texts" else SEPARATORS[option.name].join(value)


def value_of(option: Option, value: Any) -> Any:
    """Check the type of a keyword's value, and convert the value to the engine's form."""
    if option.type in ("text", "texts"):
        return texts_in(option, value)
    if option.type == "numbers":
        try:
            return array_as_seconds(value).ravel().tolist()
        except (TypeError, ValueError) as error:
            raise TypeError(f"{option.keyword()} takes numbers or times: {error}") from None
    if option.type == "switch" and isinstance(value, str) and value.lower() in ("on", "off"):
        return float(value.lower() == "on")
    if option.choices and isinstance(value, str):
        try:
            return option.choose(value)
        except ValueError as error:
            raise SplineError(f"{option.keyword()}: {error}.") from None
    values = list(map(duration_as_seconds, numpy.ravel(value)))
    if option.type != "switch" and any(isinstance(item, numpy.bool_) for item in values):
        wanted = f"one of {summary_of(option)}" if option.choices else "a number"
        raise TypeError(f"{option.keyword()} takes {wanted}, not {value!r}.")
    if not all(isinstance(number, (numbers.Real, numpy.bool_)) for number in values) or not values:
        wanted = "True or False" if option.type == "switch" else "a number"
        raise TypeError(f"{option.keyword()} takes {wanted}, not {value!r}.")
    if len(values) == 2 and len(option.numbers) == 3:
        values.append(0)
    if option.type == "switch":
        values = list(map(bool, values))
    return float(values[0]) if len(values) == 1 else list(map(float, values))


def settings_of(task: str, keywords: Mapping[str, Any]) -> Settings:
    """Convert keyword arguments to settings. A value of None leaves its option unset."""
    options = {keyword: find_option(task, keyword) for keyword in keywords}
    return {
        options[keyword].name: value_of(options[keyword], value)
        for keyword, value in keywords.items()
        if value is not None
    }


def summary_of(option: Option) -> str:
    """Return an option's default as text or, for a choice, all choices with the default first."""
    if option.choices:
        default = option.describe(option.numbers[0])
        others = [word for word in map(option.describe, option.choices.values()) if word != default]
        return ", ".join(f'"{word}"' for word in [default, *others])
    if option.type == "length":
        return f"{option.numbers[0]} of the input's size"
    if option.type == "switch":
        return str(bool(option.numbers[0]))
    return ", ".join(map(option.describe, option.numbers)) or repr(option.text or None)


def type_and_default_of(option: Option) -> str:
    """Return the text after the colon of an option's entry in a NumPy-style docstring."""
    if option.choices:
        return f'{{{summary_of(option)}}}, default "{option.describe(option.numbers[0])}"'
    names = {"switch": "bool", "integer": "int", "text": "str", "texts": "list of str"}
    is_array = option.type == "numbers" or len(option.numbers) > 1
    name = "array_like" if is_array else names.get(option.type, "float")
    if option.name in ARRAY_OPTIONS:
        name = "str or array_like"
    return f"{name}, default {summary_of(option)}"


def document_options(
    *tasks: str, only: Callable[[Option], bool] = lambda _: True
) -> Callable[[Function], Function]:
    """Return a decorator that adds the tasks' options to a function's docstring and signature.

    The signature lets interactive shells complete the keywords. `only` selects the options.
    """

    def decorate(function: Function) -> Function:
        options = {
            key: option
            for task in tasks
            for key, option in keywords_of(task).items()
            if only(option)
        }
        texts = {name: text for task in tasks for name, text in documentation_of(task).items()}
        texts.update(
            {
                name: f"Sets sample_positions, and the sampling mode {mode}."
                for name, mode in SHORTHANDS.items()
            }
        )
        lines = []
        for key, option in options.items():
            lines.append(f"{key} : {type_and_default_of(option)}")
            lines += [" " * 4 + line for line in textwrap.wrap(texts.get(option.name, ""), 88)]
        # This section must come last, because the manual cuts the docstring off at its heading.
        heading = "\n\nOther Parameters\n----------------\n"
        function.__doc__ = inspect.cleandoc(function.__doc__ or "") + heading + "\n".join(lines)
        signature = inspect.signature(function)
        own = list(signature.parameters.values())[:-1]
        own += [
            inspect.Parameter(key, inspect.Parameter.KEYWORD_ONLY, default=None) for key in options
        ]
        setattr(function, "tasks", tasks)
        TASK_DESCRIPTIONS.setdefault(tasks[0], f"{function.__name__}()")
        setattr(function, "__signature__", signature.replace(parameters=own))
        return function

    return decorate
