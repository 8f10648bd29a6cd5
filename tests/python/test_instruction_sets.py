"""Every instruction set computes the same bits."""

import os
import subprocess
import sys

import numpy as np
import pytest
import snapshot


@pytest.mark.parametrize("name", ["baseline", "avx512"])
def test_another_instruction_set_changes_nothing(name, tmp_path):
    environment = {**os.environ, "SPLINECURVES_INSTRUCTION_SET": name}
    subprocess.check_call([sys.executable, snapshot.__file__, tmp_path / "a.npz"], env=environment)
    with np.load(tmp_path / "a.npz") as other:
        assert snapshot.differences(snapshot.results(), other) == {}
