#pragma once

#include "DialectDetection.h"

namespace spline::text
{

/// A run of columns that hold the components of one bracketed vector, such as (1 2 3).
struct VectorColumns
{
  std::size_t first;
  std::size_t count;
};

/// The structure of a table: where its data starts, and the names and units of its columns.
struct Layout
{
  Position firstRow;
  /// `names` and `units` have an entry for each column, which is empty if the file has none.
  std::vector<std::string> names;
  std::vector<std::string> units;
  /// The vectors whose components have no names of their own in the header. A vector's name is
  /// stored with its first column.
  std::vector<VectorColumns> vectors;
  /// The line number of the header, or zero if there is no header.
  std::size_t headerLine = 0;
  bool headerIsComment = false;
  /// The names in the further rows of a header that has several. They become aliases.
  std::vector<std::vector<std::string>> otherNames;
  /// For each column, whether the sampled rows hold more numbers than texts.
  std::vector<bool> numeric;

  /// A line of the preamble: the titles and header rows just above the data. A file with several
  /// blocks may repeat these lines before each block.
  struct Line
  {
    std::string_view text;
    bool isHeader;
  };
  std::vector<Line> preamble;
};

/// Separates the titles, the header and a row of units from the data. Throws ReadError if the line
/// above the data looks like a header but has the wrong number of cells.
Layout findLayout(const TextSample& sample, const Format& format);

} // namespace spline::text
