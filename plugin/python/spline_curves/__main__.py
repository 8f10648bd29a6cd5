"""`python -m spline_curves` is the batch command."""

import sys

from .batch.command import main

sys.exit(main())
