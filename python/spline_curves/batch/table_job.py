"""Runs a job that needs neither VTK nor ParaView: from a text table, GPX or KML to a text table."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ..blocks import Block
from ..engine import Job, JobOutput, file_name
from ..host import Host
from ..library import Task
from ..messages import FLAGS
from ..options import Settings
from ..results import SplineError
from .arguments import Request
from .console import CommandError, on_one_line, print_warning
from .job import CommandJob
from .summary import Fitted, Size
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


def size_of(blocks: Sequence[Block], is_table: bool) -> Size:
    cells = None if is_table else sum(block.cell_count for block in blocks)
    return Size(sum(block.size for block in blocks), cells)


class TableJob(CommandJob):
    """A job that runs in this process. A subclass adds formats by overriding read() and write()."""

    host = Host()
    text: JobOutput | None = None  # This is the output of the engine's own reader.

    def read(self) -> bool:
        self.request.reads_table = not self.request.reads_map
        self.text = read_input(self.request)
        self.blocks = [self.text.block()]
        return self.request.reads_table

    def input_blocks(self) -> tuple[list[Block], str]:
        return self.blocks, self.text.finding if self.text else ""

    def fit(self) -> Fitted:
        task, blocks = self.task, self.blocks
        if task == Task.FUNCTION and blocks:
            # For y(x), the engine would take a second table as the places to evaluate at.
            outputs = [run_engine(task, self.settings, [each], host=self.host) for each in blocks]
            self.results, self.output = [output.block() for output in outputs], outputs[-1]
        else:
            self.output = run_engine(task, self.settings, blocks, host=self.host)
            self.results = list(map(self.output.block, range(len(blocks))))
        sizes = size_of(blocks, task != Task.LINES), size_of(self.results, self.request.function)
        return Fitted(*sizes, self.output.finding, self.output.grouping, self.output.smoothing)

    def write(self, path: Path) -> None:
        write_text(self.results[0], path, self.request, self.text, self.output)
