#include "DegreeParser.h"

#include "engine/support/text/Cell.h"
#include "engine/support/text/Words.h"
#include "engine/values/columns/AxisNames.h"
#include "engine/values/columns/NumericColumn.h"

#include <spline/Error.h>

namespace spline::engine
{
namespace
{

/// Returns the length in bytes of the UTF-8 symbol that `text` starts with, if it is in the
/// space-separated list `symbols`, and otherwise zero.
std::size_t symbolLength(std::string_view text, std::string_view symbols)
{
  for (std::size_t length = 1; length <= 3; ++length)
  {
    if (text::isOneOf(text.substr(0, length), symbols))
    {
      return std::min(length, text.size());
    }
  }
  return 0;
}

/// Parses degrees with optional minutes and seconds. `letters` names the positive and the negative
/// hemisphere: "NS" or "EW". An unknown symbol makes the parse fail, because it might be a sign.
std::optional<double> readDegrees(std::string_view cell, std::string_view letters)
{
  // These are the hyphen, the minus sign, and the dashes that word processors substitute for them.
  constexpr std::string_view dashes = "- \xE2\x88\x92 \xE2\x80\x90 \xE2\x80\x91 \xE2\x80\x92 "
                                      "\xE2\x80\x93 \xE2\x80\x94 \xEF\xB9\xA3 \xEF\xBC\x8D";
  constexpr std::string_view separators =
      "+ : * _ , ; ' \" ` ^ \t \xC2\xA0 \xE2\x80\x89 \xE2\x80\xAF \xC2\xB0 \xC2\xBA \xCB\x9A "
      "\xC2\xB4 \xCA\xB9 \xCA\xBA \xE2\x80\x98 \xE2\x80\x99 \xE2\x80\x9C \xE2\x80\x9D \xE2\x80\xB2 "
      "\xE2\x80\xB3";
  double degrees = 0;
  double sign = 1;
  double divisor = 1;
  for (std::size_t at = 0; at < cell.size();)
  {
    const char c = cell[at];
    if (!text::isDigit(c))
    {
      const std::size_t dash = symbolLength(cell.substr(at), dashes);
      const bool isLetterOrSpace = c == ' ' || letters.find(c) != std::string_view::npos;
      const std::size_t length =
          isLetterOrSpace ? 1 : std::max(dash, symbolLength(cell.substr(at), separators));
      if (length == 0)
      {
        return std::nullopt;
      }
      sign = c == letters[1] || (dash > 0 && divisor == 1) ? -1 : sign;
      at += length;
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

FieldData withDecimalDegrees(const FieldData& table)
{
  FieldData decimal = table;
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
