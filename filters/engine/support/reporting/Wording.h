#pragma once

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
