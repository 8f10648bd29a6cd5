#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Names as people type them. Only ASCII letters have a case here, whatever the locale.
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

/// Whether `word` is in a list that is separated by spaces.
bool isOneOf(std::string_view word, std::string_view list);

/// The runs of letters and of digits outside brackets, in lower case: "GPSLat_2 [deg]" gives gps,
/// lat and 2.
std::vector<std::string> wordsOf(std::string_view name);

/// Whether any of a name's words is in such a list.
bool hasWord(std::string_view name, std::string_view list);

struct ColumnNames
{
  const std::string& name;
  const std::vector<std::string>& aliases;
};

/// The column that a user means: by its name, or else, if only one fits, by an alias, in another
/// letter case, without its unit, or by its number from 0.
std::optional<std::size_t> findColumn(const std::vector<ColumnNames>& columns,
                                      const std::string& typed);

} // namespace spline::text
