#include "VaryingCellArrays.h"

#include "KnotInterpolation.h"
#include "engine/support/reporting/Wording.h"

namespace spline::engine
{

VaryingCellArrays::VaryingCellArrays(const PathSource& source, Dataset& output,
                                     const CurveSettings& settings, Report& report,
                                     const Allocator& allocator)
    : paths_(source.paths())
{
  const bool hasPointArrays = settings.output != OutputMode::ControlPolygon;
  std::vector<std::string> names;
  std::vector<std::string> copyNames;
  Texts pairs;
  for (const Array& from : paths_.cellData.arrays())
  {
    if (source.arrays().varyingCellArrays.count(from.name) == 0)
    {
      continue;
    }
    names.push_back(from.name);
    if (hasPointArrays)
    {
      Array to = from;
      to.name = copyNames.emplace_back(unusedName(output.pointData, from.name));
      // ParaView colours by the active point scalars before it tries the cell scalars.
      to.roles &= output.pointData.activeAs(role::scalars) == nullptr ? role::scalars : 0;
      output.pointData.add(
          copies_.emplace_back(from, newArrayLike(to, output.points.tuples, allocator)).second);
      pairs.values.insert(pairs.values.end(), {from.name, to.name});
    }
  }
  if (!pairs.values.empty())
  {
    output.fieldData.add(textArray("VaryingCellArrays", std::move(pairs), 2));
  }
  if (!names.empty())
  {
    report.note(Topic::CellArrays, "Cell data that changes along a curve: " + quotedNames(names) +
                                       ". The cell array has only the first value" +
                                       (hasPointArrays ? ", so colour by the point array " +
                                                             quotedNames(copyNames) + "."
                                                       : "."));
  }
}

void VaryingCellArrays::write(const PathState& path, const SampleBlock& block,
                              std::size_t first) const
{
  if (copies_.empty())
  {
    return;
  }
  const InterpolationWeights weights(path, block);
  std::size_t places[SampleBlock::capacity];
  for (const SampleBlock::Run& run : block.runs())
  {
    // Of the points that were merged into a knot, the last is the one that the step leaves.
    const std::size_t knot = weights.knotBefore(run);
    const std::size_t leaving = path.knots.member(knot, path.knots.memberCount(knot) - 1);
    for (std::size_t i = run.begin; i < run.end; ++i)
    {
      places[i] = paths_.joined || weights.values()[i] <= 0.5
                      ? leaving
                      : path.knots.member(weights.knotAfter(run));
    }
  }
  write(path, {places, block.size}, first);
}

void VaryingCellArrays::write(const PathState& path, Span<const std::size_t> places,
                              std::size_t first) const
{
  std::vector<Id> cells(copies_.empty() ? 0 : places.size());
  for (std::size_t i = 0; i < cells.size(); ++i)
  {
    cells[i] = paths_.cellAt(path.index, places[i]);
  }
  for (const auto& [from, to] : copies_)
  {
    copyTuples(from, cells, to, first);
  }
}

} // namespace spline::engine
