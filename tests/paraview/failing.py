"""Updates each filter over an input that fails on one rank, in each pass of the pipeline.

Run by pvbatch --symmetric. Any rank that sees something else than an error, or later the whole
result, fails the job.
"""

import itertools

import pieces
from support import messages, simple
from vtkmodules.util.vtkAlgorithm import VTKPythonAlgorithmBase
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline
from vtkmodules.vtkParallelCore import vtkMultiProcessController

PASSES = ("REQUEST_DATA_OBJECT", "REQUEST_INFORMATION", "REQUEST_DATA")


class Source(VTKPythonAlgorithmBase):
    """Its data fails only at the first of two time steps."""

    def __init__(self, kind, fill, faulty_pass):
        super().__init__(nInputPorts=0, outputType=kind)
        self.fill, self.faulty_pass = fill, faulty_pass

    def RequestDataObject(self, request, inputs, outputs):
        return int(self.faulty_pass != "REQUEST_DATA_OBJECT")

    def RequestInformation(self, request, inputs, outputs):
        information = outputs.GetInformationObject(0)
        information.Set(self.CAN_HANDLE_PIECE_REQUEST(), 1)
        if self.faulty_pass == "REQUEST_INFORMATION":
            return 0
        information.Set(Pipeline.TIME_RANGE(), [0, 1], 2)
        return 1

    def RequestData(self, request, inputs, outputs):
        time = outputs.GetInformationObject(0).Get(Pipeline.UPDATE_TIME_STEP())
        if self.faulty_pass == "REQUEST_DATA" and time == 0:
            return 0
        self.fill(self.GetOutputDataObject(0))
        return 1


def size_after_update(spline, time):
    """The number of points or rows on all ranks, or None after the right error."""
    with messages() as said:
        spline.UpdateTimeStep(time, pieces.RANK, pieces.RANKS)
    output, total = spline.GetOutputDataObject(0), [0]
    size = output.GetNumberOfRows() if output.IsA("vtkTable") else output.GetNumberOfPoints()
    vtkMultiProcessController.GetGlobalController().AllReduce([size], total, 1, 2)
    if any(f"The input failed on rank {culprit}" in text for text in said):
        assert total == [0]
        return None
    return total[0]


FILTERS = [
    (simple.servermanager.filters.SplineCurve, "vtkPolyData", pieces.whole_paths, 546),
    (simple.servermanager.filters.TableToSplineCurve, "vtkTable", pieces.rows, 591),
    (simple.servermanager.filters.SplineInterpolateTable, "vtkTable", pieces.rows, 591),
]
for (make, kind, fill, size), faulty_pass, culprit, in_paraview in itertools.product(
    FILTERS, PASSES, range(pieces.RANKS), (True, False)
):
    proxy = make()
    spline = proxy.GetClientSideObject()
    spline = spline if in_paraview else spline.NewInstance()
    source = Source(kind, fill, faulty_pass if pieces.RANK == culprit else None)
    spline.SetInputConnection(source.GetOutputPort())
    assert size_after_update(spline, 0) is None
    spline.Modified()
    assert size_after_update(spline, 0) is None
    assert size_after_update(spline, 1) == (size if faulty_pass == "REQUEST_DATA" else None)
    source.faulty_pass = None
    source.Modified()
    assert size_after_update(spline, 0) == size
print("no rank was left waiting")
