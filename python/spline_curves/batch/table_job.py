"""Runs a job that needs neither VTK nor ParaView: from a text table, GPX or KML to a text table."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ..blocks import Block
from ..describing import description_of
from ..engine import Job, JobOutput, file_name
from ..host import Host
from ..library import Task
from ..messages import FLAGS
from ..options import Settings
from ..results import SplineError
from . import files
from .arguments import Request
from .console import CommandError, on_one_line, print_output, print_warning
from .summary import Size, summary_line
from .table_output import as_rows, in_input_layout


def run_engine(
    task: str, settings: Settings, blocks: Sequence[Block], context: str = "", host: Host = Host()
) -> JobOutput:
    try:
        job_output = Job(task, settings, blocks, FLAGS).run(host)
    except (SplineError, MemoryError) as error:
        raise CommandError(context + on_one_line(error)) from None
    for warning in job_output.warnings:
        print_warning(on_one_line(warning))
    return job_output


def read_input(request: Request) -> JobOutput:
    settings = {**request.settings(Task.READ), "FileName": file_name(request.input)}
    return run_engine(Task.READ_LINES if request.reads_map else Task.READ, settings, [])


def write_text(
    result: Block,
    path: Path,
    request: Request,
    read: JobOutput | None = None,
    interpretation: JobOutput | None = None,
) -> None:
    """Write a result as a text table.

    --keep-columns needs the reader's output (`read`) and the engine's `interpretation` of it. Both
    are recomputed if the caller does not have them.
    """
    if request.keep_columns:
        read = read or read_input(request)
        task = request.table_task
        interpretation = (
            interpretation or Job(task, request.settings(task), [read.block(0)]).describe()
        )
        rows = in_input_layout(result, read.block(0), interpretation)
        rows.field_data += read.block(1).field_data
    else:
        rows = as_rows(result)
    run_engine(Task.WRITE, {"FileName": file_name(path)}, [rows], f"Cannot make {request.output}: ")


def describe(task: str, settings: Settings, blocks: Sequence[Block], file_format: str) -> None:
    try:
        print_output(str(description_of(task, settings, blocks, FLAGS, file_format)))
    except (SplineError, MemoryError) as error:
        raise CommandError(on_one_line(error)) from None


def size_of(blocks: Sequence[Block], is_table: bool) -> Size:
    cells = None if is_table else sum(block.cell_count for block in blocks)
    return Size(sum(block.size for block in blocks), cells)


class TableJob:
    """A job that runs in this process. A subclass adds formats by overriding read() and write()."""

    host = Host()

    def __init__(self, request: Request) -> None:
        self.request = request
        self.text: JobOutput | None = None  # This is the output of the engine's own reader.

    def read(self) -> tuple[str, list[Block]]:
        """Return the task that suits the input, and the input's blocks."""
        self.request.reads_table = not self.request.reads_map
        self.text = read_input(self.request)
        return self.request.task_for(self.request.reads_table), [self.text.block()]

    def write(self, results: list[Block], interpretation: JobOutput, path: Path) -> None:
        write_text(results[0], path, self.request, self.text, interpretation)

    def open_input(self) -> tuple[str, Settings, list[Block]]:
        task, blocks = self.read()
        self.request.refuse_unused(task)
        return task, self.request.settings(task), blocks

    def fit(
        self, task: str, settings: Settings, blocks: list[Block]
    ) -> tuple[list[Block], JobOutput]:
        """Return a result for each block, and the output of the engine's last run."""
        if task == Task.FUNCTION and blocks:
            # For y(x), the engine would take a second table as the places to evaluate at.
            outputs = [run_engine(task, settings, [block], host=self.host) for block in blocks]
            return [output.block() for output in outputs], outputs[-1]
        output = run_engine(task, settings, blocks, host=self.host)
        return list(map(output.block, range(len(blocks)))), output

    def run(self) -> None:
        request = self.request
        if request.describe:
            task, settings, blocks = self.open_input()
            return describe(task, settings, blocks, self.text.finding if self.text else "")
        with files.atomic_output(request.output) as path:
            task, settings, blocks = self.open_input()
            results, output = self.fit(task, settings, blocks)
            before, after = size_of(blocks, task != Task.LINES), size_of(results, request.function)
            if not after.is_usable(settings):
                raise CommandError(
                    f"{request.input} has no usable path: {before.why_no_curve(settings)}"
                )
            self.write(results, output, path)
        request.report(
            summary_line(before, after, output.finding, output.grouping), output.smoothing
        )
