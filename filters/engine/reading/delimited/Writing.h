#pragma once

#include "engine/support/text/Format.h"
#include <spline/Executor.h>

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <string>
#include <variant>
#include <vector>

namespace spline::text
{

/// A column of texts, stored as indices into a list of strings.
struct IndexedTexts
{
  const std::string* list;
  const std::int64_t* indices;

  const std::string& operator[](std::size_t i) const { return list[indices[i]]; }
};

/// A non-owning view of a column to write. Consecutive rows are `stride` values apart.
struct ColumnView
{
  std::string name;
  std::variant<const double*, const std::int64_t*, const std::uint64_t*, IndexedTexts> values;
  std::size_t stride = 1;
  std::string unit{};
};

/// Writes a table as delimited text, such that readTable() recovers every name, value and type.
///
/// Set `matchSource` if `style` comes from a file that was read. A row of units is then written
/// too, and text is quoted only where necessary instead of always. An empty line is written before
/// each row in `blockStarts`. `progress` works as for readTable().
void writeTable(std::ostream& out, const std::vector<ColumnView>& columns, std::size_t rows,
                const Style& style, bool matchSource,
                const std::vector<std::int64_t>& blockStarts = {},
                const std::function<void(double)>& progress = {}, const Executor& executor = {});

} // namespace spline::text
