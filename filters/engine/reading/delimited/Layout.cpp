#include "Layout.h"

#include "Headings.h"
#include "engine/support/text/Cell.h"
#include "engine/support/text/Words.h"

#include <algorithm>
#include <cmath>

namespace spline::text
{
namespace
{

std::vector<VectorColumns> vectorsIn(const Record& record)
{
  std::vector<VectorColumns> vectors;
  for (std::size_t i = 1; i < record.fields.size(); ++i)
  {
    if (record.fields[i].continuesVector)
    {
      if (!record.fields[i - 1].continuesVector)
      {
        vectors.push_back({i - 1, 1});
      }
      ++vectors.back().count;
    }
  }
  return vectors;
}

/// Finds the first data row among the sampled records, and then searches upwards for the header.
/// Rows and lines are passed around as indices into the records, and `data` is the index of the
/// first data row.
class LayoutFinder
{
public:
  LayoutFinder(const TextSample& sample, const Format& format)
      : sample_(sample), format_(format), records_(sample.records), numeric_(sample.width)
  {
    std::vector<int> balance(sample.width, 0);
    for (const Record& record : records_)
    {
      const auto isNumber = [this](const Field& field) { return parse(field).isNumber(); };
      if (record.fields.size() != sample.width ||
          (sample.numbers > 0 &&
           std::none_of(record.fields.begin(), record.fields.end(), isNumber)))
      {
        continue;
      }
      usedColumns_ = std::max(usedColumns_, record.usedFields());
      vectors_ = vectorsIn(record);
      for (std::size_t i = 0; i < sample.width; ++i)
      {
        const Cell cell = parse(record.fields[i]);
        balance[i] += (cell.isNumber() ? 1 : 0) - (cell.kind == Cell::Kind::Text ? 1 : 0);
      }
    }
    std::transform(balance.begin(), balance.end(), numeric_.begin(),
                   [](int value) { return value > 0; });
  }

  Layout find()
  {
    std::size_t data = format_.header == Presence::Absent ? nextRow(0) : firstDataRow();
    if (format_.header == Presence::Present ||
        (format_.header == Presence::Automatic && sample_.numbers == 0))
    {
      data = takeFirstRowAsHeader();
    }
    else if (format_.header == Presence::Automatic)
    {
      data = findHeader(data);
      data += isPointCountRow(data) ? 1 : 0;
    }
    if (format_.unitsRow == Presence::Present && layout_.units.empty() && data < records_.size())
    {
      layout_.units = unitsOf(records_[data]);
      data = nextRow(data + 1);
    }
    recordPreamble(data);
    layout_.numeric = numeric_;
    layout_.firstRow = data < records_.size() ? records_[data].start : sample_.end;
    while (!layout_.names.empty() && layout_.names.back().empty())
    {
      layout_.names.pop_back();
    }
    layout_.names.resize(std::max(layout_.names.size(), usedColumns_));
    layout_.units.resize(layout_.names.size());
    std::copy_if(vectors_.begin(), vectors_.end(), std::back_inserter(layout_.vectors),
                 [this](const VectorColumns& vector)
                 { return layout_.names[vector.first + 1].empty(); });
    return std::move(layout_);
  }

private:
  Cell parse(const Field& field) const { return parseCell(field.text, format_.decimalMark); }

  std::size_t nextRow(std::size_t from) const
  {
    while (from < records_.size() && records_[from].comment)
    {
      ++from;
    }
    return from;
  }

  /// Counts the numbers (first) and the texts (second) that a record has in the numeric columns.
  std::pair<std::size_t, std::size_t> countNumbersAndTexts(const Record& record) const
  {
    std::pair<std::size_t, std::size_t> content;
    for (std::size_t i = 0; i < std::min(record.fields.size(), numeric_.size()); ++i)
    {
      const Cell cell = numeric_[i] ? parse(record.fields[i]) : Cell{Cell::Kind::Missing, 0};
      content.first += cell.isNumber() ? 1 : 0;
      content.second += cell.kind == Cell::Kind::Text ? 1 : 0;
    }
    return content;
  }

