"""The script that pvbatch runs.

It is alone in its folder because pvbatch puts that folder on sys.path, where other modules could
shadow those of Python or ParaView.
"""

import json
import os
import runpy
import signal
import sys
from pathlib import Path

runpy.run_path(str(Path(__file__).resolve().parents[3] / "register.py"))

from spline_curves.batch import command
from spline_curves.batch.in_paraview import job

# VTK's own SIGINT handler would end the process at once, and leave half-written files behind.
signal.signal(signal.SIGINT, signal.default_int_handler)
status = command.run(json.loads(os.environ["SPLINECURVES_ARGUMENTS"]), job.run)
# sys.exit() would end pvbatch before it finalizes MPI, which mpiexec reports as a crash. After an
# uncaught exception, pvbatch finalizes MPI and exits with the status 1.
if status == 1:
    sys.excepthook = lambda *_: None
    raise RuntimeError("The job failed.")
if status:
    sys.exit(status)
