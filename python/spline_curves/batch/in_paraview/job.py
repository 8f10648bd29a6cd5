"""Runs a request with ParaView's readers, writers and views."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from paraview import simple

from ...blocks import Block
from ...library import Task
from ...vtk.objects import VtkInput
from ..arguments import Request
from ..job import CommandJob
from ..summary import Fitted
from . import geojson, picture, reading, writing
from .plugin_loading import load_plugin
from .ranks import raising_vtk_errors
from .result_info import information_property, size_of


def times_to_write(request: Request, reader: Any) -> Sequence[float | None]:
    """Return the time steps to write, or [None] for an input that has no time steps."""
    times = reading.times_of(reader)
    if len(times) > 1 and request.output.suffix.lower() != ".pvd":
        request.warn_of_times(len(times))
        return times[:1]
    return [*times] or [None]


class ParaViewJob(CommandJob):
    def read(self) -> bool:
        load_plugin()
        with raising_vtk_errors(f"Cannot read {self.request.input}: "):
            self.reader = reading.open_input(self.request)
        return reading.is_table(self.reader)

    def open_input(self) -> None:
        super().open_input()
        if not self.request.reads_table:
            self.settings |= geojson.settings_for(self.request.input, self.reader, self.settings)

    def input_blocks(self) -> tuple[list[Block], str]:
        data = self.reader.GetClientSideObject().GetOutputDataObject(0)
        return VtkInput(data).blocks(self.task), information_property(self.reader, "DetectedFormat")

    def new_filter(self, **changes: Any) -> Any:
        return getattr(simple, self.task)(Input=self.reader, **(self.settings | changes))

    def fit(self) -> Fitted:
        self.times = times_to_write(self.request, self.reader)
        with raising_vtk_errors():
            self.result = self.new_filter()
            # The summary is that of the first time step that has a curve.
            for time in self.times:
                self.result.UpdatePipeline(time)
                if size_of(self.result).is_usable(self.settings):
                    break
        names = "ChosenColumns", "ChosenGrouping", "ChosenSmoothing"
        texts = [information_property(self.result, name) for name in names]
        return Fitted(size_of(self.reader), size_of(self.result), *texts)

    def in_mode(self, mode: str) -> Any:
        if self.settings.get("OutputMode", "Curves") == mode:
            return self.result
        return self.new_filter(OutputMode=mode, OutputPointsPrecision="Double")

    def draw(self, caption: str, path: Path) -> None:
        with raising_vtk_errors(warn=False):
            if self.task == Task.FUNCTION:
                picture.draw_functions(self.reader, self.result, caption, path)
            else:
                # The input points are taken from the filter too, so that they are in the same
                # coordinates as the curves even if the filter has converted degrees or units.
                picture.draw_curves(
                    self.in_mode("Input Points"), self.in_mode("Curves"), caption, path
                )

    def write(self, path: Path) -> None:
        with raising_vtk_errors(f"Cannot make {self.request.output}: "):
            writing.write(self.result, self.times, path, self.request)


def run(request: Request) -> None:
    ParaViewJob(request).run()
