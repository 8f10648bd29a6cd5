"""Runs a job of the C library on blocks of NumPy arrays. Contiguous numbers are not copied."""

from __future__ import annotations

import ctypes
import json
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, takewhile
from typing import Any

import numpy

from . import library
from .blocks import Array, Block, Cells, Pieces, Values
from .host import Host, exception_safe_callback
from .library import CArray, Place, c, decode, encode
from .messages import PROPERTIES, MessageFormatter
from .options import Settings
from .results import Decision, SplineError, SplineWarning


class Aborted(Exception):
    """The job stopped because Host.wants_abort() returned true."""


@dataclass
class JobOutput:
    """The output of a job.

    `finding` and `smoothing` are the texts of spline_curves_finding() and
    spline_curves_chosen_smoothing(). The fields after them are members of spline_curves_report().
    """

    blocks: list[Block]
    warnings: list[SplineWarning]
    finding: str
    smoothing: str
    columns: list[str]
    coordinates: list[str]
    scales: list[float]
    tree: list[str]
    grouping: str
    decisions: list[Decision]
    summary: str
    mild_kinds: set[str]
    traits: list[int]

    def block(self, index: int = 0) -> Block:
        """Return an output block. A block that has no arrays may be absent from `blocks`."""
        return self.blocks[index] if index < len(self.blocks) else Block()


class Handle:
    """Owns a spline_curves_job, and frees it once no NumPy view of its memory is left."""

    # The class holds this function, because a module's globals may be gone when Python exits.
    free = c.spline_curves_free
    _as_parameter_ = ctypes.c_void_p()

    def __init__(self, task: str, formatter: MessageFormatter) -> None:
        self.formatter = formatter
        self._as_parameter_ = ctypes.c_void_p(c.spline_curves_new(library.number_of(task)))

    def __del__(self) -> None:
        self.free(self)

    def report(self) -> Any:
        return json.loads(decode(c.spline_curves_report(self)))

    def check(self, status: int) -> None:
        """Raise the exception that corresponds to a spline_curves_status, unless it is success."""
        if status:
            kinds = {library.OUT_OF_MEMORY: MemoryError, library.ABORTED: Aborted}
            raise kinds.get(status, SplineError)(self.formatter.text(self.report()["error"]))

    def view(self, address: int | None, shape: tuple[int, int], code: str) -> Values:
        """Return a NumPy view of memory that the job owns. The view keeps this handle alive."""
        size = shape[0] * shape[1] * numpy.dtype(code).itemsize
        if not address or not size:
            return numpy.empty(shape, code)
        memory: Any = (ctypes.c_char * size).from_address(address)
        memory.owner = self
        return numpy.frombuffer(memory, code).reshape(shape)


def arrays_with_places(block: Block) -> Iterator[tuple[Place, Array, int]]:
    """Yield (place, array, cell type) for each array of a block, in the order the job needs."""
    if block.points:
        yield Place.POINTS, block.points, 0
    for cells in block.cells:
        yield Place.CELL_OFFSETS, cells.offsets, cells.cell_type
        yield Place.CELL_IDS, cells.ids, 0
        if cells.cell_types:
            yield Place.CELL_TYPES, cells.cell_types, 0
    for place, arrays in groups_of(block).items():
        for array in arrays:
            yield place, array, 0
    if not block.points and not block.point_data:
        # The engine only learns of a block through its arrays, so an empty block needs one too.
        yield Place.POINTS, Array("", numpy.empty((0, 3))), 0


def groups_of(block: Block) -> dict[Place, list[Array]]:
    return {
        Place.POINT_DATA: block.point_data,
        Place.CELL_DATA: block.cell_data,
        Place.FIELD_DATA: block.field_data,
    }


def c_text(text: str) -> bytes:
    if "\0" in text:
        raise SplineError(f"The name {text!r} holds a zero byte.")
    return encode(text)


def file_name(path: str | os.PathLike[str]) -> str:
    """Return a path as a string that encodes to the file system's own bytes in any locale."""
    return decode(os.fsencode(path))


