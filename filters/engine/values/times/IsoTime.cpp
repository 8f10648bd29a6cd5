#include "IsoTime.h"

#include "Calendar.h"

#include <algorithm>
#include <cmath>

namespace spline::engine
{
namespace
{

using calendar::Day;

/// A cursor over the text. An error sets a flag instead of stopping the parse, so the caller checks
/// failed() only once, at the end.
class Scanner
{
public:
  explicit Scanner(std::string_view text) : rest_(text) {}

  bool done() const { return rest_.empty(); }
  bool failed() const { return failed_; }
  bool atDigit() const { return !done() && rest_[0] >= '0' && rest_[0] <= '9'; }
  std::size_t digitsAhead() const
  {
    return std::min(rest_.find_first_not_of("0123456789"), rest_.size());
  }
  void require(bool condition) { failed_ = failed_ || !condition; }

  bool skip(std::string_view anyOf)
  {
    const bool found = !done() && anyOf.find(rest_[0]) != std::string_view::npos;
    rest_.remove_prefix(found ? 1 : 0);
    return found;
  }

  int number(int digits, int lowest, int highest)
  {
    int value = 0;
    for (; digits > 0 && atDigit(); --digits, rest_.remove_prefix(1))
    {
      value = 10 * value + (rest_[0] - '0');
    }
    require(digits == 0 && value >= lowest && value <= highest);
    return std::clamp(value, lowest, highest);
  }

private:
  std::string_view rest_;
  bool failed_ = false;
};

Day readWeekDate(Scanner& scanner, int year)
{
  const Day monday = calendar::firstMondayOf(year) + 7 * (scanner.number(2, 1, 53) - 1);
  scanner.require(monday < calendar::firstMondayOf(year + 1));
  if (scanner.done())
  {
    return monday;
  }
  scanner.skip("-");
  return monday + scanner.number(1, 1, 7) - 1;
}

Day readDate(Scanner& scanner)
{
  const int year = scanner.number(4, 0, 9999);
  const bool extended = scanner.skip("-");
  if (scanner.skip("W"))
  {
    return readWeekDate(scanner, year);
  }
  if (scanner.digitsAhead() == 3)
  {
    const Day day = calendar::dayOf({year, 1, scanner.number(3, 1, 366)});
    scanner.require(day < calendar::dayOf({year + 1, 1, 1}));
    return day;
  }
  const int month = scanner.number(2, 1, 12);
  if (extended && scanner.done())
  {
    return calendar::dayOf({year, month, 1});
  }
  scanner.skip("-");
  const Day day = calendar::dayOf({year, month, scanner.number(2, 1, 31)});
  scanner.require(day < calendar::dayOf({year, month + 1, 1}));
  return day;
}

double readFraction(Scanner& scanner)
{
  double digits = 0;
  double divisor = 1;
  do
  {
    const int digit = scanner.number(1, 0, 9);
    if (divisor < 1e15)
    {
      digits = 10 * digits + digit;
      divisor *= 10;
    }
  } while (scanner.atDigit());
  return digits / divisor;
}

void addTimeOfDay(Scanner& scanner, IsoTime& time)
{
  const int hours = scanner.number(2, 0, 24);
  int unit = 3600;
  double seconds = 0;
  // Read the minutes and then the seconds, which may be 60 in a leap second.
  for (const int highest : {59, 60})
  {
    if (scanner.skip(":") || scanner.atDigit())
    {
      unit /= 60;
      seconds += unit * scanner.number(2, 0, highest);
    }
  }
  double fraction = 0;
  if (scanner.skip(".,"))
  {
    // Without a date, 01:02.5 is more often a stopwatch's minutes and seconds than ISO's hours and
    // minutes, so it is rejected.
    scanner.require(time.style.hasDate || unit == 1);
    time.style.decimals = static_cast<int>(std::min<std::size_t>(scanner.digitsAhead(), 9));
    fraction = unit * readFraction(scanner);
  }
  scanner.require(hours < 24 || seconds + fraction == 0);
  time.seconds += 3600.0 * hours + seconds + std::floor(fraction);
  time.fraction = fraction - std::floor(fraction);
}

void readZone(Scanner& scanner, TimeStyle& style)
{
  scanner.skip(" ");
  if (scanner.done())
  {
    return;
  }
  style.zone = scanner.skip("Zz") ? TimeStyle::Zone::Utc : TimeStyle::Zone::Offset;
  if (style.zone == TimeStyle::Zone::Offset)
  {
    const int sign = scanner.skip("-") ? -1 : 1;
    scanner.require(sign < 0 || scanner.skip("+"));
    const int hours = scanner.number(2, 0, 23);
    const int minutes = scanner.skip(":") || scanner.atDigit() ? scanner.number(2, 0, 59) : 0;
    style.offset = sign * (3600 * hours + 60 * minutes);
  }
}

std::string hoursAndMinutes(std::int64_t seconds)
{
  return padded(seconds / 3600, 2) + ':' + padded(seconds / 60 % 60, 2);
}

} // namespace

std::string padded(std::int64_t value, std::size_t digits)
{
  const std::string text = std::to_string(value);
  return std::string(digits - std::min(digits, text.size()), '0') + text;
}

std::optional<IsoTime> parseIsoTime(std::string_view text)
{
  Scanner scanner(text);
  IsoTime time{0, 0, {}};
  TimeStyle& style = time.style;
  // A time without a date is recognized by the colon after its hour. A label such as T12 is
  // therefore not a time.
  style.hasDate = text.find(':') != (scanner.skip("T") ? 3 : 2);
  if (style.hasDate)
  {
    scanner.require(text.substr(0, 1) != "T");
    time.seconds = static_cast<double>(secondsPerDay * readDate(scanner));
    style.separator = scanner.skip(" ") ? ' ' : 'T';
  }
  style.hasTimeOfDay = !style.hasDate || style.separator == ' ' || scanner.skip("Tt");
  if (style.hasTimeOfDay)
  {
    addTimeOfDay(scanner, time);
    readZone(scanner, style);
    time.seconds -= style.offset;
  }
  return scanner.done() && !scanner.failed() ? std::optional<IsoTime>(time) : std::nullopt;
}

std::string formatIsoTime(std::int64_t seconds, std::int64_t nanoseconds, const TimeStyle& style)
{
  const Day day = calendar::floorDivide(seconds + style.offset, secondsPerDay);
  const std::int64_t clock = seconds + style.offset - secondsPerDay * day;
  std::string text;
  if (style.hasDate)
  {
    const calendar::Date date = calendar::dateOf(day);
    text = padded(date.year, 4) + '-' + padded(date.month, 2) + '-' + padded(date.day, 2);
    if (!style.hasTimeOfDay)
    {
      return text;
    }
    text += style.separator;
  }
  text += hoursAndMinutes(clock) + ':' + padded(clock % 60, 2);
  if (style.decimals > 0)
  {
    text += '.' + padded(nanoseconds, 9).substr(0, style.decimals);
  }
  if (style.zone == TimeStyle::Zone::Offset)
  {
    return text + (style.offset < 0 ? '-' : '+') + hoursAndMinutes(std::abs(style.offset));
  }
  return style.zone == TimeStyle::Zone::Utc ? text + 'Z' : text;
}

} // namespace spline::engine
