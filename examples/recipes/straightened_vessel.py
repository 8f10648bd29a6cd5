"""Makes a straight image of a winding vessel in a scan."""

from paraview import simple

# A stand-in for your own scan: a bright vessel round y = 6 sin(x / 8), which narrows at x = 30.
grid = simple.Wavelet(WholeExtent=[0, 60, -12, 12, -6, 6])
scan = simple.Calculator(Input=grid, ResultArrayName="Brightness")
scan.Function = (
    "exp(-((coordsY - 6 * sin(coordsX / 8))^2 + coordsZ^2)"
    " / (9 - 7 * exp(-((coordsX - 30) / 4)^2)))"
)
axis = simple.Line(Point1=[0, 0, 0], Point2=[60, 0, 0], Resolution=30)
points = simple.Calculator(Input=axis, CoordinateResults=1)
points.Function = "coords + 6 * sin(coordsX / 8) * jHat"
centerline = simple.SplineCurve(Input=points)

straight = simple.ResampleAlongCurve(Input=scan, Curves=centerline, Width=10, Angle=90)

simple.ColorBy(simple.Show(straight), ("POINTS", "Brightness"))
middle = simple.Slice(Input=scan)
middle.SliceType.Normal = [0, 0, 1]
above = simple.Transform(Input=middle)
above.Transform.Translate = [0, 22, 0]
simple.ColorBy(simple.Show(above), ("POINTS", "Brightness"))
simple.Render()
