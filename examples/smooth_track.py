"""Smooths a noisy track in time and prints its length and top speed.

Usage: pvpython smooth_track.py PATH/TO/SplineCurves.so
"""

import sys
from pathlib import Path

from paraview import simple

simple.LoadPlugin(sys.argv[1], ns=vars(simple))

table = simple.PathTableReader(FileName=str(Path(__file__).parent / "paths" / "noisy-track.csv"))
track = simple.TableToSplineCurve(
    Input=table,
    CurveType="Smoothing",
    Parameterization="Array",
    ParameterArray="time",
    SamplingMode="Parameter Step",
    ParameterStep=0.1,
    ComputeArcLength=True,
    ComputeDerivatives=True,
)
track.UpdatePipeline()

length = track.CellData["Length"].GetRange()[0]
speed = track.PointData["Velocity"].GetRange(-1)[1]
print(f"length {length:.3f}, top speed {speed:.3f}")
