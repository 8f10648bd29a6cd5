#include "MarkerValues.h"

#include <spline/Error.h>

#include <algorithm>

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
  std::optional<Warning> warning;
  for (const Array& column : table.arrays())
  {
    const bool isCoordinate = std::count(coordinates.begin(), coordinates.end(), column.name) > 0;
    const std::optional<double> marker =
        column.isText() || (warning && !isCoordinate) ? std::nullopt : findMarker(column);
    if (!marker)
    {
      continue;
    }
    warning = {
        WarningKind::MarkerValue,
        "'" + column.name + "' has " + toText(*marker) +
            " far from its other values. If that stands for \"no value\", set the reader's " +
            Message::option("MissingValues", toText(*marker)) + "."};
    if (isCoordinate)
    {
      warning->message = warning->message +
                         marked(" If such rows separate paths, also set {MissingPoints=Split}.");
      break;
    }
  }
  return warning;
}

} // namespace spline::engine
