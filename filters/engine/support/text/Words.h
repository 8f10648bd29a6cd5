#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Helpers for matching the names of columns and units. Only ASCII letters count as letters here,
// whatever the locale.
namespace spline::text
{

inline bool isDigit(char c)
{
  return c >= '0' && c <= '9';
}

inline bool isLetter(char c)
{
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

std::string lowerCase(std::string_view text);

/// Whether `word` is one of the space-separated words in `list`.
bool isOneOf(std::string_view word, std::string_view list);

/// Splits a name into lower-case words and numbers, and ignores anything in brackets. For example,
/// "GPSLat_2 [deg]" becomes "gps", "lat" and "2".
std::vector<std::string> wordsOf(std::string_view name);

/// Whether any of wordsOf(name) is one of the space-separated words in `list`.
bool hasWord(std::string_view name, std::string_view list);

struct ColumnNames
{
  const std::string& name;
  const std::vector<std::string>& aliases;
};

/// Returns the index of the column that a user means by `typed`. An exact name is tried first, then
/// an alias, then a match that ignores case, then one that also ignores a unit in brackets, and
/// last a zero-based column number. Returns nothing if no column matches, or if an inexact match is
/// ambiguous.
std::optional<std::size_t> findColumn(const std::vector<ColumnNames>& columns,
                                      const std::string& typed);

} // namespace spline::text
