"""Sweeps an open channel down a winding path, and keeps it upright."""

from paraview import simple

# A stand-in for your own path.
clicks = simple.PolyLineSource(
    Points=[0, 0, 9, 14, 2, 8, 20, 12, 6, 10, 18, 4, 6, 9, 2, 16, -4, 1, 28, -4, 0]
)
path = simple.SplineCurve(Input=clicks, SamplingMode="Spacing", Spacing=0.25, ComputeArcLength=1)

# The outline of the channel's wall, in the xy plane. Its y will point up.
outline = (-1.2, 0), (1.2, 0), (1.2, 1), (1, 1), (1, 0.2), (-1, 0.2), (-1, 1), (-1.2, 1)
profile = simple.PolyLineSource(Points=[value for x, y in outline for value in (x, y, 0)], Closed=1)
channel = simple.SweepAlongCurve(Input=path, Profile=profile, UpVector=[0, 0, 1], Capping=1)

simple.ColorBy(simple.Show(channel), ("POINTS", "ArcLength"))
view = simple.Render()
view.CameraPosition, view.CameraViewUp = [50, -35, 45], [0, 0, 1]
view.CameraFocalPoint = [14, 6, 4]
simple.ResetCamera(view)
