"""Several ranks give what one process gives."""

import pickle

import pytest
from inputs import composite, text_columns
from numpy.testing import assert_allclose, assert_array_equal
from readback import assert_datasets, assert_rows, read_datasets, read_text
from servers import ENVIRONMENT, MPIEXEC, pvserver
from support import COMMAND, ROOT, run

SCRIPT = ROOT / "tests" / "paraview" / "distributed.py"
CURVES = {"whole paths": 6, "streamlines": 2, "tree with ghosts": 3, "groups": 5, "blocks": 7}
CURVES |= {"network": 6, "forest": 10, "polygons": 6, "pooled": 6, "located": 6, "units": 2}
CURVES |= {"particles": 3, "numbered": 6, "cutoff": 6}


def results_of(folder, *command, after=()):
    run(*command, SCRIPT, folder / "result.pickle", *after, env=ENVIRONMENT)
    return pickle.loads((folder / "result.pickle").read_bytes())


@pytest.fixture(scope="module")
def serial(tmp_path_factory):
    return results_of(tmp_path_factory.mktemp("serial"), "pvpython")


def assert_same(results, serial, ranks):
    for name, expected in serial.items():
        if "curves" not in expected:
            continue
        assert results[name]["said"] == expected["said"], name
        assert results[name]["chosen"] == expected["chosen"], name
        assert results[name].get("summary") == expected.get("summary"), name
        assert results[name]["partial"] == expected["partial"], name
        assert len(results[name]["curves"]) == len(expected["curves"]) == CURVES.get(name, 1), name
        for ours, theirs in zip(results[name]["curves"], expected["curves"]):
            assert ours.keys() == theirs.keys(), name
            # Curves are numbered rank by rank, so their numbers depend on the partition.
            for key in ours.keys() - (
                {"CurveId", "point CurveId"} if name == "numbered" else set()
            ):
                if name in ("ring", "ring on some ranks", "blocks", "partitions", "located"):
                    # Each rank computes its part of the sphere, in single precision.
                    assert_allclose(ours[key], theirs[key], rtol=0, atol=1e-6, err_msg=name)
                elif " of a" in name:
                    # The ranks' parts are added in another order.
                    assert_allclose(ours[key], theirs[key], rtol=1e-6, atol=1e-6, err_msg=name)
                else:
                    assert_array_equal(ours[key], theirs[key], err_msg=f"{name}: {key}")
    assert sorted(curve["CurveId"] for curve in results["numbered"]["curves"]) == list(range(6))
    assert set(results["cell data"]["curves"][0]["point p"]) == {1.5, -2.5}
    assert list(results["halves"]["curves"][0]["IntegrationTime"][[0, -1]]) == [-40, 19]
    assert results["error"]["summary"].startswith("Error: ")
    assert [cells for cells, _ in results["whole paths"]["ranks"]] == [6 // ranks] * ranks
    assert ranks == 1 or any("failed on rank 0" in text for text in results["unreadable"]["said"])
    assert ("Apply Aggregate Dataset" in results["split surface"]["summary"]) == (ranks > 1)
    assert results["file"]["ranks"] == [(1, 4)] + [(0, 4)] * (ranks - 1)


@pytest.mark.parametrize("ranks", [1, 2, 3])
def test_pvbatch(ranks, serial, tmp_path):
    results = results_of(tmp_path, *MPIEXEC, ranks, "pvbatch")
    assert_same(results, serial, ranks)
    assert "At point 55" in results["error"]["said"][0]
    assert "546 points, more than MaximumNumberOfPoints" in results["too many"]["said"][0]


def test_an_input_that_fails_on_one_rank_fails_on_all():
    process = run(
        *MPIEXEC, 2, "pvbatch", "--symmetric", SCRIPT.with_name("failing.py"), env=ENVIRONMENT
    )
    assert process.stdout.count("no rank was left waiting") == 2


def test_pvserver(serial, tmp_path):
    with pvserver(ranks=2) as port:
        assert_same(results_of(tmp_path, "pvpython", after=[port]), serial, 2)


@pytest.mark.parametrize(
    "kind,name",
    [(text_columns, name) for name in ("out.csv", "out.vtp", "out.pvtp")]
    + [(composite, name) for name in ("out.csv", "out.vtk", "out.pvd")],
)
def test_batch_command(tmp_path, kind, name):
    given, output = kind(tmp_path), tmp_path / name
    process = run(
        *MPIEXEC, 2, COMMAND, given.path, output, "--samples-per-segment", 3, env=ENVIRONMENT
    )
    assert process.stdout.count("\n") == 1
    if name == "out.csv":
        assert_rows(read_text(output), given.curves)
    else:
        assert_datasets(read_datasets(output), given.curves)


def test_batch_command_fails_for_a_piece_that_another_rank_cannot_read(tmp_path):
    given = composite(tmp_path)
    piece = max((tmp_path / "in").iterdir())
    piece.write_bytes(piece.read_bytes()[:700])
    process = run(*MPIEXEC, 2, COMMAND, given.path, tmp_path / "out.csv", env=ENVIRONMENT, status=1)
    assert (
        f"error: Cannot read {given.path}: Error parsing" in process.stderr
        and "Signal" not in process.stderr
    )
    assert not (tmp_path / "out.csv").exists()
