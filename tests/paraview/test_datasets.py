"""spline_curves.smooth(), whose adapters the portable plugin shares, gives what the filters give."""

import warnings

import numpy as np
import pytest
from support import (
    Result,
    add_arrays,
    arrays_of,
    messages,
    poly_data,
    producer,
    random_walk,
    simple,
    summary_of,
    values_of,
)
from vtkmodules import vtkCommonCore as core
from vtkmodules import vtkCommonDataModel as model
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkFiltersCore import vtkAppendFilter

import spline_curves

POINTS = random_walk(9)


def lines(**arrays):
    return poly_data(POINTS, [range(4), [4], range(5, 9)], **arrays)


def every_kind_of_array():
    bits, variants, split = (
        core.vtkBitArray(),
        core.vtkVariantArray(),
        core.vtkSOADataArrayTemplate["float64"](),
    )
    bits.DeepCopy(numpy_to_vtk(np.arange(9) % 2))
    split.DeepCopy(numpy_to_vtk(POINTS))
    split.SetComponentName(1, "north")
    split.GetInformation().Set(split.UNITS_LABEL(), "m")
    for value in [1.5, "a", 2**40] * 3:
        variants.InsertNextValue(core.vtkVariant(value))
    numbers = {code: np.arange(9).astype(code) for code in "i1 u1 i2 u2 i4 u4 i8 u8 f4".split()}
    data = lines(bits=bits, variants=variants, split=split, text=list("aé高defghi"), **numbers)
    data.GetPointData().SetActiveVectors("split")
    data.GetPointData().SetActiveScalars("f4")
    add_arrays(data.GetCellData(), {"name": ["one", "two", "three"], "size": [4, 1, 4]})
    add_arrays(data.GetFieldData(), {"title": ["walk"], "date": [2024]})
    return data


def ghosts():
    data = lines(vtkGhostType=np.array([0] * 6 + [2, 0, 0], np.uint8))
    add_arrays(data.GetCellData(), {"vtkGhostType": np.array([0, 1, 0], np.uint8)})
    return data


def unstructured():
    converter = vtkAppendFilter()
    converter.AddInputData(lines(height=POINTS[:, 2]))
    converter.Update()
    grid = converter.GetOutput()
    grid.InsertNextCell(model.VTK_QUADRATIC_EDGE, 3, [0, 8, 4])
    grid.InsertNextCell(model.VTK_TRIANGLE, 3, [0, 1, 2])
    return grid


def structured():
    grid = model.vtkStructuredGrid()
    grid.SetDimensions(1, 9, 1)
    grid.SetPoints(lines().GetPoints())
    return grid


def loose_points():
    data = model.vtkPolyData()
    data.SetPoints(lines().GetPoints())
    return data


def nested():
    outer, inner = model.vtkMultiBlockDataSet(), model.vtkMultiBlockDataSet()
    inner.SetBlock(1, unstructured())
    for i, block in enumerate([model.vtkPolyData(), None, inner, every_kind_of_array()]):
        outer.SetBlock(i, block)
        outer.GetMetaData(i).Set(outer.NAME(), f"block {i}")
    return outer


def partitions():
    collection = model.vtkPartitionedDataSetCollection()
    collection.SetPartition(0, 1, lines())
    collection.SetPartition(1, 0, structured())
    return collection


def described(data):
    """All that a dataset holds, as nested lists."""
    if data.IsA("vtkCompositeDataSet"):
        found, place = [data.GetClassName()], data.NewIterator()
        place.InitTraversal()
        while not place.IsDoneWithTraversal():
            name = place.HasCurrentMetaData() and place.GetCurrentMetaData().Get(data.NAME())
            found.append(
                [place.GetCurrentFlatIndex(), name or "", described(place.GetCurrentDataObject())]
            )
            place.GoToNextItem()
        return found
    found = [values_of(data.GetPoints().GetData()).tolist() if data.GetNumberOfPoints() else []]
    for cells in data.GetVerts(), data.GetLines():
        found += [
            values_of(a).tolist() for a in (cells.GetOffsetsArray(), cells.GetConnectivityArray())
        ]
    for group in data.GetPointData(), data.GetCellData(), data.GetFieldData():
        for i, (name, values) in enumerate(arrays_of(group).items()):
            array = group.GetAbstractArray(i)
            role = group.IsArrayAnAttribute(i) if group.IsA("vtkDataSetAttributes") else None
            unit = array.GetInformation().Get(core.vtkDataArray.UNITS_LABEL())
            found.append(
                [
                    name,
                    array.GetDataType(),
                    role,
                    unit,
                    array.GetComponentName(1),
                    list(map(str, values.flat)),
                ]
            )
    return found


@pytest.mark.parametrize(
    "make",
    [
        every_kind_of_array,
        ghosts,
        unstructured,
        structured,
        loose_points,
        nested,
        partitions,
        model.vtkPolyData,
    ],
)
def test_the_same_result_and_warnings(make):
    data = make()
    with messages() as said:
        spline = simple.SplineCurve(Input=producer(data), ComputeFrame=1, ComputeArcLength=1)
        spline.UpdatePipeline()
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = spline_curves.smooth(data, compute_frame=True, compute_arc_length=True)
    assert described(result) == described(spline.GetClientSideObject().GetOutputDataObject(0))
    warned = [w for w in caught if w.category is spline_curves.SplineWarning]
    lines = summary_of(spline).splitlines()
    assert len(said) == sum(line.startswith("Warning: ") for line in lines)
    mild = [
        str(w.message)
        for w in warned
        if w.message.kind in ("vertices", "lower-degree", "renamed-arrays")
    ]
    assert len(warned) == len(said) + len(mild) and set(mild) <= set(lines)


def test_a_table_gives_poly_data():
    table = model.vtkTable()
    add_arrays(table.GetRowData(), dict(zip("xyz", POINTS.T), track=list("aabbaabbb")))
    spline = simple.TableToSplineCurve(Input=producer(table), GroupColumn="track")
    Result(spline)
    ours = spline_curves.smooth(table, group_column="track")
    assert described(ours) == described(spline.GetClientSideObject().GetOutputDataObject(0))
