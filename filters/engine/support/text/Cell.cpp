#include "Cell.h"

#include "Words.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <optional>

// Before version 20, the from_chars() of libc++ parses only integers, and fast_float stands in.
#ifdef SPLINE_NEEDS_FAST_FLOAT
#include <fast_float/fast_float.h>
namespace floats = fast_float;
#else
namespace floats = std;
#endif

namespace spline::text
{
namespace
{

constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();
constexpr auto npos = std::string_view::npos;
constexpr std::string_view noBreakSpace = "\xC2\xA0";
constexpr std::string_view minusSign = "\xE2\x88\x92";

std::size_t countDigits(std::string_view text)
{
  return static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), isDigit) -
                                  text.begin());
}

bool isAmong(std::string_view text, std::initializer_list<std::string_view> lowerCaseWords)
{
  const auto same = [](char lower, char c)
  { return c == lower || (c >= 'A' && c <= 'Z' && c - 'A' + 'a' == lower); };
  return std::any_of(lowerCaseWords.begin(), lowerCaseWords.end(),
                     [&](std::string_view word) {
                       return std::equal(word.begin(), word.end(), text.begin(), text.end(), same);
                     });
}

/// Parses the spellings of a missing value and of infinity that from_chars() does not accept. Any
/// other word is returned as text.
Cell parseWord(std::string_view text)
{
  if (isAmong(text, {"na", "n/a", "n.a.", "#n/a", "<na>", "nat", "null", "none", "-", "--", "?"}) ||
      isErrorCell(text))
  {
    return {Cell::Kind::Missing, notANumber};
  }
  const bool typographic = text.substr(0, minusSign.size()) == minusSign;
  const bool negative = typographic || text[0] == '-';
  text.remove_prefix(typographic ? minusSign.size() : negative || text[0] == '+' ? 1 : 0);
  // Older Microsoft libraries print 1.#INF00 and the like.
  if (text.substr(0, 3) == "1.#")
  {
    text = text.substr(0, text.find_last_not_of('0') + 1);
  }
  if (isAmong(text, {"inf", "infinity", "\xE2\x88\x9E", "1.#inf"}))
  {
    return {Cell::Kind::Real, negative ? -HUGE_VAL : HUGE_VAL};
  }
  const bool missing = isAmong(text, {"nan", "1.#ind", "1.#qnan", "1.#snan"});
  return {missing ? Cell::Kind::Missing : Cell::Kind::Text, notANumber};
}

Cell parseInteger(std::string_view digits, bool negative, double rounded)
{
  std::uint64_t magnitude = 0;
  constexpr std::uint64_t signBit = std::uint64_t{1} << 63U;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), magnitude).ec != std::errc() ||
      (negative && magnitude > signBit))
  {
    return {Cell::Kind::Huge, rounded};
  }
  return {negative || magnitude < signBit ? Cell::Kind::Signed : Cell::Kind::Unsigned, rounded,
          negative ? 0 - magnitude : magnitude};
}

/// Parses a number in C syntax, such as -1.5e3.
std::optional<Cell> parsePlain(std::string_view text)
{
  double value = 0;
  const auto [end, status] = floats::from_chars(text.data(), text.data() + text.size(), value);
  if (end != text.data() + text.size() || status == std::errc::invalid_argument)
  {
    return std::nullopt;
  }
  const bool negative = text[0] == '-';
  text.remove_prefix(negative ? 1 : 0);
  const std::size_t digits = countDigits(text);
  if (status == std::errc::result_out_of_range)
  {
    const bool tiny = text.find('-') != npos ||
                      (text.find_first_of("eE") == npos && text.find_first_not_of('0') >= digits);
    value = (negative ? -1 : 1) * (tiny ? 0 : HUGE_VAL);
  }
  if (std::isnan(value))
  {
    return Cell{Cell::Kind::Missing, notANumber};
  }
  if (digits == text.size())
  {
    return parseInteger(text, negative, value);
  }
  const bool marked = text[digits] == '.';
  const bool mayBeGrouped = marked && digits >= 1 && digits <= 3 && text[0] != '0' &&
                            text.size() == digits + 4 && countDigits(text.substr(digits + 1)) == 3;
  return Cell{Cell::Kind::Real, value, 0, marked ? '.' : '\0', mayBeGrouped};
}

void replaceAll(std::string& text, std::string_view from, std::string_view to)
{
  for (std::size_t at = text.find(from); at != npos; at = text.find(from, at + to.size()))
  {
    text.replace(at, from.size(), to);
  }
}

