"""Prints spline_curves/__init__.pyi, the stub that lists every keyword for editors and type checkers.

scripts/generate runs it.
"""

from __future__ import annotations

import ast
import inspect
import json
from dataclasses import replace
from pathlib import Path

import spline_curves
from spline_curves.keywords import ARRAY_OPTIONS, SEPARATORS, is_fit_option, keywords_of
from spline_curves.library import Task
from spline_curves.options import Option

PUBLIC = {name: getattr(spline_curves, name) for name in spline_curves.__all__}
TASKS = {name: each.tasks for name, each in PUBLIC.items() if hasattr(each, "tasks")}
TASKS["describe"] = (Task.LINES, Task.TABLE, Task.FUNCTION, Task.READ)
HEADER = """# Generated from the option table by scripts/generate.
import datetime
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, Protocol, SupportsFloat, SupportsIndex, Union, overload

from numpy.typing import ArrayLike

{imports}

__version__: str
__all__ = {names}

Number = Union[SupportsFloat, datetime.timedelta]
Switch = Union[bool, int, Literal["on", "off"]]"""


def spellings_of(option: Option) -> str:
    """Return the type of a choice: its names as help() and as the panel spell them, or an int."""
    words = [*map(option.describe, option.choices.values()), *option.choices]
    return f"Union[Literal{json.dumps(list(dict.fromkeys(words)))}, int]"


def type_of(option: Option) -> str:
    if option.choices:
        return f"{option.name}Choice"
    if option.name in ARRAY_OPTIONS:
        return "ArrayLike | Sequence[ArrayLike]"
    if option.type == "numbers":
        return "ArrayLike | Iterable[datetime.date | datetime.timedelta]"
    if option.name in ("StartDerivative", "EndDerivative", "UpVector"):
        return "ArrayLike"
    if option.type == "texts" or option.name in SEPARATORS:
        return "Iterable[str]"
    return {"text": "str", "switch": "Switch", "integer": "SupportsIndex"}.get(
        option.type, "Number"
    )


def options_for(name: str) -> dict[str, Option]:
    return {
        key: option
        for task in TASKS[name]
        for key, option in keywords_of(task).items()
        if name != "fit" or is_fit_option(option)
    }


def declaration_of(function: ast.FunctionDef, decorator: str) -> str:
    """Return a function's stub, with **options replaced by one typed keyword per option."""
    assert function.returns
    function.args.kwarg = None
    lines = [ast.unparse(function.args)] + ["*"] * (not function.args.kwonlyargs)
    lines += [f"{key}: {type_of(o)} | None = ..." for key, o in options_for(function.name).items()]
    arguments = "".join(f"    {line},\n" for line in lines)
    return f"{decorator}def {function.name}(\n{arguments}) -> {ast.unparse(function.returns)}: ..."


def stub() -> str:
    imports = [
        f"from {each.__module__} import {name} as {name}"
        for name, each in PUBLIC.items()
        if name not in TASKS
    ]
    parts = [HEADER.format(imports="\n".join(imports), names=json.dumps(list(PUBLIC)))]
    choices: dict[str, Option] = {}
    for option in (o for tasks in TASKS.values() for t in tasks for o in keywords_of(t).values()):
        if option.choices:
            choices.setdefault(option.name, replace(option, choices={})).choices.update(
                option.choices
            )
    for option in choices.values():
        parts[0] += f"\n{type_of(option)} = {spellings_of(option)}"
    overloaded = set()
    files = sorted({inspect.getfile(PUBLIC[name]) for name in TASKS})
    for node in (node for file in files for node in ast.parse(Path(file).read_bytes()).body):
        if isinstance(node, ast.ClassDef):
            parts.append(ast.unparse(node))
        elif isinstance(node, ast.FunctionDef) and node.name in TASKS:
            if "overload" in map(ast.unparse, node.decorator_list):
                overloaded.add(node.name)
                parts.append(declaration_of(node, "@overload\n"))
            elif node.name not in overloaded:
                parts.append(declaration_of(node, ""))
    return "\n\n".join(parts)


if __name__ == "__main__":
    print(stub())
