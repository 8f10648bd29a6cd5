#pragma once

#include <iosfwd>
#include <string>
#include <variant>
#include <vector>

namespace spline::text
{

/// A column to write, whose rows lie `stride` values apart.
struct ColumnView
{
  std::string name;
  std::variant<const double*, const long long*, const unsigned long long*, const std::string*>
      values;
  std::size_t stride = 1;
};

/// Writes a header and the rows, so that readTable() gives every name, value and type back.
void writeTable(std::ostream& out, const std::vector<ColumnView>& columns, std::size_t rows,
                char delimiter);

} // namespace spline::text
