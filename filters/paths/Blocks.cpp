#include "Blocks.h"

#include <vtkDataObjectTree.h>
#include <vtkDataObjectTreeIterator.h>
#include <vtkFieldData.h>
#include <vtkPartitionedDataSet.h>
#include <vtkPolyData.h>

#include <cmath>

namespace splinevtk
{
namespace
{

std::vector<Block> listTree(vtkDataObjectTree* input, vtkDataObjectTree* output,
                            bool unitePartitions)
{
  if (output != nullptr)
  {
    output->CopyStructure(input);
    output->GetFieldData()->ShallowCopy(input->GetFieldData());
  }
  std::vector<Block> blocks;
  // Ranks agree on a tree's nodes, but not on how many partitions each has.
  unsigned int partitionsLeft = 0;
  const auto beginBlock = [&](vtkDataObject* node)
  {
    auto* partitioned = unitePartitions ? vtkPartitionedDataSet::SafeDownCast(node) : nullptr;
    partitionsLeft = partitioned != nullptr ? partitioned->GetNumberOfPartitions() : 0;
    blocks.push_back({{}, vtkSmartPointer<vtkPolyData>::New()});
  };
  beginBlock(input);
  const auto nodes = vtk::TakeSmartPointer(input->NewTreeIterator());
  nodes->VisitOnlyLeavesOff();
  nodes->SkipEmptyNodesOff();
  for (nodes->InitTraversal(); nodes->IsDoneWithTraversal() == 0; nodes->GoToNextItem())
  {
    vtkDataObject* node = nodes->GetCurrentDataObject();
    if (partitionsLeft > 0)
    {
      --partitionsLeft;
    }
    else
    {
      beginBlock(node);
    }
    if (node != nullptr && vtkCompositeDataSet::SafeDownCast(node) == nullptr)
    {
      if (output != nullptr && blocks.back().parts.empty())
      {
        output->SetDataSet(nodes, blocks.back().output);
      }
      blocks.back().parts.push_back(node);
    }
  }
  return blocks;
}

} // namespace

std::vector<Block> listBlocks(vtkDataObject* input, vtkDataObject* output, const Ranks& ranks)
{
  std::vector<Block> blocks;
  if (auto* tree = vtkDataObjectTree::SafeDownCast(input))
  {
    blocks = listTree(tree, vtkDataObjectTree::SafeDownCast(output), ranks.distributed());
  }
  else if (input != nullptr)
  {
    blocks.push_back({{input}, vtkPolyData::SafeDownCast(output)});
  }
  const auto count =
      static_cast<std::size_t>(ranks.maximum({static_cast<double>(blocks.size())})[0]);
  while (blocks.size() < count)
  {
    blocks.push_back({{}, vtkSmartPointer<vtkPolyData>::New()});
  }
  return blocks;
}

double longestSide(const std::vector<vtkSmartPointer<vtkAbstractArray>>& pointArrays,
                   const Ranks& ranks)
{
  std::vector<double> reach(6, -HUGE_VAL); // down and up each axis
  for (vtkAbstractArray* array : pointArrays)
  {
    for (std::size_t axis = 0; axis < 3 && array != nullptr && array->GetNumberOfTuples() > 0;
         ++axis)
    {
      double range[2];
      vtkDataArray::SafeDownCast(array)->GetFiniteRange(range, static_cast<int>(axis));
      reach[2 * axis] = std::max(reach[2 * axis], -range[0]);
      reach[2 * axis + 1] = std::max(reach[2 * axis + 1], range[1]);
    }
  }
  reach = ranks.maximum(reach);
  const double side = std::max({reach[0] + reach[1], reach[2] + reach[3], reach[4] + reach[5]});
  return side > 0 && std::isfinite(side) ? side : 1;
}

} // namespace splinevtk
