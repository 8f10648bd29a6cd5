#include "AxisNames.h"

#include "NumericColumn.h"
#include "engine/support/text/Words.h"
#include "engine/values/units/Units.h"

#include <algorithm>

namespace spline::engine
{
namespace
{

using text::hasWord;

bool unitAllows(Dimension wanted, const Array& column)
{
  const Dimension found = dimensionOf(column);
  // An angle may seem to have a unit of time: the S in "Latitude (S)" means south, not seconds.
  return found == wanted || found == Dimension::Unknown ||
         (wanted == Dimension::Angle && found == Dimension::Time);
}

/// Returns the first numeric column whose name passes the test and whose unit allows the wanted
/// dimension, or null.
template <class Test>
const Array* findNumbers(const FieldData& table, Dimension wanted, const Test& test)
{
  for (const Array& column : table.arrays())
  {
    if (column.components == 1 && test(column.name) && contentOf(column) == Content::Numbers &&
        unitAllows(wanted, column))
    {
      return &column;
    }
  }
  return nullptr;
}

/// Returns whether a name has a word from `list`, and every other word is one of the `qualifiers`
/// or a unit of length.
bool consistsOf(const std::string& name, const char* list, const char* qualifiers)
{
  const std::vector<std::string> words = text::wordsOf(name);
  return hasWord(name, list) && std::all_of(words.begin(), words.end(),
                                            [&](const std::string& word) {
                                              return text::isOneOf(word, list) ||
                                                     text::isOneOf(word, qualifiers) ||
                                                     metresIn(word);
                                            });
}

} // namespace

bool namesAnotherQuantity(const std::string& name)
{
  return hasWord(
      name, "acc accel acceleration accelerometer accuracy angular ax ay az bbox bounding err "
            "error force fx g gravity gx gyr gyro gyroscope home jerk mag magnetic magnetometer "
            "mx normal nx omega orientation quat quaternion qx rate rot rotation sd sigma speed "
            "std stdev tangent torque var vel velocity vx vy vz wx");
}

bool holdsAnotherQuantity(const Array& column)
{
  return namesAnotherQuantity(column.name) ||
         std::any_of(column.aliases.begin(), column.aliases.end(), namesAnotherQuantity);
}

bool isUnnamed(const std::string& name)
{
  const std::vector<std::string> words = text::wordsOf(name);
  return !words.empty() && words.size() <= 2 && text::isDigit(words.back()[0]) &&
         (words.size() == 1 || text::isOneOf(words[0], "field column col v var f"));
}

bool suitsAnAxis(const std::string& name)
{
  return isUnnamed(name) ||
         (!namesAnotherQuantity(name) &&
          hasWord(name,
                  "x y z u v w i j k xs ys zs row col column east north easting northing up lon "
                  "long lng "
                  "longitude lat latitude elevation height depth horizontal vertical pos position "
                  "point points coord coords coordinates xyz"));
}

bool namesAComponent(const std::string& name)
{
  return name.size() > 2 && name[name.size() - 2] == ':' && text::isDigit(name.back());
}

bool namesLongitude(const std::string& name)
{
  return (hasWord(name, "lon long lng longitude longitud longitudine laengengrad") ||
          text::lowerCase(name).rfind("l\xC3\xA4ngengrad", 0) == 0) &&
         !namesAnotherQuantity(name);
}

bool namesLatitude(const std::string& name)
{
  return hasWord(name, "lat latitude latitud latitudine breitengrad") &&
         !namesAnotherQuantity(name);
}

const Array* findLongitude(const FieldData& table)
{
  return findNumbers(table, Dimension::Angle, namesLongitude);
}

const Array* findLatitude(const FieldData& table)
{
  return findNumbers(table, Dimension::Angle, namesLatitude);
}

const Array* findHeight(const FieldData& table, bool geographic)
{
  const auto named = [&](const char* list, const char* qualifiers)
  {
    return findNumbers(table, Dimension::Length,
                       [&](const std::string& name) { return consistsOf(name, list, qualifiers); });
  };
  const char* const heights = "ele elev elevation alt altitude";
  const Array* height = named(heights, "");
  if (height != nullptr || !geographic)
  {
    return height;
  }
  const char* const qualifiers =
      "above agl amsl baro ellipsoid ellipsoidal enhanced field geo gnss gps ground level "
      "location msl osd pos position relative sea takeoff wgs 84";
  height = named(heights, qualifiers);
  height = height != nullptr
               ? height
               : named("height hgt hmsl z geoaltitude baroaltitude altmsl hoehe", qualifiers);
  return height != nullptr
             ? height
             : findNumbers(table, Dimension::Length,
                           [](const std::string& name)
                           { return text::lowerCase(name).rfind("h\xC3\xB6he", 0) == 0; });
}

const Array* findDepth(const FieldData& table)
{
  const Array* vertical =
      findNumbers(table, Dimension::Length,
                  [](const std::string& name)
                  {
                    return hasWord(name, "tvd tvdss tvdrkb tvdmsl") ||
                           (hasWord(name, "vertical") && hasWord(name, "depth"));
                  });
  return vertical != nullptr
             ? vertical
             : findNumbers(table, Dimension::Length,
                           [](const std::string& name) { return consistsOf(name, "depth", ""); });
}

} // namespace spline::engine
