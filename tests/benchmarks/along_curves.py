"""Times Sections Along Curve and Resample Along Curve beside VTK's own filters."""

import sys
from pathlib import Path

import numpy as np
from vtkmodules.vtkCommonDataModel import vtkPlane, vtkStaticCellLocator
from vtkmodules.vtkFiltersCore import vtkCutter, vtkPolyDataConnectivityFilter, vtkProbeFilter
from vtkmodules.vtkFiltersParallel import vtkIntegrateAttributes

sys.path += [str(Path(__file__).parent), str(Path(__file__).resolve().parents[1] / "paraview")]
import ducts
from support import poly_data, producer, simple
from timing import fastest

CURVE = ducts.bend_line()


def time_filter(algorithm, data, runs=3):
    """The data counts as new in each run, so no locator is reused."""
    return fastest(lambda: (data.Modified(), algorithm.Modified(), algorithm.Update()), runs)


def time_sections(data, count):
    source = simple.SectionsAlongCurve(Input=producer(data), Curves=producer(CURVE))
    source.NumberOfSamples = count
    return time_filter(source.GetClientSideObject(), data)


def time_slices(data, count):
    """Runs the classes behind Slice, Connectivity and Integrate Variables for each section."""
    plane, cutter = vtkPlane(), vtkCutter()
    cutter.SetInputData(data)
    cutter.SetCutFunction(plane)
    piece, sums = vtkPolyDataConnectivityFilter(), vtkIntegrateAttributes()
    piece.SetInputConnection(cutter.GetOutputPort())
    piece.SetExtractionModeToClosestPointRegion()
    sums.SetInputConnection(piece.GetOutputPort())

    def run():
        for point in ducts.on_bend((np.arange(count) + 0.5) / count * ducts.BEND_LENGTH):
            plane.SetOrigin(point)
            plane.SetNormal(np.cross([0, 0, 1], point))
            piece.SetClosestPoint(point)
            sums.Update()

    return fastest(run, 1)


def time_resampling(data, **settings):
    source = simple.ResampleAlongCurve(Input=producer(data), Curves=producer(CURVE), **settings)
    ours = source.GetClientSideObject()
    ours.Update()
    image = ours.GetOutputDataObject(0)
    axes = map(np.linspace, *np.reshape(image.GetBounds(), (3, 2)).T, image.GetDimensions())
    z, y, x = (each.ravel() for each in np.meshgrid(*list(axes)[::-1], indexing="ij"))
    probe = vtkProbeFilter()
    probe.SetInputData(poly_data(round_bend(x, y, z), [[0]]))
    probe.SetSourceData(data)
    probe.SetCellLocatorPrototype(vtkStaticCellLocator())
    return len(x), time_filter(ours, data), time_filter(probe, data)


def round_bend(x, y, z):
    return ducts.on_bend(x) * (1 + z[:, None] / ducts.BEND_RADIUS) + np.outer(y, [0, 0, 1])


print("\n| Milliseconds for 200 sections | `SectionsAlongCurve` | VTK's three filters | Ratio |")
print("| --- " * 4 + "|")
duct = ducts.unstructured(ducts.u_bend(1000, 32))
for name, data in ("Hexahedra", duct), ("The same as a structured grid", ducts.u_bend(1000, 32)):
    ours, theirs = time_sections(data, 200), 20 * time_slices(data, 10)
    print(f"| {name} | {ours:.0f} | {theirs:.0f} | {ours / theirs:.3f} |")

print("\n| Cells in the mesh | Cells across the duct | Milliseconds for each further section |")
print("| --- " * 3 + "|")
for along, across in (125, 32), (1000, 32), (1000, 16):
    data = ducts.unstructured(ducts.u_bend(along, across))
    further = (time_sections(data, 1200) - time_sections(data, 200)) / 1000
    print(f"| {data.GetNumberOfCells():,} | {2 * across**2:,} | {further:.2f} |")

print("\n| Milliseconds | Points | `ResampleAlongCurve` | `vtkProbeFilter` | Ratio |")
print("| --- " * 5 + "|")
wavelet = simple.Wavelet(WholeExtent=[-128, 127] * 3).GetClientSideObject()
wavelet.Update()
scan = wavelet.GetOutput().NewInstance()
scan.ShallowCopy(wavelet.GetOutput())
scan.SetSpacing(0.05, 0.05, 0.05)
for name, data, spacing in ("The duct", duct, 0.04), ("An image of 256³ points", scan, 0.02):
    count, ours, theirs = time_resampling(data, Width=1.2, Height=2.4, Spacing=spacing)
    print(f"| {name} | {count:,} | {ours:.0f} | {theirs:.0f} | {ours / theirs:.2f} |")
