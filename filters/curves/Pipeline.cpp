#include "Pipeline.h"

#include "../ranks/MoveRows.h"
#include "CurveBuilder.h"

#include <vtkCellData.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>

#include <deque>

namespace splinevtk
{
namespace
{

/// ParaView drops an array that some rank lacks, so a rank with no points gets them too.
void shareLayout(vtkPolyData* output, const Ranks& ranks)
{
  const bool filled = output->GetNumberOfPoints() > 0;
  shareArrayLayout(output->GetPointData(), filled, ranks);
  shareArrayLayout(output->GetCellData(), filled, ranks);
  const bool single =
      ranks.sum(filled && output->GetPoints()->GetDataType() == VTK_FLOAT ? 1 : 0) > 0;
  if (single && !filled)
  {
    output->GetPoints()->SetDataTypeToFloat();
  }
}

bool repeatsAValue(vtkDataArray* ids)
{
  const IdList list(ids);
  std::vector<vtkIdType> sorted(list.values().begin(), list.values().end());
  std::sort(sorted.begin(), sorted.end());
  return std::adjacent_find(sorted.begin(), sorted.end()) != sorted.end();
}

/// The pieces of one cell all have its id, which then no longer identifies a cell.
void demoteRepeatedGlobalIds(vtkCellData* cells, const Ranks& ranks)
{
  bool repeated = false;
  ranks.together(
      [&] { repeated = cells->GetGlobalIds() != nullptr && repeatsAValue(cells->GetGlobalIds()); });
  if (ranks.sum(repeated ? 1 : 0) > 0)
  {
    cells->SetActiveAttribute(-1, vtkDataSetAttributes::GLOBALIDS);
  }
}

} // namespace

void buildCurves(std::vector<PathSet> paths, const std::vector<Block>& blocks,
                 const CurveSettings& settings, const Ranks& ranks, Execution& execution,
                 Report& report)
{
  std::deque<CurveBuilder> builders;
  double inputSize = 0;
  ranks.together(
      [&]
      {
        for (PathSet& block : paths)
        {
          inputSize += static_cast<double>(
              builders.emplace_back(std::move(block), settings, execution, report)
                  .paths()
                  .ids.size());
        }
      });
  const auto shareOf = [&](const CurveBuilder& builder)
  { return static_cast<double>(builder.paths().ids.size()) / std::max(inputSize, 1.0); };
  const auto countAll = [&](double (CurveBuilder::*count)(double), double share)
  {
    double total = 0;
    ranks.together(
        [&]
        {
          for (CurveBuilder& builder : builders)
          {
            total += (builder.*count)(share * shareOf(builder));
          }
        });
    spline::requireRoom(ranks.sum(total), settings.sampling);
  };

  const bool adaptive = settings.sampling.mode == spline::SamplingMode::Adaptive;
  if (adaptive)
  {
    countAll(&CurveBuilder::estimateAdaptive, 0.1);
  }
  countAll(&CurveBuilder::count, adaptive ? 0.7 : 0.1);
  ranks.together(
      [&]
      {
        for (std::size_t i = 0; i < blocks.size(); ++i)
        {
          builders[i].write(blocks[i].output, (adaptive ? 0.2 : 0.9) * shareOf(builders[i]));
        }
      });
  for (const Block& block : blocks)
  {
    demoteRepeatedGlobalIds(block.output->GetCellData(), ranks);
    if (ranks.distributed())
    {
      shareLayout(block.output, ranks);
    }
  }
}

} // namespace splinevtk
