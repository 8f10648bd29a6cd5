#include "ParentLinks.h"

#include "engine/support/text/Cell.h"
#include "engine/values/columns/NumericColumn.h"

#include <spline/Error.h>

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace spline::engine
{
namespace
{

/// Whole numbers below this fit into the long long that std::llround() returns.
constexpr double maxPrintableInteger = 1e18;

/// An id in a form that can be sorted. A number is the pair from NumericColumn::exact(). A text is
/// infinity paired with its index in a dictionary.
using Key = std::pair<double, double>;

/// Reads a column of ids as keys. The ids and the parent ids must share one dictionary.
class Keys
{
public:
  using Dictionary = std::unordered_map<std::string_view, double>;

  Keys(const Array& column, bool asText, Dictionary& dictionary)
      : column_(column), dictionary_(dictionary),
        numbers_(asText && column.isText() ? NumericColumn() : NumericColumn(column, 0))
  {
  }

  /// The key starts with NaN for an empty cell, and for the text "-1", which marks a root.
  Key operator[](Id row) const
  {
    if (numbers_)
    {
      return numbers_.exact(row);
    }
    const std::string_view word = text::trim(column_.textAt(row));
    if (text::parseCell(word).kind == text::Cell::Kind::Missing || word == "-1")
    {
      return {std::nan(""), 0};
    }
    return {HUGE_VAL, dictionary_.emplace(word, dictionary_.size()).first->second};
  }

private:
  const Array& column_;
  Dictionary& dictionary_;
  NumericColumn numbers_;
};

} // namespace

ParentLinks::ParentLinks(const Array& ids, const Array& parentIds, const Groups& groups)
    : parents(ids.tuples, absent)
{
  Keys::Dictionary dictionary;
  const bool asText = (ids.isText() && parentIds.isText()) || contentOf(ids) != Content::Numbers ||
                      contentOf(parentIds) != Content::Numbers;
  const Keys idKeys(ids, asText, dictionary);
  const Keys parentKeys(parentIds, asText, dictionary);
  std::vector<std::pair<Key, Id>> sorted;
  for (std::size_t group = 0; group < groups.size(); ++group)
  {
    sorted.clear();
    for (const Id row : groups.rowsOf(group))
    {
      if (const Key key = idKeys[row]; !std::isnan(key.first))
      {
        sorted.emplace_back(key, row);
      }
    }
    std::sort(sorted.begin(), sorted.end());
    for (std::size_t i = 1; i < sorted.size(); ++i)
    {
      if (sorted[i].first == sorted[i - 1].first)
      {
        duplicates.push_back(sorted[i].second);
      }
    }
    for (const Id row : groups.rowsOf(group))
    {
      const Key key = parentKeys[row];
      const auto found = std::isnan(key.first) ? sorted.end()
                                               : std::lower_bound(sorted.begin(), sorted.end(),
                                                                  std::pair(key, Id{0}));
      parents[row] = found != sorted.end() && found->first == key ? found->second
                     : key.first > 0                              ? missing
                                                                  : root;
    }
  }
}

std::string formatId(const Array& column, Id row)
{
  if (column.isText())
  {
    return "'" + column.textAt(row) + "'";
  }
  const double value = column.numberAt(row);
  if (column.isReal())
  {
    return value == std::floor(value) && std::abs(value) < maxPrintableInteger
               ? std::to_string(std::llround(value))
               : toText(value);
  }
  return column.visit([row](const auto* values) { return std::to_string(values[row]); });
}

} // namespace spline::engine
