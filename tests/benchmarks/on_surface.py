"""Times Curve On Surface beside vtkDijkstraGraphGeodesicPath, for ten points on a million triangles."""

import sys
from pathlib import Path

import numpy as np
from vtkmodules.vtkFiltersCore import vtkTriangleFilter
from vtkmodules.vtkFiltersModeling import vtkDijkstraGraphGeodesicPath
from vtkmodules.vtkFiltersSources import vtkPlaneSource, vtkSphereSource

sys.path += [str(Path(__file__).parent), str(Path(__file__).resolve().parents[1] / "paraview")]
from ducts import filtered, line, points_of
from support import producer, simple
from timing import fastest


def ball():
    sphere = vtkSphereSource()
    sphere.SetThetaResolution(1000)
    sphere.SetPhiResolution(502)
    return filtered(sphere)


def hills():
    plane = vtkPlaneSource()
    plane.SetResolution(707, 707)
    surface = filtered(vtkTriangleFilter(), filtered(plane))
    x, y, z = points_of(surface).T
    for waves in 1, 3, 9, 27:
        z += 0.05 / waves * np.sin(9 * waves * x + waves) * np.sin(8 * waves * y)
    return surface


def time_dijkstra(surface, ids):
    def run():
        search = vtkDijkstraGraphGeodesicPath()
        search.SetInputData(surface)
        search.StopWhenEndReachedOn()
        for start, end in zip(ids, ids[1:]):
            search.SetStartVertex(start)
            search.SetEndVertex(end)
            search.Update()

    return fastest(run, 2)


def time_curve(surface, ids):
    """Returns the times for a new surface, and for new points."""
    path = line(*points_of(surface)[ids])
    source = simple.CurveOnSurface(Input=producer(path), Surface=producer(surface))
    ours = source.GetClientSideObject()
    return [fastest(lambda: (data.Modified(), ours.Update()), 3) for data in (surface, path)]


print("\n| Milliseconds | `CurveOnSurface` | Dijkstra | Ratio | After the points have moved |")
print("| --- " * 5 + "|")
angles = np.linspace(0, 5, 10)
stroke = np.column_stack([0.3 * np.cos(angles), 0.3 * np.sin(angles), 0.4 + 0 * angles])
for name, surface in ("A sphere", ball()), ("Hills", hills()):
    arc = [surface.FindPoint(point) for point in stroke]
    scattered = np.random.default_rng(0).integers(surface.GetNumberOfPoints(), size=10).tolist()
    for layout, ids in ("along an arc", arc), ("at random", scattered):
        (first, again), theirs = time_curve(surface, ids), time_dijkstra(surface, ids)
        print(
            f"| {name}, {layout} | {first:.0f} | {theirs:.0f} | {first / theirs:.2f} | {again:.0f} |"
        )
