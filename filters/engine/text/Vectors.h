#pragma once

#include <string_view>
#include <vector>

namespace spline::text
{

/// Several numbers in brackets, which may nest: (1 2 3), [1, 2, 3] or ((1 2) (3 4)).
struct Bracketed
{
  /// From the opening bracket to the closing one; empty if the text starts with no such thing.
  std::string_view text;
  std::vector<std::string_view> components;
};

/// Reuses the result's memory. Commas alone separate the numbers if `commasSeparate`; otherwise
/// (1,5) may be one number.
void readBracketed(std::string_view line, bool commasSeparate, Bracketed& result);

} // namespace spline::text
