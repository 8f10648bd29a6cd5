"""Plots a volume's values along each of three curves, with no lines from one curve to the next."""

from paraview import simple

volume = simple.Wavelet()
paths = [simple.PolyLineSource(Points=[-9, y, -6, -2, y + 2, 0, 8, y, 6]) for y in (-8, -4, 0)]
curves = simple.SplineCurve(
    Input=simple.AppendGeometry(Input=paths),
    SamplingMode="Spacing",
    Spacing=0.1,
    ComputeArcLength=1,
    ComputeCurveId=1,
)
values = simple.ResampleWithDataset(
    SourceDataArrays=volume, DestinationMesh=curves, PassPointArrays=1
)

simple.Show(volume, Representation="Outline")
simple.ColorBy(simple.Show(values, LineWidth=5), ("POINTS", "RTData"))
simple.Render()
chart = simple.CreateView("XYChartView")
simple.AssignViewToLayout(chart)
# A chart joins all the points of a dataset, so each curve must be a dataset of its own.
for number, color in enumerate(["0.8 0.1 0.1", "0.1 0.6 0.1", "0.1 0.3 0.8"]):
    one = simple.Threshold(Input=values, Scalars=["POINTS", "CurveId"])
    one.LowerThreshold = one.UpperThreshold = number
    # The panel of the selected filter would overwrite the choice of series.
    simple.SetActiveSource(curves)
    line = simple.Show(one, chart, UseIndexForXAxis=0, XArrayName="ArcLength")
    line.SeriesVisibility = ["RTData"]
    line.SeriesLabel = ["RTData", f"Curve {number}"]
    line.SeriesColor = ["RTData", *color.split()]
simple.Render(chart)
