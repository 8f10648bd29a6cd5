"""Turns what VTK reports into short warnings and exceptions."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from vtkmodules.vtkCommonCore import vtkLogger, vtkOutputWindow, vtkStringOutputWindow

HEADING = re.compile(r"^(ERROR|Warning|Generic Warning): In .*, line \d+\n(?:\w+ \(\w+\): )?", re.M)


class Failure(Exception):
    """The job cannot be done; the message says why."""


def tell(kind: str, text: str) -> None:
    # pvbatch routes sys.stderr through VTK's output window, and so back here.
    print(f"spline-curves: {kind}: {text}", file=sys.__stderr__, flush=True)


def as_flags(text: str, flags: dict[str, str]) -> str:
    """The text with each property's name replaced by its flag, outside quoted names."""
    return re.sub(r"'[^']*'|[\w/.]*\w", lambda word: flags.get(word[0], word[0]), text)


@contextmanager
def checked(flags: dict[str, str], warn: bool = True) -> Iterator[None]:
    """Prints VTK's warnings from the block, and raises its first error."""
    window = vtkStringOutputWindow()
    previous = vtkOutputWindow.GetInstance()
    vtkOutputWindow.SetInstance(window)
    vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
    try:
        yield
    finally:
        vtkOutputWindow.SetInstance(previous)
    output = window.GetOutput()
    parts = HEADING.split(output.decode(errors="replace") if isinstance(output, bytes) else output)
    for kind, text in zip(parts[1::2], parts[2::2]):
        message = as_flags(" ".join(text.split()), flags)
        if kind == "ERROR":
            raise Failure(message)
        if warn:
            tell("warning", message)