class Job:
    """A job of the C library, with its options set and its input added.

    Each input array is tagged with its position in `inputs`, counted from 1, so that an output
    array can be traced back to it. `allocated` maps addresses to the output arrays that the host
    provided.
    """

    def __init__(
        self,
        task: str,
        settings: Settings,
        blocks: Sequence[Block] = (),
        formatter: MessageFormatter = PROPERTIES,
    ) -> None:
        self.handle = Handle(task, formatter)
        self.inputs: list[Array] = []
        self.allocated: dict[int, tuple[Values, Any]] = {}
        for name, value in settings.items():
            # An empty list is skipped. It is the default of every list option, and set() could not
            # tell whether it is a list of strings or of numbers.
            if values := list(value) if isinstance(value, (list, tuple)) else [value]:
                self.set(name, values)
        for number, block in enumerate(blocks):
            for place, array, cell_type in arrays_with_places(block):
                self.add(array, CArray(number, place, cell_type))

    def set(self, name: str, values: list[Any]) -> None:
        if all(isinstance(value, str) for value in values):
            texts = (ctypes.c_char_p * len(values))(*map(c_text, values))
            status = c.spline_curves_set_texts(self.handle, encode(name), texts, len(values))
        else:
            numbers = (ctypes.c_double * len(values))(*values)
            status = c.spline_curves_set_numbers(self.handle, encode(name), numbers, len(values))
        self.handle.check(status)

    def add(self, array: Array, described: CArray) -> None:
        values = array.values
        code = f"{values.dtype.kind}{values.itemsize}"
        if not (values.flags.c_contiguous and values.flags.aligned and values.dtype.isnative):
            values = numpy.array(values, code, order="C")
            array = replace(array, values=values)
        self.inputs.append(array)
        described.tag, described.roles = len(self.inputs), array.roles
        described.name, described.values = c_text(array.name), values.ctypes.data
        described.unit = c_text(array.unit)
        described.tuples, described.components = values.shape
        described.type = library.TEXT if array.is_text else library.NUMBER_TYPES.index(code)
        if array.texts:
            texts = encode("\0".join(array.texts) + "\0")
            if texts.count(0) != len(array.texts):
                raise SplineError(f"A text of '{array.name}' holds a zero byte.")
            described.texts = ctypes.cast(ctypes.c_char_p(texts), ctypes.c_void_p).value
            described.texts_size = len(texts)
        self.handle.check(c.spline_curves_add(self.handle, described))

    def reuse(self, earlier: Handle | None) -> None:
        """Keep what the job builds from its mesh, starting from what an earlier job has kept."""
        self.handle.check(c.spline_curves_reuse(self.handle, earlier))

    def measure(self) -> float:
        """Return the size of the input, of which the default lengths are fractions."""
        size = ctypes.c_double()
        self.handle.check(c.spline_curves_measure(self.handle, size))
        return size.value

    def describe(self) -> JobOutput:
        self.handle.check(c.spline_curves_describe(self.handle))
        return self.output()

    def run(self, host: Host = Host()) -> JobOutput:
        return self.perform(c.spline_curves_run, host)

    def fit(self) -> tuple[JobOutput, list[Pieces]]:
        job_output, fitted = self.perform(c.spline_curves_fit, Host()), []
        for found in takewhile(bool, (c.spline_curves_fitted(self.handle, i) for i in count())):
            each = found.contents
            breaks = self.handle.view(each.breaks, (each.segments + 1, 1), "f8").flatten()
            coefficients = self.handle.view(each.coefficients, (each.segments, 12), "f8").copy()
            fitted.append(
                Pieces(breaks, coefficients, each.origin, each.direction, bool(each.closed))
            )
        return job_output, fitted

    def perform(self, work: Any, host: Host) -> JobOutput:
        """Call `work` (spline_curves_run or spline_curves_fit) with the host's callbacks."""

        def poll(request: Any) -> bool:
            return host.wants_abort(request.contents.progress)

        def allocate(request: Any) -> int:
            wanted = request.contents.array.contents
            shape, code = (wanted.tuples, wanted.components), library.NUMBER_TYPES[wanted.type]
            values, holder = host.allocate(shape, code, self.input_array_of(wanted))
            address: int = values.ctypes.data
            self.allocated[address] = values, holder
            return address

        caught: list[BaseException] = []
        callbacks = (
            library.Poll(exception_safe_callback(poll, True, caught)),
            library.Allocate(exception_safe_callback(allocate, None, caught)),
        )
        status = work(self.handle, library.CHost(host.thread_count(), None, *callbacks))
        if status:
            # A caught exception refers to this job through its traceback. That cycle would keep
            # the memory of the failed job until Python next collects garbage.
            self.allocated.clear()
        if caught and not isinstance(caught[0], MemoryError):
            raise caught.pop(0)
        caught.clear()
        self.handle.check(status)
        return self.output()

    def output(self) -> JobOutput:
        report, formatter = self.handle.report(), self.handle.formatter
        return JobOutput(
            self.read_blocks(),
            [formatter.warning(each["kind"], each["parts"]) for each in report["warnings"]],
            decode(c.spline_curves_finding(self.handle)),
            formatter.advice(decode(c.spline_curves_chosen_smoothing(self.handle))),
            report["columns"],
            report["coordinates"],
            report["scales"],
            report["tree"],
            report["grouping"],
            [formatter.decision(**decision) for decision in report["decisions"]],
            formatter.advice("\n".join(map(formatter.text, report["summary"]))),
            {each["kind"] for each in report["warnings"] if each["mild"]},
            list(map(int, report["traits"])),
        )

    def input_array_of(self, described: CArray) -> Array | None:
        """Return the input array from which an output array was derived, if there is one."""
        return self.inputs[described.tag - 1] if described.tag else None

    def read_array(self, described: CArray) -> Array:
        name, shape = decode(described.name), (described.tuples, described.components)
        original, is_text = self.input_array_of(described), described.type == library.TEXT
        if original and described.values == original.values.ctypes.data and name == original.name:
            return original
        code = "i8" if is_text else library.NUMBER_TYPES[described.type]
        values, source = self.allocated.pop(described.values, None) or (
            self.handle.view(described.values, shape, code),
            None,
        )
        array = Array(
            name, values, None, described.roles, decode(described.unit), host_array=source
        )
        if original:
            array.unit, array.component_names, array.host_type = (
                original.unit,
                original.component_names,
                original.host_type,
            )
        if is_text and described.texts:
            array.texts = decode(ctypes.string_at(described.texts, described.texts_size)).split(
                "\0"
            )[:-1]
        elif is_text and original:
            array.texts, array.host_array = original.texts, original.host_array
        return array

    def read_blocks(self) -> list[Block]:
        blocks: list[Block] = []
        for i in count():
            if not (found := c.spline_curves_result(self.handle, i)):
                break
            described = found.contents
            while len(blocks) <= described.block:
                blocks.append(Block())
            block, place, array = (
                blocks[described.block],
                described.place,
                self.read_array(described),
            )
            if place == Place.POINTS:
                block.points = array
            elif place == Place.CELL_OFFSETS:
                block.cells.append(Cells(described.cell_type, array, array))
            elif place == Place.CELL_IDS:
                block.cells[-1].ids = array
            else:
                groups_of(block)[place].append(array)
        return blocks
