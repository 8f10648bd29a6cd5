"""The public functions that take a dataset and curves."""

from __future__ import annotations

import os
import warnings
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy

from . import paths
from .blocks import POLYGON, Array, Block, Cells
from .columns import by_name
from .engine import Job
from .keywords import document_options, settings_of
from .library import Task
from .messages import KEYWORDS
from .paths import is_vtk
from .results import Curves, SplineError, SplineWarning
from .running import run
from .spline import Spline, warn_if_degrees

if TYPE_CHECKING:
    from .running import Setting


def lines_of(curves: Any, surface: Sequence[Block] = ()) -> list[Block]:
    """Return the curves as blocks. If they are to lie on a `surface` with relief, they need a z."""
    if isinstance(curves, Spline):
        raise TypeError(
            "Pass points on the curve, such as the result of smooth(), and not a Spline."
        )
    curves = curves.split() if isinstance(curves, Curves) else curves
    curves = paths.xyz_columns_as_points(paths.as_arrays(curves))
    if is_vtk(curves):
        from .vtk.objects import VtkInput

        if VtkInput(curves).data.IsA("vtkImageData"):
            raise SplineError("The curves are an image. Check that the inputs are not swapped.")
        return VtkInput(curves).blocks(Task.LINES)
    lines, dimension = paths.lines_of(curves)
    if dimension == 2 and lines.size and has_relief(surface):
        raise SplineError(
            "The points have no z, but the surface is not level. Give each point its height, "
            "because it moves to the nearest place, which on a slope is not straight above it."
        )
    # Lines with ids of their own are never joined, so each keeps its index in the list.
    lines.cell_data = [replace(array, name="CurveId") for array in lines.cell_data]
    return [lines]


def dataset_in(data: Any) -> Any:
    if not is_vtk(data):
        raise TypeError(
            f"The data must be a VTK or PyVista dataset, and not a {type(data).__name__}."
        )
    from .vtk.objects import VtkInput

    return VtkInput(data).data


def mesh_in(surface: Any) -> Block:
    """Return a pair of points and faces in the form that the engine's Mesh.h describes."""
    pair = surface if isinstance(surface, (tuple, list)) else ()
    if len(pair) != 2:
        is_file = isinstance(surface, (str, os.PathLike))
        advice = "Read the file first." if is_file else "Check that the inputs are not swapped."
        raise TypeError(
            "The surface must be a VTK or PyVista dataset, or the pair (points, faces), and not a "
            f"{type(surface).__name__}. {advice}"
        )
    points, faces = paths.lines_of(pair[0])[0].points, numpy.asarray(pair[1])
    assert points
    if faces.ndim != 2 or faces.shape[1] < 3 or faces.dtype.kind not in "iu":
        raise SplineError(
            "The faces must be integers, with a row of at least 3 point ids for each."
        )
    if len(faces) > 1 and numpy.all(faces[:, 0] == faces.shape[1] - 1) and faces.shape[1] > 3:
        raise SplineError(
            "Each row of the faces starts with its count of points, as in PyVista. Pass the "
            "PyVista dataset itself, or faces[:, 1:]."
        )
    if faces.size and not 0 <= faces.min() <= faces.max() < len(points.values):
        raise SplineError(
            f"The faces use the point ids {faces.min()} to {faces.max()}, but the points have the "
            f"ids 0 to {len(points.values) - 1}."
        )
    offsets = numpy.arange(0, faces.size + 1, faces.shape[1])
    cells = Cells(POLYGON, Array("", offsets[:, None]), Array("", faces.reshape(-1, 1)))
    return Block(points, [cells], field_data=[Array("Dimensions", numpy.zeros((3, 1)))])


def has_relief(meshes: Sequence[Block]) -> bool:
    """Return whether the points of the meshes lie at different heights."""
    heights = [mesh.points.values[:, 2] for mesh in meshes if mesh.points and mesh.size]
    z = numpy.concatenate([[], *heights])
    z = z[numpy.isfinite(z)]
    return bool(numpy.any(z != z[:1]))


