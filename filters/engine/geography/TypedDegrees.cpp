#include "TypedDegrees.h"

#include "../columns/AxisNames.h"
#include "../columns/NumericColumn.h"
#include "../text/Cell.h"
#include "../text/Words.h"

#include <spline/Error.h>

namespace spline::engine
{
namespace
{

/// Degrees, and maybe minutes and seconds, with any marks between them. `letters` are those of the
/// positive and the negative hemisphere.
std::optional<double> readDegrees(std::string_view cell, std::string_view letters)
{
  double degrees = 0;
  double sign = 1;
  double divisor = 1;
  for (std::size_t at = 0; at < cell.size();)
  {
    const char c = cell[at];
    if (!text::isDigit(c))
    {
      if (text::isLetter(c) && letters.find(c) == std::string_view::npos)
      {
        return std::nullopt;
      }
      sign = c == letters[1] || (c == '-' && divisor == 1) ? -1 : sign;
      ++at;
      continue;
    }
    const std::size_t end = std::min(cell.find_first_not_of("0123456789.,", at), cell.size());
    std::string digits(cell.substr(at, end - at));
    std::replace(digits.begin(), digits.end(), ',', '.');
    const text::Cell part = text::parseCell(digits);
    if (!part.isNumber() || divisor > 3600 || (divisor > 1 && part.real >= 60))
    {
      return std::nullopt;
    }
    degrees += part.real / divisor;
    divisor *= 60;
    at = end;
  }
  return divisor > 1 ? std::optional(sign * degrees) : std::nullopt;
}

std::optional<Array> asDegrees(const Array& column, std::string_view letters)
{
  std::vector<double> values(column.tuples, std::nan(""));
  std::optional<Id> unread;
  bool any = false;
  for (Id row = 0; row < static_cast<Id>(column.tuples); ++row)
  {
    const std::optional<double> degrees = readDegrees(column.textAt(row), letters);
    values[row] = degrees.value_or(values[row]);
    any = any || degrees;
    if (!degrees && text::parseCell(column.textAt(row)).kind != text::Cell::Kind::Missing)
    {
      unread = unread.value_or(row);
    }
  }
  if (any && unread)
  {
    throw Error("Row " + std::to_string(*unread) + " of '" + column.name + "' holds '" +
                column.textAt(*unread) + "', which is no angle in degrees, minutes and seconds.");
  }
  return any ? std::optional(adopt({column.name}, std::move(values))) : std::nullopt;
}

} // namespace

Rows withDecimalDegrees(const Rows& table)
{
  Rows decimal = table;
  for (const Array& column : table.arrays())
  {
    if (column.isText() && column.components == 1 &&
        namesLongitude(column.name) != namesLatitude(column.name) &&
        contentOf(column) != Content::Numbers)
    {
      if (const std::optional<Array> degrees =
              asDegrees(column, namesLatitude(column.name) ? "NS" : "EW"))
      {
        decimal.add(*degrees);
      }
    }
  }
  return decimal;
}

} // namespace spline::engine
