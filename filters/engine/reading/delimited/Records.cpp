#include "Records.h"

#include "FormulaEscape.h"
#include "engine/support/text/Cell.h"

#include <algorithm>

namespace spline::text
{
namespace
{

void add(Record& record, std::string_view text, bool quoted, bool continuesVector)
{
  if (record.fields.size() == maximumColumns)
  {
    throw ReadError(record.start.line, "has more than the limit of " +
                                           std::to_string(maximumColumns) +
                                           " columns. A table needs one row per line.");
  }
  // The field is filled in place for speed: copying a temporary that was just written would stall
  // the processor.
  Field& field = record.fields.emplace_back();
  field.text = text;
  field.quoted = quoted;
  field.continuesVector = continuesVector;
}

} // namespace

std::string Field::value() const
{
  std::string plain;
  for (std::size_t i = quoted && isEscaped(text) ? 1 : 0; i < text.size();
       i += quoted && text[i] == '"' ? 2 : 1)
  {
    plain += text[i];
  }
  return plain;
}

std::size_t Record::usedFields() const
{
  std::size_t count = fields.size();
  while (count > 0 && fields[count - 1].text.empty())
  {
    --count;
  }
  return count;
}

std::size_t RecordReader::endOfLine(std::size_t from) const
{
  const std::string_view window = text_.substr(from, maximumLineLength + 1);
  const auto length = static_cast<std::size_t>(
      std::find_if(window.begin(), window.end(), [](char c) { return c == '\n' || c == '\r'; }) -
      window.begin());
  if (from + length - at_.offset > maximumLineLength)
  {
    throw ReadError(at_.line, "is longer than the limit of " +
                                  std::to_string(maximumLineLength >> 20U) +
                                  " MiB. A table needs one row per line.");
  }
  return from + length;
}

void RecordReader::finishLine(std::size_t end)
{
  at_.offset = std::min(end + (text_.substr(end, 2) == "\r\n" ? 2 : 1), text_.size());
  ++at_.line;
}

std::string_view RecordReader::takeLine()
{
  const std::size_t end = endOfLine(at_.offset);
  const std::string_view line = text_.substr(at_.offset, end - at_.offset);
  finishLine(end);
  return line;
}

bool RecordReader::readComment(std::string_view line, Record& record) const
{
  line = trim(line);
  for (const std::string& prefix : commentPrefixes_)
  {
    if (!line.empty() && line[0] == prefix[0] && line.substr(0, prefix.size()) == prefix)
    {
      // A row that starts with a spreadsheet error such as #N/A is not a comment. The error "###"
      // can also start a comment, so it counts as a cell only if the delimiter follows it.
      const std::string_view cell = line.substr(0, line.find_first_of(" \t,;|"));
      const char next = cell.size() < line.size() ? line[cell.size()] : ' ';
      if (isErrorCell(cell) && (cell.back() != '#' || (next == delimiter_ && next != ' ')))
      {
        return false;
      }
      record.text = trim(line.substr(std::min(line.find_first_not_of(prefix), line.size())));
      return true;
    }
  }
  return false;
}

std::size_t RecordReader::closingQuote(std::size_t opening)
{
  const std::size_t firstLine = at_.line;
  const std::size_t limit = std::min(text_.size(), at_.offset + maximumLineLength);
  for (std::size_t i = opening + 1; i < limit; ++i)
  {
    if (text_[i] == '"')
    {
      if (text_.substr(i, 2) != "\"\"")
      {
        return i;
      }
      ++i;
    }
    else if (text_[i] == '\n' || (text_[i] == '\r' && text_.substr(i, 2) != "\r\n"))
    {
      ++at_.line;
    }
  }
  throw UnclosedQuote(firstLine, "opens a quote that is never closed. Close it, or remove it.");
}

// If the cell at offset `i` is a vector, adds its components to the record, moves `i` to the end of
// the cell and returns true.
bool RecordReader::readVector(std::size_t& i, std::size_t lineEnd, Record& record)
{
  if (i == lineEnd || (text_[i] != '(' && text_[i] != '['))
  {
    return false;
  }
  readBracketed(text_.substr(i, lineEnd - i), delimiter_ == ',', vector_);
  std::size_t end = i + vector_.text.size();
  while (end < lineEnd && !separates(text_[end]) && isPadding(text_[end]))
  {
    ++end;
  }
  if (vector_.text.empty() || (end < lineEnd && !separates(text_[end])))
  {
    return false;
  }
  for (std::size_t component = 0; component < vector_.components.size(); ++component)
  {
    add(record, vector_.components[component], false, component > 0);
  }
  i = end;
  return true;
}

void RecordReader::readFields(std::size_t lineEnd, Record& record)
{
  std::size_t i = at_.offset;
  const auto skipPadding = [&]
  {
    while (i < lineEnd && isPadding(text_[i]))
    {
      ++i;
    }
  };
  for (bool more = true; more; ++i)
  {
    skipPadding();
    if (vectors_ && readVector(i, lineEnd, record))
    {
      more = i < lineEnd;
      continue;
    }
    const std::size_t first = i;
    const std::size_t firstLine = at_.line;
    std::size_t closing = 0;
    if (i < lineEnd && text_[i] == '"')
    {
      i = closing = closingQuote(i);
      lineEnd = closing < lineEnd ? lineEnd : endOfLine(closing);
    }
    i = std::find_if(text_.data() + i, text_.data() + lineEnd,
                     [this](char c) { return separates(c); }) -
        text_.data();
    more = i < lineEnd;
    const std::string_view whole = trim(text_.substr(first, i - first));
    if (delimiter_ == ' ' && whole == "#")
    {
      break;
    }
    if (delimiter_ == ' ' && whole.empty())
    {
      continue;
    }
    const bool quoted = closing > 0 && whole.data() + whole.size() == text_.data() + closing + 1;
    if (!quoted && at_.line != firstLine)
    {
      throw UnclosedQuote(
          firstLine, "opens a quote that is not closed in the same cell. Close it, or remove it.");
    }
    add(record, quoted ? whole.substr(1, whole.size() - 2) : whole, quoted, false);
  }
  finishLine(lineEnd);
}

bool RecordReader::next(Record& record)
{
  while (!done())
  {
    const std::size_t end = endOfLine(at_.offset);
    record.start = at_;
    record.text = text_.substr(at_.offset, end - at_.offset);
    record.fields.clear();
    record.comment = readComment(record.text, record);
    if (record.comment)
    {
      finishLine(end);
      return true;
    }
    readFields(end, record);
    if (record.usedFields() > 0)
    {
      return true;
    }
  }
  return false;
}

std::vector<std::string> splitLine(std::string_view line, Dialect dialect)
{
  const std::vector<std::string> noComments;
  Record record;
  std::vector<std::string> cells;
  try
  {
    RecordReader(line, {}, dialect, noComments).next(record);
  }
  catch (const UnclosedQuote&)
  {
    return cells;
  }
  for (const Field& field : record.fields)
  {
    cells.push_back(field.value());
  }
  return cells;
}

} // namespace spline::text
