#include "IsoTime.h"

#include "Calendar.h"

#include <algorithm>
#include <cmath>

namespace splinevtk
{
namespace
{

using calendar::Day;

constexpr int secondsPerDay = 86400;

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
  // A minute may have a leap second.
  for (const int highest : {59, 60})
  {
    if (scanner.skip(":") || scanner.atDigit())
    {
      unit /= 60;
      seconds += unit * scanner.number(2, 0, highest);
    }
  }
  const double fraction = scanner.skip(".,") ? unit * readFraction(scanner) : 0;
  scanner.require(hours < 24 || seconds + fraction == 0);
  time.seconds += 3600.0 * hours + seconds + std::floor(fraction);
  time.fraction = fraction - std::floor(fraction);
}

int readZoneOffset(Scanner& scanner)
{
  scanner.skip(" ");
  if (scanner.done() || scanner.skip("Zz"))
  {
    return 0;
  }
  const int sign = scanner.skip("-") ? -1 : 1;
  scanner.require(sign < 0 || scanner.skip("+"));
  const int hours = scanner.number(2, 0, 23);
  const int minutes = scanner.skip(":") || scanner.atDigit() ? scanner.number(2, 0, 59) : 0;
  return sign * (3600 * hours + 60 * minutes);
}

} // namespace

std::optional<IsoTime> parseIsoTime(std::string_view text)
{
  Scanner scanner(text);
  // Only its colon tells a time of day from a label such as T12.
  const bool hasDate = text.find(':') != (scanner.skip("T") ? 3 : 2);
  IsoTime time{0, 0};
  if (hasDate)
  {
    scanner.require(text.substr(0, 1) != "T");
    time.seconds = static_cast<double>(secondsPerDay * readDate(scanner));
  }
  if (!hasDate || scanner.skip("Tt "))
  {
    addTimeOfDay(scanner, time);
    time.seconds -= readZoneOffset(scanner);
  }
  return scanner.done() && !scanner.failed() ? std::optional<IsoTime>(time) : std::nullopt;
}

} // namespace splinevtk
