// Decides how a table is read as functions y(x).
#include "Stages.h"
#include "engine/advice/MarkerValues.h"

#include <spline/Error.h>

#include <algorithm>
#include <unordered_set>

namespace spline::engine
{
namespace
{

std::vector<const Array*> findValues(const FieldData& table, const Array& argument,
                                     const FunctionSettings& settings)
{
  std::vector<const Array*> columns;
  std::unordered_set<const Array*> seen{&argument};
  for (const std::string& name : settings.valueColumns)
  {
    const Array* column = &table.require("ValueColumns", name);
    if (seen.insert(column).second)
    {
      columns.push_back(column);
    }
  }
  const Array* weighting = table.resolveName(settings.weightArray);
  for (const Array& column : table.arrays())
  {
    const bool weights = &column == weighting;
    if (settings.valueColumns.empty() && &column != &argument && !weights &&
        !isGhostArray(column) && contentOf(column) == Content::Numbers)
    {
      columns.push_back(&column);
    }
  }
  if (columns.empty())
  {
    throw Error("There is no numeric column to interpolate besides the argument '" + argument.name +
                "'. The columns are: " + table.listNames() + ".");
  }
  return columns;
}

} // namespace

const Array& findArgument(const FieldData& table, const char* option, const std::string& name)
{
  for (const Array& column : table.arrays())
  {
    if (!isSet(name) && column.components == 1 && !isGhostArray(column) &&
        contentOf(column) != Content::Text)
    {
      return column;
    }
  }
  return table.require(option, name);
}

FunctionChoice chooseFunctionColumns(const FieldData& table, const FunctionSettings& settings)
{
  const Array& argument = findArgument(table, "ArgumentColumn", settings.argumentColumn);
  FunctionChoice chosen;
  chosen.argument = &argument - table.arrays().data();
  for (const Array* column : findValues(table, argument, settings))
  {
    chosen.values.push_back(column - table.arrays().data());
  }
  return chosen;
}

Interpretation interpretFunction(const FieldData& table, const FunctionSettings& settings)
{
  Interpretation result;
  result.columns = table;
  FunctionChoice& chosen = result.function = chooseFunctionColumns(table, settings);
  const Array& argument = table.arrays()[chosen.argument];
  result.decisions.push_back(
      {{argument.name},
       "x",
       isSet(settings.argumentColumn) ? setByOption : "it is the first column of numbers or times",
       "ArgumentColumn"});

  const NumericColumn numbers = scalarColumn(argument, "ArgumentColumn", settings.dateOrder);
  Groups all = groupRows(table, "");
  sortGroups(all, argument, settings.dateOrder);
  std::copy_if(all.rows.begin(), all.rows.end(), std::back_inserter(chosen.rows),
               [&](Id row) { return std::isfinite(numbers[row]); });

  std::vector<Array> used{argument};
  for (const std::size_t value : chosen.values)
  {
    used.push_back(table.arrays()[value]);
  }
  if (const std::optional<Warning> warning = checkForMarkers(FieldData(std::move(used)), {}))
  {
    result.warnings.push_back(*warning);
  }

  // All columns but x are searched for rotations, because a column that is not in ValueColumns may
  // complete a quaternion whose other components are.
  std::vector<Array> others = table.arrays();
  const std::unordered_set<std::size_t> values(chosen.values.begin(), chosen.values.end());
  for (std::size_t i = 0; i < others.size(); ++i)
  {
    if (!others[i].isText() && namesAnAngle(others[i].name))
    {
      // y(x) interpolates integers too, so an integer angle is converted to doubles. An angle that
      // is not in ValueColumns is replaced by an empty text column, which the search skips.
      const bool wanted = values.count(i) > 0;
      others[i] = wanted ? converted(others[i], Type::Double) : Array{others[i].name, Type::Text};
    }
  }
  others.erase(others.begin() + static_cast<std::ptrdiff_t>(chosen.argument));
  const Id offsets[] = {0, static_cast<Id>(chosen.rows.size())};
  chooseRotations(table, FieldData(std::move(others)), {{offsets, 2}, chosen.rows}, settings,
                  result);
  return result;
}

} // namespace spline::engine
