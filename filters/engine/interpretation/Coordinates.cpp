// Decides which columns hold the points, whether they are geographic, and how to convert their
// units.
#include "Stages.h"

#include "engine/advice/Columns.h"
#include "engine/advice/UnorderedPoints.h"
#include "engine/paths/geography/DegreeParser.h"
#include "engine/reading/maps/MapFile.h"
#include "engine/support/text/Cell.h"
#include "engine/support/text/Words.h"
#include "engine/values/columns/AxisNames.h"
#include "engine/values/columns/CoordinateColumns.h"
#include "engine/values/columns/NumericColumn.h"
#include "engine/values/units/Units.h"

#include <spline/Angles.h>
#include <spline/Error.h>

namespace spline::engine
{
namespace
{

using Columns = std::vector<const Array*>;

/// Returns the number of a column's values that pass a test minus the number that fail it. Missing
/// values do not count.
template <class Test>
Id balanceOf(const Array& column, const Test& test)
{
  const NumericColumn values(column, 0);
  Id balance = 0;
  for (Id row = 0; row < static_cast<Id>(column.tuples); ++row)
  {
    balance += std::isnan(values[row]) ? 0 : test(values[row]) ? 1 : -1;
  }
  return balance;
}

bool hasValues(const Array* column)
{
  if (column == nullptr)
  {
    return false;
  }
  const NumericColumn values(*column, 0);
  Id row = 0;
  while (row < static_cast<Id>(column->tuples) && std::isnan(values[row]))
  {
    ++row;
  }
  return row < static_cast<Id>(column->tuples);
}

bool formUnorderedPoints(const Columns& columns)
{
  const Array points = readCoordinates(columns, false);
  return seemsUnordered({points.values<Vec3>(), points.tuples}).value_or(false);
}

/// Returns the columns of longitude, latitude and, if there is one, height or depth. Returns none
/// if the table lacks them, or if the `cartesian` columns should be used instead.
Columns findGeographicColumns(const FieldData& table, const ColumnChoice& choice,
                              const CoordinateColumns& cartesian)
{
  Columns columns{findLongitude(table), findLatitude(table)};
  // If the user has set only ZColumn, the longitude and the latitude are still searched for.
  const bool given = isSet(choice.axes[0]) || isSet(choice.axes[1]) ||
                     (cartesian.chosenBy == ChosenBy::User && !cartesian.columns.empty());
  if (given || columns[0] == nullptr || columns[1] == nullptr || columns[0] == columns[1])
  {
    return {};
  }
  // In a phone's log, columns named just x, y and z are often accelerometer readings. They are
  // recognised by jumping about at random while the longitude and the latitude form a path.
  const bool named = cartesian.chosenBy == ChosenBy::Names;
  const bool isSensorData =
      named && formUnorderedPoints(cartesian.columns) && !formUnorderedPoints(columns);
  const bool hasCartesianPosition =
      named && !isSensorData && !holdsAnotherQuantity(*cartesian.columns.front());
  if (hasCartesianPosition && choice.coordinates != Coordinates::Geographic)
  {
    return {};
  }
  if (choice.coordinates == Coordinates::Automatic &&
      (balanceOf(*columns[0], [](double value) { return std::abs(value) <= 360; }) < 0 ||
       balanceOf(*columns[1], [](double value) { return std::abs(value) <= 90; }) < 0))
  {
    if (!cartesian.columns.empty())
    {
      return {};
    }
    throw Error("The columns " + listOf(columns, "'") +
                marked(" are not in degrees. Convert them, as by a factor of 1e7; or, if they are "
                       "lengths, set {Coordinates=Cartesian}."));
  }
  const Array* height = findHeight(table, true);
  height = hasValues(height) && !(isSensorData && height == cartesian.columns.back())
               ? height
               : findDepth(table);
  height = isSet(choice.axes[2]) ? &table.require("ZColumn", choice.axes[2]) : height;
  if (!choice.planar && hasValues(height))
  {
    columns.push_back(height);
  }
  return columns;
}

/// Returns the coordinates of a table that was read from GPX or KML, whose other columns may have
/// any name. Returns none for another table, or if the user has set a coordinate.
Columns findMapColumns(const Table& table, const FieldData& columns, const ColumnChoice& choice)
{
  const Array* format = table.fieldData.find(mapFormatName);
  Columns found{columns.find("longitude"), columns.find("latitude")};
  if (format == nullptr || !format->isText() || format->tuples == 0 || found[0] == nullptr ||
      found[1] == nullptr || std::any_of(choice.axes.begin(), choice.axes.end(), isSet))
  {
    return {};
  }
  if (const Array* height = columns.find(heightNameIn(format->textAt(0)));
      !choice.planar && hasValues(height))
  {
    found.push_back(height);
  }
  return found;
}

/// Returns whether the longitude ever changes by more than 180 degrees in one step. Drawn as plain
/// x and y, such a track would cross the whole map.
bool crossesTheDateLine(const Array& longitudes)
{
  const NumericColumn values(longitudes, 0);
  double previous = std::nan("");
  for (Id row = 0; row < static_cast<Id>(longitudes.tuples); ++row)
  {
    if (std::isfinite(values[row]) &&
        std::abs(values[row] - std::exchange(previous, values[row])) > 180)
    {
      return true;
    }
  }
  return false;
}

/// Returns the factors that convert each axis to the unit of x. Warns of units that differ but are
/// not converted, because one is unknown or because the user set the columns.
Vec3 cartesianScales(const CoordinateColumns& found, Interpretation& result)
{
  double scales[] = {1, 1, 1};
  const std::string first = unitOf(*found.columns.front());
  for (std::size_t axis = 1; axis < found.columns.size(); ++axis)
  {
    const Array& column = *found.columns[axis];
    const std::string unit = unitOf(column);
    const auto isOtherUnit = [](const Array& other, const std::string& name)
    { return statesAUnit(other) || text::isOneOf(name, "px pixel pixels"); };
    const bool lengths = metresIn(first) && metresIn(unit);
    const bool converts = lengths && found.chosenBy != ChosenBy::User;
    scales[axis] = converts ? *metresIn(unit) / *metresIn(first) : 1;
    // Next to metres or larger units, "nm" may have been meant as nautical miles.
    if (converts && (first == "nm" || unit == "nm") &&
        std::max(*metresIn(unit), *metresIn(first)) > 0.1)
    {
      result.warnings.push_back(
          {WarningKind::UnlikeUnits, "Took 'nm' among " + listOf(found.columns, "'") +
                                         " for nanometres. For nautical miles, write 'nmi'."});
    }
    else if (lengths ? !converts && metresIn(first) != metresIn(unit)
                     : (metresIn(unit) && isOtherUnit(*found.columns.front(), first)) ||
                           (metresIn(first) && isOtherUnit(column, unit)))
    {
      result.warnings.push_back(
          {WarningKind::UnlikeUnits,
           "The coordinates " + listOf(found.columns, "'") +
               " have unlike units, so lengths and the shape are wrong. " +
               (lengths ? marked("Leave {XColumn}, {YColumn} and {ZColumn} unset to have them "
                                 "converted, or convert one.")
                        : "Convert one.")});
      break;
    }
  }
  return {scales[0], scales[1], scales[2]};
}

/// Returns the factors that convert the angles to degrees, and a height or a depth to metres
/// upwards.
Vec3 geographicScales(const FieldData& table, const Columns& columns, Interpretation& result)
{
  if (columns.size() < 2)
  {
    return {1, 1, 1};
  }
  const auto toDegrees = [](const Array* column) { return isInRadians(*column) ? 1 / degree : 1; };
  Vec3 scales{toDegrees(columns[0]), toDegrees(columns[1]), 1};
  if (columns.size() == 3)
  {
    const bool down = columns[2] == findDepth(table) &&
                      balanceOf(*columns[2], [](double value) { return value >= 0; }) > 0;
    scales.z = (down ? -1 : 1) * metresIn(unitOf(*columns[2])).value_or(1);
    const std::string unit = unitOf(*columns[2]);
    if (statesAUnit(*columns[2]) && !unit.empty() && !metresIn(unit))
    {
      result.warnings.push_back({WarningKind::UnlikeUnits,
                                 "Took '" + columns[2]->name + "' to be in metres, since '" + unit +
                                     "' is no known unit of length. If it is not, convert it."});
    }
  }
  if (namesLatitude(columns[0]->name) && namesLongitude(columns[1]->name))
  {
    result.warnings.push_back(
        {WarningKind::Degrees, "Took '" + columns[0]->name +
                                   "' for the longitude, since it is x. Set " +
                                   Message::option("XColumn", columns[1]->name) + " and " +
                                   Message::option("YColumn", columns[0]->name) + "."});
  }
  return scales;
}

/// Applies the signs from a column of N and S, or of E and W, if there is one. Some GPS loggers
/// write the angle with no sign, and the hemisphere in a separate column.
void applyHemispheres(const FieldData& table, const Array& degrees, int axis,
                      Interpretation& result)
{
  const auto says = [](const Array& column, Id row, const char* words)
  { return text::isOneOf(text::lowerCase(text::trim(column.textAt(row))), words); };
  const char* const negative = axis == 0 ? "w west" : "s south";
  const char* const positive = axis == 0 ? "e east" : "n north";
  const auto holdsHemispheres = [&](const Array& column)
  {
    const bool named = text::hasWord(column.name, "ref hem hemi hemisphere ns ew") ||
                       text::isOneOf(column.name, "N/S E/W");
    if (!column.isText() || (&column != &degrees + 1 && !named))
    {
      return false;
    }
    Id balance = 0;
    for (Id row = 0; row < static_cast<Id>(column.tuples); ++row)
    {
      const bool empty = text::parseCell(column.textAt(row)).kind == text::Cell::Kind::Missing;
      // A logger may garble a few rows, but if one in eleven is not a hemisphere, the column holds
      // something else.
      balance += says(column, row, negative) || says(column, row, positive) ? 1 : empty ? 0 : -10;
    }
    return balance > 0;
  };
  const auto letters = std::find_if(table.arrays().begin(), table.arrays().end(), holdsHemispheres);
  if (letters == table.arrays().end())
  {
    return;
  }
  for (Id row = 0; row < static_cast<Id>(degrees.tuples); ++row)
  {
    double& value = result.coordinates.points.values<double>()[3 * row + axis];
    value = says(*letters, row, negative) ? -std::abs(value) : value;
  }
  result.decisions.push_back({{letters->name},
                              "the sign of '" + degrees.name + "'",
                              "it holds hemispheres",
                              "Coordinates"});
}

const char* reasonFor(ChosenBy chosenBy)
{
  switch (chosenBy)
  {
  case ChosenBy::User:
    return "it goes with the columns that were named";
  case ChosenBy::Names:
    return "its name";
  case ChosenBy::Elimination:
    return "there are no other columns of numbers";
  default:
    return "the columns are laid out as in an image, a survey or a log of poses";
  }
}

void recordAxisDecisions(const CoordinateColumns& found, const ColumnChoice& choice,
                         Interpretation& result)
{
  const CoordinateChoice& chosen = result.coordinates;
  const char* const options[] = {"XColumn", "YColumn", "ZColumn"};
  const char* const cartesian[] = {"x", "y", "z"};
  const char* const geographic[] = {"longitude", "latitude", "height"};
  const double scales[] = {chosen.scales.x, chosen.scales.y, chosen.scales.z};
  for (std::size_t axis = 0; axis < found.columns.size(); ++axis)
  {
    Decision decision{{chosen.columns[axis]},
                      found.columns.size() == 1
                          ? "the points"
                          : (chosen.geographic ? geographic : cartesian)[axis],
                      isSet(choice.axes[axis]) ? setByOption : reasonFor(found.chosenBy),
                      options[axis]};
    if (scales[axis] != 1)
    {
      decision.meaning += ", times " + toText(scales[axis]);
      decision.reason += scales[axis] == -1 ? "; a depth goes down" : " and its unit";
    }
    result.decisions.push_back(decision);
  }
}

} // namespace

void chooseCoordinates(const Table& table, const ColumnChoice& given, Interpretation& result)
{
  // The index of a data frame is a coordinate only if its name says so.
  ColumnChoice choice = given;
  choice.reserved.insert(choice.reserved.end(), table.indexColumns.begin(),
                         table.indexColumns.end());

  // Degrees that are text, such as 47.3N, are parsed only if they may become the coordinates.
  // Otherwise they pass to the output unchanged.
  const FieldData original = result.columns;
  const ChosenBy chosenBy = findCoordinateColumns(original, choice).chosenBy;
  if (choice.coordinates == Coordinates::Geographic ||
      (chosenBy != ChosenBy::Names && !isSet(choice.axes[0]) && !isSet(choice.axes[1])))
  {
    result.columns = withDecimalDegrees(original);
  }
  const FieldData& columns = result.columns;
  CoordinateColumns found = findCoordinateColumns(columns, choice);
  CoordinateChoice& chosen = result.coordinates;
  chosen.geographic = choice.coordinates == Coordinates::Geographic;
  if (const Columns known = findMapColumns(table, columns, choice); !known.empty())
  {
    chosen.geographic = choice.coordinates != Coordinates::Cartesian;
    found = {known, ChosenBy::Names};
  }
  else if (const Columns lonLat = findGeographicColumns(columns, choice, found); !lonLat.empty())
  {
    // For compatibility with existing scripts, a table whose only numbers are a longitude and then
    // a latitude is drawn as plain x and y, in degrees.
    const bool keepInDegrees = lonLat.size() == 2 && lonLat == found.columns &&
                               !original.find(lonLat[0]->name)->isText() &&
                               !isInRadians(*lonLat[0]) && !crossesTheDateLine(*lonLat[0]);
    chosen.geographic =
        chosen.geographic || (choice.coordinates == Coordinates::Automatic && !keepInDegrees);
    found = {lonLat, ChosenBy::Names};
  }
  if (found.columns.empty())
  {
    return;
  }
  if (found.columns.size() == 3 && !isSet(choice.axes[2]) && !hasValues(found.columns[2]) &&
      hasValues(found.columns[0]))
  {
    found.columns.pop_back();
  }
  for (const Array* column : found.columns)
  {
    chosen.columns.push_back(column->name);
  }
  chosen.points = readCoordinates(found.columns, choice.planar);
  chosen.scales = chosen.geographic ? geographicScales(columns, found.columns, result)
                                    : cartesianScales(found, result);
  const bool scaled = chosen.scales != Vec3{1, 1, 1};
  auto* points = chosen.points.values<Vec3>();
  for (std::size_t i = 0; scaled && i < chosen.points.tuples; ++i)
  {
    points[i] = {chosen.scales.x * points[i].x, chosen.scales.y * points[i].y,
                 chosen.scales.z * points[i].z};
  }
  recordAxisDecisions(found, choice, result);
  chosen.summary =
      listOf(found.columns, "") + (chosen.geographic ? ", geographic"
                                   : scaled ? ", converted to " + unitOf(*found.columns.front())
                                            : "");
  for (int axis = 0; axis < 2 && chosen.geographic && found.columns.size() > 1; ++axis)
  {
    applyHemispheres(columns, *found.columns[axis], axis, result);
  }
  if (const std::optional<Warning> warning =
          chosen.geographic ? std::nullopt : checkCartesianColumns(columns, found, choice))
  {
    result.warnings.push_back(*warning);
  }
}

} // namespace spline::engine
