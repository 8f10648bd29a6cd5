"""Draws the input points and the curves."""

from pathlib import Path
from typing import Any

import numpy
from numpy.typing import NDArray
from paraview import servermanager, simple
from vtkmodules.util.numpy_support import vtk_to_numpy

SIZE = (1200, 900)
CURVE_COLOR = [0.05, 0.35, 0.75]
POINT_COLOR = [0.9, 0.4, 0.1]
OUTLIER_COLOR = [0.1, 0.1, 0.1]

Array = NDArray[numpy.float64]


def merged(source: Any) -> Any:
    """Return the curves of all blocks as one vtkPolyData."""
    if not source.GetDataInformation().DataInformation.IsCompositeDataSet():
        return source
    return simple.MergeBlocks(
        Input=source, OutputDataSetType="Polygonal Mesh", MergePoints=0, MergePartitionsOnly=0
    )


def points_of(source: Any) -> Array:
    data = servermanager.Fetch(source)
    if data.GetNumberOfPoints() == 0:
        return numpy.zeros((1, 3))
    return numpy.array(vtk_to_numpy(data.GetPoints().GetData()), dtype=float)


def outliers_of(inputs: Any) -> Any:
    """Return a source with only the points that are marked as outliers, or None if none is.

    The filter's array Outlier has a prefix if the input already used that name, so the longest name
    is the filter's.
    """
    marks = [array for name, array in inputs.PointData.items() if name.endswith("Outlier")]
    latest = max(marks, key=lambda array: len(array.Name), default=None)
    if latest is None or latest.GetRange()[1] < 1:
        return None
    dots = simple.MaskPoints(Input=inputs, OnRatio=1, MaximumNumberofPoints=2**31 - 1)
    dots.GenerateVertices = dots.SingleVertexPerCell = 1
    return simple.Threshold(
        Input=dots, Scalars=["POINTS", latest.Name], LowerThreshold=1, UpperThreshold=1
    )


def view_axes(points: Array) -> Array:
    """Return the camera's right, up and backward axes, facing the best-fit plane of the points."""
    # Nearly flat data is seen from above with y up, like a map.
    if numpy.ptp(points[:, 2]) <= 0.3 * numpy.ptp(points[:, :2], axis=0).min():
        return numpy.eye(3)
    normal = numpy.linalg.eigh(numpy.cov(points.T))[1][:, 0]
    from_above = abs(normal[2]) > 0.7
    normal *= numpy.sign(normal[2] if from_above else -normal[1]) or 1
    right = numpy.cross([0, 1, 0] if from_above else [0, 0, 1], normal)
    right /= numpy.linalg.norm(right)
    return numpy.array([right, numpy.cross(normal, right), normal])


def save(view: Any, path: Path) -> None:
    simple.SaveScreenshot(str(path), view, ImageResolution=SIZE)
    # Delete the view now. At process exit it would be destroyed after its X connection has closed.
    simple.Delete(view)


def draw_curves(inputs: Any, curves: Any, caption: str, path: Path) -> None:
    inputs, curves = merged(inputs), merged(curves)
    dots = points_of(inputs)
    points = numpy.concatenate([dots, points_of(curves)])
    # Rendering is in single precision, so the scene is centred on the origin and scaled to size 1.
    centre, size = points.mean(axis=0), float(numpy.ptp(points, axis=0).max()) or 1.0
    points = (points - centre) / size
    axes = view_axes(points)
    low, high = (points @ axes.T).min(axis=0), (points @ axes.T).max(axis=0)
    focus = 0.5 * (low + high) @ axes

    view = simple.CreateView("RenderView", ViewSize=SIZE, UseColorPaletteForBackground=0)
    view.Background = [1, 1, 1]
    view.OrientationAxesLabelColor = [0.3, 0.3, 0.3]

    def show(source: Any, color: list[float], lift: float, **style: Any) -> None:
        moved = simple.Transform(Input=source)
        moved.Transform.Translate = list(-centre)
        scaled = simple.Transform(Input=moved)
        scaled.Transform.Scale = [1 / size] * 3
        scaled.Transform.Translate = list(lift * axes[2])
        display = simple.Show(scaled, view, **style)
        display.ColorArrayName = ["POINTS", ""]
        display.AmbientColor = display.DiffuseColor = color
        display.Ambient, display.Diffuse = 1, 0

    dot_size = float(numpy.clip(130 / numpy.sqrt(len(dots)), 3, 11))
    show(inputs, POINT_COLOR, 0, Representation="Points", PointSize=dot_size)
    show(curves, CURVE_COLOR, 2, LineWidth=2, PointSize=3)
    caption += f"\nwidth of the data: {size * (high - low)[0]:.4g}"
    if outliers := outliers_of(inputs):
        show(outliers, OUTLIER_COLOR, 1, Representation="Points", PointSize=dot_size + 4)
        caption += "; outliers are black"
    text = simple.Text(Text=caption)
    simple.Show(text, view, Color=[0.2, 0.2, 0.2], FontSize=20, Justification="Left")

    simple.Render(view)
    view.CameraParallelProjection = 1
    view.CameraFocalPoint = list(focus)
    view.CameraPosition = list(focus + 6 * axes[2])
    view.CameraViewUp = list(axes[1])
    width, height = (high - low)[:2]
    view.CameraParallelScale = 0.58 * max(height, width * SIZE[1] / SIZE[0]) or 1
    save(view, path)


def draw_functions(table: Any, samples: Any, caption: str, path: Path) -> None:
    view = simple.CreateView("XYChartView", ViewSize=SIZE, ChartTitle=caption)
    lines = simple.Show(samples, view)
    view.BottomAxisTitle = lines.XArrayName.GetData()
    columns = table.GetDataInformation().GetRowDataInformation()
    names = [name for name in lines.SeriesVisibility if columns.GetArrayInformation(name)]
    dots = simple.Show(table, view, UseIndexForXAxis=0, XArrayName=lines.XArrayName.GetData())
    dots.SeriesVisibility = names
    dots.SeriesColor = list(lines.SeriesColor)
    style = {"LineStyle": "0", "MarkerStyle": "4", "MarkerSize": "9", "Label": ""}
    for setting, value in style.items():
        setattr(dots, "Series" + setting, [item for name in names for item in (name, value)])
    save(view, path)
