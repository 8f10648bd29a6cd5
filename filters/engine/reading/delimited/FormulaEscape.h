#pragma once

#include <string_view>

// Protection against CSV formula injection. A spreadsheet evaluates a cell such as =1+1 even if it
// is quoted, and turns 007 into 7, but a leading apostrophe keeps the cell as text. The writer adds
// the apostrophe and the reader removes it, so the two matching rules are kept together here.
namespace spline::text
{

constexpr char escapeMark = '\'';

/// Whether a text cell must be escaped. Text that looks like a formula, or is already escaped,
/// always must. Text that looks like a number or a missing value must be escaped only if no other
/// cell would make its column read as text.
bool needsEscape(std::string_view text, bool columnReadsAsText);

/// Whether the text of a quoted cell starts with an apostrophe that the writer would have added.
bool isEscaped(std::string_view text);

} // namespace spline::text
