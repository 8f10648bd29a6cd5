#include "FormulaEscape.h"

#include "engine/support/text/Cell.h"

#include <algorithm>

namespace spline::text
{
namespace
{

bool startsAFormula(std::string_view text)
{
  // The last four are the full-width forms of the first four.
  constexpr std::string_view starts[] = {
      "=",           "+", "-", "@", "\t", "\r", "\xEF\xBC\x9D", "\xEF\xBC\x8B", "\xEF\xBC\x8D",
      "\xEF\xBC\xA0"};
  text.remove_prefix(std::min(text.find_first_not_of(" \n"), text.size()));
  return std::any_of(std::begin(starts), std::end(starts),
                     [text](std::string_view start)
                     { return text.substr(0, start.size()) == start; });
}

bool readsAsValue(std::string_view text)
{
  return !text.empty() && parseCell(text).kind != Cell::Kind::Text;
}

} // namespace

bool needsEscape(std::string_view text, bool columnReadsAsText)
{
  return startsAFormula(text) || isEscaped(text) || (!columnReadsAsText && readsAsValue(text));
}

bool isEscaped(std::string_view text)
{
  const std::size_t marks = std::min(text.find_first_not_of(escapeMark), text.size());
  return marks > 0 && (startsAFormula(text.substr(marks)) || readsAsValue(text.substr(marks)));
}

} // namespace spline::text
