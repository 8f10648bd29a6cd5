"""Python versions of the compiled plugin's VTK classes, with the same names and methods."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from vtkmodules.vtkCommonDataModel import vtkDataObject
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline

from ..blocks import Block
from ..library import Task
from ..options import Option
from ..vtk import datasets
from ..vtk.objects import VtkInput
from .base import Algorithm, add_times_of, provide_output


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