@document_options("LocateOnCurve")
def locate(data: Any, curves: Any, **options: Setting) -> Any:
    """For each point, find the nearest point on any of the given curves.

    This function is the ParaView filter Locate On Curve.

    Parameters
    ----------
    data : array_like, table or VTK dataset
        The points to locate: one point, an array of shape (n, 2) or (n, 3), or a VTK or PyVista
        dataset. A table needs the columns x, y and z, or only the two columns x and y.
    curves : array_like, list, Curves or VTK dataset
        The polylines to search: one array of points, a list of such arrays, the result of `smooth`,
        or a dataset of lines.
    **options
        The properties of the filter, in snake case.

    Returns
    -------
    dict of ndarray, or dataset
        For a dataset, a copy with the following point arrays added. Otherwise, a dictionary of
        these arrays:

        - ``ClosestPoint``: the nearest point on the curves, in 3D.
        - ``Distance``: the distance to the nearest point.
        - ``CurveId``: the index of the curve that the nearest point lies on.
        - ``ArcLength``: the length along that curve from its start to the nearest point.
        - ``Offset``: the vector from the nearest point to the given point, as its two components
          along the normal and the binormal of the curve's rotation-minimizing frame.

        With ``straighten=True``, each point moves to x = ``ArcLength`` and (y, z) = ``Offset``.
        The dictionary then has the moved points as ``Points``.

    Raises
    ------
    SplineError
        If the points are invalid, or if there is no curve.
    TypeError
        If `curves` is a `Spline`, if a keyword is unknown, or if its value has the wrong type.

    Warns
    -----
    SplineWarning
        If some input was left out, or if the points look like degrees while `curves` is a
        geographic result in metres.

    See Also
    --------
    Spline.project : Find the nearest point on one fitted curve.

    Examples
    --------
    >>> from spline_curves import locate
    >>> found = locate([[3, 4, 0]], [[0, 0, 0], [10, 0, 0]])
    >>> found["Distance"].round(9).tolist(), found["ArcLength"].round(9).tolist()
    ([4.0], [3.0])
    """
    if any(isinstance(each, Spline) for each in (curves if isinstance(curves, list) else [curves])):
        raise TypeError("For a Spline, use curve.project(points).")
    is_geographic = isinstance(curves, Curves) and "Longitude" in curves.point_arrays
    origin = curves.field_arrays.get("GeographicOrigin") if is_geographic else None
    data, lines = paths.xyz_columns_as_points(paths.as_arrays(data)), lines_of(curves)
    settings = settings_of("LocateOnCurve", options)
    if is_vtk(data):
        from .vtk import locating, objects

        def find(block: Block) -> Block:
            return run("LocateOnCurve", settings, [block, *lines], objects.VtkHost()).block()

        given, straighten = objects.VtkInput(data).data, bool(settings.get("Straighten"))
        output = locating.new_output(given, straighten)
        locating.fill(given, output, straighten, find)
        return objects.wrapped_like(data, output)
    block = paths.lines_of([data] if len(paths.shape_of(data)) == 1 and len(data) else data)[0]
    assert block.points
    warn_if_degrees(block.points.values, origin)
    found = run("LocateOnCurve", settings, [block, *lines]).block()
    return by_name(found.point_data + ([found.points] if found.points else []))


@document_options("SectionsAlongCurve")
def sections(data: Any, curves: Any, **options: Setting) -> tuple[Any, dict[str, Any]]:
    """Cut a volume or a wall at right angles to curves, and measure each section.

    This function is the ParaView filter Sections Along Curve.

    Parameters
    ----------
    data : VTK or PyVista dataset
        A volume of any cell type, or only its wall as a surface. Blocks count as one dataset.
    curves : array_like, list, Curves or VTK dataset
        The polylines: one array of points, a list of such arrays, the result of `smooth`, or a
        dataset of lines.
    **options
        The properties of the filter, in snake case.

    Returns
    -------
    cuts : poly data
        The sections as polygons, with the arrays of `data`.
    table : dict of ndarray
        A row for each section, with ``CurveId``, ``SectionId``, ``ArcLength``, ``Area``,
        ``Perimeter``, ``EquivalentDiameter``, ``MinimumDiameter``, ``MaximumDiameter`` and
        ``Centroid``. Each array ``p`` adds ``p_average``, and each vector ``U`` of a volume adds
        ``U_flux``, which is positive along the curve.

    Raises
    ------
    SplineError
        If there is no curve, or nothing to cut.
    TypeError
        If `data` is no dataset, if a keyword is unknown, or if its value has the wrong type.

    Warns
    -----
    SplineWarning
        If some rows are NaN, as where the curve is outside the data, or are probably wrong.

    Examples
    --------
    >>> from vtkmodules.vtkFiltersSources import vtkCubeSource
    >>> from spline_curves import sections
    >>> duct = vtkCubeSource()
    >>> duct.SetBounds(0, 10, -1, 1, -2, 2)
    >>> duct.Update()
    >>> cuts, table = sections(duct.GetOutput(), [[0, 0, 0], [10, 0, 0]], number_of_samples=2)
    >>> table["ArcLength"].round(9).tolist(), table["Area"].round(9).tolist()
    ([2.5, 7.5], [8.0, 8.0])
    """
    given, settings = dataset_in(data), settings_of("SectionsAlongCurve", options)
    from vtkmodules.vtkCommonDataModel import vtkPolyData

    from .vtk import datasets, meshes, objects

    found = run("SectionsAlongCurve", settings, meshes.meshes_of(given) + lines_of(curves))
    cuts = datasets.fill(vtkPolyData(), found.block(0))
    return objects.wrapped_like(data, cuts, booleans=False), by_name(found.block(1).point_data)


