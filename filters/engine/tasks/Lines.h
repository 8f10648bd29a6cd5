#pragma once

#include "Tasks.h"
#include "engine/paths/lines/PathSet.h"

#include <spline/Spline.h>

// The curves of a filter that takes a dataset and curves.
namespace spline::engine
{

/// Tells in the Summary how to join the halves of streamlines, if the paths are such halves.
void noteSeparateHalves(const PathSet& paths, Report& report);

/// Polylines in flat arrays, which can be sent between MPI ranks and concatenated.
struct Lines
{
  std::vector<Vec3> points;
  /// The number of points of each line.
  std::vector<std::size_t> sizes;

  void add(const PathSet& paths, Report& report);
};

/// Returns the lines of the blocks from `first` on, joined as Spline Curve joins them by default.
Lines linesOf(const Blocks& blocks, std::size_t first, const Execution& execution, Report& report);

/// Returns the same lines with their arrays.
PathSet pathsOf(const Blocks& blocks, const Execution& execution, Report& report);

struct NumberedCurve
{
  Spline spline;
  /// The index of its line, which is the output's CurveId.
  Id id;
};

/// Fits a curve to each line that has two different points. Throws if there is none.
std::vector<NumberedCurve> fitLines(const Lines& lines, CurveType type, Report& report);

/// A place on a curve, with the rotation-minimizing frame there.
struct Station
{
  Vec3 point;
  Frame frame;

  /// Returns the offsets of `other` along the normal and the binormal, as x and y.
  Vec3 flatten(const Vec3& other) const
  {
    return {dot(other - point, frame.normal), dot(other - point, frame.binormal()), 0};
  }
};

/// Returns the station at an arc length of a Linear curve. The tangent turns gradually through the
/// slight bends of a line that samples a smooth curve, and abruptly at any other corner.
Station stationAt(const Spline& line, double length);

} // namespace spline::engine
