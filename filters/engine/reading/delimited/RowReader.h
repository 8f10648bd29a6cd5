#pragma once

#include "Layout.h"

#include <cstdint>

namespace spline::text
{

/// Iterates over a table's data rows. It skips comments, headings between blocks, rows of totals
/// and a footer.
class RowReader
{
public:
  RowReader(std::string_view text, const Layout& layout, Dialect dialect, const Format& format);

  /// Reads the next data row, or returns false at the end. Throws ReadError for a row with the
  /// wrong number of cells.
  bool next(Record& row);

  /// The indices of the rows that start a new block, after an empty line, a comment or a heading.
  const std::vector<std::int64_t>& blockStarts() const { return blockStarts_; }
  bool anyComment() const { return anyComment_; }
  /// The line on which the footer starts, or zero if there is no footer.
  std::size_t footerLine() const { return footerLine_; }
  /// The first line that was skipped as a total or footer although it could be data, since it has
  /// numbers or a cell for each column. Zero if there is no such line.
  std::size_t suspectLine() const { return suspectLine_; }

private:
  enum class Kind
  {
    Row,
    /// A row of numbers with too few or too many cells.
    WrongLength,
    Text,
    /// A row that is labelled as a total or a mean.
    Summary
  };

  bool hasAllColumns(const Record& record) const;
  Kind kindOf(const Record& record) const;
  bool repeatsPreamble(const Record& record) const;
  bool skipNonDataLines(const Record& first, bool afterBlank);

  RecordReader reader_;
  const Layout& layout_;
  const Format& format_;
  char delimiter_;
  bool anyNumeric_;
  bool summaryWordsAreLabels_ = false;
  std::int64_t rows_ = 0;
  /// The lines before this offset have already been examined, and are read as rows even if they are
  /// malformed.
  std::size_t rowsUntil_ = 0;
  std::vector<std::int64_t> blockStarts_;
  bool anyComment_ = false;
  std::size_t footerLine_ = 0;
  std::size_t suspectLine_ = 0;
};

} // namespace spline::text
