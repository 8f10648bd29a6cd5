"""The base class of the portable filters and readers."""

from __future__ import annotations

import math
import os
from collections.abc import Sequence
from functools import partialmethod
from typing import Any

from vtkmodules.util.vtkAlgorithm import VTKPythonAlgorithmBase
from vtkmodules.vtkCommonDataModel import vtkDataObject
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline
from vtkmodules.vtkParallelCore import vtkMultiProcessController

from ..blocks import Block
from ..engine import Aborted, Job, JobOutput
from ..library import Task
from ..messages import FLAGS, MESSAGES_AS_JSON, PROPERTIES
from ..options import Option, Settings, options_of
from ..results import SplineError
from ..vtk.objects import VtkHost
from .output_window import report_error, warn

CHOOSE_COORDINATES = "Planar", "Coordinates", "Parameterization", "CurveType", "DateOrder"
CUTOFF = {"CurveType": "Smoothing", "SmoothingMode": "Cutoff"}
SPLIT_INPUT_WARNING = (
    "The input is split among {} ranks, and the portable plugin fits each piece alone: a path that "
    "is cut stays cut, and default lengths follow the first piece. Use one rank, or the compiled plugin."
)


def unset_length(fraction: float) -> float:
    """Return the XML default of a length option: the next float after `fraction`.

    ParaView treats a property that equals its XML default as unset, and replaces it with a value
    computed from the input. The default must therefore be a number that no user would type.
    """
    return math.nextafter(fraction, 1)


def is_distributed(outputs: Any) -> bool:
    """Return whether the requested pieces go to several ranks, and are not streamed by one."""
    ranks = vtkMultiProcessController.GetGlobalController()
    pieces = outputs.GetInformationObject(0).Get(Pipeline.UPDATE_NUMBER_OF_PIECES())
    return bool(ranks and ranks.GetNumberOfProcesses() == pieces > 1)


def add_times_of(port: Any, outputs: Any) -> None:
    """Add the second input's time steps to the outputs. VTK forwards only the first input's."""
    second = port.GetInformationObject(0)
    for i in range(outputs.GetNumberOfInformationObjects() if second else 0):
        output = outputs.GetInformationObject(i)
        steps, ends = (
            sorted({time for side in (second, output) for time in side.Get(key) or ()})
            for key in (Pipeline.TIME_STEPS(), Pipeline.TIME_RANGE())
        )
        if steps:
            output.Set(Pipeline.TIME_STEPS(), steps, len(steps))
        if steps or ends:
            output.Set(Pipeline.TIME_RANGE(), [min(steps + ends), max(steps + ends)], 2)


def provide_output(outputs: Any, wanted: Any) -> int:
    """Make `wanted` the output data object, unless the current one already has its type."""
    present = vtkDataObject.GetData(outputs)
    if present is None or present.GetDataObjectType() != wanted.GetDataObjectType():
        outputs.GetInformationObject(0).Set(vtkDataObject.DATA_OBJECT(), wanted)
    return 1


class AlgorithmHost(VtkHost):
    def __init__(self, algorithm: Any) -> None:
        self.algorithm = algorithm

    def wants_abort(self, progress: float) -> bool:
        self.algorithm.UpdateProgress(progress)
        return bool(self.algorithm.GetAbortExecute())


