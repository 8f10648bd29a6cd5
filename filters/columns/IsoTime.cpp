#include "IsoTime.h"

#include <vtkTimePointUtility.h>

namespace splinevtk
{
namespace
{

class Scanner
{
public:
  explicit Scanner(std::string_view text) : rest_(text) {}

  bool done() const { return rest_.empty(); }
  bool failed() const { return failed_; }
  bool atDigit() const { return !done() && rest_[0] >= '0' && rest_[0] <= '9'; }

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
    failed_ = failed_ || digits > 0 || value < lowest || value > highest;
    return value;
  }

private:
  std::string_view rest_;
  bool failed_ = false;
};

std::optional<double> readDate(Scanner& scanner)
{
  const int year = scanner.number(4, 1, 9999);
  scanner.skip("-");
  const int month = scanner.number(2, 1, 12);
  scanner.skip("-");
  const int day = scanner.number(2, 1, 31);
  if (scanner.failed())
  {
    return std::nullopt;
  }
  const vtkTypeUInt64 date = vtkTimePointUtility::DateToTimePoint(year, month, day);
  if (vtkTimePointUtility::GetDay(date) != day)
  {
    return std::nullopt;
  }
  return (static_cast<double>(date) -
          static_cast<double>(vtkTimePointUtility::DateToTimePoint(1970, 1, 1))) /
         1000;
}

void addTimeOfDay(Scanner& scanner, IsoTime& time)
{
  time.seconds += 3600.0 * scanner.number(2, 0, 24);
  scanner.skip(":");
  time.seconds += 60.0 * scanner.number(2, 0, 59);
  if (scanner.skip(":") || scanner.atDigit())
  {
    time.seconds += scanner.number(2, 0, 60);
    if (scanner.skip(".,"))
    {
      double divisor = 1;
      do
      {
        const int digit = scanner.number(1, 0, 9);
        if (divisor < 1e15)
        {
          time.fraction = 10 * time.fraction + digit;
          divisor *= 10;
        }
      } while (scanner.atDigit());
      time.fraction /= divisor;
    }
  }
}

double readZoneOffset(Scanner& scanner)
{
  scanner.skip(" ");
  if (scanner.done() || scanner.skip("Zz"))
  {
    return 0;
  }
  const double sign = scanner.skip("-") ? -1 : 1;
  const int hours = scanner.number(2, 0, sign < 0 || scanner.skip("+") ? 23 : -1);
  const int minutes = scanner.skip(":") || scanner.atDigit() ? scanner.number(2, 0, 59) : 0;
  return sign * (3600.0 * hours + 60.0 * minutes);
}

} // namespace

std::optional<IsoTime> parseIsoTime(std::string_view text)
{
  Scanner scanner(text);
  const bool hasDate = text.size() < 3 || text[2] != ':';
  const std::optional<double> midnight = hasDate ? readDate(scanner) : 0.0;
  if (!midnight)
  {
    return std::nullopt;
  }
  IsoTime time{*midnight, 0};
  if (!hasDate || scanner.skip("Tt "))
  {
    addTimeOfDay(scanner, time);
    time.seconds -= readZoneOffset(scanner);
  }
  return scanner.done() && !scanner.failed() ? std::optional<IsoTime>(time) : std::nullopt;
}

} // namespace splinevtk
