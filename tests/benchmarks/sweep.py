"""Times Sweep Along Curve beside vtkTubeFilter, with a regular polygon as the profile."""

import sys
from pathlib import Path

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData
from vtkmodules.vtkFiltersCore import vtkTubeFilter
from vtkmodules.vtkFiltersSources import vtkRegularPolygonSource

sys.path += [str(Path(__file__).parent), str(Path(__file__).resolve().parents[1] / "paraview")]
from ducts import filtered
from support import producer, simple
from timing import fastest


def helices(count, size):
    """Returns `count` lines of `size` points each, with one point array."""
    index = np.arange(count * size)
    angle = 0.05 * index
    data, points, lines = vtkPolyData(), vtkPoints(), vtkCellArray()
    points.SetData(numpy_to_vtk(np.c_[np.cos(angle), np.sin(angle), 0.1 * angle], deep=True))
    ids = (
        numpy_to_vtkIdTypeArray(each, deep=True) for each in (np.arange(count + 1) * size, index)
    )
    lines.SetData(*ids)
    data.SetPoints(points)
    data.SetLines(lines)
    data.GetPointData().SetScalars(numpy_to_vtk(angle, deep=True))
    data.GetPointData().GetScalars().SetName("Angle")
    return data


def time_both(paths, sides):
    polygon = vtkRegularPolygonSource()
    polygon.SetNumberOfSides(sides)
    polygon.SetRadius(0.1)
    source = simple.SweepAlongCurve(Input=producer(paths), Profile=producer(filtered(polygon)))
    source.CornerAngle = 180
    tube = vtkTubeFilter()
    tube.SetInputData(paths)
    tube.SetNumberOfSides(sides)
    tube.SetRadius(0.1)
    tube.SetGenerateTCoordsToNormalizedLength()
    both = source.GetClientSideObject(), tube
    return [fastest(lambda: (each.Modified(), each.Update()), 5) for each in both]


print("\n| Milliseconds | Sides | `SweepAlongCurve` | `vtkTubeFilter` | Ratio |")
print("| --- " * 5 + "|")
for count, size in (1, 500_000), (5000, 100), (50_000, 10):
    for sides in 3, 12, 32:
        ours, theirs = time_both(helices(count, size), sides)
        name = f"{count:,} lines of {size} points" if count > 1 else f"One line of {size:,} points"
        print(f"| {name} | {sides} | {ours:.0f} | {theirs:.0f} | {ours / theirs:.2f} |")
