#pragma once

#include "Records.h"

#include <optional>

// Heuristics that classify a single line above a table's data as a title, column names, units or
// decoration. Layout.cpp combines them.
namespace spline::text
{

using Names = std::vector<std::string>;

/// Whether more than half of the non-empty cells look like units, such as "mm" or "[m/s]".
bool looksLikeUnits(const Names& cells);

/// Whether a line has no content: an empty comment, or a separator such as a row of dashes.
bool isDecoration(const Record& record);

/// Whether space-separated words look like a title, such as "NACA 0012", rather than column names.
bool looksLikeATitle(const Names& words);

/// Returns the text after a label such as "VARIABLES =" or "Columns:", if the line starts with one.
std::optional<std::string_view> labelledNames(std::string_view line);

/// Returns the plausible ways to split a line into column names, whatever the table's delimiter.
std::vector<Names> candidateSplits(std::string_view line);

} // namespace spline::text
