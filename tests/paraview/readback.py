"""Reads output files with code that is not ours: Python's parsers and VTK's readers.

Compares them with the curves of inputs.py.
"""

import csv
from xml.etree import ElementTree

import numpy as np
from numpy.testing import assert_allclose
from support import arrays_of, values_of
from vtkmodules.vtkIOLegacy import vtkGenericDataObjectReader
from vtkmodules.vtkIOXML import vtkXMLPolyDataReader, vtkXMLTableReader


def read_text(path):
    """Each column's cells, as a spreadsheet would show them. None may be a formula."""
    with open(path, newline="", encoding="utf-8") as file:
        delimiter = "\t" if path.suffix.lower() == ".tsv" else ","
        rows = list(csv.reader(file, delimiter=delimiter, strict=True))
    for cell in (cell for row in rows for cell in row):
        if cell.lstrip(" ").startswith(tuple("=+-@\t\r")):
            assert cell[0] == "-" and float(cell) <= 0
    names, *rows = [[cell.removeprefix("'") for cell in row] for row in rows]
    assert len(set(names)) == len(names)
    return dict(zip(names, map(list, zip(*rows, strict=True)), strict=True))


def read_datasets(path):
    """The datasets in a file of VTK's, or in those that it lists."""
    suffix = path.suffix.lower()
    if suffix == ".vtk":
        reader = vtkGenericDataObjectReader()
    else:
        root = ElementTree.parse(path).getroot()
        if suffix not in (".vtp", ".vtt"):
            names = [element.get("file") or element.get("Source") for element in root.iter()]
            return [data for name in names if name for data in read_datasets(path.parent / name)]
        reader = vtkXMLTableReader() if suffix == ".vtt" else vtkXMLPolyDataReader()
    reader.SetFileName(str(path))
    reader.Update()
    return [reader.GetOutputDataObject(0)]


def cells_of(data):
    lists = (data.GetCell(cell).GetPointIds() for cell in range(data.GetNumberOfCells()))
    return [[ids.GetId(i) for i in range(ids.GetNumberOfIds())] for ids in lists]


def assert_values(actual, expected, name):
    """Text and integers must be exact. Where None is expected, NaN or no text must stand."""
    if expected is None:
        assert set(map(str, np.ravel(actual))) <= {"nan", ""}, name
    elif np.asarray(expected).dtype.kind == "f":
        assert_allclose(np.array(actual, float), expected, rtol=1e-12, atol=1e-12, err_msg=name)
    else:
        exact = [str(value).removesuffix(".0") for value in np.ravel(actual)]
        assert exact == list(map(str, np.ravel(expected))), name


def columns_of(curve, number):
    whole = curve.arrays | {"Points": curve.points}
    for name, value in (curve.cell | number).items():
        values = np.array([value] * len(curve.points))
        if name not in whole or list(whole[name]) != list(values):
            whole[name + "_2" if name in whole else name] = values
    return {
        name if values.ndim == 1 else f"{name}:{i}": column
        for name, values in whole.items()
        for i, column in enumerate(values.reshape(len(values), -1).T)
    }


def assert_rows(table, curves):
    expected = [
        columns_of(c, {"Curve": i} if len(curves) > 1 else {}) for i, c in enumerate(curves)
    ]
    assert table.keys() == {name for columns in expected for name in columns}
    for name, cells in table.items():
        parts = np.split(
            np.array(cells, dtype=object), np.cumsum([len(c.points) for c in curves])[:-1]
        )
        for part, columns in zip(parts, expected):
            assert_values(part, columns.get(name), name)


def assert_datasets(datasets, curves):
    found = [(data, cell, ids) for data in datasets for cell, ids in enumerate(cells_of(data))]
    assert sum(data.GetNumberOfPoints() for data in datasets) == sum(len(c.points) for c in curves)
    for (data, cell, ids), curve in zip(found, curves, strict=True):
        assert_values(values_of(data.GetPoints().GetData())[ids], curve.points, "points")
        for group, rows, expected in (
            (data.GetPointData(), ids, curve.arrays),
            (data.GetCellData(), cell, curve.cell),
        ):
            arrays = arrays_of(group)
            assert arrays.keys() >= expected.keys()
            for name, values in arrays.items():
                assert_values(values[rows], expected.get(name), name)
