"""Sets the client-side defaults for which the compiled plugin has C++ classes.

A chart plots against the argument column, a table's curve opens in a render view, the CSV writer
saves a curve's points, and the Summary follows each update. A Python plugin cannot add such
classes, so it observes the proxy manager instead.
"""

from __future__ import annotations

import sys
from collections.abc import Container, Iterator
from traceback import walk_stack
from typing import Any

from paraview.modules.vtkRemotingServerManager import (
    vtkSMPropertyHelper,
    vtkSMProxyIterator,
    vtkSMProxyManager,
)
from vtkmodules.vtkCommonDataModel import vtkDataObject

from ..panels import panel_names

TABLE_FILTERS = ("TableToSplineCurve", "TableToSmoothCurve")
CURVE_FILTERS = ("SplineCurve", "SmoothCurve", *TABLE_FILTERS)
READERS = ("vtkPathTableReader", "vtkGPXTrackReader", "vtkKMLTrackReader")


def consumers_of(proxy: Any) -> list[Any]:
    return list(filter(None, map(proxy.GetConsumerProxy, range(proxy.GetNumberOfConsumers()))))


def proxies_in(manager: Any, group: str, names: Container[str] | None = None) -> list[Any]:
    iterator, found = vtkSMProxyIterator(), []
    iterator.SetSessionProxyManager(manager)
    iterator.SetModeToOneGroup()
    iterator.Begin(group)
    while not iterator.IsAtEnd():
        if names is None or iterator.GetProxy().GetXMLName() in names:
            found.append(iterator.GetProxy())
        iterator.Next()
    return found


def leave_spreadsheet(manager: Any) -> None:
    """If the GUI's active view is a spreadsheet, activate a render view instead.

    The GUI would otherwise open a third view for the curve. In a script the active view is left
    alone, so that the next Show() goes where the script expects.
    """
    active = manager.GetSelectionModel("ActiveView")
    view = active and active.GetCurrentProxy()
    # If the GUI triggered this observer, the Python stack has frames of this module only.
    scripted = any(frame.f_globals is not globals() for frame, _ in walk_stack(sys._getframe()))
    if view and view.GetXMLName() == "SpreadSheetView" and not scripted:
        for render_view in proxies_in(manager, "views", ["RenderView"])[:1]:
            active.SetCurrentProxy(render_view, active.CLEAR_AND_SELECT)


def plot_against_argument(chart: Any, source: Any) -> None:
    """Use the argument column as a chart's x axis. By default ParaView uses the row number."""
    vtkSMPropertyHelper(chart, "UseIndexForXAxis").Set(0)
    fields, name = source.GetDataInformation(0).GetFieldDataInformation(), "ArgumentColumn"
    while fields.GetArrayInformation("Spline" + name):
        name = "Spline" + name
    array = fields.GetArrayInformation(name)
    if array and array.GetNumberOfStringValues():
        argument = array.GetStringValue(0)
        vtkSMPropertyHelper(chart, "XArrayName").Set(argument)
        chart.GetProperty("SeriesVisibility").ResetToDomainDefaults(False)
        vtkSMPropertyHelper(chart, "SeriesVisibility").SetStatus(argument, "0")
    chart.UpdateVTKObjects()


def plot_areas(chart: Any, source: Any) -> None:
    """Make the chart of a table of sections show their area against the arc length."""
    vtkSMPropertyHelper(chart, "UseIndexForXAxis").Set(0)
    vtkSMPropertyHelper(chart, "XArrayName").Set("ArcLength")
    visibility = vtkSMPropertyHelper(chart, "SeriesVisibility")
    for i in range(1, visibility.GetNumberOfElements(), 2):
        visibility.Set(i, "0")
    visibility.SetStatus("Area", "1")
    # A line would lead from the end of each curve to the start of the next, so circles are drawn.
    ids = source.GetDataInformation(1).GetArrayInformation("CurveId", vtkDataObject.ROW)
    if ids and len(set(ids.GetComponentRange(0))) > 1:
        vtkSMPropertyHelper(chart, "SeriesLineStyle").SetStatus("Area", "0")
        vtkSMPropertyHelper(chart, "SeriesMarkerStyle").SetStatus("Area", "4")
    chart.UpdateVTKObjects()


