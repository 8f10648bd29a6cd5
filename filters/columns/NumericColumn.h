#pragma once

#include "../support/Arrays.h"

#include <spline/Buffer.h>

#include <utility>

namespace splinevtk
{

/// What most cells of a column hold.
enum class Content
{
  Numbers,
  Times,
  Text
};
Content contentOf(vtkAbstractArray* array);

std::string textOf(vtkAbstractArray* array, vtkIdType row, int component);

/// One component of any array, as numbers. Text is parsed: an ISO 8601 time gives Unix seconds, an
/// empty cell NaN, and anything else that is no number an error.
///
/// A value that a double cannot hold, such as a time in nanoseconds, is kept as a sum of two.
class NumericColumn
{
public:
  /// The last of these that any value needs.
  enum class Kind
  {
    Doubles,
    LongIntegers,
    UnsignedLongIntegers,
    TimesOfDay,
    Times
  };

  NumericColumn() = default;
  NumericColumn(vtkAbstractArray* array, int component);

  explicit operator bool() const { return fine_ != nullptr; }
  Kind kind() const { return kind_; }

  double operator[](vtkIdType row) const
  {
    return coarse_.empty() ? fineAt(row) : coarse_[row] + fineAt(row);
  }

  /// A pair that compares as the exact values do.
  std::pair<double, double> exact(vtkIdType row) const;

  /// An origin from which the rows' values lose nothing as doubles: zero for most columns.
  double originFor(Span<const vtkIdType> rows) const;
  double relativeTo(double origin, vtkIdType row) const
  {
    return ((coarse_.empty() ? 0 : coarse_[row]) - origin) + fineAt(row);
  }

private:
  double fineAt(vtkIdType row) const { return valuesOf<double>(fine_)[row]; }
  template <class Integer>
  void setInteger(vtkIdType row, Integer value);
  void setParts(vtkIdType row, double coarse, double fine);
  void parse(vtkAbstractArray* array, int component);

  Kind kind_ = Kind::Doubles;
  spline::Buffer<double> coarse_;
  vtkSmartPointer<vtkAbstractArray> fine_;
};

/// The column that `property` chose, which must have one component.
NumericColumn scalarColumn(vtkAbstractArray* array, const char* property);

} // namespace splinevtk
