"""Reads GeoJSON with ParaView's GDAL reader."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from paraview import simple

from ...options import Settings
from ...vtk.datasets import blocks_of
from ..console import CommandError, print_warning

SUFFIXES = (".geojson",)
ALL_LAYERS = -1


def count_line_points(reader: Any) -> int:
    data = reader.GetClientSideObject().GetOutputDataObject(0)
    layers = (block.GetCurrentDataObject() for block in blocks_of(data))
    return sum(layer.GetLines().GetNumberOfConnectivityIds() for layer in layers)


def open_map(path: Path) -> Any:
    if not hasattr(simple, "GDALVectorReader"):
        raise CommandError(
            f"Cannot read {path}: this ParaView has no GDAL. Save the track as GPX, KML or CSV."
        )
    # AppendFeatures makes a layer's point features one path. It is used only if there are no lines,
    # because lines that are mixed with points would get the attributes of other features.
    reader = simple.GDALVectorReader(FileName=str(path), ActiveLayer=ALL_LAYERS, AppendFeatures=0)
    reader.UpdatePipeline()
    if not count_line_points(reader):
        reader.AppendFeatures = 1
        reader.UpdatePipeline()
    return reader


def settings_for(path: Path, reader: Any, given: Settings) -> Settings:
    """Return the settings that a GeoJSON file implies, and none for any other file."""
    if path.suffix.lower() not in SUFFIXES:
        return {}
    # A line of two points is a feature of its own, and not a segment of a slice.
    return coordinates_for(path, reader, given) | (
        {} if given.get("JoinMode") else {"JoinMode": "None"}
    )


def coordinates_for(path: Path, reader: Any, given: Settings) -> Settings:
    """Return the Coordinates setting for a GeoJSON file, unless the user has chosen one.

    GeoJSON is in degrees, so point features and lines with heights are geographic. Lines with no
    heights stay Cartesian, with a warning, because users' scripts rely on that.
    """
    west, east, south, north, low, high = reader.GetDataInformation().GetBounds()
    projected = max(-west, east) > 360 or max(-south, north) > 90
    if given.get("Coordinates") or projected:
        return {}
    if reader.AppendFeatures or low or high:
        return {"Coordinates": "Geographic"}
    if given.get("Advice", True):
        print_warning(
            f"{path} is in degrees, which are used as plain x and y, so lengths are in degrees and "
            'the shape is stretched. For metres, set --coordinates to "Geographic".',
        )
    return {"Coordinates": "Cartesian"}
