"""Runs a Python function on every MPI rank.

Under mpiexec, pvbatch runs the script only on rank 0. The other ranks only execute the pipeline, so
the function is wrapped in a Programmable Filter to reach them.
"""

from __future__ import annotations

import pickle
from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from typing import Any

import numpy
from paraview import simple
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkUnsignedCharArray
from vtkmodules.vtkParallelCore import vtkMultiProcessController

from ...library import FOLDER
from ..with_vtk import vtk_messages

MPI_TAG = 58232
_results: list[Any] = []


def count() -> int:
    return int(vtkMultiProcessController.GetGlobalController().GetNumberOfProcesses())


def serve(task: Callable[[Any], Any], algorithm: Any) -> None:
    """Run the task on this rank, and send its result or its exception to rank 0."""
    try:
        result = task(algorithm)
    except Exception as error:  # Rank 0 waits for a reply even if the task fails.
        result = error
    controller = vtkMultiProcessController.GetGlobalController()
    if controller.GetLocalProcessId() > 0:
        controller.Send(
            numpy_to_vtk(numpy.frombuffer(pickle.dumps(result), numpy.uint8)), 0, MPI_TAG
        )
        return
    _results[:] = [result]
    for rank in range(1, count()):
        received = vtkUnsignedCharArray()
        controller.Receive(received, rank, MPI_TAG)
        _results.append(pickle.loads(vtk_to_numpy(received).data))


def as_filter(task: Callable[[Any], Any], source: Any) -> Any:
    """Return a Programmable Filter that calls `task` with its VTK algorithm on every rank.

    `task` must be a module-level function, because each rank imports it by name.
    """
    script = f"""
import runpy
runpy.run_path({ascii(str(FOLDER / "register.py"))})
import {__name__}, {task.__module__}
{__name__}.serve({task.__module__}.{task.__name__}, self)
"""
    return simple.ProgrammableFilter(Input=source, Script=script)


def results_of(task_filter: Any, time: float | None = None) -> list[Any]:
    """Update a filter from as_filter(). Return each rank's result, or raise the first exception."""
    task_filter.UpdatePipeline(time)
    results, _results[:] = list(_results), []
    for result in results:
        if isinstance(result, Exception):
            raise result
    return results


def run_on_all(
    task: Callable[[Any], Any], source: Any = None, time: float | None = None
) -> list[Any]:
    """Run `task` on every rank, and return the results. The list is empty if `source` fails."""
    with ExitStack() as stack:
        if source is None:
            source = simple.Line()
            stack.callback(simple.Delete, source)
        task_filter = as_filter(task, source)
        stack.callback(simple.Delete, task_filter)
        results = results_of(task_filter, time)
    return results


def on_each_rank(task: Callable[[Any], Any]) -> list[Any]:
    return run_on_all(task) if count() > 1 else vtk_messages.in_this_process(task)


raising_vtk_errors = partial(vtk_messages.raising_vtk_errors, on_each_rank=on_each_rank)
