#include "Ghosts.h"

#include <spline/Error.h>

#include <algorithm>

namespace spline::engine
{
namespace
{

// These are the values of HIDDENPOINT, REFINEDCELL and HIDDENCELL in vtkDataSetAttributes.
constexpr unsigned hiddenPoint = 2;
constexpr unsigned refinedCell = 8;
constexpr unsigned hiddenCell = 32;

} // namespace

Ghosts Ghosts::ofCells(const FieldData& cells, std::size_t count)
{
  return {cells, count, hiddenCell | refinedCell};
}

Ghosts Ghosts::ofPointsOrRows(const FieldData& rows, std::size_t count)
{
  return {rows, count, hiddenCell | refinedCell | hiddenPoint};
}

Ghosts::Ghosts(const FieldData& rows, std::size_t count, unsigned hidden) : hidden_(hidden)
{
  const Array* flags = rows.find(ghostArrayName);
  if (flags != nullptr && flags->type == Type::UInt8)
  {
    requireTuples(*flags, count);
    flags_ = {flags->values<std::uint8_t>(), count};
  }
}

bool Ghosts::any(unsigned mask) const
{
  return std::any_of(flags_.begin(), flags_.end(),
                     [mask](unsigned flag) { return (flag & mask) != 0; });
}

const FieldData& requireTable(const FieldData& columns)
{
  for (const Array& column : columns.arrays())
  {
    if (column.tuples != columns.size())
    {
      throw Error("The column '" + column.name +
                  "' differs in length from the first. Remove or repair it.");
    }
  }
  return columns;
}

FieldData withoutGhostRows(const FieldData& columns)
{
  const Ghosts ghosts = Ghosts::ofPointsOrRows(requireTable(columns), columns.size());
  if (!ghosts.anyAbsent())
  {
    return columns;
  }
  std::vector<Id> present;
  for (Id row = 0; row < static_cast<Id>(columns.size()); ++row)
  {
    if (!ghosts.absent(row))
    {
      present.push_back(row);
    }
  }
  return columns.select(present);
}

} // namespace spline::engine
