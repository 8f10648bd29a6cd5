"""Smooths a noisy helix, and shows it as a tube coloured by curvature.

Usage: python3 pyvista_tube.py [PICTURE.png]
"""

import sys

import numpy as np
import pyvista as pv
import spline_curves

angles = np.linspace(0, 6 * np.pi, 300)
helix = np.column_stack([np.cos(angles), np.sin(angles), 0.2 * angles])
noisy = pv.PolyData(helix + np.random.default_rng(1).normal(scale=0.02, size=helix.shape))

curve = spline_curves.smooth(
    noisy, curve_type="smoothing", spacing=0.05, compute_curvature=True, compute_arc_length=True
)
print(f"{curve.n_points} points, length {curve['Length'][0]:.2f}")

picture = sys.argv[1] if len(sys.argv) > 1 else None
plotter = pv.Plotter(off_screen=bool(picture))
plotter.add_points(noisy, color="black", point_size=5)
plotter.add_mesh(curve.tube(radius=0.025), scalars="Curvature")
plotter.show(screenshot=picture or False)
