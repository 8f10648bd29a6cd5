"""Asks the engine how it interprets an input, for describe() and for --describe."""

from __future__ import annotations

from collections.abc import Sequence

from .blocks import Block
from .engine import Job
from .library import Task
from .messages import MessageFormatter
from .options import Settings, options_of
from .results import Decision, Description, SplineError


def description_of(
    task: str,
    settings: Settings,
    blocks: Sequence[Block],
    formatter: MessageFormatter,
    file_format: str = "",
) -> Description:
    """Return the engine's decisions about the input.

    `file_format` is the format that the table reader detected, if the input came from a file.
    """
    first = []
    if file_format:
        is_map = file_format.startswith(("GPX", "KML"))
        option = "" if is_map else formatter.option("Delimiter", "") + ", ..."
        first.append(Decision((), "lines" if is_map else "a table", file_format, option))
    try:
        job_output = Job(task, settings, blocks, formatter).describe()
    except SplineError as error:
        # A table with no coordinates may be meant as y(x), so describe it as a function instead.
        if task != Task.TABLE or not settings.keys() <= options_of(Task.FUNCTION).keys():
            raise
        try:
            job_output = Job(Task.FUNCTION, settings, blocks, formatter).describe()
        except SplineError:
            raise error from None
        meaning = f"no curve, but a table for {formatter.function_filter}"
        first.append(Decision((), meaning, str(error), formatter.option("XColumn", "")))
    return Description(first + job_output.decisions, job_output.warnings)
