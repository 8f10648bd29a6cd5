"""Captures the messages of VTK's output window, and turns them into warnings and exceptions."""

import json
import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from vtkmodules.vtkCommonCore import vtkLogger, vtkOutputWindow, vtkStringOutputWindow

from ...messages import FLAGS, MESSAGES_AS_JSON
from ..console import CommandError, on_one_line, print_warning
from .truncation import TOO_FEW_VALUES

HEADING = re.compile(r"^(ERROR|Warning|Generic Warning): In .*, line \d+\n(?:\w+ \(\w+\): )?", re.M)
FOLLOW_UP_ERROR = re.compile("The input failed on rank|Algorithm .* returned failure")
# VTK only warns about a truncated legacy file, and continues with uninitialized values. The command
# treats that as an error.
TRUNCATED_FILE = re.compile("Error reading (ascii|binary) data")
# VTK reports an error for an empty dataset, although it reads it correctly. The command treats that
# as a warning.
EMPTY_PIECE = re.compile("No Points element available")

# A runner calls a function in each process of the job, and returns the results.
Runner = Callable[[Callable[[Any], Any]], list[Any]]

_windows: list[tuple[Any, Any]] = []


def start_capture(_: Any = None) -> None:
    _windows.append((vtkStringOutputWindow(), vtkOutputWindow.GetInstance()))
    vtkOutputWindow.SetInstance(_windows[-1][0])
    vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
    os.environ[MESSAGES_AS_JSON] = "1"


def stop_capture(_: Any = None) -> str:
    window, previous = _windows.pop()
    vtkOutputWindow.SetInstance(previous)
    if not _windows:
        del os.environ[MESSAGES_AS_JSON]
    output = window.GetOutput()
    return str(output.decode(errors="replace") if isinstance(output, bytes) else output)


def in_this_process(task: Callable[[Any], Any]) -> list[Any]:
    return [task(None)]


def format_message(raw: str) -> str:
    """Return a message on one line. Our compiled filters send JSON parts, and others plain text."""
    try:
        return on_one_line(FLAGS.text(json.JSONDecoder().raw_decode(raw)[0]))
    except (ValueError, TypeError):
        return on_one_line(raw)


def captured_messages(on_each_rank: Runner) -> tuple[list[str], list[str]]:
    """Stop capturing, and return the errors and the warnings of all ranks."""
    parts = HEADING.split("".join(on_each_rank(stop_capture)))
    errors, warnings = [], []
    for kind, raw in zip(parts[1::2], parts[2::2]):
        text = format_message(raw)
        if TRUNCATED_FILE.match(text):
            errors.append(TOO_FEW_VALUES)
        elif EMPTY_PIECE.match(text):
            warnings.append("A file of the input holds no points.")
        else:
            (errors if kind == "ERROR" else warnings).append(text)
    return errors, warnings


@contextmanager
def raising_vtk_errors(
    context: str = "", warn: bool = True, on_each_rank: Runner = in_this_process
) -> Iterator[None]:
    """Capture VTK's messages during a `with` block, print the warnings, and raise on an error.

    The exception has `context` followed by the first error that is not just a consequence of
    another.
    """
    on_each_rank(start_capture)
    try:
        yield
    finally:
        errors, warnings = captured_messages(on_each_rank)
    for text in warnings if warn else ():
        print_warning(text)
    if errors:
        cause = min(errors, key=lambda text: FOLLOW_UP_ERROR.match(text) is not None)
        raise CommandError(context + cause.removeprefix(context))
