"""Loads the compiled plugin if the launcher has named one, and otherwise the portable plugin."""

import inspect
import os
from typing import Any

from paraview import simple

from ...library import FOLDER
from ..console import CommandError
from .ranks import on_each_rank, raising_vtk_errors


def allow_python_plugins(_: Any = None) -> None:
    """Restore inspect.getargspec, which ParaView 5.11.0 imports but Python 3.11 has removed."""
    vars(inspect).setdefault("getargspec", inspect.getfullargspec)


def load_plugin() -> None:
    if hasattr(simple, "SplineCurve"):
        return
    plugin = os.environ.get("SPLINECURVES_PLUGIN") or str(FOLDER.parent / "SplineCurvesPortable.py")
    if plugin.endswith(".py"):
        on_each_rank(allow_python_plugins)
    try:
        with raising_vtk_errors():
            simple.LoadPlugin(plugin, ns=vars(simple))
    except RuntimeError as error:
        raise CommandError(f"This ParaView cannot load {plugin}.") from error
