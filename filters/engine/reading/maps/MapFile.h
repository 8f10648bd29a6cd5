#pragma once

#include "engine/support/arrays/Table.h"

#include <spline/Message.h>

// Reads GPX and KML files into paths of longitude, latitude and height.
namespace spline::engine
{

/// The tracks, routes and lines of a file, each as a path. If the file has none, its single points
/// (waypoints) are joined into one path.
struct MapFile
{
  /// "GPX" or "KML".
  std::string format;
  /// The columns for longitude and latitude and, if any point has a height, for height.
  FieldData coordinates;
  FieldData pointData;
  /// The values that belong to whole paths, with one row per path.
  FieldData pathData;
  /// Path i consists of the points from offsets[i] up to, but not including, offsets[i + 1].
  std::vector<Id> offsets{0};
  /// A summary for the user to read, such as "GPX, 2 paths".
  std::string description;
  std::vector<Message> warnings;
};

/// The field array that marks lines or a table as coming from such a file. It holds the format.
constexpr const char* mapFormatName = "MapFormat";

/// Returns the name of the column of heights in a table of the format.
inline const char* heightNameIn(std::string_view format)
{
  return format == "GPX" ? "ele" : "altitude";
}

/// Whether a file's extension or first bytes indicate GPX or KML.
bool isMapFile(const std::string& name, std::string_view bytes);

/// Parses a GPX or KML file. If `encoding` is empty, it is detected. Throws text::ReadError. Links
/// and external entities are never followed, so no other file or URL is opened.
MapFile readMapFile(std::string bytes, const std::string& encoding);

/// Returns a table with one row per point. The column "path" holds the index of the point's path,
/// and that path's values are repeated on each of its rows.
Table asTable(const MapFile& file);

} // namespace spline::engine
