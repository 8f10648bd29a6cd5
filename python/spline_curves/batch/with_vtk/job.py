"""Runs a request in this process, with VTK's readers and writers."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from vtkmodules.vtkCommonDataModel import vtkPolyData, vtkTable

from ...blocks import Block
from ...results import SplineError
from ...vtk import datasets
from ...vtk.objects import VtkHost, VtkInput
from .. import files
from ..console import CommandError
from ..table_job import TableJob
from . import reading, writing
from .pieces import as_one_dataset
from .vtk_messages import raising_vtk_errors


class VtkJob(TableJob):
    host = VtkHost()
    source: VtkInput | None = None  # This stays None for a text table, GPX or KML.

    def read(self) -> bool:
        if not files.is_vtk(self.request.input):
            return super().read()
        data, steps = reading.read(self.request.input)
        self.source = VtkInput(data)
        tables = [leaf.IsA("vtkTable") for leaf in self.source.leaves]
        is_table = any(tables) and all(tables)
        task = self.request.task_for(is_table)
        if not self.request.describe:
            self.request.warn_of_times(steps)
        try:
            self.blocks = self.source.blocks(task)
        except SplineError as error:
            raise CommandError(str(error)) from None
        return is_table

    def as_vtk(self, results: list[Block]) -> Any:
        """Return the results as a VTK object, which is a composite if the input is one."""
        kind = vtkTable if self.request.function else vtkPolyData
        if not self.source or not self.source.is_tree:
            return datasets.fill(kind(), results[0])
        given, output = self.source.data, self.source.new_output()
        output.CopyStructure(given)
        output.GetFieldData().ShallowCopy(given.GetFieldData())
        for place, result in zip(datasets.blocks_of(given), results):
            output.SetDataSet(place, datasets.fill(kind(), result))
        return output

    def write(self, path: Path) -> None:
        request, is_table = self.request, self.request.function
        with raising_vtk_errors(f"Cannot make {request.output}: "):
            data = self.as_vtk(self.results)
            if writing.holds_one_dataset(path, is_table, request):
                writing.write_dataset(as_one_dataset(data, is_table), path, request)
            elif writing.holds_blocks(path, data):
                writing.write_blocks(data, path)
            else:
                raise writing.wrong_suffix(path, is_table)
