"""The output takes the memory that its values need."""

import mmap
from pathlib import Path

import numpy as np
import pytest
from support import poly_data, producer, random_walk, simple
from vtkmodules.vtkCommonDataModel import vtkMultiBlockDataSet

KEPT = []  # so that no case is given the pages of an earlier one


def resident():
    return int(Path("/proc/self/statm").read_text().split()[1]) * mmap.PAGESIZE


@pytest.mark.parametrize("samples", [66_000, 90_000, 265_000])
def test_many_blocks_of_arrays_a_little_over_a_page_size(samples):
    arrays = {name: np.arange(10.0) for name in "abcdefgh"}
    blocks = vtkMultiBlockDataSet()
    for i in range(20):
        blocks.SetBlock(i, poly_data(random_walk(10), [np.arange(10)], **arrays))
    spline = simple.SplineCurve(
        Input=producer(blocks), SamplingMode="Count", NumberOfSamples=samples
    )
    before = resident()
    spline.UpdatePipeline()
    needed = 20 * samples * (8 * (3 + len(arrays)) + 4)
    assert 0.8 < (resident() - before) / needed < 1.2
    KEPT.append(spline.GetClientSideObject().GetOutputDataObject(0))
