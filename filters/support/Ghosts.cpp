#include "Ghosts.h"

#include <vtkUnsignedCharArray.h>

#include <algorithm>

namespace splinevtk
{
namespace
{

constexpr unsigned hiddenCell =
    vtkDataSetAttributes::HIDDENCELL | vtkDataSetAttributes::REFINEDCELL;

} // namespace

Ghosts Ghosts::ofCells(vtkDataSetAttributes* cells, vtkIdType count)
{
  return {cells, count, hiddenCell};
}

Ghosts Ghosts::ofPointsOrRows(vtkDataSetAttributes* rows, vtkIdType count)
{
  return {rows, count, hiddenCell | vtkDataSetAttributes::HIDDENPOINT};
}

Ghosts::Ghosts(vtkDataSetAttributes* rows, vtkIdType count, unsigned hidden) : hidden_(hidden)
{
  auto* flags =
      vtkUnsignedCharArray::SafeDownCast(rows->GetArray(vtkDataSetAttributes::GhostArrayName()));
  if (flags == nullptr)
  {
    return;
  }
  requireTuples(flags, count);
  flags_ = {flags->GetPointer(0), static_cast<std::size_t>(count)};
}

bool Ghosts::any(unsigned mask) const
{
  return std::any_of(flags_.begin(), flags_.end(),
                     [mask](unsigned flag) { return (flag & mask) != 0; });
}

std::vector<vtkIdType> presentRows(vtkDataSetAttributes* rows)
{
  const vtkIdType count = rows->GetNumberOfTuples();
  const Ghosts ghosts = Ghosts::ofPointsOrRows(rows, count);
  std::vector<vtkIdType> present;
  present.reserve(count);
  for (vtkIdType row = 0; row < count; ++row)
  {
    if (!ghosts.absent(row))
    {
      present.push_back(row);
    }
  }
  return present;
}

} // namespace splinevtk
