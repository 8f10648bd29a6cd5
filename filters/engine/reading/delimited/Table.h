#pragma once

#include "engine/support/text/Format.h"
#include <spline/Buffer.h>
#include <spline/Executor.h>

#include <cstdint>
#include <functional>

namespace spline::text
{

/// One column of a table. Only the member that matches `type` holds values: `reals`, `integers` or
/// `texts`.
struct Column
{
  enum class Type
  {
    Real,
    Signed,
    Unsigned,
    Text
  };

  std::string name;
  /// The column's other names, from a header that has several rows.
  std::vector<std::string> aliases;
  std::string unit;
  Type type = Type::Real;
  /// Only a Real column can have several components. They are interleaved, row by row.
  std::size_t components = 1;
  List<double> reals;
  /// The values of a Signed or Unsigned column. Negative values are in two's complement.
  List<std::uint64_t> integers;
  std::vector<std::string> texts;
};

struct Table
{
  std::vector<Column> columns;
  std::size_t rows = 0;
  /// The indices of the rows that start a new block, after an empty line, a comment or a heading.
  std::vector<std::int64_t> blockStarts;
  Style style;
  /// The detected format for the user to read, such as "UTF-8, commas, header on line 1, ...".
  std::string description;
  std::vector<Message> warnings;
};

/// Parses the bytes of a delimited text file, in linear time and memory. Throws ReadError.
/// `progress` is called with the fraction of the work done since its last call, and may throw to
/// cancel.
Table readTable(std::string bytes, const Format& format,
                const std::function<void(double)>& progress = {}, const Executor& executor = {});

} // namespace spline::text