@document_options("ResampleAlongCurve")
def resample_along(data: Any, curves: Any, **options: Setting) -> Any:
    """Resample the volume round one curve as a straight, regular image.

    This function is the ParaView filter Resample Along Curve.

    Parameters
    ----------
    data : VTK or PyVista dataset
        The volume, such as a scan or the mesh of a duct.
    curves : array_like, list, Curves or VTK dataset
        The polylines: one array of points, a list of such arrays, the result of `smooth`, or a
        dataset of lines.
    **options
        The properties of the filter, in snake case.

    Returns
    -------
    image data
        Its x is the arc length, and its y and z are the offsets along the curve's normal and
        binormal. It has the arrays of `data`, and ``vtkValidPointMask``, which is 0 outside it.

    Raises
    ------
    SplineError
        If there is no such curve, or if the image would be too large.
    TypeError
        If `data` is no dataset, if a keyword is unknown, or if its value has the wrong type.

    Warns
    -----
    SplineWarning
        If no cell of the image lies in the data, as when the data is only a wall.

    Examples
    --------
    >>> from vtkmodules.vtkImagingCore import vtkRTAnalyticSource
    >>> from spline_curves import resample_along
    >>> scan = vtkRTAnalyticSource()
    >>> scan.Update()
    >>> image = resample_along(scan.GetOutput(), [[0, 0, 0], [3, 4, 0]], width=2, spacing=0.5)
    >>> image.GetDimensions()
    (11, 5, 1)
    """
    task, given, lines = "ResampleAlongCurve", dataset_in(data), lines_of(curves)
    from vtkmodules.vtkCommonDataModel import vtkImageData

    from .vtk import objects, resampling

    settings, image = settings_of(task, options), vtkImageData()
    planned = Job(task, settings, [resampling.size_of(given), *lines], KEYWORDS).run().block()
    if not resampling.fill(image, given, run(task, settings, [planned, *lines]).block()):
        warning = SplineWarning(resampling.EMPTY_IMAGE_WARNING)
        warning.kind = "empty-image"
        warnings.warn(warning, stacklevel=2)
    return objects.wrapped_like(data, image, booleans=False)


@document_options("CurveOnSurface")
def on_surface(points: Any, surface: Any, **options: Setting) -> Any:
    """Draw a smooth curve on a surface, through the nearest place to each of some points.

    This function is the ParaView filter Curve On Surface.

    Parameters
    ----------
    points : array_like, list, Curves or VTK dataset
        The paths: one array of points, a list of such arrays, the result of `smooth`, or a dataset
        of lines.
    surface : VTK or PyVista dataset, or tuple
        The polygons. Blocks count as one surface. A tuple holds the points, of shape (n, 3), and
        the point ids of the faces, of shape (m, 3) or (m, 4).
    **options
        The properties of the filter, in snake case.

    Returns
    -------
    Curves or poly data
        A polyline for each path, each segment of which lies in a face. It has the surface's arrays,
        ``ArcLength``, ``SurfaceNormal``, ``CurveId`` and ``Length``. The result is poly data if
        `surface` is a dataset. Otherwise its ``summary`` tells how far the points moved, and
        whether a hole was in the way. A face with a NaN corner counts as a hole.

    Raises
    ------
    SplineError
        If the surface is empty or a volume, or if two points lie on parts that do not connect.
    TypeError
        If `surface` has another type, if a keyword is unknown, or if its value has the wrong type.

    Warns
    -----
    SplineWarning
        If a point is far from the surface, or if some input was left out.

    Examples
    --------
    The way over a roof is longer than the straight line through it.

    >>> from spline_curves import on_surface
    >>> corners = [[-3, 0, 0], [0, 0, 4], [3, 0, 0], [-3, 2, 0], [0, 2, 4], [3, 2, 0]]
    >>> roof = corners, [[0, 1, 4, 3], [1, 2, 5, 4]]
    >>> on_surface([[-3, 1, 0], [3, 1, 0]], roof)["Length"].round(9).tolist()
    [10.0]
    """
    task = "CurveOnSurface"
    settings = settings_of(task, options)
    if not is_vtk(surface):
        mesh = mesh_in(surface)
        found = run(task, settings, [mesh, *lines_of(points, [mesh])])
        return replace(paths.curves_of(found.block()), summary=found.summary)
    from vtkmodules.vtkCommonDataModel import vtkPolyData

    from .vtk import datasets, meshes, objects

    blocks = meshes.meshes_of(dataset_in(surface))
    found = run(task, settings, blocks + lines_of(points, blocks))
    curves = datasets.fill(vtkPolyData(), found.block())
    return objects.wrapped_like(surface, curves, booleans=False)
