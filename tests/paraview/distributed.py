"""Runs each distributed case and saves what came out.

Usage: distributed.py RESULT.pickle [PORT], under pvbatch or as the client of a pvserver.
"""

import pickle
import re
import sys

import numpy as np
from paraview import simple

if len(sys.argv) > 2:
    simple.Connect("127.0.0.1", int(sys.argv[2]))

from support import PATHS, PLUGIN, ROOT, Result, arrays_of, messages, summary_of

if len(sys.argv) > 2:
    simple.LoadPlugin(PLUGIN, remote=False, ns=vars(simple))

PIECES = str(ROOT / "tests" / "paraview" / "pieces.py")


def script(call, arguments=""):
    function = f"runpy.run_path({PIECES!r})[{call!r}]"
    return f"import runpy\n{function}({arguments}self.GetOutputDataObject(0))"


def pieces(call, kind="vtkPolyData"):
    information = "self.GetOutputInformation(0).Set(self.CAN_HANDLE_PIECE_REQUEST(), 1)"
    return simple.ProgrammableSource(
        OutputDataSetType=kind,
        Script=script(call),
        ScriptRequestInformation=information,
    )


def ring(normal):
    cut = simple.Slice(Input=simple.Sphere(ThetaResolution=24, PhiResolution=16))
    cut.SliceType.Origin, cut.SliceType.Normal = [0.01, 0.02, 0.03], normal
    return cut


def cases():
    even = dict(SamplingMode="Count", NumberOfSamples=40, ComputeArcLength=1)
    timed = dict(Parameterization="Array", ParameterArray="time")
    smooth = dict(CurveType="Smoothing", SmoothingMode="Lambda", SmoothingLambda=5)
    curve, from_table = simple.SplineCurve, simple.TableToSplineCurve
    rows = pieces("rows", "vtkTable")
    file = simple.PathTableReader(FileName=str(PATHS / "knot.csv"))
    return (
        {
            "whole paths": curve(Input=pieces("whole_paths"), **even),
            "ring": curve(Input=ring([0.1, 0.2, 1]), **even),
            "ring on some ranks": curve(Input=ring([1, 0, 0.1]), **even),
            "streamlines": curve(Input=pieces("cut_polylines"), JoinMode="Touching Ends", **timed),
            "cell data": curve(Input=pieces("valued_segments"), ComputeCurveId=1),
            "halves": curve(Input=pieces("streamline_halves"), JoinMode="Touching Ends"),
            "particles": curve(Input=pieces("particles")),
            "numbered": curve(Input=pieces("whole_paths"), ComputeCurveId=1),
            "tree with ghosts": curve(Input=pieces("tree_with_ghosts"), ComputeCurvature=1),
            "points": curve(Input=pieces("loose_points"), **even),
            "network": curve(Input=pieces("network"), Junctions="Joined", **smooth),
            "forest": from_table(
                Input=pieces("forest", "vtkTable"),
                GroupColumn="tree",
                ParentColumn="up",
                Junctions="Joined",
                **smooth,
            ),
            "cutoff": simple.SmoothCurve(
                Input=pieces("network"), SmoothingMode="Cutoff", CutoffLength=6
            ),
            "found order": curve(Input=pieces("loose_points"), PointOrder="Along Curve", Advice=0),
            "polygons": curve(
                Input=pieces("whole_paths"),
                CurveType="Least Squares",
                Deviation=1,
                OutputMode="Control Polygon",
            ),
            "pooled": simple.SmoothCurve(Input=pieces("whole_paths"), SmoothingStrength=2),
            # Each rank has a piece of the ring, and other points to locate on it.
            "located": curve(
                Input=simple.LocateOnCurve(Input=pieces("whole_paths"), Curves=ring([0.1, 0.2, 1])),
                SamplesPerSegment=1,
            ),
            "uneven arrays": curve(Input=pieces("uneven_arrays")),
            "groups": from_table(Input=rows, GroupColumn="name", OrderColumn="time", **timed),
            "units": from_table(Input=rows, GroupColumn="late"),
            "one group": from_table(
                Input=rows, CurveType="Smoothing", SamplingMode="Spacing", Spacing=0.5
            ),
            "file": from_table(Input=file, ComputeFrame=1),
            "blocks": curve(
                Input=simple.GroupDatasets(Input=[ring([0, 0.2, 1]), pieces("whole_paths")]), **even
            ),
            "partitions": curve(
                Input=simple.ConvertToPartitionedDataSetCollection(Input=ring([0, 0.2, 1])), **even
            ),
            "error": curve(
                Input=pieces("whole_paths"), Parameterization="Array", ParameterArray="faulty"
            ),
            "unreadable": unreadable(),
            "too many": curve(Input=pieces("whole_paths"), MaximumNumberOfPoints=500),
            "function": simple.SplineInterpolateTable(
                Input=rows, ArgumentColumn="time", ValueColumns=["x"]
            ),
            "default spacing": from_table(Input=rows, SamplingMode="Spacing"),
            "default deviation": simple.SplineInterpolateTable(
                Input=rows, CurveType="Smoothing", SmoothingMode="RMS Deviation"
            ),
            "coefficients": coefficients_alone(),
        }
        | along_a_line()
        | skinned()
    )


