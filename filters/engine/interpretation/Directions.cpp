#include "Directions.h"

#include "engine/support/text/Cell.h"
#include "engine/support/text/Words.h"
#include "engine/values/columns/CoordinateColumns.h"
#include "engine/values/rotations/Rotations.h"

#include <spline/Error.h>
#include <spline/Vec3.h>

#include <sstream>

namespace spline::engine
{
namespace
{

using Columns = std::vector<const Array*>;

Columns listedIn(const FieldData& rows, const std::string& names)
{
  Columns columns;
  std::istringstream stream(names);
  for (std::string name; std::getline(stream, name, ',');)
  {
    columns.push_back(&rows.require("TangentArray", std::string(text::trim(name))));
  }
  return columns;
}

/// Returns `first` and the columns for the other axes of the same vector, such as vy and vz for vx.
/// Their names are found by replacing the first axis's letter or word in the name of `first`.
Columns withSiblingColumns(const FieldData& rows, const Array& first)
{
  using Axes = std::array<std::string_view, 3>;
  for (const Axes& axes : {Axes{"x", "y", "z"},
                           {"X", "Y", "Z"},
                           {"0", "1", "2"},
                           {"u", "v", "w"},
                           {"U", "V", "W"},
                           {"e", "n", "u"},
                           {"E", "N", "U"},
                           {"east", "north", "up"},
                           {"East", "North", "Up"}})
  {
    const std::string& name = first.name;
    for (std::size_t at = name.find(axes[0]); at != std::string::npos;
         at = name.find(axes[0], at + 1))
    {
      const auto sibling = [&](int axis)
      { return rows.find(std::string(name).replace(at, axes[0].size(), axes[axis])); };
      if (sibling(1) != nullptr)
      {
        return sibling(2) != nullptr ? Columns{&first, sibling(1), sibling(2)}
                                     : Columns{&first, sibling(1)};
      }
    }
  }
  return {&first};
}

/// Converts angles to unit vectors in the xy plane. Compass bearings run clockwise from north (+y),
/// and other angles run anticlockwise from +x.
Array fromHeadings(const Array& column, bool isGeographic)
{
  if (column.isText())
  {
    throw Error(marked("{TangentArray} is '") + column.name +
                "', which holds text. Choose numbers.");
  }
  const bool compass =
      isGeographic || text::hasWord(column.name, "bearing azimuth course cog compass");
  const double radians = 2 * std::acos(-1.0) / asAngle(column, 0).turn;
  Array vectors = allocated({"", Type::Double, 3, column.tuples});
  for (Id row = 0; row < static_cast<Id>(column.tuples); ++row)
  {
    const double along = std::cos(radians * column.numberAt(row));
    const double across = std::sin(radians * column.numberAt(row));
    vectors.values<Vec3>()[row] = compass ? Vec3{across, along, 0} : Vec3{along, across, 0};
  }
  return vectors;
}

} // namespace

Directions readDirections(const FieldData& rows, const std::string& name, bool isGeographic)
{
  const bool isList = rows.resolveName(name) == nullptr && name.find(',') != std::string::npos;
  Columns columns = isList ? listedIn(rows, name) : Columns{&rows.require("TangentArray", name)};
  if (columns.size() == 1 && columns[0]->components == 1)
  {
    columns = withSiblingColumns(rows, *columns[0]);
  }
  int components = 0;
  for (const Array* column : columns)
  {
    components += column->components;
  }
  if (components == 1)
  {
    return {fromHeadings(*columns[0], isGeographic), true};
  }
  if (components > 3 || (columns.size() > 1 && components > static_cast<int>(columns.size())))
  {
    throw Error(marked("{TangentArray} is '") + name + "', which has " +
                std::to_string(components) +
                " components. Choose a vector of two or three, or an angle.");
  }
  return {readCoordinates(columns, false)};
}

} // namespace spline::engine
