"""What is the portable plugin's own: its place beside the compiled one, and on a server."""

import json

import pytest
from servers import ENVIRONMENT, MPIEXEC, pvserver
from support import PATHS, PLUGIN, PORTABLE, PYTHON, ROOT, STARTUP, run

PORTABLE_PLUGIN = PYTHON / "SplineCurvesPortable.py"
WITH_PYTHON_PLUGINS = ENVIRONMENT | {"PYTHONPATH": str(STARTUP)}
needs_both = pytest.mark.skipif(PORTABLE, reason="There is no compiled plugin.")

DESCRIBE = """
import json, sys
from support import *
from proxies import settable, values
simple.servermanager.LoadState(sys.argv[1])
found = {}
for (name, _), source in simple.GetSources().items():
    settings = {key: values(declared) for key, declared in settable(source.SMProxy).items()}
    result = Result(source)
    arrays = {key: list(map(str, array.flat)) for key, array in result.items()}
    found[name] = settings, arrays, getattr(result, "points", np.empty(0)).tolist()
simple.servermanager.SaveState(sys.argv[2])
print(json.dumps(found))
"""


def run_script(
    folder, text, *arguments, program=("pvpython", "--no-mpi", "--dr"), plugin=PORTABLE_PLUGIN
):
    (folder / "script.py").write_text(
        f"import sys; sys.path.append({str(STARTUP.parent)!r})\n{text}"
    )
    environment = WITH_PYTHON_PLUGINS | {"SPLINECURVES_PLUGIN": str(plugin)}
    return run(*program, folder / "script.py", *arguments, env=environment, cwd=ROOT)


@needs_both
def test_state_files_pass_between_the_plugins(tmp_path):
    state, found = max((ROOT / "tests/paraview/fixtures").glob("*.pvsm")), []
    for i, plugin in enumerate([PLUGIN, PORTABLE_PLUGIN, PLUGIN]):
        process = run_script(
            tmp_path, DESCRIBE, state, state := tmp_path / f"{i}.pvsm", plugin=plugin
        )
        assert process.stderr == ""
        found.append(json.loads(process.stdout))
    assert found[0] and found[0] == found[1] == found[2]


@needs_both
@pytest.mark.parametrize("plugins", [(PLUGIN, PORTABLE_PLUGIN), (PORTABLE_PLUGIN, PLUGIN)])
def test_loading_both_is_said_once_and_harms_nothing(tmp_path, plugins):
    script = """
from support import *
simple.LoadPlugin(sys.argv[1], ns=vars(simple))
spline = simple.SplineCurve(Input=simple.Line(Resolution=2))
print(len(Result(spline).points), spline.GetClientSideObject().IsA("vtkPythonAlgorithm"))
"""
    process = run_script(tmp_path, script, plugins[1], plugin=plugins[0])
    assert process.stderr.count("Both SplineCurves and SplineCurvesPortable are loaded") == 1
    assert process.stdout.split() == ["21", "0"] and "ERR" not in process.stderr


def test_the_plugin_alone_says_what_is_missing(tmp_path):
    alone = tmp_path / PORTABLE_PLUGIN.name
    alone.write_text(PORTABLE_PLUGIN.read_text())
    script = "try:\n import support\nexcept RuntimeError:\n pass"
    assert "Unpack the whole wheel" in run_script(tmp_path, script, plugin=alone).stderr


def test_it_says_that_it_does_not_stitch_across_ranks(tmp_path):
    script = """
from support import *
whole = simple.TableToSplineCurve(Input=simple.PathTableReader(FileName=sys.argv[1]))
print(len(Result(whole).points))
ring = simple.Slice(Input=simple.Sphere())
ring.SliceType.Normal = [0, 0, 1]
simple.SplineCurve(Input=ring).UpdatePipeline()
"""
    process = run_script(tmp_path, script, PATHS / "knot.csv", program=(*MPIEXEC, 2, "pvbatch"))
    assert process.stdout.split() == ["181"]
    assert process.stderr.count("the portable plugin fits each piece alone") == 1


@pytest.mark.parametrize(
    "call",
    [
        "SectionsAlongCurve(Input=simple.Wavelet(), Curves=simple.Line())",
        "ResampleAlongCurve(Input=simple.Wavelet(), Curves=simple.Line())",
        "CurveOnSurface(Input=simple.Line(), Surface=simple.Sphere())",
        "LoftCurves(Input=simple.Slice(Input=simple.Sphere(), SliceOffsetValues=[0.1, 0.2]))",
        "SweepAlongCurve(Input=simple.Line(), Profile=simple.Plane())",
    ],
)
def test_it_refuses_to_use_a_mesh_on_several_ranks(tmp_path, call):
    script = f"""
from support import *
source = simple.{call}
source.UpdatePipeline()
print(source.GetDataInformation().GetNumberOfPoints())
"""
    process = run_script(tmp_path, script, program=(*MPIEXEC, 2, "pvbatch"))
    assert process.stdout.split() == ["0"] and "compiled plugin" in process.stderr


def test_the_size_follows_the_columns_that_the_parameter_leaves(tmp_path):
    (tmp_path / "path.csv").write_text("a,b,c\n0,0,0\n50,3,1\n100,4,3\n")
    script = """
from support import *
spline = simple.TableToSplineCurve(Input=simple.CSVReader(FileName=sys.argv[1:]), Advice=0)
spline.UpdatePipeline()
print(spline.GetClientSideObject().GetInputSize())
spline.Parameterization, spline.ParameterArray = "Array", "a"
print(spline.GetClientSideObject().GetInputSize())
fresh = type(spline.GetClientSideObject())()
fresh.SetInputDataObject(0, spline.GetClientSideObject().GetInputDataObject(0, 0))
print(fresh.GetSpacing())
"""
    assert run_script(tmp_path, script, tmp_path / "path.csv").stdout.split() == [
        "100.0",
        "4.0",
        "1.0",
    ]


def test_on_a_server(tmp_path):
    script = """
from paraview import simple
simple.Connect("127.0.0.1", int(sys.argv[1]))
for remote in (True, False):
    simple.LoadPlugin(sys.argv[2], remote=remote, ns=vars(simple))
spline = simple.TableToSplineCurve(Input=simple.PathTableReader(FileName=sys.argv[3]))
print(simple.servermanager.Fetch(spline).GetNumberOfPoints())
spline.SamplesPerSegment = 2
spline.UpdatePipeline()
print(spline.SMProxy.GetProperty("Summary").GetElement(0).split(" points.")[0].split()[-1])
"""
    with pvserver(environment=WITH_PYTHON_PLUGINS) as port:
        process = run_script(tmp_path, script, port, PORTABLE_PLUGIN, PATHS / "knot.csv")
    assert (process.stdout.split(), process.stderr) == (["181", "37"], "")