def refresh_information(source: Any, _: str) -> None:
    """Fetch the Summary again. ParaView fetches it on Apply, but before the filter runs."""
    source.UpdatePropertyInformation()


def is_curve(source: Any) -> bool:
    """Return whether the CSV writer should default to the point data of this source."""
    if source.GetXMLName() in CURVE_FILTERS:
        return True
    # Downstream data still has the field array CoordinateColumns, which alone must not make
    # ParaView save the field data instead of the points.
    data = source.GetDataInformation(0)
    return bool(
        data.GetNumberOfPoints()
        and data.GetCellDataInformation().GetNumberOfArrays() == 0
        and data.GetArrayInformation("CoordinateColumns", vtkDataObject.FIELD)
    )


def csv_writers_after(source: Any) -> Iterator[tuple[Any, Any]]:
    """Yield each CSV writer downstream of `source`, together with the writer's input."""
    waiting, seen = [source], {source}
    while waiting:
        proxy = waiting.pop()
        for consumer in set(consumers_of(proxy)) - seen:
            seen.add(consumer)
            if consumer.GetXMLName() == "CSVWriter":
                yield consumer, proxy
            elif consumer.GetXMLGroup() == "filters":
                waiting.append(consumer)


class Watcher:
    """Observes one ParaView session. It stores ids, as references would keep proxies alive."""

    def __init__(self, session: Any) -> None:
        self.sources: list[int] = []
        self.charts: set[int] = set()
        self.views: set[int] = set()
        self.busy = False
        # A writer is never registered with the proxy manager, so this event is the only sign of a
        # new writer before ParaView sets its defaults.
        session.AddObserver(session.RegisterRemoteObjectEvent, self.on_new_object)

    def on_registration(self, session: Any, sources: list[Any]) -> None:
        known, self.sources = self.sources, [source.GetGlobalID() for source in sources]
        loading = session.GetSessionProxyManager().GetInLoadXMLState()
        # If an update by a view fails, only the view reports that it has ended.
        for view in proxies_in(session.GetSessionProxyManager(), "views"):
            if view.GetGlobalID() not in self.views:
                self.views.add(view.GetGlobalID())
                view.AddObserver("UpdateDataEvent", self.on_view_update)
        for source in sources:
            if source.GetGlobalID() not in known:
                source.AddObserver("UpdateDataEvent", refresh_information)
                if source.GetXMLName() in TABLE_FILTERS and not loading:
                    leave_spreadsheet(session.GetSessionProxyManager())
            for chart in consumers_of(source):
                is_ours = chart.GetXMLName() == "SplineChartRepresentation"
                if is_ours and chart.GetGlobalID() not in self.charts:
                    self.charts.add(chart.GetGlobalID())
                    if not loading:
                        of_sections = source.GetXMLName() == "SectionsAlongCurve"
                        (plot_areas if of_sections else plot_against_argument)(chart, source)

    def on_view_update(self, view: Any, event: str) -> None:
        for source in map(view.GetSession().GetRemoteObject, self.sources):
            if source:
                refresh_information(source, event)

    def on_new_object(self, session: Any, _: str) -> None:
        if self.busy:
            return
        self.busy = True
        try:
            for source in map(session.GetRemoteObject, self.sources):
                for writer, given in csv_writers_after(source) if source else ():
                    if is_curve(given):
                        # The property starts as point data, and marking it modified stops ParaView
                        # from choosing another default.
                        writer.GetProperty("FieldAssociation").Modified()
        finally:
            self.busy = False


def watch_proxies() -> None:
    watched = {*panel_names(), *READERS}

    def on_registration(manager: Any, _: str) -> None:
        session = manager.GetActiveSession()
        sources = (
            proxies_in(session.GetSessionProxyManager(), "sources", watched) if session else []
        )
        if sources:
            if not hasattr(session, "spline_curves_watcher"):
                session.spline_curves_watcher = Watcher(session)
            session.spline_curves_watcher.on_registration(session, sources)

    # A server process has no proxy manager.
    if vtkSMProxyManager.IsInitialized():
        vtkSMProxyManager.GetProxyManager().AddObserver("RegisterEvent", on_registration)
