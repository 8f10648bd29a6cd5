#pragma once

#include <string_view>
#include <vector>

namespace spline::text
{

/// A vector written in one cell as numbers in brackets, which may nest. Examples are
/// (1 2 3), [1, 2, 3] and ((1 2) (3 4)).
struct BracketedVector
{
  /// The text from the opening bracket to the closing one, or empty if there is no vector.
  std::string_view text;
  std::vector<std::string_view> components;
};

/// Parses the vector at the start of `line` into `result`, whose memory is reused. If
/// `commasSeparate` is set, every comma separates components. Otherwise a comma may be a decimal
/// mark, and (1,5) is a single number.
void readBracketed(std::string_view line, bool commasSeparate, BracketedVector& result);

} // namespace spline::text
