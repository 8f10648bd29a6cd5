#include "Writing.h"

#include "FormulaEscape.h"
#include "engine/support/text/Cell.h"
#include "engine/support/text/Digits.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <ostream>

namespace spline::text
{
namespace
{

/// A growing buffer into which numbers are formatted directly, with no temporary strings.
class TextBuffer
{
public:
  std::string_view text() const { return {storage_.data(), size_}; }
  void clear() { size_ = 0; }

  /// Calls write(start), which may write up to maxNumberLength characters and must return a pointer
  /// to their end.
  template <class Write>
  void addNumber(const Write& write)
  {
    char* start = roomFor(maxNumberLength);
    size_ += write(start) - start;
  }
  void add(char c)
  {
    *roomFor(1) = c;
    ++size_;
  }
  void add(std::string_view more)
  {
    std::copy(more.begin(), more.end(), roomFor(more.size()));
    size_ += more.size();
  }

private:
  char* roomFor(std::size_t count)
  {
    if (storage_.size() < size_ + count)
    {
      storage_.resize(2 * (size_ + count));
    }
    return storage_.data() + size_;
  }

  std::string storage_;
  std::size_t size_ = 0;
};

bool readsAsText(std::string_view text)
{
  return parseCell(text).kind == Cell::Kind::Text;
}

bool holdsText(const ColumnView& column, std::size_t rows)
{
  const auto* texts = std::get_if<IndexedTexts>(&column.values);
  for (std::size_t row = 0; texts != nullptr && row < rows; ++row)
  {
    if (readsAsText((*texts)[row * column.stride]))
    {
      return true;
    }
  }
  return false;
}

/// How the cells of one column are written.
struct CellFormat
{
  const Style& style;
  bool matchSource;
  bool columnReadsAsText;
};

bool needsQuotes(const std::string& text, const CellFormat& format)
{
  const char special[] = {'"', '\n', '\r', '\t', format.style.delimiter, '\0'};
  return !format.matchSource || needsEscape(text, format.columnReadsAsText) || text != trim(text) ||
         text.find_first_of(special) != std::string::npos || text.find_first_of("#%/") == 0 ||
         (text.empty() && format.style.delimiter == ' ');
}

void append(TextBuffer& buffer, const std::string& text, const CellFormat& format)
{
  if (!needsQuotes(text, format))
  {
    buffer.add(text);
    return;
  }
  buffer.add('"');
  if (needsEscape(text, format.columnReadsAsText))
  {
    buffer.add(escapeMark);
  }
  for (const char c : text)
  {
    c == '"' ? buffer.add("\"\"") : buffer.add(c);
  }
  buffer.add('"');
}

void append(TextBuffer& buffer, double value, const CellFormat& format)
{
  const bool commas = format.style.decimalCommas && !std::isnan(value);
  buffer.addNumber(
      [&](char* start)
      {
        const bool quoted = commas && format.style.delimiter == ',';
        *start = '"';
        char* end = writeNumber(value, start + (quoted ? 1 : 0));
        std::replace(start, commas ? end : start, '.', ',');
        *end = '"';
        return end + (quoted ? 1 : 0);
      });
}

template <class Integer>
void append(TextBuffer& buffer, Integer value, const CellFormat& /*format*/)
{
  buffer.addNumber([value](char* start)
                   { return std::to_chars(start, start + maxNumberLength, value).ptr; });
}

template <class AppendCell>
void appendLine(TextBuffer& text, std::size_t cells, const Style& style,
                const AppendCell& appendCell)
{
  for (std::size_t i = 0; i < cells; ++i)
  {
    appendCell(i);
    text.add(i + 1 < cells ? style.delimiter : '\n');
  }
}

TextBuffer headingsOf(const std::vector<ColumnView>& columns, const Style& style, bool matchSource)
{
  TextBuffer text;
  // Unless most names read as text, the header would be mistaken for data, so numeric names must be
  // escaped.
  const bool namesAreText =
      columns.size() < 2 * static_cast<std::size_t>(std::count_if(
                               columns.begin(), columns.end(),
                               [](const ColumnView& column) { return readsAsText(column.name); }));
  const auto addHeading = [&](std::string ColumnView::*member, bool columnReadsAsText)
  {
    text.add(style.header == Style::Header::Comment ? "# " : "");
    appendLine(text, columns.size(), style,
               [&](std::size_t i) {
                 append(text, columns[i].*member, {style, matchSource, columnReadsAsText});
               });
  };
  if (style.header != Style::Header::None)
  {
    addHeading(&ColumnView::name, namesAreText);
    if (matchSource && std::any_of(columns.begin(), columns.end(),
                                   [](const ColumnView& column) { return !column.unit.empty(); }))
    {
      addHeading(&ColumnView::unit, true);
    }
  }
  return text;
}

} // namespace

void writeTable(std::ostream& out, const std::vector<ColumnView>& columns, std::size_t rows,
                const Style& style, bool matchSource, const std::vector<std::int64_t>& blockStarts,
                const std::function<void(double)>& progress, const Executor& executor)
{
  std::vector<bool> texts(columns.size());
  std::transform(columns.begin(), columns.end(), texts.begin(),
                 [rows](const ColumnView& column) { return holdsText(column, rows); });
  const auto appendRows = [&](std::size_t first, std::size_t last, TextBuffer& text)
  {
    auto block =
        std::lower_bound(blockStarts.begin(), blockStarts.end(), static_cast<std::int64_t>(first));
    for (std::size_t row = first; row < last; ++row)
    {
      for (; block != blockStarts.end() && *block == static_cast<std::int64_t>(row); ++block)
      {
        text.add('\n');
      }
      appendLine(
          text, columns.size(), style,
          [&](std::size_t i)
          {
            std::visit(
                [&](const auto& values) {
                  append(text, values[row * columns[i].stride], {style, matchSource, texts[i]});
                },
                columns[i].values);
          });
    }
  };

  // The work is pipelined: in each round one task writes the previous round's buffers to the
  // stream, while the other tasks format the next rows.
  constexpr std::size_t tasks = 15;
  const std::size_t rowsPerTask = 12'000 / (columns.size() + 1) + 1;
  std::vector<TextBuffer> finished{headingsOf(columns, style, matchSource)};
  std::vector<TextBuffer> inProgress;
  const auto write = [&]
  {
    std::for_each(finished.begin(), finished.end(),
                  [&](const TextBuffer& buffer) { out << buffer.text(); });
  };
  for (std::size_t done = 0; done < rows && out; finished.swap(inProgress))
  {
    const std::size_t count = std::min(tasks * rowsPerTask, rows - done);
    inProgress.resize((count + rowsPerTask - 1) / rowsPerTask);
    forEachBlock(executor, inProgress.size() + 1, 1,
                 [&](std::size_t task, std::size_t /*last*/)
                 {
                   if (task == 0)
                   {
                     write();
                     return;
                   }
                   // Work on a local buffer to avoid false sharing between neighbouring entries.
                   TextBuffer text = std::move(inProgress[task - 1]);
                   text.clear();
                   appendRows(done + (task - 1) * rowsPerTask,
                              done + std::min(task * rowsPerTask, count), text);
                   inProgress[task - 1] = std::move(text);
                 });
    done += count;
    if (progress)
    {
      progress(static_cast<double>(count) / static_cast<double>(rows));
    }
  }
  write();
}

} // namespace spline::text
