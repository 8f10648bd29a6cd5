#include "PhaseUnwrapping.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace spline::engine
{
namespace
{

/// Calls change(values) on a rotation's components in one row, and stores the result. The columns
/// must hold doubles. A row with a non-finite component is skipped.
template <class Change>
void changeRow(const Rotation& rotation, const std::vector<const Array*>& columns, Id row,
               const Change& change)
{
  const auto cell = [&](std::size_t part) -> double&
  {
    return columns[part]
        ->values<double>()[row * columns[part]->components + rotation.parts[part].component];
  };
  double values[4];
  for (std::size_t part = 0; part < columns.size(); ++part)
  {
    values[part] = cell(part);
  }
  if (std::isfinite(std::accumulate(values, values + columns.size(), 0.0)))
  {
    change(values);
    for (std::size_t part = 0; part < columns.size(); ++part)
    {
      cell(part) = values[part];
    }
  }
}

std::vector<const Array*> columnsOf(const Rotation& rotation, const FieldData& table)
{
  std::vector<const Array*> columns;
  for (const Rotation::Part& part : rotation.parts)
  {
    columns.push_back(table.find(part.array.name));
  }
  return columns;
}

} // namespace

FieldData unwrapped(FieldData table, const std::vector<Rotation>& rotations, Span<const Id> rows)
{
  std::set<std::string> copied;
  for (const Rotation& rotation : rotations)
  {
    for (const Rotation::Part& part : rotation.parts)
    {
      if (copied.insert(part.array.name).second)
      {
        const Array doubles = converted(part.array, Type::Double);
        const Array copy = allocated(doubles);
        std::copy_n(doubles.values<double>(), doubles.valueCount(), copy.values<double>());
        table.add(copy);
      }
    }
    const std::vector<const Array*> columns = columnsOf(rotation, table);
    double previous[4];
    bool started = false;
    for (const Id row : rows)
    {
      changeRow(rotation, columns, row,
                [&](double* values)
                {
                  rotation.unwrap(std::exchange(started, true) ? previous : values, values);
                  std::copy_n(values, columns.size(), previous);
                });
    }
  }
  return table;
}

void wrapSamples(const FieldData& samples, const std::vector<Rotation>& rotations)
{
  for (const Rotation& rotation : rotations)
  {
    const std::vector<const Array*> columns = columnsOf(rotation, samples);
    const bool complete = std::count(columns.begin(), columns.end(), nullptr) == 0;
    for (Id row = 0; complete && row < static_cast<Id>(samples.size()); ++row)
    {
      changeRow(rotation, columns, row, [&](double* values) { rotation.normalize(values); });
    }
  }
}

std::map<std::pair<std::string, int>, double> turnsOf(const std::vector<Rotation>& rotations)
{
  std::map<std::pair<std::string, int>, double> turns;
  for (const Rotation& rotation : rotations)
  {
    const auto& [array, component] = rotation.parts.front();
    turns.emplace(std::pair(array.name, component), rotation.turn);
  }
  return turns;
}

} // namespace spline::engine
