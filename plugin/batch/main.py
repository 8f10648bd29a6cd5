"""The batch command's entry point, run by pvbatch."""

import os
import sys

sys.path.insert(0, os.path.dirname(os.path.abspath(__file__)))

from spline_curves.command import run

sys.exit(run(sys.argv[1:]))
