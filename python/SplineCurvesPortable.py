"""SplineCurves for any ParaView that has Python. Load this file in Tools > Manage Plugins.

It needs the folder spline_curves beside it.
"""

import runpy
from pathlib import Path

script = Path(__file__).resolve().with_name("spline_curves") / "register.py"
if not script.exists():
    raise ImportError(
        f"{script.parent} is missing. Unpack the whole wheel, and move no file of it."
    )
runpy.run_path(str(script))

import spline_curves
from spline_curves.portable import plugin

paraview_plugin_name = plugin.NAME
paraview_plugin_version = spline_curves.__version__
globals().update(plugin.load())
