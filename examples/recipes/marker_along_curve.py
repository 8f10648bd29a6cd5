"""Moves a marker along a curve with the animation's time. Press Play to see it."""

from paraview import simple

# A real track has its own times. This one speeds up, and takes 10 seconds.
points = simple.PolyLineSource(Points=[0, 0, 0, 4, 5, 0, 9, -2, 1, 16, 4, 0, 25, 0, 0])
track = simple.Calculator(Input=points, ResultArrayName="time", Function="2 * sqrt(coordsX)")
curve = simple.SplineCurve(
    Input=track, Parameterization="Array", ParameterArray="time", SamplesPerSegment=50
)
position = simple.Contour(Input=curve, ContourBy=["POINTS", "time"], Isosurfaces=[0])
marker = simple.Glyph(
    Input=position, GlyphType="Sphere", ScaleArray=None, ScaleFactor=1.5, GlyphMode="All Points"
)
simple.Show(curve, LineWidth=3)
simple.Show(marker)
simple.Render()

scene = simple.GetAnimationScene()
scene.StartTime, scene.EndTime, scene.NumberOfFrames = 0, 10, 101
# A contour finds nothing at the very least value of an array, so the first key lies just above it.
simple.GetAnimationTrack("ContourValues", index=0, proxy=position).KeyFrames = [
    simple.CompositeKeyFrame(KeyTime=0, KeyValues=[1e-9]),
    simple.CompositeKeyFrame(KeyTime=1, KeyValues=[10]),
]
scene.AnimationTime = 6
simple.Render()
