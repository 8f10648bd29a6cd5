#include "Table.h"

#include <algorithm>

namespace spline::engine
{
namespace
{

constexpr const char* aliasesName = "ColumnAliases";
constexpr const char* blocksName = "BlockOffsets";
constexpr const char* indexName = "IndexColumns";
constexpr const char* pathName = "PathColumn";
constexpr const char* styleName = "TableStyle";

/// Removes a text array from the field data and returns its values. Returns an empty list if there
/// is no such array.
std::vector<std::string> takeTexts(FieldData& fieldData, const char* name)
{
  std::vector<std::string> texts;
  if (const Array* array = fieldData.find(name); array != nullptr && array->isText())
  {
    for (Id row = 0; row < static_cast<Id>(array->tuples); ++row)
    {
      texts.push_back(array->textAt(row));
    }
    fieldData.remove(name);
  }
  return texts;
}

} // namespace

FieldData fieldDataWithMetadata(const Table& table)
{
  FieldData data = table.fieldData;
  Texts pairs;
  for (const Array& column : table.columns.arrays())
  {
    for (const std::string& alias : column.aliases)
    {
      pairs.values.insert(pairs.values.end(), {column.name, alias});
    }
  }
  if (!pairs.values.empty())
  {
    data.add(textArray(aliasesName, std::move(pairs), 2));
  }
  if (!table.blockStarts.empty())
  {
    std::vector<Id> offsets{0};
    offsets.insert(offsets.end(), table.blockStarts.begin(), table.blockStarts.end());
    offsets.push_back(static_cast<Id>(table.columns.size()));
    data.add(adopt({blocksName, Type::Int64}, std::move(offsets)));
  }
  if (!table.pathColumn.empty())
  {
    data.add(textArray(pathName, {{table.pathColumn}}));
  }
  return data;
}

Table tableWithMetadata(const FieldData& columns, FieldData fieldData)
{
  std::vector<Array> arrays = columns.arrays();
  if (const Array* pairs = fieldData.find(aliasesName);
      pairs != nullptr && pairs->isText() && pairs->components == 2)
  {
    for (Id pair = 0; pair < static_cast<Id>(pairs->tuples); ++pair)
    {
      if (const Array* column = columns.find(pairs->textAt(pair)))
      {
        arrays[column - columns.arrays().data()].aliases.push_back(pairs->textAt(pair, 1));
      }
    }
    fieldData.remove(aliasesName);
  }
  std::vector<Id> starts;
  if (const Array* offsets = fieldData.find(blocksName);
      offsets != nullptr && offsets->type == Type::Int64 && offsets->valueCount() > 2)
  {
    const Id* first = offsets->values<Id>();
    const Id* last = first + offsets->valueCount() - 1;
    // Ignore the offsets if they no longer fit, as when an upstream filter has removed rows.
    if (*last == static_cast<Id>(columns.size()) && std::is_sorted(first, last))
    {
      starts.assign(first + 1, last);
    }
    fieldData.remove(blocksName);
  }
  const std::vector<std::string> index = takeTexts(fieldData, indexName);
  const std::vector<std::string> path = takeTexts(fieldData, pathName);
  return {FieldData(std::move(arrays)), std::move(fieldData), std::move(starts), index,
          path.empty() ? "" : path.front()};
}

Array styleAsArray(const text::Style& style)
{
  return adopt({styleName, Type::Int32},
               std::vector<std::int32_t>{style.delimiter, style.decimalCommas ? 1 : 0,
                                         static_cast<int>(style.header)});
}

std::optional<text::Style> styleIn(const FieldData& fieldData)
{
  const Array* array = fieldData.find(styleName);
  if (array == nullptr || array->type != Type::Int32 || array->valueCount() != 3)
  {
    return std::nullopt;
  }
  const auto* values = array->values<std::int32_t>();
  return text::Style{static_cast<char>(values[0]), values[1] != 0,
                     static_cast<text::Style::Header>(values[2])};
}

} // namespace spline::engine
