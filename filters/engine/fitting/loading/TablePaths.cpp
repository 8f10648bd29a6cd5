#include "TablePaths.h"

#include "engine/paths/tracks/Trees.h"

#include <spline/Error.h>

namespace spline::engine
{
namespace
{

FieldData labelsOf(const TrackChoice& tracks)
{
  Array column = *tracks.labels;
  column.roles = 0;
  return FieldData({column}).select(tracks.labelRows);
}

void recordChoices(const Interpretation& table, FieldData& fieldData, Report& report)
{
  addTextField(fieldData, "CoordinateColumns", table.coordinates.columns, report);
  if (const Vec3& scales = table.coordinates.scales; scales != Vec3{1, 1, 1})
  {
    fieldData.add(adopt({report.claimName(fieldData, "CoordinateScales")},
                        std::vector<double>{scales.x, scales.y, scales.z}));
  }
  report.note(Topic::Coordinates, "Columns: " + table.coordinates.summary + ".");
  recordGrouping(table.tracks, fieldData, report);
  if (const std::vector<Array>& tree = table.tracks.tree; !tree.empty())
  {
    addTextField(fieldData, "TreeColumns", {tree[0].name, tree[1].name}, report);
  }
}

} // namespace

void recordGrouping(const TrackChoice& tracks, FieldData& fieldData, Report& report)
{
  if (!tracks.summary.empty())
  {
    report.note(Topic::Grouping, "Paths: " + tracks.summary + ".");
    addTextField(fieldData, "Grouping", {tracks.summary}, report);
  }
}

PathSet makeTablePaths(const Interpretation& table, const FieldData& fieldData, Report& report)
{
  PathSet paths;
  paths.pointNoun = "row";
  paths.fieldData = fieldData;
  if (table.columns.size() == 0)
  {
    return paths;
  }
  if (table.coordinates.columns.empty())
  {
    throw Error(
        marked("Cannot tell which columns hold the coordinates. Set {XColumn}, {YColumn} and, "
               "for a path in 3D, {ZColumn}. The columns are: ") +
        table.columns.listNames() + ".");
  }
  const TrackChoice& tracks = table.tracks;
  report.add(WarningKind::UnorderedRows, tracks.rowsWithoutOrder);
  report.warn(table.warnings);
  recordChoices(table, paths.fieldData, report);

  paths.points = table.coordinates.points;
  paths.inDegrees = table.coordinates.geographic;
  paths.lookup = paths.pointData = table.columns;
  for (const std::string& name : table.coordinates.columns)
  {
    paths.pointData.remove(name);
  }
  paths.cellData = tracks.labels ? labelsOf(tracks) : FieldData();
  paths.offsets = IdList(tracks.offsets);
  paths.cells = IdList(tracks.groupOfPath);
  if (tracks.tree.empty())
  {
    paths.ids = IdList(tracks.groups.rows);
  }
  else
  {
    makeBranches({&tracks.tree.front(), &tracks.tree.back()}, tracks.groups, paths);
  }
  return paths;
}

} // namespace spline::engine
