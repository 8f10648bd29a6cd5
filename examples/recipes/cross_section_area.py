"""Plots the area of a pipe's cross-section against the length along it."""

from paraview import simple

points = simple.PolyLineSource(Points=[0, 0, 0, 8, 4, 0, 16, 0, 3, 24, -4, 0, 30, 3, 0])
centerline = simple.SplineCurve(Input=points, SamplingMode="Spacing", Spacing=0.1)

# A stand-in for your own surface or volume: a pipe of radius 2 that narrows to 1.
radius = simple.Calculator(
    Input=centerline, ResultArrayName="Radius", Function="2 - exp(-((coordsX - 16) / 3)^2)"
)
pipe = simple.Tube(Input=radius, Scalars="Radius", VaryRadius="By Absolute Scalar")
pipe.NumberofSides, pipe.Capping = 64, 0

sections = simple.SectionsAlongCurve(Input=pipe, Curves=centerline, NumberOfSamples=40)

simple.Show(pipe, Opacity=0.3, ColorArrayName=["POINTS", ""])
simple.Show(sections, ColorArrayName=["POINTS", ""], DiffuseColor=[1, 0.5, 0])
view = simple.Render()
chart = simple.CreateView("XYChartView")
simple.AssignViewToLayout(chart)
simple.Show(simple.OutputPort(sections, 1), chart)
simple.Render(chart)
simple.ResetCamera(view)
