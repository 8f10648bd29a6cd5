#pragma once

#include <cstddef>
#include <string>

// Writes doubles as text that is the same with every compiler and in every locale.
namespace spline::text
{

/// The most characters that writeNumber() writes.
constexpr std::size_t maxNumberLength = 32;

/// Writes the shortest digits that read back as exactly `value`, and returns a pointer to their
/// end. A whole number gets ".0", so that its column is not read back as integers.
char* writeNumber(double value, char* to);

/// Returns the shortest text that reads back as exactly `value`, as std::to_chars() defines it.
std::string shortestText(double value);

} // namespace spline::text
