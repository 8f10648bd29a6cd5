"""The command with no ParaView: with NumPy alone, and with VTK for VTK's own formats."""

import os
import subprocess
import sys
from importlib.util import find_spec

import numpy as np
import pytest
from reference import PATHS, assert_close, expected, walk

needs_vtk = pytest.mark.skipif(not find_spec("vtkmodules"), reason="VTK is not installed.")
if find_spec("vtkmodules"):
    from vtkmodules import vtkCommonDataModel as model
    from vtkmodules import vtkIOLegacy, vtkIOXML
    from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray, vtk_to_numpy
    from vtkmodules.vtkCommonCore import vtkPoints, vtkStringArray

KINDS = {".vtp": "PolyData", ".vtu": "UnstructuredGrid", ".vtt": "Table", ".vtm": "MultiBlockData"}
IDS = 2**62 + 1 + np.arange(5)
TEXTS = ["007", "=1+1", "é高", 'a "b", c', "<&>"]
NAME = 'a<b>&"é'


def command(*arguments, status=0, before=""):
    """Runs the command where it can find no pvbatch, after the Python statement `before`."""
    script = f"import sys\n{before}\nfrom spline_curves.batch.command import main\nsys.exit(main())"
    process = subprocess.run(
        [sys.executable, "-c", script, *map(str, arguments)],
        env={**os.environ, "PATH": "", "PVBATCH": "", "PYTHONIOENCODING": "utf-8"},
        capture_output=True,
        encoding="utf-8",
    )
    assert process.returncode == status and "Traceback" not in process.stderr, process.stderr
    return process


def without_vtk(*arguments, status=0):
    return command(*arguments, status=status, before="sys.modules['vtkmodules'] = None")


def add(group, name, array):
    array.SetName(name)
    group.AddArray(array)


def line(points, as_grid=False):
    """One line through five points, with arrays that are easily damaged."""
    data = model.vtkUnstructuredGrid() if as_grid else model.vtkPolyData()
    data.SetPoints(vtkPoints())
    data.GetPoints().SetData(numpy_to_vtk(points, deep=True))
    data.Allocate(1)
    data.InsertNextCell(model.VTK_POLY_LINE, 5, range(5))
    texts = vtkStringArray()
    for text in TEXTS:
        texts.InsertNextValue(text)
    add(data.GetPointData(), "note", texts)
    add(data.GetPointData(), "id", numpy_to_vtk(IDS, deep=True))
    return data


def two_blocks():
    blocks = model.vtkMultiBlockDataSet()
    for i in range(2):
        blocks.SetBlock(2 * i, line(walk(5) + i))
        blocks.GetMetaData(2 * i).Set(blocks.NAME(), f"part {i}")
    return blocks


def write(path, data, as_text=False):
    if path.suffix == ".vtk":
        writer = vtkIOLegacy.vtkGenericDataObjectWriter()
        writer.SetFileType(1 if as_text else 2)
    else:
        writer = getattr(vtkIOXML, f"vtkXML{KINDS[path.suffix]}Writer")()
        writer.SetDataMode(writer.Ascii if as_text else writer.Binary)
    writer.SetFileName(str(path))
    writer.SetInputDataObject(data)
    assert writer.Write()
    return path


def read(path):
    if path.suffix.lower() == ".vtk":
        reader = vtkIOLegacy.vtkGenericDataObjectReader()
    else:
        reader = getattr(vtkIOXML, f"vtkXML{KINDS[path.suffix.lower()]}Reader")()
    reader.SetFileName(str(path))
    reader.Update()
    return reader.GetOutputDataObject(0)


def points_of(data):
    return vtk_to_numpy(data.GetPoints().GetData())


def values_of(group, name):
    array = group.GetAbstractArray(name)
    return [array.GetValue(i) for i in range(array.GetNumberOfValues())]


def test_table_to_table_needs_neither_vtk_nor_paraview(tmp_path):
    np.savetxt(tmp_path / "in.txt", walk(9))
    assert "1 curve, 81 points" in without_vtk(tmp_path / "in.txt", tmp_path / "out.csv").stdout
    assert_close(np.loadtxt(tmp_path / "out.csv", delimiter=",", skiprows=1), expected(walk(9)))


