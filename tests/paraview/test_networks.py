"""Branches, loose points and control polygons, through ParaView and the batch command."""

import numpy as np
import pytest
from inputs import composite, write_dataset
from scipy.interpolate import BSpline
from support import COMMAND, ROOT, Result, add_arrays, run, simple
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkMultiBlockDataSet, vtkTable
from vtkmodules.vtkIOXML import vtkXMLPolyDataReader

CASES = ROOT / "tests" / "cases"


def written(source, path, *flags):
    run(COMMAND, source, path, *flags)
    reader = vtkXMLPolyDataReader()
    reader.SetFileName(str(path))
    reader.Update()
    return reader.GetOutput()


def split(data, values):
    return np.split(vtk_to_numpy(values), vtk_to_numpy(data.GetLines().GetOffsetsArray())[1:-1])


def test_the_y_stays_joined_away_from_its_noisy_place():
    lines = simple.OpenDataFile(str(CASES / "y-junction.vtk"))
    starts = Result(simple.SplineCurve(Input=lines, CurveType="Smoothing")).points[::201]
    assert (starts == starts[0]).all() and 0.01 < np.linalg.norm(starts[0]) < 0.3


def test_an_swc_file_opens_as_a_tree(tmp_path):
    curves = simple.TableToSplineCurve(Input=simple.OpenDataFile(str(CASES / "tree.swc")))
    assert list(Result(curves)["ParentCurve"]) == [-1, 0, 0]
    data = written(CASES / "tree.swc", tmp_path / "tree.vtp")
    assert list(vtk_to_numpy(data.GetCellData().GetArray("ParentCurve"))) == [-1, 0, 0]


def test_the_trees_of_several_blocks_keep_their_own_parents(tmp_path):
    blocks = vtkMultiBlockDataSet()
    for i in range(2):
        blocks.SetBlock(i, vtkTable())
        fork_and_lone_root = {
            "id": [1, 2, 3, 4, 5],
            "x": [0.0, 1, 2, 2, 9],
            "y": np.array([0.0, 0, 1, -1, 0]) + 10 * i,
            "parent": [-1, 1, 2, 2, -1],
        }
        add_arrays(blocks.GetBlock(i).GetRowData(), fork_and_lone_root)
    data = written(write_dataset(tmp_path / "in.vtm", blocks), tmp_path / "trees.vtp")
    # The two vertices come first.
    parents = vtk_to_numpy(data.GetCellData().GetArray("ParentCurve"))
    assert list(parents) == [-1, -1, -1, 2, 2, -1, 5, 5]


def test_the_knots_of_several_blocks_are_written_as_one_list(tmp_path):
    source = composite(tmp_path).path
    samples = written(
        source,
        tmp_path / "samples.vtp",
        "--compute-parameter",
        "--output-points-precision",
        "double",
    )
    polygons = written(source, tmp_path / "polygons.vtp", "--output-mode", "control-polygon")
    knots, offsets = (
        vtk_to_numpy(polygons.GetFieldData().GetArray(name)) for name in ("Knots", "KnotOffsets")
    )
    controls = split(polygons, polygons.GetPoints().GetData())
    assert len(controls) == len(offsets) - 1 > 1
    times = split(samples, samples.GetPointData().GetArray("Parameter"))
    for i, points in enumerate(split(samples, samples.GetPoints().GetData())):
        spline = BSpline(knots[offsets[i] : offsets[i + 1]], controls[i], 3)
        assert spline(times[i]) == pytest.approx(points, abs=1e-9)
