#pragma once

#include "GridLines.h"
#include "engine/paths/lines/Dataset.h"
#include "engine/support/execution/Execution.h"
#include "engine/support/reporting/Report.h"

#include <spline/Vec3.h>

// Writes the output of Loft Curves and Sweep Along Curve: quads between rings of points.
namespace spline::engine
{

/// The triangles that close an end of a surface.
struct Cap
{
  /// The place in the ring of each of the cap's points.
  std::vector<Id> places;
  /// Three indices of `places` for each triangle, which turns the same way as the ring.
  std::vector<Id> triangles;
};

/// One connected run of rings. Its faces look outwards if the rings turn anticlockwise, as seen
/// from the rings that follow.
struct Patch
{
  GridLines rings;
  /// Writes the points of a ring, one for each place of the columns. Any thread may call it.
  std::function<void(Id ring, Vec3* points)> placeRing;
  /// For each ring, its row in the point data, and the row in the cell data of the quads after it.
  std::vector<Id> pointRows;
  std::vector<Id> cellRows;
  /// The caps of the first and the last ring, or null.
  std::array<std::shared_ptr<const Cap>, 2> caps;
};

struct Skin
{
  GridLines columns;
  std::vector<Patch> patches;
  FieldData pointData;
  FieldData cellData;
  /// Whether each place of a ring has its own row in the point data, following the ring's row.
  bool hasRowPerPlace = false;

  /// The numbers of the output's points, quads and triangles.
  using Counts = std::array<double, 3>;
  Counts counts() const;

  /// Returns the quads followed by the caps' triangles, with normals, texture coordinates and the
  /// arrays.
  Dataset write(Execution& execution, Report& report);
};

/// Throws if the number of points is above MaximumNumberOfPoints. `remedy` says how to get fewer.
void requireWithinLimit(double points, const Options& options, const Message& remedy);

/// Returns the Summary's words on a skin, such as "600 quads, and 196 triangles in the caps."
std::string describeFaces(const Skin::Counts& counts);

} // namespace spline::engine
