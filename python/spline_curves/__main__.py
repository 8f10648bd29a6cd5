"""Makes `python -m spline_curves` run the spline-curves command."""

import sys

from .batch.command import main

sys.exit(main())
