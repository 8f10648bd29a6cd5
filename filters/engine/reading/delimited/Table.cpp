#include "Table.h"

#include "Decoding.h"
#include "RowReader.h"
#include "engine/support/text/Cell.h"
#include "engine/support/text/Words.h"
#include <spline/Span.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

namespace spline::text
{
namespace
{

/// The line and text of the first cell that met some condition, kept to be quoted in a message.
struct FirstOccurrence
{
  std::size_t line = 0;
  std::string_view text;

  explicit operator bool() const { return line > 0; }
  void note(std::size_t at, std::string_view cell)
  {
    if (line == 0)
    {
      *this = {at, cell};
    }
  }
};

/// The evidence on how one character, the point or the comma, is used in numbers.
struct DecimalMarkEvidence
{
  FirstOccurrence first;
  /// Whether some number, such as 1.25, proves that the mark is not a thousands separator.
  bool certain = false;
};

/// Accumulates a column's numbers, and the statistics that decide its type.
struct ColumnReader
{
  Column column;
  /// Whether this column is the second or a later component of a bracketed vector.
  bool continuesVector = false;
  std::size_t numbers = 0;
  std::size_t texts = 0;
  bool allIntegers = true;
  bool anyFraction = false;
  bool anyNegative = false;
  bool anyUnsigned = false;
  bool anyBeyondExactLimit = false;
  std::size_t missing = 0;
  bool endsWithMissing = false;
  FirstOccurrence firstText;
  DecimalMarkEvidence point;
  DecimalMarkEvidence comma;

  void add(const Cell& cell, std::size_t line, std::string_view text)
  {
    if (cell.kind == Cell::Kind::Text)
    {
      ++texts;
      firstText.note(line, text);
    }
    numbers += cell.isNumber() ? 1 : 0;
    endsWithMissing = cell.kind == Cell::Kind::Missing;
    missing += endsWithMissing ? 1 : 0;
    if (texts > 0)
    {
      return;
    }
    column.reals.push_back(cell.real);
    allIntegers = allIntegers && cell.isInteger();
    if (allIntegers)
    {
      column.integers.push_back(cell.bits);
    }
    anyFraction = anyFraction || cell.kind == Cell::Kind::Real;
    anyNegative = anyNegative || cell.real < 0;
    anyUnsigned = anyUnsigned || cell.kind == Cell::Kind::Unsigned;
    anyBeyondExactLimit = anyBeyondExactLimit || std::abs(cell.real) >= exactIntegerLimit;
    if (cell.mark != '\0')
    {
      DecimalMarkEvidence& use = cell.mark == '.' ? point : comma;
      use.first.note(line, text);
      use.certain = use.certain || !cell.mayBeGrouped;
    }
  }

