#pragma once

#include <cstdint>

// Date arithmetic in the proleptic Gregorian calendar, as ISO 8601 requires. VTK's calendar is not
// used because it switches to the Julian calendar before 1582.
namespace spline::engine::calendar
{

/// Days since 1970-01-01.
using Day = std::int64_t;

struct Date
{
  int year;
  int month;
  int day;
};

/// Returns the day number of a date. A month above 12 carries into the next year, and a day past
/// the end of its month into the next month.
Day dayOf(const Date& date);
Date dateOf(Day day);

/// Returns the Monday of ISO week 1, which is the week that contains 4 January.
Day firstMondayOf(int year);

/// Divides by a positive divisor, rounding towards negative infinity.
constexpr std::int64_t floorDivide(std::int64_t value, std::int64_t divisor)
{
  return value / divisor - (value % divisor < 0 ? 1 : 0);
}

} // namespace spline::engine::calendar
