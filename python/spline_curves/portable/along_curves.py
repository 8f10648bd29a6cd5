"""Python versions of the VTK classes that put curves to use, most of them with a dataset."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from vtkmodules.vtkCommonDataModel import vtkDataObject
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline
from vtkmodules.vtkParallelCore import vtkMultiProcessController

from ..blocks import Block
from ..engine import Aborted, Handle, Job, JobOutput
from ..library import Task
from ..panels import panel_of
from ..results import SplineError
from ..surfaces import as_profile
from ..vtk import datasets, locating, meshes, resampling
from ..vtk.objects import VtkInput
from .base import Algorithm, AlgorithmHost, add_times_of, is_distributed, provide_output
from .output_window import warn


class AlongCurveAlgorithm(Algorithm):
    """The base of the filters that take a dataset and curves."""

    whole_ports: tuple[int, ...] = (0, 1)
    """The inputs that must be requested whole."""
    curves_port = 1

    def __init__(self, nInputPorts: int = 2, **outputs: Any) -> None:
        super().__init__(nInputPorts=nInputPorts, inputType="vtkDataObject", **outputs)

    def FillInputPortInformation(self, port: int, information: Any) -> int:
        information.Set(self.INPUT_IS_OPTIONAL(), int(port == 1))
        return int(super().FillInputPortInformation(port, information))

    def RequestInformation(self, request: Any, inputs: Sequence[Any], outputs: Any) -> int:
        add_times_of(inputs[1], outputs)
        return 1

    def RequestUpdateExtent(self, request: Any, inputs: Sequence[Any], outputs: Any) -> int:
        self.forget_result()
        # The extent that is requested of the output does not apply to these inputs.
        for port in self.whole_ports:
            if source := inputs[port].GetInformationObject(0):
                source.Remove(Pipeline.UPDATE_EXTENT())
                if source.Has(Pipeline.WHOLE_EXTENT()):
                    source.Set(Pipeline.UPDATE_EXTENT(), source.Get(Pipeline.WHOLE_EXTENT()), 6)
                if not is_distributed(outputs):
                    source.Set(Pipeline.UPDATE_PIECE_NUMBER(), 0)
                    source.Set(Pipeline.UPDATE_NUMBER_OF_PIECES(), 1)
        return 1

    def lines_of(self, inputs: Sequence[Any], outputs: Any) -> list[Block]:
        # Each rank would see only its own piece of the curves.
        if is_distributed(outputs):
            label = panel_of(self.task)[0][0].attrib["label"]
            raise SplineError(f"On several ranks, {label} needs the compiled plugin.")
        curves = vtkDataObject.GetData(inputs[self.curves_port])
        return [] if curves is None else VtkInput(curves).blocks(Task.LINES)


class vtkLocateOnSplineCurve(AlongCurveAlgorithm):
    task = "LocateOnCurve"
    whole_ports = (1,)

    def __init__(self) -> None:
        super().__init__(outputType="vtkDataObject")

    def RequestDataObject(self, request: Any, inputs: Sequence[Any], outputs: Any) -> int:
        return provide_output(
            outputs, locating.new_output(vtkDataObject.GetData(inputs[0]), self.GetStraighten())
        )

    def fill_outputs(self, inputs: Sequence[Any], outputs: Any) -> None:
        lines = self.lines_of(inputs, outputs)
        locating.fill(
            vtkDataObject.GetData(inputs[0]),
            vtkDataObject.GetData(outputs),
            self.GetStraighten(),
            lambda block: self.run([block, *lines], outputs).block(),
        )


class vtkSectionsAlongCurve(AlongCurveAlgorithm):
    task = "SectionsAlongCurve"

    def __init__(self) -> None:
        super().__init__(nOutputPorts=2)

    def FillOutputPortInformation(self, port: int, information: Any) -> int:
        information.Set(vtkDataObject.DATA_TYPE_NAME(), "vtkTable" if port else "vtkPolyData")
        return 1

    def fill_outputs(self, inputs: Sequence[Any], outputs: Any) -> None:
        lines = self.lines_of(inputs, outputs)
        found = self.run(meshes.meshes_of(vtkDataObject.GetData(inputs[0])) + lines, outputs)
        for port in (0, 1):
            datasets.fill(vtkDataObject.GetData(outputs, port), found.block(port))


class vtkResampleAlongCurve(AlongCurveAlgorithm):
    task = "ResampleAlongCurve"
    grid: Block | None = None
    """The grid that RequestInformation() has announced, or None if it could not plan one."""

    def __init__(self) -> None:
        super().__init__(outputType="vtkImageData")

    def plan(self, data: Any, lines: list[Block]) -> Block:
        return Job(self.task, self.settings, [resampling.size_of(data), *lines]).run().block()

    def announce(self, grid: Block | None, output: Any) -> None:
        extent, spacing, origin = (
            resampling.grid_of(grid) if grid else ([0, -1] * 3, [1] * 3, [0] * 3)
        )
        output.Set(Pipeline.WHOLE_EXTENT(), extent, 6)
        output.Set(vtkDataObject.SPACING(), spacing, 3)
        output.Set(vtkDataObject.ORIGIN(), origin, 3)
        output.Remove(vtkDataObject.DIRECTION())

    def updated_input(self, port: int) -> Any:
        connection = self.GetInputConnection(port, 0)
        connection.GetProducer().Update(connection.GetIndex())
        return self.GetInputDataObject(port, 0)

    def RequestInformation(self, request: Any, inputs: Sequence[Any], outputs: Any) -> int:
        # The filters downstream need the extent before any data flows, and it depends on the curve.
        ranks, self.grid = vtkMultiProcessController.GetGlobalController(), None
        if self.GetNumberOfInputConnections(1) and not (ranks and ranks.GetNumberOfProcesses() > 1):
            try:
                data = None if self.GetWidth() and self.GetSpacing() else self.updated_input(0)
                self.grid = self.plan(data, VtkInput(self.updated_input(1)).blocks(Task.LINES))
            except (SplineError, MemoryError):
                pass  # RequestData() will report the error.
        self.announce(self.grid, outputs.GetInformationObject(0))
        return super().RequestInformation(request, inputs, outputs)

    def advance(self, progress: float) -> None:
        if AlgorithmHost(self).wants_abort(progress):
            raise Aborted

    def fill_outputs(self, inputs: Sequence[Any], outputs: Any) -> None:
        data, lines = vtkDataObject.GetData(inputs[0]), self.lines_of(inputs, outputs)
        planned = Block(field_data=(self.grid or self.plan(data, lines)).field_data)
        grid = self.run([planned, *lines], outputs).block()
        self.announce(grid, outputs.GetInformationObject(0))
        if not resampling.fill(vtkDataObject.GetData(outputs), data, grid, self.advance):
            warn(self, resampling.EMPTY_IMAGE_WARNING)
            self.summary += "\n" + resampling.EMPTY_IMAGE_WARNING


class vtkSplineCurveOnSurface(AlongCurveAlgorithm):
    task = "CurveOnSurface"
    curves_port = 0

    def __init__(self) -> None:
        super().__init__(outputType="vtkPolyData")
        # The surface's blocks, and the job that has prepared them, stay until the surface changes.
        self.surface_times: list[int] = []
        self.surface: list[Block] = []
        self.last_job: Handle | None = None

    def perform(self, job: Job) -> JobOutput:
        job.reuse(self.last_job)
        self.last_job = job.handle
        return super().perform(job)

    def fill_outputs(self, inputs: Sequence[Any], outputs: Any) -> None:
        lines, surface = self.lines_of(inputs, outputs), vtkDataObject.GetData(inputs[1])
        parts = [] if surface is None else meshes.datasets_in(surface)
        if (times := [part.GetMTime() for part in parts]) != self.surface_times:
            self.surface = list(map(meshes.mesh_of, parts))
            self.surface_times, self.last_job = times, None
        datasets.fill(
            vtkDataObject.GetData(outputs), self.run(self.surface + lines, outputs).block()
        )


class vtkSweepAlongCurve(AlongCurveAlgorithm):
    task = "SweepAlongCurve"
    curves_port = 0

    def __init__(self) -> None:
        super().__init__(outputType="vtkPolyData")

    def fill_outputs(self, inputs: Sequence[Any], outputs: Any) -> None:
        lines, profile = self.lines_of(inputs, outputs), vtkDataObject.GetData(inputs[1])
        blocks = as_profile([] if profile is None else VtkInput(profile).blocks(Task.LINES))
        datasets.fill(vtkDataObject.GetData(outputs), self.run(lines + blocks, outputs).block())


class vtkLoftSplineCurves(AlongCurveAlgorithm):
    task = "LoftCurves"
    whole_ports = (0,)
    curves_port = 0

    def __init__(self) -> None:
        super().__init__(nInputPorts=1, outputType="vtkPolyData")

    def RequestInformation(self, request: Any, inputs: Sequence[Any], outputs: Any) -> int:
        return 1

    def fill_outputs(self, inputs: Sequence[Any], outputs: Any) -> None:
        surface = self.run(self.lines_of(inputs, outputs), outputs).block()
        datasets.fill(vtkDataObject.GetData(outputs), surface)
