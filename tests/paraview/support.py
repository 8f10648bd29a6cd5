"""Makes inputs for the built plugin, and reads its outputs, as NumPy arrays."""

import os
import re
import runpy
import subprocess
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from paraview import servermanager, simple
from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray, vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkLogger, vtkOutputWindow, vtkPoints, vtkStringOutputWindow
from vtkmodules.vtkCommonCore import vtkAbstractArray, vtkStringArray, vtkUnsignedCharArray
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData, vtkTable

ROOT = Path(__file__).resolve().parents[2]
PLUGIN = os.environ["SPLINECURVES_PLUGIN"]
PATHS = ROOT / "examples" / "paths"
CASES = ROOT / "tests" / "cases"
COMMAND = os.environ.get("SPLINECURVES_COMMAND", "")
XVFB = ["xvfb-run", "-a", "-s", "-screen 0 1400x1100x24 -noreset"]
STARTUP = ROOT / "tests" / "paraview" / "startup"
PORTABLE = PLUGIN.endswith(".py")
# The folder that holds the package and the portable plugin.
PYTHON = Path(os.environ.get("SPLINECURVES_PYTHON_FOLDER", Path(PLUGIN).parent))

if PORTABLE:
    os.environ["PYTHONPATH"] = str(STARTUP)
    runpy.run_path(str(STARTUP / "sitecustomize.py"))
if not hasattr(simple, "SplineCurve"):
    simple.LoadPlugin(PLUGIN, ns=vars(simple))
if (PYTHON / "spline_curves").exists():
    runpy.run_path(str(PYTHON / "spline_curves" / "register.py"))


def add_arrays(data, arrays):
    for name, values in arrays.items():
        if isinstance(values, vtkAbstractArray):
            array = values
        elif isinstance(values[0], str):
            array = vtkStringArray()
            for text in values:
                array.InsertNextValue(text)
        else:
            array = numpy_to_vtk(np.ascontiguousarray(values), deep=True)
        array.SetName(name)
        data.AddArray(array)


def producer(data):
    source = simple.TrivialProducer()
    source.GetClientSideObject().SetOutput(data)
    return source


def poly_data(points, lines, **arrays):
    data = vtkPolyData()
    data.SetPoints(vtkPoints())
    data.GetPoints().SetData(numpy_to_vtk(np.ascontiguousarray(points), deep=True))
    offsets = np.cumsum([0] + [len(line) for line in lines])
    ids = np.concatenate(lines).astype(np.int64)
    data.SetLines(vtkCellArray())
    data.GetLines().SetData(*(numpy_to_vtkIdTypeArray(a, deep=True) for a in (offsets, ids)))
    add_arrays(data.GetPointData(), arrays)
    return data


def polyline(points, **arrays):
    return producer(poly_data(points, [np.arange(len(points))], **arrays))


def table(**columns):
    data = vtkTable()
    add_arrays(data.GetRowData(), columns)
    return producer(data)


def values_of(array):
    """Any array's tuples, for NumPy, which has no packed bits and no view of VTK's text."""
    if array.IsA("vtkBitArray"):
        bits, array = array, vtkUnsignedCharArray()
        array.DeepCopy(bits)
    if array.IsNumeric():
        return vtk_to_numpy(array).copy()
    texts = np.array([array.GetValue(i) for i in range(array.GetNumberOfValues())], dtype=object)
    components = array.GetNumberOfComponents()
    return texts.reshape(-1, components) if components > 1 else texts


def arrays_of(group):
    arrays = map(group.GetAbstractArray, range(group.GetNumberOfArrays()))
    return {array.GetName(): values_of(array) for array in arrays}


class Result(dict):
    """A filter's arrays by name, and its points as `points`."""

    def __init__(self, source, port=0):
        source.UpdatePipeline()
        self.data = servermanager.Fetch(source, idx=port)
        if self.data.IsA("vtkTable"):
            groups = [self.data.GetRowData()]
        else:
            groups = [self.data.GetPointData(), self.data.GetCellData()]
            points = self.data.GetPoints() if self.data.IsA("vtkPointSet") else None
            self.points = vtk_to_numpy(points.GetData()).copy() if points else np.zeros((0, 3))
        for group in groups:
            self.update(arrays_of(group))


def summary_of(source):
    """The Summary as the client has it, without asking the filter for it again."""
    return source.SMProxy.GetProperty("Summary").GetElement(0)


def curve(points, arrays=None, **properties):
    source = polyline(points, **(arrays or {}))
    spline = simple.SplineCurve(Input=source, **properties)
    result = Result(spline)
    simple.Delete(spline)
    simple.Delete(source)
    return result


@contextmanager
def messages():
    """Gives a list that, after the block, holds VTK's errors and warnings."""
    window, previous, found = vtkStringOutputWindow(), vtkOutputWindow.GetInstance(), []
    vtkOutputWindow.SetInstance(window)
    vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
    try:
        yield found
    finally:
        vtkOutputWindow.SetInstance(previous)
        vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_WARNING)
        found += re.findall(r"^(?:ERROR|Warning): .*\n(.*)", window.GetOutput(), re.M)


def norms(vectors):
    return np.linalg.norm(vectors, axis=-1)


def rms(vectors):
    return np.sqrt(np.mean(norms(vectors) ** 2))


def chord_lengths(points):
    return np.concatenate([[0], np.cumsum(norms(np.diff(points, axis=0)))])


def random_walk(count, seed=1):
    return np.cumsum(np.random.default_rng(seed).normal(size=(count, 3)), axis=0)


def helix(angles, radius=1.0, pitch=0.2):
    return np.column_stack([radius * np.cos(angles), radius * np.sin(angles), pitch * angles])


def run(*command, status=0, **keywords):
    """Runs a program, checks its exit status, and gives the finished process."""
    process = subprocess.run(
        list(map(str, command)), capture_output=True, text=True, timeout=300, **keywords
    )
    assert process.returncode == status, process.stdout + process.stderr
    return process


def track_length():
    """Of the spiral that examples/paths/noisy-track.csv is a noisy record of."""
    time = np.linspace(0, 299 / 20, 100_001)
    return np.mean(np.sqrt(0.25**2 + (1 + 0.25 * time) ** 2 + 0.1**2)) * time[-1]
