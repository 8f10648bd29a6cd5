#pragma once

#include <spline/Vec3.h>

#include <cmath>
#include <locale>
#include <sstream>
#include <string>
#include <vector>

// Phrases that several messages need.
namespace spline::engine
{

/// Returns a number with its noun, such as "1 path" or "3 paths".
inline std::string counted(std::size_t count, const std::string& noun)
{
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

/// Returns a number with only a few significant digits.
inline std::string rounded(double value, int digits = 2)
{
  std::ostringstream text;
  text.imbue(std::locale::classic());
  // Use more significant digits where that avoids an exponent, as for 120.
  const double size = std::abs(value);
  const int whole = size >= 99.5 && size < 1e8 ? static_cast<int>(std::log10(size + 0.5)) + 1 : 0;
  text.precision(std::max(digits, whole));
  text << value;
  return text.str();
}

/// Returns a point's coordinates, such as "(1, 2.5, 0)".
inline std::string describePlace(const Vec3& at)
{
  return "(" + rounded(at.x, 6) + ", " + rounded(at.y, 6) + ", " + rounded(at.z, 6) + ")";
}

/// Returns the first few names in quotes, such as "'a', 'b'", and the number of the others.
inline std::string quotedNames(const std::vector<std::string>& names)
{
  constexpr std::size_t maxNames = 8;
  std::string list;
  for (std::size_t i = 0; i < names.size() && i < maxNames; ++i)
  {
    list += (i > 0 ? ", '" : "'") + names[i] + "'";
  }
  return names.size() > maxNames
             ? list + " and " + std::to_string(names.size() - maxNames) + " more"
             : list;
}

} // namespace spline::engine
