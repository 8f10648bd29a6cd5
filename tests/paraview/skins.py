"""Measures a surface as a printer would get it: from an STL file."""

import tempfile

from support import simple
from vtkmodules.vtkFiltersCore import vtkFeatureEdges, vtkMassProperties
from vtkmodules.vtkIOGeometry import vtkSTLReader


def enclosed_by(source):
    """Returns the volume, after checking that every edge has exactly two triangles."""
    with tempfile.TemporaryDirectory() as folder:
        simple.SaveData(f"{folder}/solid.stl", source)
        reader = vtkSTLReader()
        reader.SetFileName(f"{folder}/solid.stl")
        reader.Update()
    edges, mass = vtkFeatureEdges(), vtkMassProperties()
    edges.FeatureEdgesOff()
    for each in edges, mass:
        each.SetInputData(reader.GetOutput())
        each.Update()
    assert edges.GetOutput().GetNumberOfCells() == 0
    return mass.GetVolume()
