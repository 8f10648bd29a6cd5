"""Each function fills a dataset with this rank's share of data that is the same in all."""

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonCore import vtkBitArray, vtkPoints, vtkStringArray
from vtkmodules.vtkCommonDataModel import vtkCellArray
from vtkmodules.vtkParallelCore import vtkMultiProcessController

RANK = vtkMultiProcessController.GetGlobalController().GetLocalProcessId()
RANKS = vtkMultiProcessController.GetGlobalController().GetNumberOfProcesses()
POINTS = np.cumsum(np.random.default_rng(1).normal(size=(60, 3)), axis=0)
TIME = np.arange(60.0)


def add(data, **arrays):
    for name, values in arrays.items():
        array = numpy_to_vtk(np.ascontiguousarray(values), deep=True)
        array.SetName(name)
        data.AddArray(array)


def fill(output, lines, ids=slice(None)):
    output.SetPoints(vtkPoints())
    output.GetPoints().SetData(numpy_to_vtk(POINTS[ids].copy(), deep=True))
    output.SetLines(vtkCellArray())
    for line in lines:
        output.GetLines().InsertNextCell(len(line), [int(i) for i in line])
    add(output.GetPointData(), time=TIME[ids], big=2**62 + np.arange(60)[ids])


def whole_paths(output):
    fill(output, np.arange(60).reshape(6, 10)[RANK::RANKS])
    add(output.GetPointData(), faulty=np.where(TIME == 55, 0, TIME))
    add(output.GetCellData(), label=np.arange(6)[RANK::RANKS])


def cut_polylines(output):
    parts = [
        range(0, 8),
        range(15, 6, -1),
        range(15, 30),
        range(30, 41),
        range(40, 42),
        range(41, 60),
    ]
    fill(output, parts[RANK::RANKS])


def valued_segments(output):
    """The value changes only between the shares of two ranks, so neither sees it change."""
    ids = np.array_split(np.arange(59), RANKS)[RANK]
    fill(output, [(i, i + 1) for i in ids])
    add(output.GetCellData(), p=np.where(ids < 30, 1.5, -2.5))


def streamline_halves(output):
    fill(output, [range(40, 60), range(40, -1, -1)][RANK::RANKS])
    add(output.GetPointData(), IntegrationTime=TIME - 40)


def particles(output):
    """Three particles, listed by time, so that each is on every rank."""
    steps = np.array_split(np.arange(60), RANKS)[RANK]
    ids = steps % 3 * 20 + steps // 3
    fill(output, [], ids)
    output.GetPointData().Initialize()
    add(output.GetPointData(), ParticleId=ids // 20, ParticleAge=TIME[ids % 20])


def tree_with_ghosts(output):
    segments = [(i, i + 1) for i in range(59) if i != 29] + [(14, 30)]
    # With three ranks the last has nothing but ghosts.
    owners = np.arange(len(segments)) // 5 % min(RANKS, 2)
    kept = [i for i in range(len(segments)) if owners[i] == RANK or i % 5 == 0]
    fill(output, [segments[i] for i in kept])
    add(output.GetCellData(), vtkGhostType=(owners[kept] != RANK).astype(np.uint8))


def network(output):
    """Two centerlines with a trunk, a branch on one, a fork, and a line that touches nothing."""
    lines = [
        range(30),
        [*range(12), *range(30, 40)],
        [20, *range(40, 50)],
        [49, 50, 51],
        [49, 52, 53],
    ]
    fill(output, [*lines, range(54, 60)][RANK::RANKS])


def forest(output):
    ids = np.array_split(np.arange(60), RANKS)[RANK]
    parents = np.where(ids % 30 == 0, -1, np.where(ids % 10 == 0, ids - 5, ids - 1))
    add(output.GetRowData(), id=ids, x=POINTS[ids, 0], y=POINTS[ids, 1], up=parents, tree=ids // 30)


def loose_points(output):
    fill(output, [], np.array_split(np.arange(60), RANKS)[RANK])


def uneven_arrays(output):
    """One process has NaN where the first of several has no array."""
    ids = np.array_split(np.arange(60), RANKS)[RANK]
    fill(output, [], ids)
    output.GetPointData().Initialize()
    if RANKS == 1 or RANK > 0:
        late = np.where(ids >= 30, ids, np.nan)
        add(output.GetPointData(), late=late.astype(int) if ids[0] >= 30 else late)


def rows(output):
    ids = np.array_split(np.arange(60), RANKS)[RANK]
    add(output.GetRowData(), time=TIME[::-1][ids], x=POINTS[ids, 0], y=POINTS[ids, 1])
    # The late rows gather on the last rank, but start on another. The filters convert y to metres,
    # so its unit must travel with them.
    add(output.GetRowData(), late=(ids >= 25).astype(int))
    for column, unit in zip(map(output.GetColumnByName, "xy"), ["m", "ft"]):
        column.GetInformation().Set(column.UNITS_LABEL(), unit)
    names, flags = vtkStringArray(), vtkBitArray()
    names.SetName("name")
    flags.SetName("flag")
    for i in ids:
        names.InsertNextValue("last" if i >= 54 else f"track {i % 4}")
        flags.InsertNextValue(int(i % 3 == 0))
    output.AddColumn(names)
    output.AddColumn(flags)


def census(curves, output):
    """A point for what this rank holds."""
    arrays = curves.GetPointData().GetNumberOfArrays()
    output.SetPoints(vtkPoints())
    output.GetPoints().InsertNextPoint(curves.GetNumberOfCells(), arrays, 0)
