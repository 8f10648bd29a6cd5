"""Runs a request with ParaView's readers, writers and views."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from paraview import simple

from ...library import Task
from ...options import Settings
from ...results import SplineError
from ...vtk.objects import VtkInput
from .. import files, table_job
from ..arguments import Request
from ..console import CommandError
from . import geojson, picture, reading, result_info, writing
from .plugin_loading import load_plugin
from .ranks import raising_vtk_errors


def times_to_write(request: Request, reader: Any) -> Sequence[float | None]:
    """Return the time steps to write, or [None] for an input that has no time steps."""
    times = reading.times_of(reader)
    if len(times) > 1 and request.output.suffix.lower() != ".pvd":
        request.warn_of_times(len(times))
        return times[:1]
    return [*times] or [None]


def draw(task: str, reader: Any, result: Any, settings: Settings, caption: str, path: Path) -> None:
    if task == Task.FUNCTION:
        picture.draw_functions(reader, result, caption, path)
        return

    def as_mode(mode: str) -> Any:
        if settings.get("OutputMode", "Curves") == mode:
            return result
        changed = dict(OutputMode=mode, OutputPointsPrecision="Double")
        return getattr(simple, task)(Input=reader, **(settings | changed))

    # The input points are taken from the filter too, so that they are in the same coordinates as
    # the curves even if the filter has converted degrees or units.
    picture.draw_curves(as_mode("Input Points"), as_mode("Curves"), caption, path)


def open_input(request: Request) -> tuple[Any, str, Settings]:
    with raising_vtk_errors(f"Cannot read {request.input}: "):
        reader = reading.open_input(request)
    task = request.task_for(reading.is_table(reader))
    request.refuse_unused(task)
    settings = request.settings(task)
    if not request.reads_table:
        settings |= geojson.settings_for(request.input, reader, settings)
    return reader, task, settings


def describe(request: Request) -> None:
    reader, task, settings = open_input(request)
    try:
        blocks = VtkInput(reader.GetClientSideObject().GetOutputDataObject(0)).blocks(task)
    except SplineError as error:
        raise CommandError(str(error)) from None
    table_job.describe(
        task, settings, blocks, result_info.information_property(reader, "DetectedFormat")
    )


def run(request: Request) -> None:
    load_plugin()
    if request.describe:
        return describe(request)
    with ExitStack() as stack:
        output = stack.enter_context(files.atomic_output(request.output))
        image = request.picture and stack.enter_context(files.atomic_output(request.picture))
        reader, task, settings = open_input(request)
        times = times_to_write(request, reader)
        with raising_vtk_errors():
            result = getattr(simple, task)(Input=reader, **settings)
            usable = any(result_info.has_curve(result, time, settings) for time in times)
        if not usable:
            raise CommandError(
                f"{request.input} has no usable path: {result_info.size_of(reader).why_no_curve(settings)}"
            )
        summary = result_info.summary(reader, result)
        smoothing = result_info.information_property(result, "ChosenSmoothing")
        if image:
            with raising_vtk_errors(warn=False):
                draw(task, reader, result, settings, f"{request.input.name}: {summary}", image)
        with raising_vtk_errors(f"Cannot make {request.output}: "):
            writing.write(result, times, output, request)
    request.report(summary, smoothing)
