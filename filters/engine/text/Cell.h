#pragma once

#include "Format.h"

#include <cstdint>
#include <string_view>

namespace spline::text
{

/// From here on, a double no longer holds every integer.
constexpr double exactIntegerLimit = 9007199254740992.0;

/// What the text of one cell means.
struct Cell
{
  /// Unsigned is an integer that only fits uint64, and Huge one that fits no 64 bits.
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
  /// The value, rounded if need be; NaN if there is none.
  double real;
  /// The exact value of an integer, in two's complement.
  std::uint64_t bits = 0;
  /// The decimal mark that the number has, if any.
  char mark = 0;
  /// The mark could also separate thousands, as in 1,250 or 1.250.
  bool mayBeGrouped = false;

  bool isInteger() const { return kind == Kind::Signed || kind == Kind::Unsigned; }
  bool isNumber() const { return kind != Kind::Missing && kind != Kind::Text; }
};

/// What a spreadsheet shows for a formula that has failed, such as #DIV/0! or Err:502.
bool isErrorCell(std::string_view text);

/// Does not depend on the locale.
Cell parseCell(std::string_view text, DecimalMark mark = DecimalMark::Automatic);

/// Without spaces, tabs and no-break spaces at either end.
std::string_view trim(std::string_view text);

/// The start of a text, for a message.
std::string excerpt(std::string_view text);

} // namespace spline::text
