#include "RowReader.h"

#include "Headings.h"
#include "engine/support/text/Cell.h"
#include "engine/support/text/Words.h"

#include <algorithm>

namespace spline::text
{
namespace
{

bool startsLikeANumber(std::string_view cell)
{
  return cell.empty() || isDigit(cell[0]) ||
         (cell.size() > 1 && isDigit(cell[1]) && !isLetter(cell[0]));
}

bool isSummaryWord(std::string_view cell, std::string_view list)
{
  if (cell.size() < 3 || cell.size() > 12 || !isLetter(cell[0]) || isDigit(cell.back()))
  {
    return false;
  }
  const std::string word = lowerCase(cell.substr(0, cell.find_last_not_of(": ") + 1));
  return isOneOf(word, list) || word == "grand total";
}

constexpr std::string_view totals = "total totals subtotal sum summe gesamt average mean";
constexpr std::string_view statistics = "avg median min max minimum maximum count std stdev";

/// Returns the first cell that does not start like a number, or "" if there is none.
std::string_view labelOf(const Record& record)
{
  const auto label =
      std::find_if_not(record.fields.begin(), record.fields.end(),
                       [](const Field& field) { return startsLikeANumber(field.text); });
  return label != record.fields.end() ? label->text : "";
}

/// Returns a key for recognizing repeated headings: the first word in lower case, or "0" for a line
/// that is an integer. "Track 1" then matches "Track 12", and "4" matches "12".
std::string leadingToken(std::string_view line)
{
  const std::size_t letters = std::find_if_not(line.begin(), line.end(), isLetter) - line.begin();
  if (letters > 0 || line.empty())
  {
    return lowerCase(line.substr(0, letters));
  }
  return parseCell(line).isInteger()
             ? "0"
             : std::string(isDigit(line[0]) || line[0] == '-' ? line : line.substr(0, 1));
}

} // namespace

RowReader::RowReader(std::string_view text, const Layout& layout, Dialect dialect,
                     const Format& format)
    : reader_(text, layout.firstRow, dialect, format.commentPrefixes), layout_(layout),
      format_(format), delimiter_(dialect.delimiter),
      anyNumeric_(std::count(layout.numeric.begin(), layout.numeric.end(), true) > 0)
{
}

bool RowReader::hasAllColumns(const Record& record) const
{
  return record.fields.size() >= layout_.names.size() &&
         record.usedFields() <= layout_.names.size();
}

RowReader::Kind RowReader::kindOf(const Record& record) const
{
  const std::size_t columns = std::min(record.fields.size(), layout_.numeric.size());
  if (anyNumeric_ && !summaryWordsAreLabels_ && isSummaryWord(labelOf(record), totals))
  {
    return Kind::Summary;
  }
  bool plain = hasAllColumns(record);
  for (std::size_t i = 0; i < columns && plain; ++i)
  {
    plain = startsLikeANumber(record.fields[i].text) || !layout_.numeric[i];
  }
  if (plain)
  {
    return Kind::Row;
  }
  int numbers = 0;
  int texts = 0;
  for (std::size_t i = 0; i < columns; ++i)
  {
    const Cell cell = parseCell(record.fields[i].text, format_.decimalMark);
    numbers += layout_.numeric[i] && cell.isNumber() ? 1 : 0;
    texts += layout_.numeric[i] && cell.kind == Cell::Kind::Text ? 1 : 0;
  }
  if (hasAllColumns(record))
  {
    return numbers < texts ? Kind::Text : Kind::Row;
  }
  return anyNumeric_ && numbers <= texts ? Kind::Text : Kind::WrongLength;
}

bool RowReader::repeatsPreamble(const Record& record) const
{
  const std::string_view line = trim(record.text);
  return std::any_of(layout_.preamble.begin(), layout_.preamble.end(),
                     [&](const Layout::Line& above) {
                       return above.isHeader ? above.text == line
                                             : leadingToken(above.text) == leadingToken(line);
                     });
}

// Skips the lines from `first` up to the next data row if they are a heading, a summary or a
// footer. Otherwise it returns false without moving, and the lines are read as rows.
bool RowReader::skipNonDataLines(const Record& first, bool afterBlank)
{
  RecordReader ahead = reader_;
  Position end = ahead.position();
  bool heading = false;
  bool wrongLength = false;
  bool summary = false;
  bool moreRows = false;
  std::size_t suspect = 0;
  Record line = first;
  do
  {
    const Kind kind = line.comment ? Kind::Text : kindOf(line);
    // A label that repeats on the next row is the name of a series, even if it is a word like
    // "mean".
    if (summary && labelOf(line) == labelOf(first))
    {
      summaryWordsAreLabels_ = true;
      return false;
    }
    if (kind == Kind::Row && !(summary && isSummaryWord(labelOf(line), statistics)))
    {
      moreRows = true;
      break;
    }
    const bool repeats = !line.comment && (repeatsPreamble(line) || isDecoration(line));
    heading = heading || repeats || (afterBlank && !hasAllColumns(first));
    wrongLength = wrongLength || (kind == Kind::WrongLength && !repeats);
    summary = summary || kind == Kind::Summary;
    const auto isNumber = [](const Field& field) { return parseCell(field.text).isNumber(); };
    const bool rowLike = line.usedFields() == layout_.names.size() ||
                         std::any_of(line.fields.begin(), line.fields.end(), isNumber);
    suspect = suspect == 0 && rowLike && !repeats && !line.comment ? line.start.line : suspect;
    end = ahead.position();
  } while (ahead.next(line));

  const bool skips =
      moreRows ? (heading || (summary && hasWord(labelOf(first), "total subtotal"))) && !wrongLength
               : rows_ > 0 && kindOf(first) != Kind::WrongLength;
  if (!skips)
  {
    rowsUntil_ = end.offset;
    return false;
  }
  reader_.moveTo(end);
  footerLine_ = moreRows ? 0 : first.start.line;
  suspectLine_ = suspectLine_ == 0 && (summary || !moreRows) ? suspect : suspectLine_;
  return true;
}

bool RowReader::next(Record& row)
{
  bool startsBlock = false;
  for (std::size_t line = reader_.position().line; reader_.next(row);
       line = reader_.position().line)
  {
    const bool afterBlank = row.start.line > line;
    startsBlock = startsBlock || afterBlank;
    anyComment_ = anyComment_ || row.comment;
    if (row.comment || (row.start.offset >= rowsUntil_ && kindOf(row) != Kind::Row &&
                        skipNonDataLines(row, afterBlank)))
    {
      startsBlock = true;
      continue;
    }
    if (!hasAllColumns(row))
    {
      const std::size_t width = layout_.names.size();
      const std::size_t cells = row.fields.size() < width ? row.fields.size() : row.usedFields();
      throw ReadError(row.start.line,
                      "has " + std::to_string(cells) + (cells == 1 ? " cell" : " cells") +
                          " where the table has " + std::to_string(width) +
                          " columns, separated by " + describeDelimiter(delimiter_) + ": '" +
                          excerpt(row.text) +
                          marked("'. Complete the line, put # before it, or set {Delimiter}."));
    }
    if (startsBlock && rows_ > 0)
    {
      blockStarts_.push_back(rows_);
    }
    ++rows_;
    return true;
  }
  return false;
}

} // namespace spline::text
