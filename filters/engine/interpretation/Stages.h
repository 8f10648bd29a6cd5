#pragma once

#include "Interpret.h"

// The steps that the functions of Interpret.h are made of. Each adds its part to `result`.
namespace spline::engine
{

/// Fills `result.coordinates` from `result.columns`. It may also convert columns of degrees that
/// are text, such as 47.3N, to numbers.
void chooseCoordinates(const Table& table, const ColumnChoice& given, Interpretation& result);

/// Returns whether points at longitude 0 and latitude 0 are a GPS logger's placeholder for "no
/// fix". They are if every other point is far from there: over a degree, and over 50 mean steps.
bool zeroMeansNoFix(const PathSet& paths);

/// Fills `result.tracks` with paths through `rows`. Call it after `result.coordinates` is set.
void chooseTracks(const Table& table, Span<const Id> rows, const ColumnChoice& choice,
                  Interpretation& result);

/// The rows in path order: path i has `rows` from offsets[i] to offsets[i + 1].
struct RowOrder
{
  Span<const Id> offsets;
  Span<const Id> rows;
  /// Whether each path also has a step from its last row to its first.
  bool closed = false;

  /// Calls visit(from, to) for each two consecutive values along a path, skipping missing values.
  template <class Visit>
  void forEachStep(const Array& array, int component, const Visit& visit) const
  {
    for (std::size_t path = 0; path + 1 < offsets.size(); ++path)
    {
      const Id count = offsets[path + 1] - offsets[path];
      std::optional<double> previous;
      for (Id i = 0; i < count + (closed && count > 0 ? 1 : 0); ++i)
      {
        // A row beyond the array's end is skipped here. It is reported when the path is loaded.
        const Id row = rows[offsets[path] + i % count];
        const bool present = static_cast<std::size_t>(row) < array.tuples;
        if (const double value = present ? array.numberAt(row, component) : HUGE_VAL;
            std::isfinite(value))
        {
          if (previous)
          {
            visit(*previous, value);
          }
          previous = value;
        }
      }
    }
  }
};

/// Fills the `measurements` and the `labels` of `chosen` from the `carried` arrays of the paths,
/// and returns the decisions about them.
std::vector<Decision> chooseLabels(const PathSet& paths, const CurveSettings& settings,
                                   const FieldData& carried, ArrayChoice& chosen);

/// Returns whether a column name suggests an id, a class or a counter.
bool namesALabel(const std::string& name);

/// Finds the angles, quaternions and normals among `columns`. Only columns that are also in
/// `interpolated` count. An integer column is not interpolated but copied from the nearest point,
/// so it is an angle only if the user lists it in AngleArrays.
void chooseRotations(const FieldData& columns, const FieldData& interpolated, const RowOrder& order,
                     const FitSettings& settings, Interpretation& result);

/// Returns whether a column name suggests an angle, such as "heading" or "phase".
bool namesAnAngle(const std::string& name);

} // namespace spline::engine