class Algorithm(VTKPythonAlgorithmBase):  # type: ignore[misc]
    """A VTK algorithm that runs one task of the engine.

    Each subclass automatically gets a Set and a Get method for every option of its `task`.
    """

    task: str

    def __init__(self, **ports: Any) -> None:
        super().__init__(**ports)
        self.settings: Settings = {}
        self.forget_result()
        self.traits = [1, 0, 0, 0, 1, 0, 0, 0]
        self.measured: dict[bool, tuple[Any, float]] = {}

    def __init_subclass__(cls) -> None:
        for name, option in options_of(cls.task).items() if hasattr(cls, "task") else ():
            setattr(cls, f"Set{name}", partialmethod(cls.set_option, option))
            setattr(cls, f"Get{name}", partialmethod(cls.get_option, option))
            if option.type == "length":
                setattr(cls, f"Get{name}Range", partialmethod(cls.default_range, option))
            if option.type in ("texts", "numbers"):
                setattr(cls, f"Clear{name}", partialmethod(cls.clear, option))
                setattr(cls, f"Add{name[:-1]}", partialmethod(cls.append, option))

    def forget_result(self, reason: str = "") -> None:
        self.finding = self.grouping = self.smoothing = ""
        self.summary = reason
        # Any option may be the cause of an error, or its remedy.
        self.traits = [1] * 8

    def clear(self, option: Option) -> None:
        self.set_option(option, [])

    def append(self, option: Option, entry: str | float | None) -> None:
        if entry not in (None, "", "(none)", "(automatic)"):
            self.settings.setdefault(option.name, []).append(entry)
            self.Modified()

    def set_option(self, option: Option, *values: Any) -> None:
        # ParaView passes an empty string as None.
        value = list(values) if len(values) > 1 else "" if values[0] is None else values[0]
        if self.settings.get(option.name) != value:
            self.settings[option.name] = value
            self.Modified()

    def get_option(self, option: Option) -> Any:
        default = option.numbers[0] if len(option.numbers) == 1 else option.numbers or option.text
        if option.type == "length" and option.name not in self.settings:
            return self.default_range(option)[1]
        return self.settings.get(option.name, default)

    def GetChosenSmoothing(self) -> str:
        return self.smoothing

    def GetSummary(self) -> str:
        return self.summary

    def GetInputTraits(self) -> list[int]:
        return self.traits

    def LimitNumberOfPoints(self, limit: float) -> None:
        self.SetMaximumNumberOfPoints(limit)

    def input_blocks(self, data: Any) -> list[Block]:
        raise NotImplementedError

    def fill_outputs(self, inputs: Sequence[Any], outputs: Any) -> None:
        raise NotImplementedError

    def perform(self, job: Job) -> JobOutput:
        return job.run(AlgorithmHost(self))

    def run(self, blocks: list[Block], outputs: Any, **changes: Any) -> JobOutput:
        # Each rank decides on its own whether the input is split. A collective call could wait
        # forever for a rank whose input has failed.
        request = outputs.GetInformationObject(0)
        has_share = request.Get(Pipeline.UPDATE_PIECE_NUMBER()) > 0 and is_distributed(outputs)
        if has_share and any(block.size for block in blocks):
            warn(self, SPLIT_INPUT_WARNING.format(request.Get(Pipeline.UPDATE_NUMBER_OF_PIECES())))
        formatter = FLAGS if MESSAGES_AS_JSON in os.environ else PROPERTIES
        job_output = self.perform(Job(self.task, {**self.settings, **changes}, blocks, formatter))
        self.finding, self.grouping = job_output.finding, job_output.grouping
        self.smoothing, self.summary = job_output.smoothing, job_output.summary
        self.traits = job_output.traits
        for warning in job_output.warnings:
            # Mild advice stays in the Summary, unless there is none or the command is reading.
            if warning.kind not in job_output.mild_kinds or not self.summary or formatter is FLAGS:
                warn(self, str(warning))
        return job_output

    def RequestUpdateExtent(self, request: Any, inputs: Sequence[Any], outputs: Any) -> int:
        # This request begins each update. If the input then fails, RequestData() is never called.
        self.forget_result()
        return 1

    def RequestData(self, request: Any, inputs: Sequence[Any], outputs: Any) -> int:
        try:
            self.fill_outputs(inputs, outputs)
            return 1
        except (Aborted, SplineError, MemoryError) as error:
            for port in range(self.GetNumberOfOutputPorts()):
                vtkDataObject.GetData(outputs, port).Initialize()
            if isinstance(error, Aborted):
                self.forget_result("Aborted.")
                return 1
            message = str(error) or "Out of memory."
            self.forget_result(f"Error: {message}")
            report_error(self, message)
            return 0

    def default_range(self, length: Option) -> tuple[float, float]:
        """Return the range of a length option, whose maximum ParaView uses as the default."""
        along_x = self.task == Task.FUNCTION and length.name == "CutoffLength"
        return 0.0, length.numbers[0] * self.measure(along_x)

    def update_new_input(self) -> None:
        """Update the input if a default length needs its size and a script has not updated it yet.

        With several ranks nothing is done, because only this rank would take part in the update.
        """
        ranks = vtkMultiProcessController.GetGlobalController()
        lengths = [option for option in options_of(self.task).values() if option.type == "length"]
        unset = any(
            self.settings.get(length.name) == unset_length(length.numbers[0]) for length in lengths
        )
        if not unset or (ranks and ranks.GetNumberOfProcesses() > 1):
            return
        data = self.GetInputDataObject(0, 0)
        if data is None or data.GetUpdateTime() == 0:
            self.GetInputAlgorithm().Update()

    def GetInputSize(self) -> float:
        return self.measure(along_x=False)

    def measure(self, along_x: bool) -> float:
        """Return the input's size. That of a function y(x) is the range of y, or else of x."""
        if self.GetNumberOfInputConnections(0) == 0:
            return 1.0
        if not self.measured:
            self.update_new_input()
        data = self.GetInputDataObject(0, 0)
        if data is None:
            return 1.0
        # ParaView asks for the size after every Apply, so it is cached until the input or an
        # option that can affect the choice of coordinates changes.
        columns = [
            (name, value)
            for name, value in self.settings.items()
            if name.endswith(("Column", "Columns", "Array")) or name in CHOOSE_COORDINATES
        ]
        state = data.GetMTime(), repr(columns)
        if along_x not in self.measured or self.measured[along_x][0] != state:
            # The engine measures along x if the mode is Cutoff.
            mode = CUTOFF if along_x else {"SmoothingMode": "Automatic"}
            settings = {**self.settings, **mode}
            try:
                size = Job(self.task, settings, self.input_blocks(data)).measure()
            except (SplineError, MemoryError):
                size = 1.0  # RequestData() will report the error.
            self.measured[along_x] = state, size
        return self.measured[along_x][1]
