"""Prints the command's output, warnings and errors."""

from __future__ import annotations

import sys
from functools import cache


class CommandError(Exception):
    """The job cannot be done. The command prints the message, and exits with the status 1."""


def print_diagnostic(kind: str, text: str) -> None:
    # pvbatch redirects sys.stderr to VTK's output window, whose messages this command captures.
    print(f"spline-curves: {kind}: {text}", file=sys.__stderr__, flush=True)


def print_error(text: str) -> None:
    print_diagnostic("error", text)


@cache
def print_warning(text: str) -> None:
    """Print each distinct warning only once, because a job may read its input twice."""
    print_diagnostic("warning", text)


def print_output(text: str) -> None:
    """Print a line, escaping the characters that the encoding of standard output lacks."""
    encoding = getattr(sys.__stdout__, "encoding", None) or "ascii"
    printable = text.encode(encoding, "backslashreplace").decode(encoding)
    print(printable, file=sys.__stdout__, flush=True)


def on_one_line(message: object) -> str:
    return " ".join(str(message).split())
