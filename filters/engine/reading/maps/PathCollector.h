#pragma once

#include "MapFile.h"

#include <spline/Vec3.h>

#include <pugixml.hpp>

#include <map>

// The XML helpers and the path builder that the GPX and KML readers share.
namespace spline::engine
{

/// Returns an element's name without its namespace prefix.
std::string_view localName(pugi::xml_node element);

/// Returns an element's text without the surrounding white space.
std::string textOf(pugi::xml_node element);

/// Returns the first child with the given local name, or else a null node, whose text is empty.
pugi::xml_node childNamed(pugi::xml_node element, std::string_view name);

/// Thrown for an error in the file. readMapFile() turns it into a ReadError with the element's line
/// number.
struct MapError
{
  pugi::xml_node element;
  std::string cause;
};

/// Parses a finite number, and throws MapError for any other text. `what` names the quantity in the
/// message, such as "latitude".
double numberIn(std::string_view text, const char* what, pugi::xml_node element);

/// Parses a height, which unlike the other coordinates may be missing, and is then NaN.
double heightIn(std::string_view text, pugi::xml_node element);

/// A sparse table of named text values, with a row for each point or for each path.
class Fields
{
public:
  /// Stores a value, unless it is empty. If the row already has a value of this name, the new one
  /// gets a numbered name such as "speed_2".
  void set(std::size_t row, const std::string& name, const std::string& value,
           pugi::xml_node element);

  /// Returns the fields as columns, in order of first appearance. A column is numeric if all its
  /// values are numbers, unless it is a label such as "name" or would lose digits.
  FieldData asColumns(std::size_t rows) const;

private:
  struct Field
  {
    std::string name;
    /// Row i has texts[indices[i]]. Consecutive rows share an equal text, as all the lines of a
    /// placemark share its description.
    std::vector<std::string> texts{""};
    std::vector<Id> indices{};
  };
  std::vector<Field> fields_;
  std::map<std::string, std::size_t> indexByName_;
};

/// Accumulates points and paths while a file is read, and then builds the MapFile.
class PathCollector
{
public:
  /// Adds a point (longitude, latitude, height) and returns its row. A missing height is NaN.
  std::size_t addPoint(const Vec3& degrees, pugi::xml_node element);

  /// Makes a path of the points added since the previous path, and returns its row. Returns nothing
  /// if no points were added.
  std::optional<std::size_t> finishPath();

  std::size_t pointCount() const { return points_.size(); }

  MapFile finish(const char* format);

  Fields pointFields;
  Fields pathFields;

private:
  /// Fills in missing heights by linear interpolation over the point index within each path. A path
  /// with no heights is put at zero.
  void fillHeights(MapFile& file);

  std::vector<Vec3> points_;
  std::vector<Id> offsets_{0};
};

/// These add the lines below an element to `lines`, and the waypoints or points to `singlePoints`.
void collectGpx(pugi::xml_node root, PathCollector& lines, PathCollector& singlePoints);
void collectKml(pugi::xml_node parent, PathCollector& lines, PathCollector& singlePoints);

} // namespace spline::engine
