#include "SmoothingNotes.h"

namespace spline::engine
{

std::string describe(const std::vector<ColumnSmoothing>& columns)
{
  constexpr std::size_t mostListed = 4;
  std::string line;
  for (std::size_t i = 0; i < std::min(columns.size(), mostListed); ++i)
  {
    line += (i > 0 ? " | '" : "'") + columns[i].name + "': " + columns[i].summary;
    const std::vector<Id>& rows = columns[i].outlierRows;
    for (std::size_t k = 0; k < std::min(rows.size(), mostListed); ++k)
    {
      line += (k > 0             ? ", "
               : rows.size() > 1 ? ", in rows "
                                 : ", in row ") +
              std::to_string(rows[k]);
    }
    line += rows.size() > mostListed ? ", ..." : "";
  }
  return columns.size() > mostListed
             ? line + " | " + std::to_string(columns.size() - mostListed) + " more"
             : line;
}

void addSmoothingNotes(FieldData& fieldData, const std::vector<ColumnSmoothing>& columns)
{
  if (columns.empty())
  {
    return;
  }
  Texts names;
  std::vector<double> lambdas;
  Texts outlierNames;
  std::vector<Id> outlierRows;
  for (const ColumnSmoothing& column : columns)
  {
    names.values.push_back(column.name);
    lambdas.push_back(column.lambda);
    outlierRows.insert(outlierRows.end(), column.outlierRows.begin(), column.outlierRows.end());
    outlierNames.values.resize(outlierRows.size(), column.name);
  }
  fieldData.add(textArray("SmoothedColumns", std::move(names)));
  fieldData.add(adopt({"SmoothingLambda", Type::Double}, std::move(lambdas)));
  fieldData.add(textArray("OutlierColumns", std::move(outlierNames)));
  fieldData.add(adopt({"OutlierRows", Type::Int64}, std::move(outlierRows)));
}

} // namespace spline::engine
