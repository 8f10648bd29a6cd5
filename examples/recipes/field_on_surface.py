"""Draws a curve on a surface, and plots the surface's field against the distance along it."""

from paraview import simple

# A stand-in for your own surface: hills, with their height as the field.
plane = simple.Plane(Origin=[0, 0, 0], Point1=[10, 0, 0], Point2=[0, 10, 0])
plane.XResolution = plane.YResolution = 100
height = simple.Calculator(
    Input=plane, ResultArrayName="Height", Function="sin(coordsX) * sin(0.8 * coordsY)"
)
hills = simple.WarpByScalar(Input=height, Scalars=["POINTS", "Height"])

clicks = simple.PolyLineSource(Points=[1, 1, 0.6, 5, 2, -1, 8, 5, -0.7, 5, 7, 0.6, 2, 9, 0.7])
curve = simple.CurveOnSurface(Input=clicks, Surface=hills)

simple.Show(hills, ColorArrayName=["POINTS", ""])
simple.Show(curve, ColorArrayName=["POINTS", ""], LineWidth=4, DiffuseColor=[1, 0.5, 0])
view = simple.Render()
chart = simple.CreateView("XYChartView")
simple.AssignViewToLayout(chart)
simple.Show(curve, chart, UseIndexForXAxis=0, XArrayName="ArcLength", SeriesVisibility=["Height"])
simple.Render(chart)
view.CameraPosition, view.CameraViewUp = [5, -10, 18], [0, 0, 1]
view.CameraFocalPoint = [5, 5, 0]
simple.ResetCamera(view)