def skinned():
    """Each slice is cut into the parts of several ranks."""
    radius = simple.Calculator(Input=simple.Wavelet(), Function="mag(coords)")
    wall = simple.Contour(Input=radius, ContourBy="Result", Isosurfaces=[9.3], ComputeNormals=0)
    slices = simple.Slice(Input=wall, SliceOffsetValues=[3.3, -5.2, 7.4, -1.5])
    slices.SliceType.Normal, slices.SliceType.Origin = [0, 0, 1], [0, 0, 0]
    paths = simple.SplineCurve(Input=slices, SamplingMode="Count")
    return {
        "sum of a loft": simple.LoftCurves(Input=slices),
        "sum of a sweep": simple.SweepAlongCurve(Input=paths, Profile=simple.Plane(), Capping=1),
    }


def along_a_line():
    """The line runs through the parts of several ranks, and its planes cut all of them."""
    line = simple.Line(Point1=[-6, -5, -4], Point2=[5, 6, 3], Resolution=12)
    blob = simple.Threshold(Input=simple.Wavelet(), LowerThreshold=130, UpperThreshold=300)
    wall = simple.Sphere(Radius=12, ThetaResolution=24, PhiResolution=16)
    found = {}
    for name, data in ("a grid", simple.Wavelet()), ("a volume", blob), ("a wall", wall):
        data = simple.GhostCellsGenerator(Input=data, BuildIfRequired=0)
        cuts = simple.SectionsAlongCurve(Input=data, Curves=line, NumberOfSamples=7)
        found[f"sections of {name}"] = cuts
        found[f"table of {name}"] = simple.PassArrays(
            Input=simple.OutputPort(cuts, 1),
            RowDataArrays=["Area", "Perimeter", "Centroid", "RTData_average"],
        )
    path = simple.Line(Point1=[12, 0, 0], Point2=[0, 12, 0], Resolution=1)
    gathered = simple.AggregateDataset(Input=wall)
    found["drawn on a wall"] = simple.CurveOnSurface(Input=path, Surface=gathered)
    found["split surface"] = simple.CurveOnSurface(Input=path, Surface=wall)
    image = simple.ResampleAlongCurve(Input=simple.Wavelet(), Curves=line, Height=3)
    return found | {"sum of an image": simple.Calculator(Input=image, Function="RTData * coords")}


def unreadable():
    file = simple.PathTableReader(FileName=str(PATHS / "knot.csv"))
    spline = simple.TableToSplineCurve(Input=file)
    file.FileName = "no such file.csv"
    return spline


def coefficients_alone():
    rows = pieces("rows", "vtkTable")
    spline = simple.SplineInterpolateTable(Input=rows, ArgumentColumn="time", ValueColumns=["x"])
    # ParaView would update the first port before it fetched the second.
    return simple.PassArrays(Input=simple.OutputPort(spline, 1), RowDataArrays=["Start", "C3"])


def curves_of(source):
    """Each curve's points and arrays, in an order that does not depend on the ranks."""
    if source.GetDataInformation().DataInformation.IsCompositeDataSet():
        source = simple.MergeBlocks(Input=source, OutputDataSetType="Polygonal Mesh", MergePoints=0)
    result = Result(source)
    if result.data.IsA("vtkTable"):
        return [dict(result)]
    result |= {f"point {n}": v for n, v in arrays_of(result.data.GetPointData()).items()}
    found = []
    for cell in range(result.data.GetNumberOfCells()):
        ids = result.data.GetCell(cell).GetPointIds()
        ids = [ids.GetId(i) for i in range(ids.GetNumberOfIds())]
        arrays = {n: v[ids if len(v) == len(result.points) else cell] for n, v in result.items()}
        found.append(arrays | {"points": result.points[ids]})
    return sorted(found, key=lambda curve: tuple(np.round(curve["points"].mean(axis=0), 3)))


def sums_of(source):
    """The arrays alone, because ParaView 5.13 leaves the z of the integral's point undefined."""
    return [dict(Result(simple.IntegrateVariables(Input=source)))]


def main():
    results = {}
    for name, source in cases().items():
        with messages() as said:
            source.UpdatePipeline()
        results[name] = {"said": [re.sub("0x[0-9a-f]+", "", text) for text in said]}
        if source.SMProxy.GetProperty("Summary"):
            results[name]["summary"] = summary_of(source)
        if name not in ("error", "unreadable", "too many", "split surface"):
            information = source.GetDataInformation()
            groups = information.GetPointDataInformation(), information.GetCellDataInformation()
            arrays = [
                g.GetArrayInformation(i) for g in groups for i in range(g.GetNumberOfArrays())
            ]
            results[name]["partial"] = sorted(a.GetName() for a in arrays if a.GetIsPartial())
            source.SMProxy.UpdatePropertyInformation()
            chosen = source.SMProxy.GetProperty("ChosenSmoothing")
            results[name]["chosen"] = chosen and chosen.GetElement(0)
            is_summed = name.startswith(("sections", "sum"))
            results[name]["curves"] = sums_of(source) if is_summed else curves_of(source)
        if name in ("whole paths", "file"):
            census = simple.ProgrammableFilter(Input=source, OutputDataSetType="vtkPolyData")
            census.Script = script("census", "self.GetInputDataObject(0, 0), ")
            results[name]["ranks"] = [(x, y) for x, y, _ in Result(census).points]
    with open(sys.argv[1], "wb") as file:
        pickle.dump(results, file)


main()
