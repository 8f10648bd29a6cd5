#pragma once

#include "engine/support/reporting/Report.h"

// Interpolates the arrays of a mesh between its points.
namespace spline::engine
{

/// A point that lies the fraction `t` of the way from point `a` to point `b`.
struct Blend
{
  Id a;
  Id b;
  double t;
};

/// Returns whether an array holds text, ids or VTK's own flags, which are neither blended nor
/// averaged.
bool isLabel(const Array& array);

/// Returns a row for each blend. The numbers that are not labels become real numbers.
FieldData blendRows(const FieldData& rows, const std::vector<Blend>& blends);

/// Returns a row for each blend. As on any curve, whole numbers come from the nearer point.
FieldData blendReals(const FieldData& rows, const std::vector<Blend>& blends);

/// Names in the Summary the arrays of whole numbers, which come from the nearest `source`.
void noteWholeNumbers(const FieldData& rows, const std::string& source, Report& report);

/// Writes the blends of `from` into `to`, starting at the row `first`. The two may be one array.
void writeBlends(const Array& from, const std::vector<Blend>& blends, const Array& to,
                 std::size_t first);

} // namespace spline::engine
