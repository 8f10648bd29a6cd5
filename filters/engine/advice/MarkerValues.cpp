#include "MarkerValues.h"

#include "engine/support/reporting/Wording.h"

#include <spline/Error.h>

#include <algorithm>
#include <set>

namespace spline::engine
{
namespace
{

/// A marker is at least this fraction of its own size, and of the other values' range, away from
/// them. A counter that happens to end at 999 is not.
constexpr double minDistanceFraction = 0.1;

/// Returns whether a number is one of those that loggers and surveys write for "no value".
bool isCustomaryMarker(double value)
{
  const double size = std::abs(value);
  const double whole = std::floor(size);
  const bool allNines = whole == 999 || whole == 9999 || whole == 99999 || whole == 999999;
  return allNines && (size == whole || size == whole + 0.25 || size - whole > 0.89);
}

/// Returns the least and the greatest of the column's finite values, apart from `skipped`.
std::pair<double, double> extremesOf(const Array& column, double skipped)
{
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
  column.visit(
      [&](const auto* values)
      {
        for (std::size_t i = 0; i < column.valueCount(); ++i)
        {
          const auto value = static_cast<double>(values[i]);
          const bool counts = std::isfinite(value) && value != skipped;
          low = counts ? std::min(low, value) : low;
          high = counts ? std::max(high, value) : high;
        }
      });
  return {low, high};
}

std::optional<double> findMarker(const Array& column)
{
  const auto [least, greatest] = extremesOf(column, HUGE_VAL);
  for (const double candidate : {least, greatest})
  {
    if (least < greatest && isCustomaryMarker(candidate))
    {
      const auto [low, high] = extremesOf(column, candidate);
      if (std::max(low - candidate, candidate - high) >
          minDistanceFraction * std::max(high - low, std::abs(candidate)))
      {
        return candidate;
      }
    }
  }
  return std::nullopt;
}

} // namespace

std::optional<Warning> checkForMarkers(const FieldData& table,
                                       const std::vector<std::string>& coordinates)
{
  std::vector<std::string> names;
  std::set<double> markers;
  bool inCoordinates = false;
  for (const Array& column : table.arrays())
  {
    if (const std::optional<double> marker = column.isText() ? std::nullopt : findMarker(column))
    {
      names.push_back(column.name);
      markers.insert(*marker);
      inCoordinates |= std::count(coordinates.begin(), coordinates.end(), column.name) > 0;
    }
  }
  if (names.empty())
  {
    return std::nullopt;
  }
  const std::string first = toText(*markers.begin());
  std::string others;
  for (auto marker = std::next(markers.begin()); marker != markers.end(); ++marker)
  {
    others += " and " + toText(*marker);
  }
  return Warning{WarningKind::MarkerValue,
                 quotedNames(names) + (names.size() > 1 ? " have " : " has ") + first + others +
                     " far from the other values. If that stands for \"no value\", set the Path "
                     "Table Reader's " +
                     Message::option("MissingValues", first) + others + "." +
                     (inCoordinates
                          ? marked(" If such rows separate paths, also set {MissingPoints=Split}.")
                          : "")};
}

} // namespace spline::engine
