"""The job from one text table to another, which needs no ParaView."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ..blocks import Block
from ..engine import Job, Outcome, file_name
from ..library import Task
from ..options import Settings
from ..results import SplineError
from . import files
from .arguments import Request
from .rows import as_rows
from .telling import Failure, Size, summary, tell, with_flags


def run_engine(
    task: Task, settings: Settings, blocks: Sequence[Block], context: str = ""
) -> Outcome:
    try:
        outcome = Job(task, settings, blocks).run()
    except (SplineError, MemoryError) as error:
        raise Failure(context + with_flags(str(error))) from None
    for warning in outcome.warnings:
        tell("warning", with_flags(warning))
    return outcome


def write_text(block: Block, path: Path, shown: Path) -> None:
    run_engine(
        Task.WRITE, {"FileName": file_name(path)}, [as_rows(block)], f"Cannot make {shown}: "
    )


def run(request: Request) -> None:
    task = request.table_task
    with files.staged(request.output) as output:
        reading = {**request.settings(Task.READ), "FileName": file_name(request.input)}
        table = run_engine(Task.READ, reading, []).block()
        request.refuse_unused(task)
        outcome = run_engine(task, request.settings(task), [table])
        result = outcome.block()
        before, after = Size(table.size), Size(
            result.size, None if request.function else result.cell_count
        )
        if not after.is_usable():
            raise Failure(f"{request.input} has no usable path: {before.why_no_curve()}")
        write_text(result, output, request.output)
    request.report(summary(before, after, outcome.finding, result.words("Grouping")))
