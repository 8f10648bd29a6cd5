#pragma once

#include "Cut.h"

namespace spline::engine
{

struct Sections
{
  /// The polygons of all the sections.
  Dataset cuts;
  /// A row for each section.
  FieldData table;
};

/// Returns, on rank 0, the cuts that all ranks pass. The other ranks get none.
using GatherCuts = std::function<std::vector<Cut>(const Cut&)>;

/// Does the work of Sections Along Curve. Mesh.h describes the `blocks`, of which each rank has its
/// own. Every rank must call this function with the same `lines`, and rank 0 gets the result.
Sections makeSections(const Blocks& blocks, const Lines& lines, const Options& options,
                      Execution& execution, Report& report, const Communicator& communicator = {},
                      const GatherCuts& gather = {});

} // namespace spline::engine
