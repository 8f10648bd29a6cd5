"""What pvbatch runs. It is alone in its folder, since pvbatch puts that on sys.path."""

import json
import os
import runpy
import signal
import sys
from pathlib import Path

runpy.run_path(str(Path(__file__).resolve().parents[3] / "register.py"))

from spline_curves.batch import command
from spline_curves.batch.in_paraview import job

# VTK's own handler would end the process, and leave its half-written files.
signal.signal(signal.SIGINT, signal.default_int_handler)
status = command.run(json.loads(os.environ["SPLINECURVES_ARGUMENTS"]), job.run)
# sys.exit() leaves pvbatch before it has ended MPI, which mpiexec takes for a crash. An exception
# lets it finish, with the status 1.
if status == 1:
    sys.excepthook = lambda *_: None
    raise RuntimeError("The job failed.")
if status:
    sys.exit(status)
