#include "Vectors.h"

#include "engine/support/text/Cell.h"

#include <algorithm>

namespace spline::text
{
namespace
{

/// The search for a closing bracket stops after this many bytes. Otherwise a line of unclosed
/// brackets would take quadratic time.
constexpr std::size_t maxVectorLength = 1024;

std::string_view upToClosingBracket(std::string_view line)
{
  int depth = 0;
  for (std::size_t i = 0; i < std::min(line.size(), maxVectorLength); ++i)
  {
    depth +=
        (line[i] == '(' || line[i] == '[' ? 1 : 0) - (line[i] == ')' || line[i] == ']' ? 1 : 0);
    if (depth <= 0)
    {
      return line.substr(0, i + 1);
    }
  }
  return {};
}

void split(std::string_view text, std::string_view separators, std::vector<std::string_view>& parts)
{
  parts.clear();
  for (std::size_t first = 0; first < text.size(); ++first)
  {
    const std::size_t last = std::min(text.find_first_of(separators, first), text.size());
    std::string_view part = text.substr(first, last - first);
    part.remove_suffix(!part.empty() && part.back() == ',' ? 1 : 0);
    if (!part.empty())
    {
      parts.push_back(part);
    }
    first = last;
  }
}

} // namespace

void readBracketed(std::string_view line, bool commasSeparate, BracketedVector& result)
{
  result.text = upToClosingBracket(line);
  std::vector<std::string_view>& parts = result.components;
  split(result.text, commasSeparate ? "()[] \t;," : "()[] \t;", parts);
  if (parts.size() == 1 && std::count(parts[0].begin(), parts[0].end(), ',') > 1)
  {
    split(parts[0], ",", parts);
  }
  if (parts.size() < 2 ||
      std::any_of(parts.begin(), parts.end(),
                  [](std::string_view part) { return parseCell(part).kind == Cell::Kind::Text; }))
  {
    result.text = {};
  }
}

} // namespace spline::text
