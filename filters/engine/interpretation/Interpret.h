#pragma once

#include "Interpretation.h"
#include "engine/paths/lines/PathSet.h"
#include "engine/support/arrays/Table.h"
#include "engine/support/reporting/Report.h"

// The functions that decide what an input means. None of them changes its input or fits a curve.
// They throw if an option names a column that the input does not have.
namespace spline::engine
{

/// Decides which columns hold the points, and how the rows are divided into paths.
Interpretation interpretTable(const Table& table, const ColumnChoice& choice);

/// Decides how the points of a dataset with no lines are divided into paths, as if they were the
/// rows of a table. `points` has them all as one path.
Interpretation interpretPoints(const PathSet& points, const LineChoice& given,
                               const CurveSettings& settings);

/// Returns whether the lines come from a GPX or KML file, and are still in degrees.
bool isFromMapFile(const PathSet& block);

/// Decides for each block whether its points are longitude, latitude and height.
std::vector<Interpretation> interpretGeographic(const std::vector<PathSet>& blocks,
                                                const CurveSettings& settings);

/// Decides how each point array is interpolated along the curves. The paths must be in their final
/// order.
Interpretation interpretArrays(const PathSet& paths, const CurveSettings& settings);

/// Returns the names of the cell arrays whose value changes along any path of any block.
std::set<std::string> findVaryingCellArrays(const std::vector<PathSet>& blocks);

/// Records the traits that follow from the arrays of an input, not counting its coordinates.
void noteTraitsOf(const FieldData& arrays, Report& report);

/// Decides which column is x and which are functions of it, and which functions are rotations.
Interpretation interpretFunction(const FieldData& table, const FunctionSettings& settings);

/// Chooses only the x column and the function columns. The result's `rows` is left empty.
FunctionChoice chooseFunctionColumns(const FieldData& table, const FunctionSettings& settings);

/// Returns the column called `name`, which is the value of `option`. If the name is not set, it
/// returns the first column of numbers or times.
const Array& findArgument(const FieldData& table, const char* option, const std::string& name);

} // namespace spline::engine
