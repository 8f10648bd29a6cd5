#include "TablePaths.h"

#include "../arrays/Ghosts.h"
#include "../columns/Groups.h"
#include "TablePoints.h"

namespace spline::engine
{
namespace
{

Rows labelsOf(const Groups& groups, Array column)
{
  std::vector<Id> firstRows;
  for (std::size_t group = 0; group < groups.size(); ++group)
  {
    firstRows.push_back(groups.rowsOf(group).front());
  }
  column.roles = 0;
  return Rows({column}).select(firstRows);
}

} // namespace

PathSet findTablePaths(const Table& table, const ColumnChoice& choice, Report& report,
                       std::string& chosen)
{
  const Rows& rows = requireTable(table.columns);
  PathSet paths;
  paths.pointNoun = "row";
  paths.fieldData = table.fieldData;
  if (rows.size() == 0)
  {
    return paths;
  }
  Groups groups = groupRows(rows, choice.group);
  if (isSet(choice.group))
  {
    paths.cellData = labelsOf(groups, *rows.findAsTyped(choice.group));
  }
  if (isSet(choice.order))
  {
    report.add(Notice::UnorderedRows,
               sortGroups(groups, rows.require("OrderColumn", choice.order), choice.dateOrder));
  }
  chosen = takePoints(rows, choice, report, paths);
  paths.lookup = rows;
  paths.offsets = IdList(std::move(groups.offsets));
  paths.ids = IdList(std::move(groups.rows));
  return paths;
}

} // namespace spline::engine
