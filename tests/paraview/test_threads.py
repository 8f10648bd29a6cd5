"""The filters use the cores unless the user has said otherwise."""

import os

import pytest
from support import PORTABLE, ROOT, run

SCRIPT = f"""
import sys, time; sys.path.insert(0, {str(ROOT / "tests" / "paraview")!r})
from support import *
from vtkmodules.vtkCommonCore import vtkSMPTools
exec(sys.argv[1])
backend = vtkSMPTools.GetBackend()
walks = np.cumsum(np.random.default_rng(1).normal(size=(300_000, 3)), axis=0)
spline = simple.SplineCurve(Input=producer(poly_data(walks, np.arange(300_000).reshape(-1, 100))))
spline.CurveType, spline.Advice, spline.Outliers = "Smoothing", 0, "Keep"
whole, own = time.process_time(), time.thread_time()
spline.UpdatePipeline()
whole, own = time.process_time() - whole, time.thread_time() - own
print("shared" if own < 0.9 * whole else "alone", backend == vtkSMPTools.GetBackend())
"""


@pytest.mark.skipif(PORTABLE or len(os.sched_getaffinity(0)) < 2, reason="It needs two cores.")
@pytest.mark.parametrize(
    "variables, call, outcome",
    [
        ({}, "pass", "shared"),
        ({"VTK_SMP_MAX_THREADS": "1"}, "pass", "alone"),
        ({"VTK_SMP_BACKEND_IN_USE": "Sequential"}, "pass", "alone"),
        ({}, "vtkSMPTools.Initialize(1)", "alone"),
    ],
)
def test_who_does_the_work(tmp_path, variables, call, outcome):
    (tmp_path / "work.py").write_text(SCRIPT)
    others = {name: value for name, value in os.environ.items() if "VTK_SMP" not in name}
    environment = others | variables | {"OPENBLAS_NUM_THREADS": "1"}
    process = run("pvpython", "--no-mpi", "--dr", tmp_path / "work.py", call, env=environment)
    assert f"{outcome} True" in process.stdout