  /// Whether a row is metadata, such as a frame rate: it has numbers in at most half of the numeric
  /// columns, and a header follows it.
  bool isMetadataAboveHeader(std::size_t row) const
  {
    const auto columns =
        static_cast<std::size_t>(std::count(numeric_.begin(), numeric_.end(), true));
    // Below a header, a sparse row is data with missing values, whatever follows it.
    const std::optional<std::size_t> above = lastBefore(row, false);
    if (above && 2 * countNumbersAndTexts(records_[*above]).second > columns)
    {
      return false;
    }
    for (; row < records_.size(); row = nextRow(row + 1))
    {
      const auto [numbers, texts] = countNumbersAndTexts(records_[row]);
      if (2 * numbers > columns || (2 * texts > columns && numbers == 0))
      {
        return numbers == 0;
      }
    }
    return false;
  }

  /// Returns the first valid data row, or the first of any malformed rows directly above it. A
  /// malformed row must be reported, and not skipped as if it were a title.
  std::size_t firstDataRow() const
  {
    const auto firstValid =
        std::find_if(records_.begin(), records_.end(),
                     [this](const Record& record)
                     {
                       const auto [numbers, texts] = countNumbersAndTexts(record);
                       return record.fields.size() >= usedColumns_ && numbers > 0 && texts == 0 &&
                              !isMetadataAboveHeader(&record - records_.data());
                     });
    if (firstValid == records_.end())
    {
      return nextRow(0);
    }
    auto first = static_cast<std::size_t>(firstValid - records_.begin());
    for (std::size_t i = first; i-- > 0;)
    {
      const Record& record = records_[i];
      if (record.comment)
      {
        continue;
      }
      const auto [numbers, texts] = countNumbersAndTexts(record);
      const bool hasAllColumns =
          record.fields.size() >= usedColumns_ && record.usedFields() <= sample_.width;
      if (isDecoration(record) || (!lastBefore(i, false) && isTitle(record)) ||
          (hasAllColumns ? numbers < texts : texts > 0 || numbers < 2))
      {
        break;
      }
      first = i;
    }
    return first;
  }

  Names cellsOf(const Record& record) const
  {
    if (record.comment)
    {
      return splitLine(record.text, {sample_.dialect.delimiter});
    }
    Names cells;
    for (const Field& field : record.fields)
    {
      cells.emplace_back(trim(field.value()));
    }
    return cells;
  }

  /// Takes names or units with one entry per vector, and inserts empty entries for each vector's
  /// further components, so that there is one entry per column.
  Names padForVectors(Names cells) const
  {
    for (const VectorColumns& vector : vectors_)
    {
      if (vector.first < cells.size())
      {
        cells.insert(cells.begin() + vector.first + 1, vector.count - 1, "");
      }
    }
    return cells;
  }

  Names unitsOf(const Record& record) const
  {
    const Names cells = cellsOf(record);
    return cells.size() < usedColumns_ ? padForVectors(cells) : cells;
  }

  bool fitsColumns(const Names& names) const
  {
    const auto named = [](const std::string& name) { return !name.empty(); };
    const auto last =
        static_cast<std::size_t>(names.rend() - std::find_if(names.rbegin(), names.rend(), named));
    const bool onlyAVector = !vectors_.empty() && vectors_.front().count == usedColumns_;
    // Two names are required because a spreadsheet pads a title with empty cells to the table's
    // width.
    return names.size() >= usedColumns_ && last <= sample_.width &&
           std::count_if(names.begin(), names.end(), named) >=
               (usedColumns_ > 1 && !onlyAVector ? 2 : 1);
  }

  /// Returns a line split into one name per column, or nothing if it cannot be split that way.
  std::optional<Names> asNames(const Record& record) const
  {
    std::vector<Names> candidates{cellsOf(record)};
    if (record.comment || sample_.dialect.delimiter == ' ')
    {
      const std::vector<Names> loose = candidateSplits(record.text);
      candidates.insert(candidates.end(), loose.begin(), loose.end());
    }
    for (std::size_t i = 0, plain = vectors_.empty() ? 0 : candidates.size(); i < plain; ++i)
    {
      candidates.push_back(padForVectors(candidates[i]));
    }
    const auto match = std::find_if(candidates.begin(), candidates.end(),
                                    [this](const Names& names) { return fitsColumns(names); });
    if (match == candidates.end())
    {
      return std::nullopt;
    }
    // A comment without any text cell is a commented-out data row, not a header.
    const bool numbers = std::none_of(match->begin(), match->end(),
                                      [](const std::string& name)
                                      { return parseCell(name).kind == Cell::Kind::Text; });
    return record.comment && numbers ? std::nullopt : std::optional<Names>(*match);
  }

