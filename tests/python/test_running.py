"""Memory, threads, interruption, and the package as a whole."""

import doctest
import gc
import os
import signal
import subprocess
import sys
import tracemalloc
import weakref
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import spline_curves
from reference import PATHS, assert_close, expected, walk
from spline_curves import read_table, smooth
from spline_curves.host import Host


def test_nothing_is_copied_at_the_border():
    points = walk(200_000)
    points.flags.writeable = False
    tracemalloc.start()
    smooth(points, number_of_samples=2)
    assert tracemalloc.get_traced_memory()[1] < points.nbytes / 20
    result = smooth(points)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    # The points, and a 32-bit id for each.
    assert result.points.nbytes <= peak < 1.2 * result.points.nbytes


def test_columns_outlive_their_table():
    column = read_table(PATHS / "knot.csv")["x"]
    gc.collect()
    for _ in range(10):
        read_table(PATHS / "noisy-track.csv")
    assert_close(column, np.loadtxt(PATHS / "knot.csv", delimiter=",", skiprows=1)[:, 0], 0)


def test_any_number_of_threads_gives_the_same_bits(monkeypatch):
    points, results = walk(100_000), set()
    for limit in (1, 2, 5):
        monkeypatch.setenv("VTK_SMP_MAX_THREADS", str(limit))
        assert Host().thread_count() == limit
        results.add(smooth(points, spacing=0.5).points.tobytes())
    assert len(results) == 1


def test_python_threads_may_call_at_once():
    paths = [walk(2000, seed) for seed in range(16)]
    with ThreadPoolExecutor(4) as pool:
        assert_close(
            [result.points for result in pool.map(smooth, paths)], list(map(expected, paths))
        )


def test_ctrl_c_ends_the_work_early(monkeypatch, request):
    # A shell makes its background jobs ignore Ctrl-C.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, before))
    reached = []

    def poll(self, progress):
        reached.append(progress)
        signal.raise_signal(signal.SIGINT)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(Host, "wants_abort", poll)
        smooth(walk(300_000), curve_type="smoothing")
    assert len(reached) == 1 and reached[0] < 0.5
    assert_close(smooth(walk(5)).points, expected(walk(5)))


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send SIGINT to another process.")
def test_a_signal_from_outside_interrupts():
    script = """if True:
        import numpy, signal, spline_curves
        signal.signal(signal.SIGINT, signal.default_int_handler)
        points = numpy.random.rand(500_000, 3)
        while True:
            print(flush=True)
            spline_curves.smooth(points, curve_type="smoothing")"""
    pipes = dict(stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
    with subprocess.Popen([sys.executable, "-c", script], **pipes) as process:
        try:
            process.stdout.readline()
            with pytest.raises(subprocess.TimeoutExpired):
                process.wait(0.05)
            process.send_signal(signal.SIGINT)
            errors = process.communicate(timeout=60)[1]
        finally:
            process.kill()
    assert errors.endswith("KeyboardInterrupt\n") and "ignored" not in errors


def test_only_numpy_is_imported():
    script = (
        "import spline_curves, sys; spline_curves.smooth([[0, 0], [1, 1]]); print(*sys.modules)"
    )
    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert {"vtkmodules", "paraview", "pandas", "scipy"}.isdisjoint(modules)


def test_the_example_in_the_packages_docstring():
    outcome = doctest.testmod(spline_curves)
    assert outcome.attempted and not outcome.failed


def test_a_call_that_runs_out_of_memory_frees_what_it_had(monkeypatch):
    granted = []

    def allocate(self, shape, code, original):
        if len(granted) == 3:
            raise MemoryError
        granted.append(weakref.ref(values := np.empty(shape, code)))
        return values, None

    monkeypatch.setattr(Host, "allocate", allocate)
    gc.disable()
    try:
        with pytest.raises(MemoryError):
            smooth(walk(100), compute_frame=True)
        assert [memory() for memory in granted] == [None] * 3
    finally:
        gc.enable()


def test_locating_can_be_interrupted_within_a_batch_of_points(monkeypatch):
    angles = np.linspace(0, 2 * np.pi, 100_000)
    ring = np.column_stack([np.cos(angles), np.sin(angles), 0 * angles])
    polls = []

    def poll(self, progress):
        polls.append(progress)
        if len(polls) == 3:
            raise KeyboardInterrupt
        return False

    monkeypatch.setattr(Host, "wants_abort", poll)
    with pytest.raises(KeyboardInterrupt):
        spline_curves.locate(np.outer(np.linspace(0, 1, 4000), [0, 0, 1]), ring)
    assert polls == [0] * 3
