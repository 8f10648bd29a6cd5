"""Sets up the portable plugin when ParaView loads it, unless the compiled one is loaded."""

from types import SimpleNamespace
from typing import Any

from paraview.modules.vtkRemotingCore import vtkPVPluginTracker

from . import client_defaults, proxies
from .output_window import warn

NAME = "SplineCurvesPortable"
BOTH_PLUGINS_WARNING = (
    "Both SplineCurves and SplineCurvesPortable are loaded. They have the same filters, and new "
    "ones come from the compiled SplineCurves. Load only that one from now on."
)


def compiled_is_loaded() -> bool:
    tracker = vtkPVPluginTracker.GetInstance()
    return any(
        tracker.GetPluginName(i) == "SplineCurves" and tracker.GetPluginLoaded(i)
        for i in range(tracker.GetNumberOfPlugins())
    )


def watch_for_compiled() -> None:
    def on_plugin(tracker: Any, _: str) -> None:
        if compiled_is_loaded():
            tracker.RemoveObserver(observer)
            warn(None, BOTH_PLUGINS_WARNING)

    observer = vtkPVPluginTracker.GetInstance().AddObserver("RegisterEvent", on_plugin)


def load() -> dict[str, Any]:
    """Return objects with a _pvsm_proxy_xml attribute, where ParaView looks for a plugin's XML."""
    if compiled_is_loaded():
        warn(None, BOTH_PLUGINS_WARNING)
        texts = ["<ServerManagerConfiguration/>"]
    else:
        watch_for_compiled()
        client_defaults.watch_proxies()
        texts = proxies.definitions()
    return {f"xml_{i}": SimpleNamespace(_pvsm_proxy_xml=text) for i, text in enumerate(texts)}
