#include "MoveRows.h"

#include "../support/Ghosts.h"
#include "Packing.h"

#include <spline/Error.h>

namespace splinevtk
{
namespace
{

/// The array of each part that goes with array `index` of the first; none if a part lacks it.
std::vector<vtkAbstractArray*> counterparts(const std::vector<Rows>& parts, int index)
{
  vtkAbstractArray* model = parts.front()->GetAbstractArray(index);
  std::vector<vtkAbstractArray*> arrays;
  for (const Rows& part : parts)
  {
    vtkAbstractArray* array = nameOf(model).empty() ? part->GetAbstractArray(index)
                                                    : part->GetAbstractArray(model->GetName());
    if (array == nullptr)
    {
      return {};
    }
    if (array->GetNumberOfComponents() != model->GetNumberOfComponents() ||
        (array->GetDataType() != model->GetDataType() &&
         (array->IsNumeric() == 0 || model->IsNumeric() == 0)))
    {
      throw spline::Error("The array '" + nameOf(model) +
                          "' has different types in different pieces of the input. Convert it to "
                          "one type, or remove it.");
    }
    arrays.push_back(array);
  }
  return arrays;
}

vtkSmartPointer<vtkAbstractArray> concatenateArrays(const std::vector<vtkAbstractArray*>& arrays)
{
  vtkAbstractArray* model = arrays.front();
  std::size_t total = 0;
  int type = model->GetDataType();
  for (vtkAbstractArray* array : arrays)
  {
    total += array->GetNumberOfTuples();
    type = array->GetDataType() == type ? type : VTK_DOUBLE;
  }
  auto joined = newArray(type, nameOf(model), model->GetNumberOfComponents(), total);
  joined->CopyComponentNames(model);
  vtkIdType first = 0;
  for (vtkAbstractArray* array : arrays)
  {
    joined->InsertTuples(first, array->GetNumberOfTuples(), 0, array);
    first += array->GetNumberOfTuples();
  }
  return joined;
}

} // namespace

Rows concatenate(const std::vector<Rows>& parts)
{
  std::vector<Rows> filled;
  std::copy_if(parts.begin(), parts.end(), std::back_inserter(filled),
               [](const Rows& part) { return part != nullptr && part->GetNumberOfTuples() > 0; });
  if (filled.size() == 1)
  {
    return filled.front();
  }
  Rows joined = Rows::New();
  for (int i = 0; !filled.empty() && i < filled.front()->GetNumberOfArrays(); ++i)
  {
    if (const std::vector<vtkAbstractArray*> arrays = counterparts(filled, i); !arrays.empty())
    {
      addArray(joined, concatenateArrays(arrays), rolesOf(filled.front(), i));
    }
  }
  return joined;
}

Rows moveRows(vtkDataSetAttributes* rows, const RowsPerRank& ids, const Ranks& ranks)
{
  std::vector<Bytes> outgoing(ranks.size());
  std::vector<Rows> parts(ranks.size());
  ranks.together(
      [&]
      {
        for (int rank = 0; rank < ranks.size(); ++rank)
        {
          if (rank == ranks.rank())
          {
            parts[rank] = selectRows(rows, ids[rank]);
          }
          else if (!ids[rank].empty())
          {
            outgoing[rank] = pack(selectRows(rows, ids[rank]));
          }
        }
      });
  const std::vector<Bytes> incoming = ranks.exchangeBytes(std::move(outgoing));
  Rows arrived;
  ranks.together(
      [&]
      {
        for (int rank = 0; rank < ranks.size(); ++rank)
        {
          if (!incoming[rank].empty())
          {
            parts[rank] = unpack(incoming[rank]);
          }
        }
        arrived = concatenate(parts);
      });
  return arrived;
}

Rows moveAllRows(vtkDataSetAttributes* rows, int destination, const Ranks& ranks)
{
  if (!ranks.distributed())
  {
    return rows;
  }
  RowsPerRank ids(ranks.size());
  ranks.together([&] { ids[destination] = presentRows(rows); });
  return moveRows(rows, ids, ranks);
}

void shareArrayLayout(vtkDataSetAttributes* rows, bool hasTuples, const Ranks& ranks)
{
  const int source = ranks.firstWhere(hasTuples);
  if (!ranks.distributed() || source == ranks.size())
  {
    return;
  }
  Bytes layout = source == ranks.rank() ? pack(selectRows(rows, {})) : Bytes();
  ranks.broadcast(layout, source);
  if (!hasTuples)
  {
    rows->ShallowCopy(unpack(layout));
  }
}

} // namespace splinevtk
