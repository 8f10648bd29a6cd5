"""Python versions of the compiled plugin's VTK classes, with the same names and methods."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from vtkmodules.vtkCommonDataModel import vtkDataObject
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline

from ..blocks import Block
from ..library import Task
from ..options import Option
from ..panels import panel_of
from ..results import SplineError
from ..vtk import datasets, locating
from ..vtk.objects import VtkInput
from .base import Algorithm, is_distributed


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


class CurveAlgorithm(Algorithm):
    def __init__(self) -> None:
        # Accepting any vtkDataObject lets the filter explain an unsuitable input itself, and stops
        # the executive from running it once per block of a composite.
        super().__init__(inputType="vtkDataObject", outputType="vtkDataObject")

    def RequestDataObject(self, request: Any, inputs: Sequence[Any], outputs: Any) -> int:
        return provide_output(
            outputs, VtkInput(vtkDataObject.GetData(inputs[0]) or vtkDataObject()).new_output()
        )

    def input_blocks(self, data: Any) -> list[Block]:
        return VtkInput(data).blocks(self.task)

    def fill_outputs(self, inputs: Sequence[Any], outputs: Any) -> None:
        source = VtkInput(vtkDataObject.GetData(inputs[0]))
        curves = self.run(source.blocks(self.task), outputs).blocks
        source.fill(vtkDataObject.GetData(outputs), curves)


class vtkSplineCurveFilter(CurveAlgorithm):
    task = Task.LINES


class vtkTableToSplineCurve(CurveAlgorithm):
    task = Task.TABLE

    def GetChosenColumns(self) -> str:
        return self.finding

    def GetChosenGrouping(self) -> str:
        return self.grouping


class AlongCurveAlgorithm(Algorithm):
    """The base of the filters that take a dataset and curves."""

    def __init__(self, **outputs: Any) -> None:
        super().__init__(nInputPorts=2, inputType="vtkDataObject", **outputs)

    def FillInputPortInformation(self, port: int, information: Any) -> int:
        information.Set(self.INPUT_IS_OPTIONAL(), int(port == 1))
        return int(super().FillInputPortInformation(port, information))

    def RequestInformation(self, request: Any, inputs: Sequence[Any], outputs: Any) -> int:
        add_times_of(inputs[1], outputs)
        return 1

    def RequestUpdateExtent(self, request: Any, inputs: Sequence[Any], outputs: Any) -> int:
        # The extent requested of an image does not apply to the curves, so request all of them.
        if curves := inputs[1].GetInformationObject(0):
            curves.Remove(Pipeline.UPDATE_EXTENT())
            if curves.Has(Pipeline.WHOLE_EXTENT()):
                curves.Set(Pipeline.UPDATE_EXTENT(), curves.Get(Pipeline.WHOLE_EXTENT()), 6)
            if not is_distributed(outputs):
                curves.Set(Pipeline.UPDATE_PIECE_NUMBER(), 0)
                curves.Set(Pipeline.UPDATE_NUMBER_OF_PIECES(), 1)
        return 1

    def lines_of(self, inputs: Sequence[Any], outputs: Any) -> list[Block]:
        # Each rank would see only its own piece of the curves.
        if is_distributed(outputs):
            label = panel_of(self.task)[0][0].attrib["label"]
            raise SplineError(f"On several ranks, {label} needs the compiled plugin.")
        curves = vtkDataObject.GetData(inputs[1])
        return [] if curves is None else VtkInput(curves).blocks(Task.LINES)


class vtkLocateOnSplineCurve(AlongCurveAlgorithm):
    task = "LocateOnCurve"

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


class vtkSplineInterpolateTable(Algorithm):
    task = Task.FUNCTION

    def __init__(self) -> None:
        super().__init__(nInputPorts=2, inputType="vtkTable", nOutputPorts=2, outputType="vtkTable")

    def FillInputPortInformation(self, port: int, information: Any) -> int:
        information.Set(self.INPUT_IS_OPTIONAL(), int(port == 1))
        return int(super().FillInputPortInformation(port, information))

    def RequestInformation(self, request: Any, inputs: Sequence[Any], outputs: Any) -> int:
        add_times_of(inputs[1], outputs)
        return 1

    def input_blocks(self, data: Any) -> list[Block]:
        return [datasets.table_of(data)]

    def fill_outputs(self, inputs: Sequence[Any], outputs: Any) -> None:
        tables = [
            vtkDataObject.GetData(port) for port in inputs if port.GetNumberOfInformationObjects()
        ]
        job_output = self.run(list(map(datasets.table_of, tables)), outputs)
        for port in (0, 1):
            datasets.fill(vtkDataObject.GetData(outputs, port), job_output.block(port))


class vtkPathTableReader(Algorithm):
    task = Task.READ

    def __init__(self) -> None:
        super().__init__(nInputPorts=0, outputType="vtkTable")
        self.series: list[str] = []

    def GetDetectedFormat(self) -> str:
        return self.finding

    def set_option(self, option: Option, *values: Any) -> None:
        if option.name == "FileName" and self.series:
            # ParaView sends an empty name along with a series.
            if values[0] in (None, "", self.series[0]):
                return
            self.series = []
        super().set_option(option, *values)

    def ClearFileNames(self) -> None:
        self.series = []
        self.Modified()

    def AddFileName(self, name: str | None) -> None:
        if name:
            self.series.append(name)
            self.settings["FileName"] = self.series[0]
            self.Modified()

    def RequestInformation(self, request: Any, inputs: Sequence[Any], outputs: Any) -> int:
        output, count = outputs.GetInformationObject(0), len(self.series)
        output.Remove(Pipeline.TIME_STEPS())
        output.Remove(Pipeline.TIME_RANGE())
        if count > 1:
            output.Set(Pipeline.TIME_STEPS(), list(map(float, range(count))), count)
            output.Set(Pipeline.TIME_RANGE(), [0.0, count - 1.0], 2)
        return 1

    def fill_outputs(self, inputs: Sequence[Any], outputs: Any) -> None:
        table, file = vtkDataObject.GetData(outputs), {}
        if len(self.series) > 1:
            time = outputs.GetInformationObject(0).Get(Pipeline.UPDATE_TIME_STEP())
            step = int(min(time, len(self.series) - 1)) if time > 0 else 0
            file["FileName"] = self.series[step]
            table.GetInformation().Set(vtkDataObject.DATA_TIME_STEP(), step)
        datasets.fill(table, self.run([], outputs, **file).block())


class vtkMapTrackReader(Algorithm):
    task = Task.READ_LINES

    def __init__(self) -> None:
        super().__init__(nInputPorts=0, outputType="vtkPolyData")

    def GetDetectedFormat(self) -> str:
        return self.finding

    def fill_outputs(self, inputs: Sequence[Any], outputs: Any) -> None:
        datasets.fill(vtkDataObject.GetData(outputs), self.run([], outputs).block())