  /// Returns the last record before `end` that is a comment (or, if `comment` is false, that is not
  /// one). Decoration is skipped.
  std::optional<std::size_t> lastBefore(std::size_t end, bool comment) const
  {
    for (std::size_t i = end; i-- > 0;)
    {
      if (records_[i].comment == comment && !isDecoration(records_[i]))
      {
        return i;
      }
    }
    return std::nullopt;
  }

  bool namesColumns(std::optional<std::size_t> index) const
  {
    return index && asNames(records_[*index]) && !isTitle(records_[*index]);
  }

  bool isTitle(const Record& record) const
  {
    const Names words = splitLine(record.text, {' '});
    return format_.header == Presence::Automatic && sample_.dialect.delimiter == ' ' &&
           words == asNames(record) &&
           record.text.find_first_of("\t\"") == std::string_view::npos && looksLikeATitle(words);
  }

  /// Returns the last non-comment line before the data. If that line is a title or a marker such as
  /// BEGIN and has column names above it, returns the line with the names instead.
  std::optional<std::size_t> lastPlainLine(std::size_t data) const
  {
    const auto isMarker = [this](const Record& record)
    {
      return isTitle(record) ||
             (record.usedFields() == 1 && usedColumns_ > 1 && !parse(record.fields[0]).isNumber());
    };
    const std::optional<std::size_t> last = lastBefore(data, false);
    const std::optional<std::size_t> above =
        last && isMarker(records_[*last]) ? lastBefore(*last, false) : std::nullopt;
    return namesColumns(above) && format_.unitsRow != Presence::Present ? above : last;
  }

  /// Looks anywhere above the data for a labelled list of column names, such as Tecplot's
  /// "VARIABLES =" or 3D Slicer's "columns =". Returns whether it found one and used it as the
  /// header.
  bool takeLabelledHeader(std::size_t data)
  {
    for (std::size_t i = data; i-- > 0;)
    {
      const std::optional<std::string_view> listed = labelledNames(records_[i].text);
      std::string line(listed.value_or(""));
      for (std::size_t next = i + 1;
           listed && next < data && trim(records_[next].text).substr(0, 1) == "\""; ++next)
      {
        line.append(" ").append(records_[next].text);
      }
      for (const Names& names : candidateSplits(line))
      {
        // The list may be shorter than the rows, because 3D Slicer does not name its last columns.
        if (listed && names.size() <= sample_.width && 2 * names.size() > usedColumns_ &&
            names.size() > 1)
        {
          layout_.names = names;
          layout_.headerLine = records_[i].start.line;
          return true;
        }
      }
    }
    return false;
  }

  /// Whether a row holds only the numbers of points that follow it, as the first row of an airfoil
  /// file in Lednicer format does.
  bool isPointCountRow(std::size_t row) const
  {
    if (row + 2 >= records_.size() || records_[row + 1].start.line == records_[row].start.line + 1)
    {
      return false;
    }
    double sum = 0;
    for (const Field& field : records_[row].fields)
    {
      const double count = parse(field).real;
      sum += count >= 2 && count == std::floor(count) ? count : HUGE_VAL;
    }
    const bool restIsClose = records_[row + 2].start.line == records_[row + 1].start.line + 1;
    return restIsClose && sum == static_cast<double>(records_.size() - row - 1);
  }

  /// Stores the lines just above the data, and takes any further names or units from them.
  void recordPreamble(std::size_t data)
  {
    constexpr std::size_t maxLines = 12;
    for (std::size_t i = data - std::min(data, maxLines); i < data; ++i)
    {
      const Record& record = records_[i];
      const bool names = layout_.headerLine > 0 && namesColumns(i);
      if (record.start.line == layout_.headerLine)
      {
        layout_.headerIsComment = record.comment;
      }
      else if (names && !record.comment && !looksLikeUnits(*asNames(record)))
      {
        layout_.otherNames.push_back(*asNames(record));
      }
      else if (names && layout_.units.empty() && format_.unitsRow != Presence::Absent &&
               looksLikeUnits(*asNames(record)))
      {
        layout_.units = *asNames(record);
      }
      if (!record.comment)
      {
        layout_.preamble.push_back({trim(record.text), record.start.line == layout_.headerLine});
      }
    }
  }

