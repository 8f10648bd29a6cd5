// Decides which arrays of numbers are labels, which never blend, and which are measurements.
#include "Stages.h"
#include "engine/paths/tracks/TrackColumn.h"
#include "engine/support/text/Words.h"
#include "engine/values/columns/AxisNames.h"
#include "engine/values/units/Units.h"

#include <spline/Error.h>

namespace spline::engine
{
namespace
{

/// Returns whether a name has a word that makes any column a label, as in "speed_class".
bool namesAnIdOrClass(const std::string& name)
{
  return text::hasWord(name,
                       "category class code flag id identifier ids kind label status tag type");
}

/// Returns whether a name ends with something that is counted, as "time_step" does. "lap_time"
/// does not.
bool namesACounter(const std::string& name)
{
  const std::vector<std::string> words = text::wordsOf(name);
  const auto last = std::find_if(words.rbegin(), words.rend(),
                                 [](const std::string& word) { return !text::isDigit(word[0]); });
  return last != words.rend() &&
         (namesATrack(*last) ||
          text::isOneOf(*last,
                        "band bin count frame group idx index lap level mode no node number "
                        "parent point quality sample segment sensor source state step zone"));
}

bool namesATime(const std::string& name)
{
  return text::hasWord(
      name, "age days duration elapsed epoch hours minutes seconds t time timestamp utc year");
}

bool namesAQuantity(const std::string& name)
{
  return namesAnAngle(name) || namesLatitude(name) || namesAComponent(name) ||
         text::hasWord(
             name,
             "acc accel acceleration accuracy alt altitude amplitude area ax ay az bpm cad cadence "
             "calories concentration conductivity current curvature density depth diameter dist "
             "distance easting ele elev elevation energy flow flux force frequency grade gradient "
             "heart heartrate height hr humidity inclination intensity length mass md northing nx "
             "ny nz power pressure pulse r radius rate rpm salinity slope speed strain stress temp "
             "temperature thickness torque tvd vel velocity voltage volume vorticity vx vy vz "
             "weight width x y z");
}

/// Returns whether a column of integers is a measurement. Only a clock counts to more digits than a
/// double holds, so any other such column is a label, and keeps its digits.
bool isMeasurement(const Array& column)
{
  const auto fitsADouble = [](auto value) { return std::abs(static_cast<double>(value)) < 0x1p53; };
  const bool isShort =
      column.visit([&](const auto* values)
                   { return std::all_of(values, values + column.valueCount(), fitsADouble); });
  const std::string& name = column.name;
  return dimensionOf(column) != Dimension::Unknown ||
         (!namesACounter(name) && (namesATime(name) || (isShort && namesAQuantity(name))));
}

bool holdsWholeNumbers(const Array& column)
{
  const auto hasFraction = [](double value) { return value > std::floor(value); };
  return column.visit([&](const auto* values)
                      { return std::none_of(values, values + column.valueCount(), hasFraction); });
}

std::set<std::string> arraysNamedIn(const FieldData& columns, const char* option,
                                    const std::vector<std::string>& names)
{
  std::set<std::string> found;
  for (const std::string& name : names)
  {
    found.insert(columns.require(option, name).name);
  }
  return found;
}

} // namespace

std::vector<Decision> chooseLabels(const PathSet& paths, const CurveSettings& settings,
                                   const FieldData& carried, ArrayChoice& chosen)
{
  const FieldData& columns = paths.lookup ? *paths.lookup : paths.pointData;
  const auto measurements = arraysNamedIn(columns, "MeasurementArrays", settings.measurementArrays);
  const auto labels = arraysNamedIn(columns, "LabelArrays", settings.labelArrays);
  std::vector<Decision> decisions;
  for (const Array& array : carried.arrays())
  {
    const std::string& name = array.name;
    const auto takeAsLabel = [&](const char* reason, const char* option)
    {
      chosen.labels.push_back(name);
      decisions.push_back({{name}, "a label, carried from the nearest point", reason, option});
    };
    const auto takeAsMeasurement = [&](const char* reason, const char* option)
    {
      chosen.measurements.insert(name);
      decisions.push_back({{name}, "a measurement, interpolated", reason, option});
    };
    if (measurements.count(name) > 0 && (array.isText() || labels.count(name) > 0))
    {
      throw Error(marked("{MeasurementArrays} has '") + name +
                  (array.isText() ? "', which holds text. Choose numbers."
                                  : marked("', and so has {LabelArrays}. Remove it from one.")));
    }
    if (array.isText())
    {
      continue;
    }
    // A dataset's types say what its arrays are. A table's only say how its numbers were written.
    const bool isId = paths.lookup && namesAnIdOrClass(name);
    if (measurements.count(name) > 0)
    {
      takeAsMeasurement(setByOption, "MeasurementArrays");
    }
    else if (labels.count(name) > 0)
    {
      takeAsLabel(setByOption, "LabelArrays");
    }
    else if (isId && holdsWholeNumbers(array))
    {
      takeAsLabel("its name, and it holds whole numbers", "MeasurementArrays");
    }
    else if (array.isReal())
    {
      continue;
    }
    else if (paths.lookup && isMeasurement(array))
    {
      takeAsMeasurement("its name or its unit, though it holds whole numbers", "LabelArrays");
    }
    else
    {
      takeAsLabel("it holds whole numbers, as labels do", "MeasurementArrays");
    }
  }
  return decisions;
}

bool namesALabel(const std::string& name)
{
  return namesAnIdOrClass(name) || namesACounter(name);
}

} // namespace spline::engine
