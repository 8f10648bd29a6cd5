#include "Groups.h"

#include "engine/support/arrays/Ghosts.h"
#include "engine/values/columns/NumericColumn.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <unordered_map>

namespace spline::engine
{
namespace
{

/// Encodes a row's value as a string of bytes, for use as a hash key. Equal numbers have equal
/// keys, whatever their numeric type.
class KeyReader
{
public:
  explicit KeyReader(const Array* column) : column_(column)
  {
    for (int i = 0; column != nullptr && !column->isText() && i < column->components; ++i)
    {
      numbers_.emplace_back(*column, i);
    }
  }

  void read(Id row, std::string& key) const
  {
    key.clear();
    for (const NumericColumn& numbers : numbers_)
    {
      const auto [rounded, remainder] = numbers.exact(row);
      for (const double part : {rounded, remainder})
      {
        // All NaNs get one bit pattern, and adding 0.0 turns -0.0 into 0.0.
        const double canonical =
            std::isnan(part) ? std::numeric_limits<double>::quiet_NaN() : part + 0.0;
        key.append(reinterpret_cast<const char*>(&canonical), sizeof(canonical));
      }
    }
    for (int i = 0; column_ != nullptr && numbers_.empty() && i < column_->components; ++i)
    {
      key += column_->textAt(row, i) + '\0';
    }
  }

private:
  const Array* column_;
  std::vector<NumericColumn> numbers_;
};

template <class Less>
void sortEach(Groups& groups, const Less& less)
{
  for (std::size_t group = 0; group < groups.size(); ++group)
  {
    const auto first = groups.rows.begin() + groups.offsets[group];
    const auto last = groups.rows.begin() + groups.offsets[group + 1];
    if (!std::is_sorted(first, last, less))
    {
      std::stable_sort(first, last, less);
    }
  }
}

std::size_t removeMissing(Groups& groups, const NumericColumn& numbers)
{
  std::size_t kept = 0;
  Id i = 0;
  for (std::size_t group = 0; group < groups.size(); ++group)
  {
    for (; i < groups.offsets[group + 1]; ++i)
    {
      if (!std::isnan(numbers[groups.rows[i]]))
      {
        groups.rows[kept++] = groups.rows[i];
      }
    }
    groups.offsets[group + 1] = static_cast<Id>(kept);
  }
  const std::size_t removed = groups.rows.size() - kept;
  groups.rows.resize(kept);
  return removed;
}

} // namespace

Groups groupRows(const FieldData& table, const std::string& column)
{
  if (table.size() == 0)
  {
    return {};
  }
  const Array* labels = isSet(column) ? &table.require("GroupColumn", column) : nullptr;
  const Ghosts ghosts = Ghosts::ofPointsOrRows(table, table.size());
  std::vector<Id> rows(table.size());
  std::iota(rows.begin(), rows.end(), 0);
  rows.erase(std::remove_if(rows.begin(), rows.end(), [&](Id row) { return ghosts.absent(row); }),
             rows.end());
  return groupRows(rows, labels);
}

Groups groupRows(Span<const Id> rows, const Array* column)
{
  if (column == nullptr && !rows.empty())
  {
    return {{0, static_cast<Id>(rows.size())}, {rows.begin(), rows.end()}, {0}};
  }
  Groups groups;
  const KeyReader reader(column);
  std::unordered_map<std::string, std::size_t> known;
  std::vector<std::size_t> groupAt(rows.size());
  auto current = known.end();
  std::string key;
  for (std::size_t i = 0; i < rows.size(); ++i)
  {
    reader.read(rows[i], key);
    if (current == known.end() || current->first != key)
    {
      current = known.try_emplace(key, known.size()).first;
      if (current->second == groups.size())
      {
        groups.hashes.push_back(std::hash<std::string>()(key));
        groups.offsets.push_back(0);
      }
    }
    groupAt[i] = current->second;
    ++groups.offsets[current->second + 1];
  }

  // A counting sort by group keeps the order of the rows within each group.
  std::partial_sum(groups.offsets.begin(), groups.offsets.end(), groups.offsets.begin());
  groups.rows.resize(rows.size());
  std::vector<Id> next = groups.offsets;
  for (std::size_t i = 0; i < rows.size(); ++i)
  {
    groups.rows[next[groupAt[i]]++] = rows[i];
  }
  return groups;
}

std::size_t sortGroups(Groups& groups, const Array& column, DateOrder order, const char* option)
{
  if (contentOf(column) == Content::Text)
  {
    sortEach(groups, [&](Id a, Id b) { return column.textAt(a) < column.textAt(b); });
    return 0;
  }
  const NumericColumn numbers = scalarColumn(column, option, order);
  const std::size_t removed = removeMissing(groups, numbers);
  sortEach(groups, [&](Id a, Id b) { return numbers.exact(a) < numbers.exact(b); });
  return removed;
}

} // namespace spline::engine