  /// Uses a record as the header. If it holds units and has names above it, both lines are used.
  void takeHeader(std::size_t index)
  {
    layout_.names = *asNames(records_[index]);
    const bool units = format_.unitsRow != Presence::Absent && looksLikeUnits(layout_.names);
    std::optional<std::size_t> above = lastBefore(index, records_[index].comment);
    above = namesColumns(above) ? above : lastBefore(index, true);
    if (units && namesColumns(above))
    {
      layout_.units = std::move(layout_.names);
      layout_.names = *asNames(records_[index = *above]);
    }
    layout_.headerLine = records_[index].start.line;
  }

  /// Uses the first non-comment line as the header, and returns the first data row.
  std::size_t takeFirstRowAsHeader()
  {
    const std::size_t header = nextRow(0);
    if (header == records_.size())
    {
      return header;
    }
    layout_.names = asNames(records_[header]).value_or(cellsOf(records_[header]));
    layout_.headerLine = records_[header].start.line;
    const std::size_t next = nextRow(header + 1);
    if (format_.unitsRow == Presence::Automatic && next < records_.size() &&
        countNumbersAndTexts(records_[next]).second > 0 && looksLikeUnits(cellsOf(records_[next])))
    {
      layout_.units = unitsOf(records_[next]);
      return nextRow(next + 1);
    }
    return next;
  }

  /// Finds the header above `data`, and returns the first data row. That is an earlier row than
  /// `data` if a line between the header and the data must be read as units or reported as
  /// malformed.
  std::size_t findHeader(std::size_t data)
  {
    const std::optional<std::size_t> plain = lastPlainLine(data);
    const std::optional<std::size_t> comment = lastBefore(data, true);
    const bool spaced = sample_.dialect.delimiter == ' ';
    const bool plainNames = namesColumns(plain) && !labelledNames(records_[*plain].text) &&
                            !hasWord(records_[*plain].text.substr(0, 5), "zone");
    if (!plainNames && takeLabelledHeader(data))
    {
      return data;
    }
    const std::optional<std::size_t> earlier = plain ? lastBefore(*plain, false) : std::nullopt;
    if (namesColumns(earlier) &&
        (format_.unitsRow == Presence::Present ||
         (!namesColumns(plain) && (!spaced || countNumbersAndTexts(records_[*plain]).first > 0))))
    {
      takeHeader(*earlier);
      return *plain;
    }
    // In a space-separated file a title can have as many words as there are columns. If a later
    // comment also fits the columns and is shorter, the comment is the likelier header.
    const bool commentIsShorter = spaced && plain && namesColumns(comment) && *comment > *plain &&
                                  records_[*comment].text.size() < records_[*plain].text.size();
    if (namesColumns(plain) && !commentIsShorter)
    {
      takeHeader(*plain);
    }
    else if (namesColumns(comment))
    {
      takeHeader(*comment);
    }
    else if (plain && !spaced && records_[*plain].usedFields() > 1)
    {
      throw ReadError(
          records_[*plain].start.line,
          "has " + std::to_string(records_[*plain].usedFields()) +
              " cells, but the rows below it have " + std::to_string(sample_.width) +
              marked(", so it is no header for them. If it is a title, set {SkipLines}; if numbers "
                     "have decimal commas, save the file with semicolons."));
    }
    return data;
  }

  const TextSample& sample_;
  const Format& format_;
  const std::vector<Record>& records_;
  std::vector<bool> numeric_;
  /// The number of columns up to the last that has data.
  std::size_t usedColumns_ = 0;
  std::vector<VectorColumns> vectors_;
  Layout layout_;
};

} // namespace

Layout findLayout(const TextSample& sample, const Format& format)
{
  return LayoutFinder(sample, format).find();
}

} // namespace spline::text