/// Removes the thousands separators from a number, but only if they cannot be a decimal mark.
/// Returns whether any were removed.
bool removeGrouping(std::string& text, DecimalMark mark)
{
  const std::size_t sign = text[0] == '-' ? 1 : 0;
  const std::size_t lead = countDigits(std::string_view(text).substr(sign));
  std::size_t end = sign + lead;
  if (lead < 1 || lead > 3 || end == text.size() || text[sign] == '0')
  {
    return false;
  }
  const char separator = text[end];
  std::string plain = text.substr(0, end);
  for (; end < text.size() && text[end] == separator &&
         countDigits(std::string_view(text).substr(end + 1)) == 3;
       end += 4)
  {
    plain += text.substr(end + 1, 3);
  }
  const char next = end < text.size() ? text[end] : '\0';
  const bool markFollows = (next == '.' || next == ',') && next != separator;
  const bool isMark = separator == '.' || separator == ',';
  const bool otherMarkIsDecimal =
      mark == (separator == '.' ? DecimalMark::Comma : DecimalMark::Point);
  const bool certain = isMark ? markFollows || otherMarkIsDecimal
                              : separator == '\'' || (separator == ' ' && markFollows);
  if (plain.size() == sign + lead || !certain || (next != '\0' && !markFollows))
  {
    return false;
  }
  text = plain + text.substr(end);
  return true;
}

/// Parses a number that has a plus sign, a Unicode minus sign, thousands separators, a decimal
/// comma or a Fortran exponent (1.5D3).
std::optional<Cell> parseFormatted(std::string_view original, DecimalMark mark)
{
  if (original.size() > 400 || original.find_first_of("0123456789") == npos)
  {
    return std::nullopt;
  }
  std::string text(original.substr(original[0] == '+' && original[1] != '-' ? 1 : 0));
  replaceAll(text, minusSign, "-");
  replaceAll(text, noBreakSpace, " ");
  replaceAll(text, "\xE2\x80\xAF", " ");
  const bool grouped = removeGrouping(text, mark);
  const std::size_t comma = text.find(',');
  if (mark == DecimalMark::Comma && text.find('.') != npos)
  {
    return std::nullopt;
  }
  if (comma != npos && mark != DecimalMark::Point &&
      countDigits(std::string_view(text).substr(comma + 1)) > 0)
  {
    text[comma] = '.';
  }
  // A D counts as an exponent only after a decimal mark or before a sign, so that a label such as
  // 3D2 stays text.
  if (const std::size_t d = text.find_first_of("dD");
      d != npos && (text.find('.') < d || text.find_first_of("+-", d) == d + 1))
  {
    text[d] = 'e';
  }
  std::optional<Cell> cell = parsePlain(text);
  if (cell)
  {
    cell->mark = comma != npos ? ',' : cell->mark;
    cell->mayBeGrouped = cell->mayBeGrouped && !grouped;
  }
  return cell;
}

} // namespace

bool isErrorCell(std::string_view text)
{
  if (text.substr(0, 4) == "Err:")
  {
    return text.size() == 7 && countDigits(text.substr(4)) == 3;
  }
  if (text.size() < 3 || text[0] != '#')
  {
    return false;
  }
  // The error names depend on the spreadsheet's language, but they are always in upper case.
  const bool capitals = text.find_first_of("abcdefghijklmnopqrstuvwxyz #", 1) == npos;
  return (capitals && (text.back() == '!' || text.back() == '?')) ||
         isOneOf(text, "#N/A #NV #N/D #N/B #GETTING_DATA") || text.find_first_not_of('#') == npos;
}

Cell parseCell(std::string_view text, DecimalMark mark)
{
  text = trim(text);
  if (text.empty())
  {
    return {Cell::Kind::Missing, notANumber};
  }
  std::optional<Cell> cell = parsePlain(text);
  if (!cell || (mark == DecimalMark::Comma && cell->mark == '.'))
  {
    cell = parseFormatted(text, mark);
  }
  return cell ? *cell : parseWord(text);
}

std::string_view trim(std::string_view text)
{
  for (std::size_t before = npos; before != text.size();)
  {
    before = text.size();
    while (!text.empty() && (text.front() == ' ' || text.front() == '\t'))
    {
      text.remove_prefix(1);
    }
    while (!text.empty() && (text.back() == ' ' || text.back() == '\t'))
    {
      text.remove_suffix(1);
    }
    if (text.size() >= 2 && text.substr(0, 2) == noBreakSpace)
    {
      text.remove_prefix(2);
    }
    if (text.size() >= 2 && text.substr(text.size() - 2) == noBreakSpace)
    {
      text.remove_suffix(2);
    }
  }
  return text;
}

std::string excerpt(std::string_view text)
{
  std::size_t length = 60;
  if (text.size() <= length)
  {
    return std::string(text);
  }
  // Back up so as not to cut a multi-byte UTF-8 character in two.
  while (length > 0 && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U)
  {
    --length;
  }
  return std::string(text.substr(0, length)) + "...";
}

} // namespace spline::text
