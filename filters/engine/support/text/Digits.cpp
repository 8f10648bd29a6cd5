#include "Digits.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdio>

// Before GCC 11 and macOS 13.3, to_chars() writes only integers, and {fmt} stands in.
#ifdef SPLINE_NEEDS_FMT
#define FMT_HEADER_ONLY
#include <fmt/format.h>
#endif

namespace spline::text
{
namespace
{

/// Writes the shortest digits that read back as exactly `value`, in the form -1.5e+03.
char* writeScientific(double value, char* to)
{
#ifndef SPLINE_NEEDS_FMT
  return std::to_chars(to, to + maxNumberLength - 2, value, std::chars_format::scientific).ptr;
#else
  // {fmt} finds the same digits, but writes a number of ordinary size in fixed notation.
  char* const end = fmt::format_to(to, "{}", value);
  if (!std::isfinite(value) || std::find(to, end, 'e') != end)
  {
    return end;
  }
  char* const first = to + (*to == '-' ? 1 : 0);
  const std::ptrdiff_t point = std::find(first, end, '.') - first;
  std::string digits(first, std::remove(first, end, '.'));
  const auto zeros = static_cast<std::ptrdiff_t>(value != 0 ? digits.find_first_not_of('0') : 0);
  digits.erase(0, zeros);
  digits.resize(value != 0 ? digits.find_last_not_of('0') + 1 : 1);
  digits.insert(1, digits.size() > 1 ? "." : "");
  return fmt::format_to(first, "{}e{:+03}", digits, point - 1 - zeros);
#endif
}

/// Converts the scientific form in [to, end) to fixed notation, by moving its decimal point. This
/// is much faster than to_chars() with the fixed format. The exponent must be from -4 to 15.
char* toFixed(char* to, char* end)
{
  const int exponent = (end[-3] == '-' ? -1 : 1) * (10 * (end[-2] - '0') + (end[-1] - '0'));
  char* first = to + (*to == '-' ? 1 : 0);
  end -= 4;
  const auto fraction = static_cast<int>(std::max<std::ptrdiff_t>(end - first - 2, 0));
  if (exponent < 0)
  {
    const char lead = *first;
    std::copy_backward(first + 2, first + 2 + fraction, first + 2 - exponent + fraction);
    std::copy_n("0.000", 1 - exponent, first);
    first[1 - exponent] = lead;
    return first + 2 - exponent + fraction;
  }
  for (int i = 1; i <= exponent; ++i)
  {
    first[i] = i <= fraction ? first[i + 1] : '0';
  }
  first[exponent + 1] = '.';
  if (fraction > exponent)
  {
    return end;
  }
  first[exponent + 2] = '0';
  return first + exponent + 3;
}

} // namespace

char* writeNumber(double value, char* to)
{
  if (std::isnan(value))
  {
    return std::copy_n("nan", 3, to);
  }
  char* end = writeScientific(value, to);
  if (value != 0 && !(std::abs(value) >= 1e-4 && std::abs(value) < 1e15))
  {
    return end;
  }
  return toFixed(to, end);
}

std::string shortestText(double value)
{
  char buffer[maxNumberLength];
  std::string scientific(buffer, writeScientific(value, buffer));
  if (value != 0 && !(std::abs(value) >= 1e-4 && std::abs(value) < 1e22))
  {
    return scientific;
  }
  // The fixed notation of a whole number has all of its exact digits, and no decimal point.
  const std::string fixed(buffer,
                          value == std::floor(value)
                              ? buffer + std::snprintf(buffer, sizeof(buffer), "%.0f", value)
                              : toFixed(buffer, buffer + scientific.size()));
  return fixed.size() <= scientific.size() ? fixed : scientific;
}

} // namespace spline::text
