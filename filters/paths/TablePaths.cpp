#include "TablePaths.h"

#include "../columns/Groups.h"
#include "../ranks/Concatenate.h"
#include "../ranks/UniteGroups.h"
#include "../support/Ghosts.h"

#include <spline/Error.h>

#include <vtkTable.h>

namespace splinevtk
{
namespace
{

/// Gives the names of the columns that it took.
std::string takeCoordinates(const Rows& rows, const ColumnChoice& choice, Report& report,
                            PathSet& paths)
{
  const std::vector<vtkAbstractArray*> columns = findCoordinateColumns(rows, choice);
  paths.points = readCoordinates(columns, choice.planar);
  paths.pointData->ShallowCopy(rows);
  std::vector<std::string> names;
  std::string chosen;
  for (vtkAbstractArray* column : columns)
  {
    chosen += (chosen.empty() ? "" : ", ") + nameOf(column);
    names.push_back(nameOf(column));
    paths.pointData->RemoveArray(column->GetName());
  }
  addNote(paths.fieldData, "CoordinateColumns", names, report);
  return chosen;
}

} // namespace

Rows rowsOf(vtkDataObject* table)
{
  if (table == nullptr)
  {
    return Rows::New();
  }
  if (vtkTable::SafeDownCast(table) == nullptr)
  {
    throw spline::Error(std::string("The input holds a ") + table->GetClassName() +
                        ", which is no table. Use Spline Curve for lines and points.");
  }
  Rows rows = vtkTable::SafeDownCast(table)->GetRowData();
  for (int i = 0; i < rows->GetNumberOfArrays(); ++i)
  {
    if (rows->GetAbstractArray(i)->GetNumberOfTuples() != rows->GetNumberOfTuples())
    {
      throw spline::Error("The column '" + nameOf(rows->GetAbstractArray(i)) +
                          "' has another length than the first. Remove or repair it.");
    }
  }
  return rows;
}

Rows presentRowsOf(vtkDataObject* table)
{
  Rows rows = rowsOf(table);
  return Ghosts::ofPointsOrRows(rows, rows->GetNumberOfTuples()).anyAbsent()
             ? selectRows(rows, presentRows(rows))
             : rows;
}

PathSet gatherTablePaths(const Gathering& block, const ColumnChoice& choice,
                         const std::string& groupColumn, const std::string& orderColumn,
                         std::string& chosen)
{
  PathSet paths;
  paths.pointNoun = "row";
  Rows rows;
  block.ranks.together(
      [&]
      {
        std::vector<Part> parts;
        for (vtkDataObject* part : block.parts)
        {
          // A table alone keeps its rows, and so their numbers in messages.
          const Rows present = block.parts.size() > 1 ? presentRowsOf(part) : rowsOf(part);
          parts.push_back({present, static_cast<std::size_t>(present->GetNumberOfTuples())});
          addNewArrays(part->GetFieldData(), paths.fieldData);
        }
        rows = concatenate(parts);
      });
  rows = uniteGroups(rows, groupColumn, block.ranks);

  block.ranks.together(
      [&]
      {
        if (rows->GetNumberOfTuples() == 0)
        {
          return;
        }
        Groups groups = groupRows(rows, groupColumn);
        if (isSet(groupColumn))
        {
          std::vector<vtkIdType> firstRows;
          for (std::size_t group = 0; group < groups.size(); ++group)
          {
            firstRows.push_back(groups.rowsOf(group).front());
          }
          const Rows label = Rows::New();
          label->AddArray(rows->GetAbstractArray(groupColumn.c_str()));
          paths.cellData = selectRows(label, firstRows);
        }
        if (isSet(orderColumn))
        {
          block.report.add(Notice::UnorderedRows,
                           sortGroups(groups, requireArray(rows, "OrderColumn", orderColumn)));
        }
        chosen = takeCoordinates(rows, choice, block.report, paths);
        paths.lookup = rows;
        paths.offsets = IdList(std::move(groups.offsets));
        paths.ids = IdList(std::move(groups.rows));
      });
  // ParaView shows what the first rank says, which may have no rows.
  if (const int source = block.ranks.firstWhere(paths.size() > 0); source < block.ranks.size())
  {
    Bytes names(chosen.begin(), chosen.end());
    block.ranks.broadcast(names, source);
    chosen.assign(names.begin(), names.end());
  }
  return paths;
}

} // namespace splinevtk
