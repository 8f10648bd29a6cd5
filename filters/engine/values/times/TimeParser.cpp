#include "TimeParser.h"

#include "engine/support/text/Cell.h"
#include "engine/support/text/Words.h"

#include <algorithm>

namespace spline::engine
{
namespace
{

using text::isDigit;
using text::isLetter;

/// Removes the leading run of digits, or of letters, from `rest` and returns it.
std::string_view takeRun(std::string_view& rest)
{
  const auto* end = std::find_if_not(rest.data(), rest.data() + rest.size(),
                                     !rest.empty() && isDigit(rest[0]) ? isDigit : isLetter);
  const std::string_view run = rest.substr(0, end - rest.data());
  rest.remove_prefix(run.size());
  return run;
}

std::string_view takeAny(std::string_view& rest, std::string_view marks)
{
  const std::string_view taken = rest.substr(0, rest.find_first_not_of(marks));
  rest.remove_prefix(taken.size());
  return taken;
}

/// Returns the one-based position of the first name that starts with `word`, ignoring case. Returns
/// 0 if there is none, or if the word has fewer than three letters.
int positionAmong(std::string_view word, std::initializer_list<std::string_view> names)
{
  if (word.size() < 3 || !isLetter(word[0]))
  {
    return 0;
  }
  const std::string lower = text::lowerCase(word);
  const auto* found =
      std::find_if(names.begin(), names.end(),
                   [&](std::string_view name) { return name.substr(0, lower.size()) == lower; });
  return found != names.end() ? static_cast<int>(found - names.begin()) + 1 : 0;
}

int monthNamed(std::string_view word)
{
  return positionAmong(word, {"january", "february", "march", "april", "may", "june", "july",
                              "august", "september", "october", "november", "december"});
}

/// Returns the value of a run of one to four digits, or -1 for any other run.
int numberIn(std::string_view run)
{
  return !run.empty() && run.size() <= 4 && isDigit(run[0]) ? std::stoi(std::string(run)) : -1;
}

struct ParsedDate
{
  int year;
  int month;
  int day;
  /// Whether the day and month are both numbers before the year, so that their order is ambiguous.
  bool mayBeSwapped;
  bool dotted;
};

std::optional<ParsedDate> takeDate(std::string_view& rest)
{
  constexpr std::string_view marks = "/.-, ";
  std::string_view first = takeRun(rest);
  if (positionAmong(first, {"monday", "tuesday", "wednesday", "thursday", "friday", "saturday",
                            "sunday"}) > 0)
  {
    takeAny(rest, marks);
    first = takeRun(rest);
  }
  const std::string_view mark = takeAny(rest, marks);
  const std::string_view second = takeRun(rest);
  const std::string_view nextMark = takeAny(rest, marks);
  const std::string_view third = takeRun(rest);
  const bool named = monthNamed(first) > 0 || monthNamed(second) > 0;
  if (!named && (mark != nextMark || (mark != "/" && mark != "." && mark != "-")))
  {
    return std::nullopt;
  }
  const int month = monthNamed(second) > 0 ? monthNamed(second) : numberIn(second);
  if (first.size() == 4 && isDigit(first[0]))
  {
    return ParsedDate{numberIn(first), month, numberIn(third), false, false};
  }
  // A two-digit year is accepted only in forms that are clearly dates. 1.2.24 is more likely a
  // version or section number, and 10-11-12 a part number.
  const bool shortYear = third.size() == 2 && (named || mark == "/" ||
                                               (mark == "." && first.size() + second.size() == 4));
  if (numberIn(third) < 0 || (third.size() != 4 && !shortYear))
  {
    return std::nullopt;
  }
  const int year = numberIn(third) + (!shortYear ? 0 : numberIn(third) < 69 ? 2000 : 1900);
  return monthNamed(first) > 0 ? ParsedDate{year, monthNamed(first), numberIn(second), false, false}
                               : ParsedDate{year, month, numberIn(first), !named, mark == "."};
}

/// Rewrites a time of day such as "2:30 PM UTC" in ISO form, as "14:30Z". Returns "" if the text is
/// not a time of day.
std::string isoTimeOfDay(std::string_view rest)
{
  int hours = numberIn(takeRun(rest));
  const std::string_view minutes = takeAny(rest, "0123456789:.,");
  takeAny(rest, " ");
  std::string suffix = text::lowerCase(rest.substr(0, 2));
  if (suffix == "am" || suffix == "pm")
  {
    hours = hours >= 1 && hours <= 12 ? hours % 12 + (suffix == "pm" ? 12 : 0) : -1;
    rest = text::trim(rest.substr(2));
  }
  if (hours < 0 || minutes.substr(0, 1) != ":")
  {
    return "";
  }
  suffix = text::isOneOf(rest.substr(0, 3), "UTC GMT") ? (rest.size() == 3 ? "Z" : rest.substr(3))
                                                       : rest;
  return padded(hours, 2).append(minutes) + suffix;
}

} // namespace

std::optional<IsoTime> parseTime(std::string_view text, DateOrder order)
{
  text = text::trim(text);
  std::optional<IsoTime> time = parseIsoTime(text);
  if (time || text.size() > 64)
  {
    return time;
  }
  std::string_view rest = text;
  std::optional<ParsedDate> date = takeDate(rest);
  if (!date)
  {
    return parseIsoTime(isoTimeOfDay(text));
  }
  if (date->mayBeSwapped && order == DateOrder::MonthFirst)
  {
    std::swap(date->day, date->month);
  }
  const std::string day =
      padded(date->year, 4) + '-' + padded(date->month, 2) + '-' + padded(date->day, 2);
  const bool hasTimeOfDay = !rest.empty();
  takeAny(rest, " ,T_");
  return parseIsoTime(hasTimeOfDay ? day + ' ' + isoTimeOfDay(rest) : day);
}

DateOrder findDateOrder(const Array& texts, int component)
{
  bool ambiguous = false;
  for (Id row = 0; row < static_cast<Id>(texts.tuples); ++row)
  {
    std::string_view rest = text::trim(texts.textAt(row, component));
    const std::optional<ParsedDate> date =
        rest.find_first_not_of("0123456789") >= 4 ? std::nullopt : takeDate(rest);
    if (!date || !date->mayBeSwapped)
    {
      continue;
    }
    if (date->day > 12 || date->month > 12)
    {
      return date->day > 12 ? DateOrder::DayFirst : DateOrder::MonthFirst;
    }
    // A date with dots is not ambiguous, because that form conventionally has the day first.
    ambiguous = ambiguous || (date->day != date->month && !date->dotted);
  }
  return ambiguous ? DateOrder::Automatic : DateOrder::DayFirst;
}

} // namespace spline::engine
