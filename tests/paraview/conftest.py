import sys
from pathlib import Path

import pytest
from support import COMMAND, simple


@pytest.fixture(autouse=True)
def empty_pipeline():
    yield
    for _, source in sorted(simple.GetSources().items(), key=lambda item: -int(item[0][1])):
        simple.Delete(source)


@pytest.fixture
def batch(capfd, monkeypatch):
    """Runs the batch command without starting ParaView again, and gives what it printed."""
    monkeypatch.syspath_prepend(Path(COMMAND).parents[1] / "share" / "SplineCurves" / "batch")
    from spline_curves.command import run

    def run_here(*arguments, status=0):
        with monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", sys.stdout)
            patch.setattr(sys, "stderr", sys.stderr)
            actual = run(list(map(str, arguments)))
        printed = capfd.readouterr()
        assert actual == status, printed
        return printed

    return run_here
