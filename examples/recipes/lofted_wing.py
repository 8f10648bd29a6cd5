"""Lofts a wing through three copies of an airfoil, and keeps its sharp trailing edge."""

import math

from paraview import simple

# A stand-in for your own airfoil: NACA 0012, from its trailing edge round its nose and back.
points = []
for i in range(40):
    x = (1 + math.cos(math.pi * i / 20)) / 2
    y = 0.6 * (0.2969 * x**0.5 - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1036 * x**4)
    points += [x, y if i < 20 else -y, 0]
airfoil = simple.PolyLineSource(Points=points, Closed=1)

sections = []
for chord, position in (1, [0, 0, 0]), (0.7, [0.3, 0.02, 1]), (0.3, [0.9, 0.2, 2.5]):
    sections.append(simple.Transform(Input=airfoil))
    sections[-1].Transform.Scale = [chord] * 3
    sections[-1].Transform.Translate = position
group = simple.GroupDatasets(Input=sections)
wing = simple.LoftCurves(Input=group, CornerAngle=50, Capping=1)

simple.Show(wing)
simple.Show(group, ColorArrayName=["POINTS", ""], LineWidth=4, DiffuseColor=[1, 0.5, 0])
view = simple.Render()
view.CameraPosition, view.CameraViewUp = [-2.5, 2, -2], [0, 1, 0]
view.CameraFocalPoint = [0.5, 0, 1]
simple.ResetCamera(view)
