#pragma once

#include "Format.h"

#include <cstdint>
#include <string_view>

// Parses the text of a single table cell, in the number formats that spreadsheets and programs
// write.
namespace spline::text
{

/// 2^53. Above this magnitude a double cannot represent every integer.
constexpr double exactIntegerLimit = 9007199254740992.0;

/// The parsed content of one table cell.
struct Cell
{
  /// Signed is an integer that fits int64, Unsigned one that fits only uint64, and Huge one that
  /// fits neither.
  enum class Kind
  {
    Missing,
    Signed,
    Unsigned,
    Huge,
    Real,
    Text
  };

  Kind kind;
  /// The value, rounded to a double. It is NaN for a missing value and for text.
  double real;
  /// The exact value of an integer, in two's complement.
  std::uint64_t bits = 0;
  /// The decimal mark in the number ('.' or ','), or zero if it has none.
  char mark = 0;
  /// Whether the mark could also be a thousands separator, as in 1,250 or 1.250.
  bool mayBeGrouped = false;

  bool isInteger() const { return kind == Kind::Signed || kind == Kind::Unsigned; }
  bool isNumber() const { return kind != Kind::Missing && kind != Kind::Text; }
};

/// Whether the text is a spreadsheet's error value for a failed formula, such as #DIV/0! or
/// Err:502.
bool isErrorCell(std::string_view text);

/// Parses a cell as a number, a missing value (such as "" or "N/A") or text. The result does not
/// depend on the locale.
Cell parseCell(std::string_view text, DecimalMark mark = DecimalMark::Automatic);

/// Returns the text without the spaces, tabs and no-break spaces at either end.
std::string_view trim(std::string_view text);

/// Shortens a long text so that it can be quoted in a message.
std::string excerpt(std::string_view text);

} // namespace spline::text
