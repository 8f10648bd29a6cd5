#include "Stages.h"
#include "engine/advice/MarkerValues.h"
#include "engine/paths/tracks/Trees.h"
#include "engine/support/arrays/Ghosts.h"

namespace spline::engine
{

Interpretation interpretTable(const Table& table, const ColumnChoice& choice)
{
  Interpretation result;
  result.columns = requireTable(table.columns);
  if (const std::optional<FieldData> renamed = withSwcNames(result.columns, choice))
  {
    result.columns = *renamed;
    result.decisions.push_back({{},
                                "the columns of an SWC file",
                                "there are seven, and the first and the last form a tree",
                                "XColumn"});
  }
  if (result.columns.size() > 0)
  {
    chooseCoordinates(table, choice, result);
  }
  if (!result.coordinates.columns.empty())
  {
    chooseTracks(table, groupRows(result.columns, "").rows, choice, result);
  }
  if (const std::optional<Warning> warning =
          choice.advice ? checkForMarkers(result.columns, result.coordinates.columns)
                        : std::nullopt)
  {
    result.warnings.push_back(*warning);
  }
  return result;
}

Interpretation interpretPoints(const PathSet& points, const LineChoice& given,
                               const CurveSettings& settings)
{
  ColumnChoice choice{{},
                      false,
                      given.group,
                      given.order,
                      {settings.parameterArray, settings.weightArray, given.order},
                      settings.dateOrder};
  choice.grouping = given.grouping;
  choice.parameter = settings.parameterArray;
  choice.groupOption = "GroupArray";
  choice.orderOption = "OrderArray";
  Interpretation result;
  result.columns = points.pointData;
  result.coordinates.points = converted(points.points, Type::Double);
  chooseTracks({points.pointData, {}}, points.ids.values(), choice, result);
  return result;
}

} // namespace spline::engine
