#pragma once

#include "Ranks.h"

#include <vtkSmartPointer.h>

class vtkDataObject;
class vtkPolyData;

namespace splinevtk
{

/// A dataset of the input, and the one that the output holds for it.
struct Block
{
  /// Several only for the partitions that one rank holds of a distributed dataset.
  std::vector<vtkDataObject*> parts;
  vtkSmartPointer<vtkPolyData> output;
};

/// The datasets of a simple or composite input. Every rank gets the same number, in the same order.
/// Gives `output`, if there is one, the input's structure.
std::vector<Block> listBlocks(vtkDataObject* input, vtkDataObject* output, const Ranks& ranks);

} // namespace splinevtk