def test_the_command_says_what_to_install(tmp_path):
    said = without_vtk(PATHS / "knot.csv", tmp_path / "out.vtp", status=1).stderr
    assert "It takes VTK or ParaView to write" in said and "pip install vtk" in said
    for step, rest in (
        ("write", [tmp_path / "out.pvd"]),
        ("draw", [tmp_path / "out.vtp", "--picture", tmp_path / "out.png"]),
    ):
        for run in (command, without_vtk):
            assert f"It takes ParaView to {step}" in run(PATHS / "knot.csv", *rest, status=1).stderr
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    "name,text",
    [
        ("in.obj", "v 0 0 0\nv 1 1 0\nv 2 0 0\nl 1 2 3\n"),
        ("in.STL", "solid a\nvertex 0 0 0\nvertex 1 1 0\nvertex 2 0 0\nendsolid\n"),
    ],
)
def test_a_mesh_is_not_taken_for_a_table(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    said = command(tmp_path / name, tmp_path / "out.csv", status=1).stderr
    assert "It takes ParaView to read" in said


@needs_vtk
@pytest.mark.parametrize("name,wanted", [("out.csv", False), ("out.vtp", True)])
def test_only_what_is_needed_is_imported(tmp_path, name, wanted):
    before = "import atexit; atexit.register(lambda: print(*sys.modules))"
    modules = command(PATHS / "knot.csv", tmp_path / name, before=before).stdout.split()
    assert ("vtkmodules" in modules) == wanted
    assert {"vtk", "vtkmodules.vtkRenderingCore", "paraview"}.isdisjoint(modules)


@needs_vtk
@pytest.mark.parametrize("source", ["é 高.vtp", "é 高.vtu", "é 高.vtk"])
@pytest.mark.parametrize("name", ["ü 低.vtp", "ü 低.VTK"])
def test_lines_keep_their_text_and_ids(tmp_path, source, name):
    path = write(tmp_path / source, line(walk(5), as_grid=source.endswith(".vtu")))
    process = command(path, tmp_path / name)
    assert process.stdout == f"{path}: 5 points -> 1 curve, 41 points in {tmp_path / name}\n"
    assert process.stderr == ""
    data = read(tmp_path / name)
    assert_close(points_of(data), expected(walk(5)))
    assert values_of(data.GetPointData(), "id")[::10] == IDS.tolist()
    assert values_of(data.GetPointData(), "note")[::10] == TEXTS


@needs_vtk
def test_the_id_type_keeps_64_bits_in_a_legacy_file(tmp_path):
    data = line(walk(5))
    add(data.GetPointData(), "source", numpy_to_vtkIdTypeArray(IDS, deep=True))
    command(write(tmp_path / "in.vtp", data), tmp_path / "out.vtk")
    assert values_of(read(tmp_path / "out.vtk").GetPointData(), "source")[::10] == IDS.tolist()


@needs_vtk
def test_every_array_of_a_legacy_file_is_read(tmp_path):
    (tmp_path / "in.vtk").write_text(
        "# vtk DataFile Version 3.0\nTwo of each\nASCII\nDATASET POLYDATA\n"
        "POINTS 2 double\n0 0 0 1 0 0\nLINES 1 3\n2 0 1\nPOINT_DATA 2\n"
        + "".join(f"SCALARS {name} double\nLOOKUP_TABLE default\n0 10\n" for name in "ab")
        + "".join(f"VECTORS {name} double\n1 1 1 1 1 1\n" for name in "uv")
    )
    command(tmp_path / "in.vtk", tmp_path / "out.vtp")
    arrays = read(tmp_path / "out.vtp").GetPointData()
    assert_close(values_of(arrays, "b"), np.arange(11))
    assert_close(values_of(arrays, "v"), np.ones(33))


@needs_vtk
@pytest.mark.parametrize("suffix", [".vtt", ".vtk"])
def test_a_function_and_then_its_table_as_a_curve(tmp_path, suffix):
    text = 'x,y,"a<b>&""é"\n' + "".join(f"{x},{x**2}.0,{2 * x}.0\n" for x in range(4))
    (tmp_path / "in.csv").write_text(text, encoding="utf-8")
    table = tmp_path / f"table{suffix}"
    flags = ["--function", "--parameter-step", 0.5]
    assert "4 rows -> 7 rows" in command(tmp_path / "in.csv", table, *flags).stdout
    x = np.arange(7) / 2
    assert_close(values_of(read(table).GetRowData(), "y"), x**2)
    assert_close(values_of(read(table).GetRowData(), NAME), 2 * x)
    assert NAME in command(table, "--describe").stdout
    process = command(table, tmp_path / "out.vtp", "--samples-per-segment", 1)
    assert "7 rows (coordinates: x, y) -> 1 curve" in process.stdout
    assert_close(points_of(read(tmp_path / "out.vtp")), np.column_stack([x, x**2, 0 * x]))


@needs_vtk
def test_blocks_stay_blocks_or_are_merged(tmp_path):
    path = write(tmp_path / "in.vtm", two_blocks())
    curves = [expected(walk(5) + i) for i in range(2)]
    for name in ("é.vtm", "out.vtp"):
        assert "10 points -> 2 curves, 82 points" in command(path, tmp_path / name).stdout
    assert_close(points_of(read(tmp_path / "out.vtp")), np.concatenate(curves))
    blocks = read(tmp_path / "é.vtm")
    for i, curve in enumerate(curves):
        assert blocks.GetMetaData(2 * i).Get(blocks.NAME()) == f"part {i}"
        assert_close(points_of(blocks.GetBlock(2 * i)), curve)


@needs_vtk
@pytest.mark.parametrize("suffix", [".vtpd", ".vtpc"])
def test_partitions_are_written_as_blocks(tmp_path, suffix):
    io = pytest.importorskip("vtkmodules.vtkIOParallelXML")
    parts, collection = model.vtkPartitionedDataSet(), model.vtkPartitionedDataSetCollection()
    for i in range(2):
        parts.SetPartition(i, line(walk(5) + i))
    collection.SetPartitionedDataSet(0, parts)
    data = parts if suffix == ".vtpd" else collection
    writer = getattr(io, f"vtkXML{data.GetClassName()[3:]}Writer")()
    writer.SetDataModeToBinary()
    writer.SetFileName(str(tmp_path / f"in{suffix}"))
    writer.SetInputDataObject(data)
    assert writer.Write()
    command(tmp_path / f"in{suffix}", tmp_path / "out.vtm", "--join-mode", "none")
    blocks = read(tmp_path / "out.vtm").NewIterator()
    for i in range(2):
        blocks.GoToNextItem() if i else blocks.InitTraversal()
        assert_close(points_of(blocks.GetCurrentDataObject()), expected(walk(5) + i))


@needs_vtk
@pytest.mark.parametrize("name", ["in.vtp", "in.vtk"])
@pytest.mark.parametrize("as_text", [True, False])
def test_a_file_that_is_cut_short_is_named_and_harms_nothing(tmp_path, name, as_text):
    path, output = write(tmp_path / name, line(walk(5)), as_text), tmp_path / "out.vtp"
    output.write_text("precious")
    whole = path.read_bytes()
    for size in (30, len(whole) // 3, len(whole) - 30):
        path.write_bytes(whole[:size])
        said = command(path, output, status=1).stderr
        assert said.splitlines()[-1].startswith(f"spline-curves: error: Cannot read {path}: ")
    assert output.read_text() == "precious" and len(list(tmp_path.iterdir())) == 2


@needs_vtk
@pytest.mark.parametrize("values", ["1", "1 2", "1 2 ", "1 2 3"])
def test_numbers_that_are_missing_from_an_unfinished_line(tmp_path, values):
    (tmp_path / "in.vtk").write_text(
        "# vtk DataFile Version 3.0\nNo last line break\nASCII\nDATASET POLYDATA\n"
        "POINTS 3 double\n0 0 0 1 0 0 2 0 0\nLINES 1 4\n3 0 1 2\nPOINT_DATA 3\n"
        f"SCALARS s double\nLOOKUP_TABLE default\n{values}"
    )
    paths = tmp_path / "in.vtk", tmp_path / "out.vtp"
    if len(values.split()) < 3:
        assert "fewer values than it declares" in command(*paths, status=1).stderr
    else:
        command(*paths)
        assert_close(values_of(read(paths[1]).GetPointData(), "s"), np.linspace(1, 3, 21))


@needs_vtk
def test_a_missing_block_is_an_error(tmp_path):
    path = write(tmp_path / "in.vtm", two_blocks())
    max((tmp_path / "in").iterdir()).unlink()
    assert f"Cannot read {path}: " in command(path, tmp_path / "out.csv", status=1).stderr


@needs_vtk
@pytest.mark.parametrize(
    "name,flags,message",
    [
        ("out.vtt", [], "End the name in .vtp"),
        ("out.vtu", [], "End the name in .vtp"),
        ("out.stl", [], "End the name in .vtp"),
        ("out.vtm", [], "needs an input that has blocks. End the name in .vtp"),
        ("out.csv", ["--function"], "--function needs a table"),
        ("out.csv", ["--x-column", "x"], "does not apply to this input"),
    ],
)
def test_a_request_that_does_not_suit_lines(tmp_path, name, flags, message):
    path = write(tmp_path / "in.vtp", line(walk(5)))
    assert message in command(path, tmp_path / name, *flags, status=1).stderr
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.skipif(os.name == "nt", reason="Windows ends a process without a signal.")
def test_a_terminated_command_leaves_no_file(tmp_path):
    terminate_after_writing = """if True:
        import signal
        from spline_curves.batch import files
        files.require_disk_space = lambda *_: signal.raise_signal(signal.SIGTERM)"""
    command(PATHS / "knot.csv", tmp_path / "out.csv", status=143, before=terminate_after_writing)
    assert list(tmp_path.iterdir()) == []
