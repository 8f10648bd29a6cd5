"""The public functions that make surfaces from curves."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy

from . import paths
from .along_curves import lines_of
from .api import attach_array_options
from .blocks import Array, Block
from .columns import by_name, from_numpy
from .engine import JobOutput
from .host import Host
from .keywords import document_options, settings_of
from .results import Curves, Surface
from .running import run

if TYPE_CHECKING:
    from .running import Setting


def as_profile(blocks: list[Block]) -> list[Block]:
    """Mark blocks as the profile of a sweep, which the engine gets together with the paths."""
    return [
        replace(block, field_data=[Array("SplineProfile", numpy.ones((1, 1)))]) for block in blocks
    ]


def lines_with_arrays(curves: Any) -> list[Block]:
    """Return the curves as blocks, with the arrays that the result of `smooth` has."""
    blocks = lines_of(curves)
    if isinstance(curves, Curves):
        blocks[0].point_data = [from_numpy(*pair) for pair in curves.point_arrays.items()]
        own = {**curves.curve_arrays, "CurveId": numpy.arange(len(curves.offsets) - 1)}
        blocks[0].cell_data = [from_numpy(*pair) for pair in own.items()]
    return blocks


def surface_of(block: Block, summary: str) -> Surface:
    assert block.points
    ids, in_quads = block.cells[0].ids.values, 4 * numpy.count_nonzero(block.cells[0].sizes() == 4)
    return Surface(
        block.points.values,
        ids[:in_quads].reshape(-1, 4),
        ids[in_quads:].reshape(-1, 3),
        by_name(block.point_data),
        by_name(block.cell_data),
        summary,
    )


def vtk_host_for(curves: Any) -> Host:
    """Return the host that makes the output in VTK's memory, if the curves are a dataset."""
    if not paths.is_vtk(paths.as_arrays(curves)):
        return Host()
    from .vtk.objects import VtkHost

    return VtkHost()


def surface_like(curves: Any, found: JobOutput) -> Any:
    """Return the output as poly data if the curves were a dataset, and otherwise as a Surface."""
    if not paths.is_vtk(paths.as_arrays(curves)):
        return surface_of(found.block(), found.summary)
    from vtkmodules.vtkCommonDataModel import vtkPolyData

    from .vtk import datasets, objects

    return objects.wrapped_like(curves, datasets.fill(vtkPolyData(), found.block()), booleans=False)


@document_options("LoftCurves")
def loft(sections: Any, **options: Setting) -> Any:
    """Make the smooth surface through a series of section curves.

    This function is the ParaView filter Loft Curves.

    Parameters
    ----------
    sections : list, array_like, Curves or VTK dataset
        The sections in order: a list of arrays of shape (n, 3), the result of `smooth`, or a dataset
        of lines such as parallel slices. A section is closed if its last point repeats its first.
        They may differ in their number of points, their direction and their starting point.
    **options
        The properties of the filter, in snake case.

    Returns
    -------
    Surface or poly data
        Quads with ``Normals``, ``TCoords`` and the sections' arrays. The result is poly data if
        `sections` is a dataset.

    Raises
    ------
    SplineError
        If there are fewer than two sections, if only some are closed, or if two loops lie in one
        plane.
    TypeError
        If a keyword is unknown, or if its value has the wrong type.

    Warns
    -----
    SplineWarning
        If the surface folds, twists or overshoots, or if a sharp turn was rounded.

    Examples
    --------
    >>> import numpy as np
    >>> from spline_curves import loft
    >>> square = np.array([[1, 1, 0], [-1, 1, 0], [-1, -1, 0], [1, -1, 0], [1, 1, 0]])
    >>> duct = loft([square, 2 * square + [0, 0, 5]], corner_angle=60, number_of_samples=4)
    >>> duct.quads.shape, duct.points.max(axis=0).round(9).tolist()
    ((40, 4), [2.0, 2.0, 5.0])
    """
    task, lines = "LoftCurves", lines_with_arrays(sections)
    return surface_like(
        sections, run(task, settings_of(task, options), lines, vtk_host_for(sections))
    )


@document_options("SweepAlongCurve")
def sweep(curves: Any, profile: Any, **options: Setting) -> Any:
    """Move a profile along polylines, and return the surface that it traces.

    This function is the ParaView filter Sweep Along Curve.

    Parameters
    ----------
    curves : array_like, list, Curves or VTK dataset
        The paths: one array of points, a list of such arrays, the result of `smooth`, or a dataset
        of lines. They are used as they are, and mitred at each point.
    profile : array_like, list, Curves or VTK dataset
        One or more lines in the xy plane, whose origin follows the path. A line is closed if its
        last point repeats its first, and a loop inside another is a hole. Of polygons, the outline
        is used.
    **options
        The properties of the filter, in snake case.

    Returns
    -------
    Surface or poly data
        Quads with ``Normals``, ``TCoords`` and the paths' arrays. The result is poly data if
        `curves` is a dataset.

    Raises
    ------
    SplineError
        If there is no path, if the profile is not in the xy plane, or if a scale is negative.
    TypeError
        If a keyword is unknown, or if its value has the wrong type.

    Warns
    -----
    SplineWarning
        If the surface folds in a tight bend, or is pinched by a fast twist.

    Examples
    --------
    >>> from spline_curves import sweep
    >>> square = [[1, 1], [-1, 1], [-1, -1], [1, -1], [1, 1]]
    >>> elbow = sweep([[0, 0, 0], [5, 0, 0], [5, 5, 0]], square, capping=True)
    >>> len(elbow.quads), len(elbow.caps), elbow.points.max(axis=0).round(9).tolist()
    (8, 4, [6.0, 5.0, 1.0])
    """
    task, lines = "SweepAlongCurve", lines_with_arrays(curves)
    attach_array_options(task, options, lines)
    blocks = lines + as_profile(lines_of(profile))
    return surface_like(curves, run(task, settings_of(task, options), blocks, vtk_host_for(curves)))
