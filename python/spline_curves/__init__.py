"""Fit, sample and measure spline curves through points, tables and VTK datasets.

- `smooth` fits a curve to each path and returns samples of it.
- `fit` returns the curve itself, as a `Spline` that can be evaluated and measured.
- `locate` finds the nearest point on a set of curves for each point of a dataset.
- `sections` cuts a volume or a wall across its centerlines, and measures each cut.
- `resample_along` makes a straight image of the volume round a curve.
- `on_surface` draws a smooth curve that stays on a surface.
- `loft` makes the smooth surface through a series of sections.
- `sweep` makes the surface that a profile traces along a path.
- `interpolate` fits the columns of a table as functions y(x).
- `read_table` reads a text table, or a GPX or KML file.
- `describe` shows how the columns of an input are interpreted.

The package needs only NumPy. It runs the same engine as the ParaView filters, and its results are
identical to theirs. Only the names in ``__all__`` are public.

Examples
--------
>>> import spline_curves
>>> points = [[0, 0], [1, 0], [3, 0], [5, 0]]
>>> result = spline_curves.smooth(points, spacing=1, compute_arc_length=True)
>>> len(result.points), round(float(result["Length"][0]), 9)
(6, 5.0)
"""

from .along_curves import locate, on_surface, resample_along, sections
from .api import describe, fit, interpolate, read_table, smooth
from .library import VERSION
from .results import (
    Curves,
    Decision,
    Description,
    Samples,
    SplineError,
    SplineWarning,
    Surface,
    Table,
)
from .spline import Spline
from .surfaces import loft, sweep

__version__ = VERSION
__all__ = [
    "Curves",
    "Decision",
    "Description",
    "Samples",
    "Spline",
    "SplineError",
    "SplineWarning",
    "Surface",
    "Table",
    "describe",
    "fit",
    "interpolate",
    "locate",
    "loft",
    "on_surface",
    "read_table",
    "resample_along",
    "sections",
    "smooth",
    "sweep",
]
