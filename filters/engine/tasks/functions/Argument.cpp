#include "Argument.h"

#include <spline/Error.h>

namespace spline::engine
{

Argument::Argument(const FieldData& table, const FunctionChoice& chosen,
                   const FunctionSettings& settings)
    : column(table.arrays()[chosen.argument]), rows(chosen.rows)
{
  const NumericColumn numbers = scalarColumn(column, "ArgumentColumn", settings.dateOrder);
  const NumericColumn weighting =
      settings.weightArray.empty()
          ? NumericColumn()
          : scalarColumn(table.require("WeightArray", settings.weightArray), "WeightArray");
  origin = numbers.originFor(rows);
  for (const Id row : rows)
  {
    values.push_back(numbers.relativeTo(origin, row));
    if (weighting)
    {
      weights.push_back(weighting[row]);
    }
  }
  if (values.empty() || values.front() == values.back())
  {
    throw Error(
        "The argument '" + column.name +
        marked("' needs at least two different values. Set {ArgumentColumn} to another column."));
  }
}

} // namespace spline::engine
