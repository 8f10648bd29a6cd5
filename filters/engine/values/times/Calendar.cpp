#include "Calendar.h"

namespace spline::engine::calendar
{
namespace
{

constexpr std::int64_t leapYearsUpTo(int year)
{
  return floorDivide(year, 4) - floorDivide(year, 100) + floorDivide(year, 400);
}

} // namespace

Day dayOf(const Date& date)
{
  constexpr int daysBefore[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
  const int year = date.year + (date.month - 1) / 12;
  const int month = (date.month - 1) % 12;
  const std::int64_t leapDays = leapYearsUpTo(month < 2 ? year - 1 : year) - leapYearsUpTo(1969);
  return Day{365} * (year - 1970) + leapDays + daysBefore[month] + date.day - 1;
}

Date dateOf(Day day)
{
  constexpr Day daysIn400Years = 400 * 365 + 97;
  Date date{static_cast<int>(1970 + floorDivide(400 * day, daysIn400Years)) + 1, 1, 1};
  while (dayOf(date) > day)
  {
    --date.year;
  }
  // No month has more than 31 days, so this estimate is at most one month too early.
  date.month += static_cast<int>((day - dayOf(date)) / 31);
  date.month += dayOf({date.year, date.month + 1, 1}) <= day ? 1 : 0;
  date.day += static_cast<int>(day - dayOf(date));
  return date;
}

Day firstMondayOf(int year)
{
  constexpr Day aMonday = 4;
  return aMonday + 7 * floorDivide(dayOf({year, 1, 4}) - aMonday, 7);
}

} // namespace spline::engine::calendar
