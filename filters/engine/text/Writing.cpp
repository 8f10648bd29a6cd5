#include "Writing.h"

#include "Cell.h"
#include "Guard.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <ostream>

namespace spline::text
{
namespace
{

constexpr std::size_t longestNumber = 32;

bool readsAsText(std::string_view text)
{
  return parseCell(text).kind == Cell::Kind::Text;
}

bool holdsText(const ColumnView& column, std::size_t rows)
{
  const auto* texts = std::get_if<ListedTexts>(&column.values);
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
struct Manner
{
  const Style& style;
  bool asTyped;
  bool amongText;
};

bool needsQuotes(const std::string& text, const Manner& manner)
{
  const char special[] = {'"', '\n', '\r', '\t', manner.style.delimiter, '\0'};
  return !manner.asTyped || needsGuard(text, manner.amongText) || text != trim(text) ||
         text.find_first_of(special) != std::string::npos || text.find_first_of("#%/") == 0 ||
         (text.empty() && manner.style.delimiter == ' ');
}

void append(std::string& line, const std::string& text, const Manner& manner)
{
  if (!needsQuotes(text, manner))
  {
    line += text;
    return;
  }
  line += '"';
  line.append(needsGuard(text, manner.amongText) ? 1 : 0, guardMark);
  for (const char c : text)
  {
    line.append(c == '"' ? 2 : 1, c);
  }
  line += '"';
}

/// The fewest digits that give the value back, but never those of an integer.
void append(std::string& line, double value, const Manner& manner)
{
  if (std::isnan(value))
  {
    line += "nan";
    return;
  }
  const std::size_t start = line.size();
  const bool plain = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e15);
  char digits[longestNumber];
  line.append(digits,
              std::to_chars(digits, digits + longestNumber, value,
                            plain ? std::chars_format::fixed : std::chars_format::scientific)
                  .ptr);
  if (plain && value == std::floor(value))
  {
    line += ".0";
  }
  if (manner.style.decimalCommas)
  {
    std::replace(line.begin() + start, line.end(), '.', ',');
    if (manner.style.delimiter == ',')
    {
      line.insert(start, 1, '"') += '"';
    }
  }
}

template <class Integer>
void append(std::string& line, Integer value, const Manner& /*manner*/)
{
  char digits[longestNumber];
  line.append(digits, std::to_chars(digits, digits + longestNumber, value).ptr);
}

} // namespace

void writeTable(std::ostream& out, const std::vector<ColumnView>& columns, std::size_t rows,
                const Style& style, bool asTyped, const std::vector<std::int64_t>& blockStarts,
                const std::function<void(double)>& progress)
{
  std::string pending;
  const auto writeLine = [&](const auto& appendCell)
  {
    for (std::size_t i = 0; i < columns.size(); ++i)
    {
      appendCell(i);
      pending += i + 1 < columns.size() ? style.delimiter : '\n';
    }
    if (pending.size() > std::size_t{1} << 16U)
    {
      out << pending;
      pending.clear();
    }
  };
  // A first row with as many numbers as text passes for data.
  const bool namesAreText =
      columns.size() < 2 * static_cast<std::size_t>(std::count_if(
                               columns.begin(), columns.end(),
                               [](const ColumnView& column) { return readsAsText(column.name); }));
  const auto writeHeading = [&](std::string ColumnView::*member, bool amongText)
  {
    pending += style.header == Style::Header::Comment ? "# " : "";
    writeLine(
        [&](std::size_t i) {
          append(pending, columns[i].*member, {style, asTyped, amongText});
        });
  };
  if (style.header != Style::Header::None)
  {
    writeHeading(&ColumnView::name, namesAreText);
    if (asTyped && std::any_of(columns.begin(), columns.end(),
                               [](const ColumnView& column) { return !column.unit.empty(); }))
    {
      writeHeading(&ColumnView::unit, true);
    }
  }

  std::vector<bool> texts(columns.size());
  std::transform(columns.begin(), columns.end(), texts.begin(),
                 [rows](const ColumnView& column) { return holdsText(column, rows); });
  auto block = blockStarts.begin();
  for (std::size_t row = 0; row < rows && out; ++row)
  {
    for (; block != blockStarts.end() && *block == static_cast<std::int64_t>(row); ++block)
    {
      pending += '\n';
    }
    writeLine(
        [&](std::size_t i)
        {
          std::visit(
              [&](const auto& values) {
                append(pending, values[row * columns[i].stride], {style, asTyped, texts[i]});
              },
              columns[i].values);
        });
    if (constexpr std::size_t stretch = 16384; (row + 1) % stretch == 0 && progress)
    {
      progress(stretch / static_cast<double>(rows));
    }
  }
  out << pending;
}

} // namespace spline::text