  Column::Type type() const
  {
    if (texts > 0)
    {
      return Column::Type::Text;
    }
    if (allIntegers && numbers > 0 && !(anyUnsigned && anyNegative))
    {
      return anyUnsigned ? Column::Type::Unsigned : Column::Type::Signed;
    }
    // The column cannot be stored as integers, for example because a value is missing. If a double
    // would round its integers, it is kept as text so that no digits are lost.
    return anyBeyondExactLimit && !anyFraction ? Column::Type::Text : Column::Type::Real;
  }
};

/// Whether the last row is an unlabelled row of totals: it has the only missing value of some
/// column, and in every other numeric column it holds the sum of the rows above.
bool endsWithSums(const std::vector<ColumnReader>& readers, std::size_t rows)
{
  const auto lacksLabel = [](const ColumnReader& reader)
  { return reader.endsWithMissing && reader.missing == 1; };
  if (rows < 4 || std::none_of(readers.begin(), readers.end(), lacksLabel))
  {
    return false;
  }
  int sums = 0;
  for (const ColumnReader& reader : readers)
  {
    const List<double>& values = reader.column.reals;
    if (reader.texts == 0 && !reader.endsWithMissing)
    {
      const double sum = std::accumulate(values.begin(), values.end() - 1, 0.0);
      if (!(std::abs(sum - values.back()) <= 1e-4 * std::abs(sum)))
      {
        return false;
      }
      sums += sum != 0 ? 1 : 0;
    }
  }
  return sums >= 2;
}

/// Throws ReadError if a point or comma in the numeric columns could be either a decimal mark or a
/// thousands separator, or if one column uses both marks.
void checkDecimalMarks(const std::vector<ColumnReader>& readers, char delimiter)
{
  const auto refuse = [](const FirstOccurrence& at)
  {
    throw ReadError(at.line, "has the number '" + excerpt(at.text) +
                                 marked("', whose point or comma could separate decimals or "
                                        "thousands. Set {DecimalMark}."));
  };
  DecimalMarkEvidence point;
  DecimalMarkEvidence comma;
  for (const ColumnReader& reader : readers)
  {
    if (reader.column.type == Column::Type::Text)
    {
      continue;
    }
    if (reader.point.first && reader.comma.first)
    {
      // Quote the mark that is ambiguous. If both are certainly decimal marks, quote the later one.
      const bool blamesPoint =
          reader.comma.certain &&
          (!reader.point.certain || reader.point.first.line > reader.comma.first.line);
      refuse(blamesPoint ? reader.point.first : reader.comma.first);
    }
    for (const auto& [all, own] :
         {std::pair(&point, &reader.point), std::pair(&comma, &reader.comma)})
    {
      all->first.note(own->first.line, own->first.text);
      all->certain = all->certain || own->certain;
    }
  }
  if (comma.first && !comma.certain && (point.first || delimiter != ';'))
  {
    refuse(comma.first);
  }
  if (point.first && !point.certain && comma.first)
  {
    refuse(point.first);
  }
}

std::vector<ColumnReader> nameColumns(const Layout& layout)
{
  std::vector<ColumnReader> readers(layout.names.size());
  for (const VectorColumns& vector : layout.vectors)
  {
    for (std::size_t i = 0; i < vector.count; ++i)
    {
      readers[vector.first + i].allIntegers = false;
      readers[vector.first + i].anyFraction = true;
      readers[vector.first + i].continuesVector = i > 0;
    }
  }
  std::map<std::string, int> taken;
  std::string baseName;
  for (std::size_t i = 0, cell = 0, component = 0; i < readers.size(); ++i)
  {
    component = readers[i].continuesVector ? component + 1 : 0;
    if (component == 0)
    {
      baseName = layout.names[i].empty() ? "Field " + std::to_string(cell) : layout.names[i];
      ++cell;
    }
    const std::string wanted =
        component == 0 ? baseName : baseName + ":" + std::to_string(component);
    std::string name = wanted;
    while (!taken.emplace(name, 1).second)
    {
      name = wanted + "_" + std::to_string(++taken[wanted]);
    }
    readers[i].column.name = name;
    readers[i].column.unit = layout.units[i];
    for (const std::vector<std::string>& names : layout.otherNames)
    {
      if (i < names.size() && !names[i].empty() && names[i] != name)
      {
        readers[i].column.aliases.push_back(names[i]);
      }
    }
  }
  return readers;
}

void decideTypes(std::vector<ColumnReader>& readers, const Format& format, Table& table)
{
  std::vector<bool> keptAsText(readers.size());
  std::vector<ColumnNames> names;
  names.reserve(readers.size());
  for (const ColumnReader& reader : readers)
  {
    names.push_back({reader.column.name, reader.column.aliases});
  }
  for (const std::string& name : format.textColumns)
  {
    const std::optional<std::size_t> named = findColumn(names, name);
    if (!named)
    {
      throw ReadError(marked("{TextColumns} names '") + name + "', which the file does not have.");
    }
    keptAsText[*named] = true;
  }
  for (ColumnReader& reader : readers)
  {
    Column& column = reader.column;
    const bool forced = keptAsText[&reader - readers.data()];
    column.type = forced ? Column::Type::Text : reader.type();
    if (column.type != Column::Type::Real)
    {
      column.reals = List<double>();
    }
    if (column.type == Column::Type::Real || column.type == Column::Type::Text)
    {
      column.integers = List<std::uint64_t>();
    }
    if (!forced && reader.texts > 0 && reader.numbers >= reader.texts && table.warnings.size() < 5)
    {
      table.warnings.emplace_back("line " + std::to_string(reader.firstText.line) + " has '" +
                                  excerpt(reader.firstText.text) +
                                  "' among the numbers of column '" + column.name +
                                  "', which is therefore read as text.");
    }
  }
}

/// Warns if a comment looks like a data row. That happens when a label such as #ff0000 in the first
/// column starts with a comment prefix.
void warnOfCommentedRows(std::string_view text, const TextSample& sample, const Format& format,
                         const std::vector<ColumnReader>& readers, Table& table)
{
  if (readers.size() < 2 || readers.front().column.type != Column::Type::Text)
  {
    return;
  }
  const auto looksLikeARow = [&](const Record& comment)
  {
    const std::vector<std::string> cells = splitLine(comment.text, sample.dialect);
    // A real comment usually has a space after its prefix.
    bool alike = cells.size() == readers.size() && *(comment.text.data() - 1) != ' ';
    bool anyNumber = false;
    for (std::size_t i = 0; alike && i < cells.size(); ++i)
    {
      const Cell cell = parseCell(cells[i], format.decimalMark);
      alike = cell.kind != Cell::Kind::Text || readers[i].column.type == Column::Type::Text;
      anyNumber = anyNumber || cell.isNumber();
    }
    return alike && anyNumber;
  };
  RecordReader reader(text, sample.records.front().start, sample.dialect, format.commentPrefixes);
  for (Record record; reader.next(record);)
  {
    if (record.comment && looksLikeARow(record))
    {
      table.warnings.push_back(
          "line " + std::to_string(record.start.line) +
          marked(" looks like a row, but starts like a comment, and all such lines are left out. "
                 "If they are data, clear {CommentPrefixes}."));
      return;
    }
  }
}

/// Merges `count` columns into the first as its components, unless one of them holds text.
void interleave(ColumnReader* readers, std::size_t count, std::size_t rows)
{
  if (std::any_of(readers, readers + count,
                  [](const ColumnReader& reader)
                  { return reader.column.type != Column::Type::Real; }))
  {
    return;
  }
  List<double> values(count * rows);
  for (std::size_t i = 0; i < values.size(); ++i)
  {
    values[i] = readers[i % count].column.reals[i / count];
  }
  readers->column.reals = std::move(values);
  readers->column.components = count;
}

/// A batch of consecutive rows that have been split into cells but not yet parsed.
struct Batch
{
  void fill(RowReader& body, std::size_t columns)
  {
    constexpr std::size_t maxCells = 50'000;
    cells.clear();
    starts.clear();
    for (Record row; cells.size() < maxCells && body.next(row);)
    {
      starts.push_back(row.start);
      for (std::size_t i = 0; i < columns; ++i)
      {
        cells.push_back(row.fields[i].text);
      }
    }
  }

