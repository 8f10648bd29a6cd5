#pragma once

#include <string>

namespace spline::text
{

enum class Converted
{
  All,
  Partial,
  UnknownEncoding
};

/// Converts `bytes` from `encoding` to UTF-8 with the operating system's converter, and stores the
/// result in `text`. On invalid input it returns Partial, and `text` ends within the first invalid
/// line. `bytes` is not modified; it is non-const only because iconv() requires that.
Converted convert(std::string& bytes, const std::string& encoding, std::string& text);

} // namespace spline::text
