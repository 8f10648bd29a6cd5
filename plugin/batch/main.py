"""The batch command's entry point, run by pvbatch."""

import os
import sys

sys.path.insert(0, os.path.dirname(os.path.abspath(__file__)))

from spline_curves.command import run

status = run([os.environ[f"SPLINECURVES_ARGUMENT_{i}"] for i in range(int(sys.argv[1]))])
# sys.exit() leaves pvbatch before it has ended MPI, which mpiexec takes for a crash. An exception
# lets it finish, with the status 1.
if status == 1:
    sys.excepthook = lambda *_: None
    raise RuntimeError("The job failed.")
if status:
    sys.exit(status)
