#pragma once

#include "engine/support/arrays/FieldData.h"

#include <spline/Buffer.h>

#include <utility>

namespace spline::engine
{

/// What most cells of a column hold.
enum class Content
{
  Numbers,
  Times,
  Text
};
/// A text array is judged by a sample of its first cells that are not empty.
Content contentOf(const Array& array);

/// One component of any array, read as numbers. Text is parsed: a date becomes Unix seconds and an
/// empty cell becomes NaN. The constructor throws for text that is neither a number nor a time.
///
/// A value that a double cannot hold exactly, such as a time in nanoseconds, is stored as the sum
/// of two doubles, a coarse part and a fine part.
class NumericColumn
{
public:
  /// What the values are. A column with several kinds has the one that comes last in this list.
  enum class Kind
  {
    Doubles,
    LongIntegers,
    UnsignedLongIntegers,
    TimesOfDay,
    Times
  };

  NumericColumn() = default;
  NumericColumn(const Array& array, int component, DateOrder order = DateOrder::Automatic);

  explicit operator bool() const { return present_; }
  Kind kind() const { return kind_; }

  double operator[](Id row) const
  {
    return coarse_.empty() ? fineAt(row) : coarse_[row] + fineAt(row);
  }

  /// Returns the value rounded to a double, and the rounding error. Such pairs compare in the same
  /// order as the exact values.
  std::pair<double, double> exact(Id row) const;

  /// Returns an origin near the values of these rows, so that relativeTo() keeps their fine parts.
  /// It is zero if the values are plain doubles.
  double originFor(Span<const Id> rows) const;
  double relativeTo(double origin, Id row) const
  {
    return ((coarse_.empty() ? 0 : coarse_[row]) - origin) + fineAt(row);
  }

private:
  double fineAt(Id row) const { return fine_.values<double>()[row]; }
  template <class Integer>
  void setInteger(Id row, Integer value);
  void setParts(Id row, double coarse, double fine);
  void parse(const Array& array, int component);

  bool present_ = false;
  Kind kind_ = Kind::Doubles;
  DateOrder dateOrder_ = DateOrder::DayFirst;
  Buffer<double> coarse_;
  Array fine_;
};

/// Reads the array that `option` names. Throws an error about the option if it is not a scalar.
NumericColumn scalarColumn(const Array& array, const char* option,
                           DateOrder order = DateOrder::Automatic);

} // namespace spline::engine
