"""The command's entry point. It runs a job in this process if it can, and otherwise in ParaView."""

from __future__ import annotations

import sys
from collections.abc import Callable

from . import files, launching
from .arguments import Request
from .console import CommandError, print_error, print_warning
from .table_job import TableJob

# By the shell's convention, the exit status after Ctrl-C is 128 + SIGINT.
INTERRUPTED = 130


def local_job(request: Request, use_vtk: bool) -> TableJob | None:
    """Return the job if it can run in this process. VTK is imported only if the job needs it."""
    if not launching.why_paraview(request, has_vtk=False):
        return TableJob(request)
    if not use_vtk or launching.why_paraview(request, has_vtk=True):
        return None
    try:
        from .with_vtk.job import VtkJob
    except ImportError:
        return None
    return VtkJob(request)


def run(argv: list[str], with_paraview: Callable[[Request], None], use_vtk: bool = False) -> int:
    """Run a command line, and return the exit status: 1 for a failed job, 2 for a syntax error.

    `with_paraview` is called for a job that needs ParaView. Outside pvbatch it starts pvbatch, and
    inside pvbatch it runs the job. With `use_vtk`, VTK alone is preferred for its own formats.
    """
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    print_warning.cache_clear()
    try:
        request = Request(argv)
        with files.exiting_on_termination():
            if job := local_job(request, use_vtk):
                job.run()
            else:
                with_paraview(request)
    except (CommandError, OSError) as failure:
        print_error(str(failure))
        return 1
    except SystemExit as ending:
        sys.stdout.flush()
        return int(ending.code or 0)
    except KeyboardInterrupt:
        return INTERRUPTED
    return 0


def main() -> int:
    return run(sys.argv[1:], launching.launch, use_vtk=True)