  std::vector<std::string_view> cells;
  std::vector<Position> starts;
};

void addCells(ColumnReader& reader, const std::string_view* cells, std::size_t stride,
              Span<const Position> starts, DecimalMark mark)
{
  for (std::size_t row = 0; row < starts.size(); ++row)
  {
    reader.add(parseCell(cells[row * stride], mark), starts[row].line, cells[row * stride]);
  }
}

/// Reads all rows into `readers`, and returns the line number of the last row. The work is
/// pipelined: one task splits the next batch into cells while each other task parses one column of
/// the current batch.
std::size_t readRows(RowReader& body, std::vector<ColumnReader>& readers, DecimalMark mark,
                     std::size_t& rows, const std::function<void(std::size_t offset)>& reached,
                     const Executor& executor)
{
  Batch batch;
  Batch next;
  std::size_t lastLine = 0;
  for (batch.fill(body, readers.size()); !batch.starts.empty(); std::swap(batch, next))
  {
    // The first batch runs serially, so that a short file starts no threads.
    forEachBlock(rows > 0 ? executor : Executor(), readers.size() + 1, 1,
                 [&](std::size_t task, std::size_t /*last*/)
                 {
                   if (task == 0)
                   {
                     next.fill(body, readers.size());
                     return;
                   }
                   // Work on a local reader to avoid false sharing with the threads that parse the
                   // neighbouring columns.
                   ColumnReader reader = std::move(readers[task - 1]);
                   addCells(reader, batch.cells.data() + task - 1, readers.size(), batch.starts,
                            mark);
                   readers[task - 1] = std::move(reader);
                 });
    rows += batch.starts.size();
    lastLine = batch.starts.back().line;
    reached(batch.starts.back().offset);
  }
  return lastLine;
}

} // namespace

Table readTable(std::string bytes, const Format& format,
                const std::function<void(double)>& progress, const Executor& executor)
{
  Table table;
  const std::string encoding = decode(bytes, format.encoding, table.warnings);
  const TextSample sample = takeSample(bytes, format);
  const Layout layout = findLayout(sample, format);
  std::vector<ColumnReader> readers = nameColumns(layout);

  RowReader body(bytes, layout, sample.dialect, format);
  std::size_t reported = 0;
  const auto reached = [&](std::size_t offset)
  {
    if (progress)
    {
      progress(static_cast<double>(offset - reported) / static_cast<double>(bytes.size()));
    }
    reported = offset;
  };
  const std::size_t lastLine =
      readRows(body, readers, format.decimalMark, table.rows, reached, executor);
  const bool sums = endsWithSums(readers, table.rows);
  if (sums)
  {
    --table.rows;
    for (ColumnReader& reader : readers)
    {
      reader.column.reals.resize(table.rows);
      reader.column.integers.resize(table.rows);
    }
  }
  if (sums || body.suspectLine() > 0)
  {
    table.warnings.emplace_back(
        "line " + std::to_string(sums ? lastLine : body.suspectLine()) +
        " is taken for a total or a footer, and left out. If it is a row, correct it.");
  }
  // Some programs put an empty line after every row. Such lines do not mark blocks.
  if (body.blockStarts().size() + 1 < table.rows)
  {
    table.blockStarts = body.blockStarts();
  }
  decideTypes(readers, format, table);
  if (body.anyComment() || std::any_of(sample.records.begin(), sample.records.end(),
                                       [](const Record& record) { return record.comment; }))
  {
    warnOfCommentedRows(bytes, sample, format, readers, table);
  }
  if (format.decimalMark == DecimalMark::Automatic)
  {
    checkDecimalMarks(readers, sample.dialect.delimiter);
  }

  if (std::any_of(readers.begin(), readers.end(),
                  [](const ColumnReader& reader)
                  { return reader.column.type == Column::Type::Text; }))
  {
    // A column's type is known only after its last row, so text columns are filled in a second
    // pass.
    RowReader again(bytes, layout, sample.dialect, format);
    Record row;
    for (std::size_t done = 0; done < table.rows && again.next(row); ++done)
    {
      for (std::size_t i = 0; i < readers.size(); ++i)
      {
        if (readers[i].column.type == Column::Type::Text)
        {
          readers[i].column.texts.push_back(row.fields[i].value());
        }
      }
    }
  }

  const bool decimalCommas =
      std::any_of(readers.begin(), readers.end(),
                  [](const ColumnReader& reader)
                  { return reader.comma.first && reader.column.type != Column::Type::Text; });
  for (const VectorColumns& vector : layout.vectors)
  {
    interleave(&readers[vector.first], vector.count, table.rows);
  }
  for (std::size_t i = 0; i < readers.size(); i += readers[i].column.components)
  {
    // Drop a column with no name and no values. It comes from a margin or a doubled delimiter.
    if (!layout.names[i].empty() || readers[i].numbers + readers[i].texts > 0)
    {
      table.columns.push_back(std::move(readers[i].column));
    }
  }
  table.description =
      encoding + ", " + describeDelimiter(sample.dialect.delimiter) +
      (decimalCommas ? ", decimal commas" : "") +
      (layout.headerLine > 0 ? ", header on line " + std::to_string(layout.headerLine)
                             : ", no header") +
      ", data from line " + std::to_string(layout.firstRow.line) +
      (body.footerLine() > 0 ? ", footer from line " + std::to_string(body.footerLine()) : "");
  table.style = {sample.dialect.delimiter, decimalCommas,
                 layout.headerLine == 0   ? Style::Header::None
                 : layout.headerIsComment ? Style::Header::Comment
                                          : Style::Header::Plain};
  return table;
}

} // namespace spline::text
