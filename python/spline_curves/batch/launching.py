"""Decides whether a job needs ParaView, and starts pvbatch for it."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys

from ..library import FOLDER
from . import files
from .arguments import Request
from .console import CommandError

DRAWING = "draw a picture"


def rank_count() -> int:
    """Return the number of MPI ranks, or 0 if this process was not started by mpiexec."""
    count = os.environ.get("OMPI_COMM_WORLD_SIZE") or os.environ.get("PMI_SIZE") or ""
    return int(count) if count.isdecimal() else 0


def find_pvbatch() -> str | None:
    return shutil.which(os.environ.get("PVBATCH") or "pvbatch")


def why_paraview(request: Request, has_vtk: bool) -> str:
    """Return the step that needs ParaView, such as "draw a picture", or "" if none does."""
    known = request.reads_table or request.reads_map or (has_vtk and files.is_vtk(request.input))
    if not known and (find_pvbatch() or not files.may_be_table(request.input)):
        return f"read {request.input}"
    if request.describe:
        return ""
    suffixes = files.TEXT_OUTPUT + (files.VTK_OUTPUT if has_vtk else ())
    if request.output.suffix.lower() not in suffixes and not request.keep_columns:
        return f"write {request.output}"
    if request.picture:
        return DRAWING
    return "run under MPI" if rank_count() > 1 else ""


def with_display(command: list[str]) -> list[str]:
    """Wrap a command in xvfb-run if that is installed, so that it can render without a screen."""
    if shutil.which("xvfb-run"):
        # xvfb-run merges standard error into standard output, so descriptor 9 carries it past.
        server = "xvfb-run -a -s '-screen 0 1400x1000x24 -noreset'"
        return [
            "sh",
            "-c",
            f"""exec {server} sh -c 'exec "$@" 2>&9' sh "$@" 9>&2""",
            "sh",
            *command,
        ]
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        raise CommandError("--picture needs a display. Install xvfb and xauth to draw without one.")
    return command


def environment_for(request: Request) -> dict[str, str]:
    environment = {
        "VTK_SMP_BACKEND_IN_USE": "STDThread",
        **os.environ,
        "PYTHONDONTWRITEBYTECODE": "1",
    }
    # The arguments go through the environment, as pvbatch crashes on empty or undecodable ones.
    environment["SPLINECURVES_ARGUMENTS"] = json.dumps(request.argv)
    # In the C locale, the Python in pvbatch would use ASCII as its encoding.
    if environment.get("LC_ALL") in ("C", "POSIX"):
        environment["LC_ALL"] = "C.UTF-8"
    return environment


def what_to_install(request: Request) -> str:
    if step := why_paraview(request, has_vtk=True):
        instead = (
            "Or leave out --picture."
            if step == DRAWING
            else "A .csv needs no ParaView, and a .vtp needs only VTK."
        )
        return (
            f"It takes ParaView to {step}, and its pvbatch was not found. Put that on the PATH, or "
            f"set PVBATCH to it. {instead}"
        )
    return (
        f"It takes VTK or ParaView to {why_paraview(request, has_vtk=False)}, and neither was "
        f"found. Install VTK with '{sys.executable} -m pip install vtk', or put ParaView's pvbatch "
        "on the PATH, or set PVBATCH to it. From one text table to a .csv needs neither."
    )


def launch(request: Request) -> None:
    pvbatch = find_pvbatch()
    if not pvbatch:
        raise CommandError(what_to_install(request))
    # MPI is turned off unless mpiexec is in use, because starting it takes longer than most jobs.
    command = [pvbatch, "--disable-registry", *([] if rank_count() else ["--no-mpi"])]
    command.append(str(FOLDER / "batch" / "in_paraview" / "start" / "main.py"))
    if request.picture:
        command = with_display(command)
    if os.name == "posix":
        os.execvpe(command[0], command, environment_for(request))
    sys.exit(subprocess.call(command, env=environment_for(request)))
