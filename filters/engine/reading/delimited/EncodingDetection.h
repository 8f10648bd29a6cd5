#pragma once

#include <cstddef>
#include <string_view>

// Heuristics for guessing the encoding of a file that does not declare one.
namespace spline::text
{

/// Returns the offset of the first byte, at or after `from`, that is not part of a valid UTF-8
/// character, or npos if there is none.
std::size_t findInvalidUtf8Byte(std::string_view bytes, std::size_t from = 0);

/// Whether text with some invalid bytes is still likely to be UTF-8. It is if some line has
/// multi-byte characters and no invalid byte, or if such characters are at least as many as the
/// invalid bytes.
bool isMostlyUtf8(std::string_view bytes);

/// Reads the bytes as Windows-1252, and returns the offset of the first word or symbol that is
/// implausible in a Western European language, or npos if there is none.
std::size_t findNonWesternText(std::string_view bytes);

} // namespace spline::text
