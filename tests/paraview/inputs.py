"""Input files of each kind, with what SciPy makes of them at three samples per segment."""

import csv
from dataclasses import dataclass, field
from datetime import datetime, timedelta

import numpy as np
from scipy.interpolate import CubicSpline
from support import CASES, add_arrays, chord_lengths, poly_data, random_walk
from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray
from vtkmodules.vtkCommonCore import vtkBitArray, vtkStringArray
from vtkmodules.vtkCommonDataModel import vtkMultiBlockDataSet
from vtkmodules.vtkIOXML import vtkXMLMultiBlockDataWriter, vtkXMLPolyDataWriter

AWKWARD = ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t=1", 'a "b", c', "two\nlines", "", "é高"]
AWKWARD += ["# no comment", "a;b|c\td", "(1 2 3)", "it's", "NA", " padded ", "\r\n", "<&>"]


@dataclass
class Curve:
    points: np.ndarray
    arrays: dict
    cell: dict


@dataclass
class Input:
    path: object
    curves: list
    flags: list = field(default_factory=list)


def sampled(points, arrays={}, cell={}, t=None):
    """Reals are linear in t, and all else comes from the nearest point."""
    t = chord_lengths(points) if t is None else t
    places = np.arange(3 * len(t) - 2) / 3
    at = np.interp(places, np.arange(len(t)), t)

    def carried(values):
        values = np.array(values, dtype=object if isinstance(values[0], str) else None)
        if values.dtype.kind != "f":
            return values[np.rint(places).astype(int)]
        return np.apply_along_axis(lambda column: np.interp(at, t, column), 0, values)

    return Curve(CubicSpline(t, points)(at), {n: carried(v) for n, v in arrays.items()}, cell)


def write_table(path, points, **columns):
    columns = dict(zip("xyz", points.T)) | columns
    with open(path, "w", newline="", encoding="utf-8") as file:
        csv.writer(file, quoting=csv.QUOTE_NONNUMERIC).writerows([columns, *zip(*columns.values())])
    return path


def write_dataset(path, data):
    writer = vtkXMLPolyDataWriter() if path.suffix == ".vtp" else vtkXMLMultiBlockDataWriter()
    writer.SetInputData(data)
    writer.SetFileName(str(path))
    writer.SetDataModeToBinary()
    assert writer.Write()
    return path


def no_arrays(folder):
    path = CASES / "plain-xyz.csv"
    return Input(path, [sampled(np.loadtxt(path, delimiter=",", skiprows=1))])


def text_columns(folder):
    points = random_walk(len(AWKWARD))
    columns = {"note": AWKWARD, 'a<b>&"c': points[:, 0], "=col": points[:, 1], "é\n高 %20": AWKWARD}
    return Input(write_table(folder / "in.csv", points, **columns), [sampled(points, columns)])


def integers(folder):
    points = random_walk(4)
    columns = {"small": [-1, 0, 1, 7], "long": [2**62 + 1, -(2**63), 5, 2**53 + 1]}
    columns["unsigned"] = np.array([2**64 - 1, 0, 2**63, 1], dtype=np.uint64)
    columns["whole reals"] = [1.0, 4.0, 7.0, 1e20]
    return Input(write_table(folder / "in.csv", points, **columns), [sampled(points, columns)])


def times(folder):
    def texts(seconds):
        start = datetime(2024, 2, 29, 23, 59, 50)
        return [(start + timedelta(seconds=int(s))).isoformat() + "Z" for s in seconds]

    points, t = random_walk(4), np.array([0, 3, 12, 18])
    curve = sampled(points, t=t)
    curve.arrays["time"] = np.array(texts([0, 1, 2, 3, 6, 9, 12, 14, 16, 18]), dtype=object)
    path = write_table(folder / "in.csv", points, time=texts(t))
    return Input(path, [curve], ["--parameter-array", "time"])


def many_curves(folder):
    points, names = random_walk(12), ["b", "=a", "c"]
    path = write_table(folder / "in.csv", points, track=names * 4)
    curves = [sampled(points[i::3], {"track": [n] * 4}, {"track": n}) for i, n in enumerate(names)]
    return Input(path, curves, ["--group-column", "track"])


def one_curve(folder):
    points, flags, ids = random_walk(4), np.array([1, 0, 0, 1], np.uint8), 2**40 + np.arange(4)
    arrays = {"up": random_walk(4, 2), "radius": np.array([0, 3, 6, 12], np.float32)}
    arrays |= {"byte": np.array([-128, 0, 65, 127], np.int8), "flag": flags, "id": ids}
    bits, pair = vtkBitArray(), vtkStringArray()
    bits.DeepCopy(numpy_to_vtk(flags))
    pair.SetNumberOfComponents(2)
    for text in ("from", "to"):
        pair.InsertNextValue(text)
    data = poly_data(
        points, [range(4)], **arrays | {"flag": bits, "id": numpy_to_vtkIdTypeArray(ids)}
    )
    data.GetPointData().SetActiveVectors("up")
    data.GetPointData().SetActiveNormals("up")
    cell_bits = vtkBitArray()
    cell_bits.InsertNextValue(1)
    own = {"pair": pair, "lit": cell_bits, "source": numpy_to_vtkIdTypeArray(ids[:1])}
    add_arrays(data.GetCellData(), {"radius": [99.5]} | own)
    cell = {"radius": 99.5, "pair": ["from", "to"], "lit": 1, "source": 2**40}
    return Input(write_dataset(folder / "in.vtp", data), [sampled(points, arrays, cell)])


def composite(folder):
    blocks, curves = vtkMultiBlockDataSet(), []
    extras = [{"heat": [1.0, 2, 4, 8], "count": [1, 2, 3, 4]}, {}, {"label": list("abcd")}]
    for i, extra in enumerate(extras):
        points, arrays = random_walk(4, i), {"id": 2**60 + 10 * i + np.arange(4)} | extra
        cell = {"block": i} | ({"name": "middle"} if i == 1 else {})
        blocks.SetBlock(2 * i, poly_data(points, [range(4)], **arrays))
        add_arrays(blocks.GetBlock(2 * i).GetCellData(), {n: [v] for n, v in cell.items()})
        curves.append(sampled(points, arrays, cell))
    return Input(write_dataset(folder / "in.vtm", blocks), curves)


KINDS = [no_arrays, one_curve, many_curves, composite, text_columns, integers, times]
