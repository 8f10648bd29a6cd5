#include "DialectDetection.h"

#include "engine/support/text/Cell.h"

#include <map>

namespace spline::text
{
namespace
{

constexpr std::size_t maxSampleRows = 1000;
constexpr std::size_t maxSampleFields = 100'000;
constexpr std::size_t maxCommentRun = 8;

void readRecords(RecordReader& reader, TextSample& sample)
{
  std::size_t rows = 0;
  std::size_t fields = 0;
  std::size_t comments = 0;
  sample.end = reader.position();
  try
  {
    for (Record record; rows < maxSampleRows && fields < maxSampleFields && reader.next(record);)
    {
      comments = record.comment ? comments + 1 : 0;
      if (comments > maxCommentRun)
      {
        // Only the last few comments of a run can hold the column names, so drop the oldest.
        sample.records.erase(sample.records.end() - maxCommentRun);
      }
      rows += record.comment ? 0 : 1;
      fields += record.fields.size();
      sample.records.push_back(record);
      sample.end = reader.position();
    }
  }
  catch (const UnclosedQuote&)
  {
    // A wrong delimiter can cause this error. If the delimiter is right, the error is reported
    // later, when the rows are read.
    return;
  }
}

TextSample sampleWithDialect(std::string_view text, Position start, Dialect dialect,
                             const Format& format)
{
  TextSample sample;
  sample.dialect = dialect;
  RecordReader reader(text, start, dialect, format.commentPrefixes);
  readRecords(reader, sample);

  struct Tally
  {
    std::size_t rows, numericRows, numbers, texts;
  };
  std::map<std::size_t, Tally> byWidth;
  for (const Record& record : sample.records)
  {
    if (record.comment)
    {
      continue;
    }
    Tally& tally = byWidth[record.fields.size()];
    ++tally.rows;
    std::size_t numbers = 0;
    std::size_t texts = 0;
    for (const Field& field : record.fields)
    {
      const Cell cell = parseCell(field.text, format.decimalMark);
      numbers += cell.isNumber() ? 1 : 0;
      texts += cell.kind == Cell::Kind::Text ? 1 : 0;
      sample.quoted += field.quoted ? 1 : 0;
      const bool half = !field.quoted && !field.text.empty() &&
                        (field.text.front() == '"' || field.text.back() == '"');
      sample.halfQuoted += half ? 1 : 0;
    }
    tally.numericRows += numbers > 0 ? 1 : 0;
    tally.numbers += numbers;
    tally.texts += numbers > 0 ? texts : 0; // a header's texts do not count
  }
  for (const auto& [width, tally] : byWidth)
  {
    if (std::pair(tally.numbers, tally.rows) > std::pair(sample.numbers, sample.rows))
    {
      sample.width = width;
      sample.rows = tally.rows;
      sample.numericRows = tally.numericRows;
      sample.numbers = tally.numbers;
      sample.texts = tally.texts;
    }
  }
  return sample;
}

TextSample sampleWithDelimiter(std::string_view text, Position start, char delimiter,
                               const Format& format)
{
  TextSample plain = sampleWithDialect(text, start, {delimiter, false}, format);
  if (text.substr(0, plain.end.offset).find_first_of("([") == std::string_view::npos)
  {
    return plain;
  }
  // Brackets are read as vectors only if that yields more numbers or fewer texts and loses no
  // numeric row. A label such as (1 2) in only some rows then stays a label.
  TextSample vectors = sampleWithDialect(text, start, {delimiter, true}, format);
  const bool better =
      vectors.numericRows >= plain.numericRows &&
      std::pair(vectors.numbers, plain.texts) > std::pair(plain.numbers, vectors.texts);
  return better ? std::move(vectors) : std::move(plain);
}

/// Whether the delimiter of `sample` splits quoted cells that the delimiter of `other` keeps whole.
/// The extra numbers that `sample` finds are then only pieces of quoted text.
bool splitsQuotedCellsOf(const TextSample& sample, const TextSample& other)
{
  return sample.halfQuoted > 0 && other.halfQuoted == 0 && other.quoted > 0 && other.numbers > 0;
}

TextSample guessDelimiter(std::string_view text, Position start, const Format& format)
{
  TextSample best;
  // On a tie the earlier delimiter wins. The comma is last because it may be a decimal mark.
  for (const char delimiter : {'\t', ';', '|', ','})
  {
    TextSample sample = sampleWithDelimiter(text, start, delimiter, format);
    if (sample.width > 1 && (best.width == 0 || splitsQuotedCellsOf(best, sample) ||
                             (sample.numbers > best.numbers && !splitsQuotedCellsOf(sample, best))))
    {
      best = std::move(sample);
    }
  }
  // Spaces also occur inside labels, so they win only with more numbers and also either fewer text
  // cells or more rows.
  TextSample spaced = sampleWithDelimiter(text, start, ' ', format);
  const bool better = spaced.numbers > best.numbers && !splitsQuotedCellsOf(spaced, best) &&
                      (spaced.texts < best.texts || spaced.rows > best.rows);
  // Repeated tabs that only align the columns produce empty cells. Splitting at runs of white space
  // then finds the same rows and numbers in fewer columns.
  const bool aligned = best.dialect.delimiter == '\t' && spaced.width < best.width &&
                       spaced.rows == best.rows && spaced.numbers == best.numbers;
  return best.width == 0 || better || aligned ? std::move(spaced) : std::move(best);
}

/// Returns the delimiter that a line such as "sep=;" declares, or zero for any other line.
char declaredDelimiter(std::string_view line)
{
  line.remove_prefix(line.substr(0, 1) == "\"" ? 1 : 0);
  const std::string_view word = line.substr(0, 4);
  return line.size() > 4 && (word == "sep=" || word == "SEP=" || word == "Sep=") ? line[4] : '\0';
}

} // namespace

TextSample takeSample(std::string_view text, const Format& format)
{
  RecordReader lines(text, {}, {}, format.commentPrefixes);
  char delimiter = declaredDelimiter(RecordReader(lines).takeLine());
  const std::size_t skipped = std::max<std::size_t>(format.skipLines, delimiter != '\0' ? 1 : 0);
  for (std::size_t i = 0; i < skipped && !lines.done(); ++i)
  {
    lines.takeLine();
  }
  if (format.delimiter != Delimiter::Automatic)
  {
    delimiter = ",;\t |"[static_cast<int>(format.delimiter) - 1];
  }
  return delimiter != '\0' ? sampleWithDelimiter(text, lines.position(), delimiter, format)
                           : guessDelimiter(text, lines.position(), format);
}

const char* describeDelimiter(char delimiter)
{
  switch (delimiter)
  {
  case ',':
    return "commas";
  case ';':
    return "semicolons";
  case '\t':
    return "tabs";
  case ' ':
    return "spaces";
  case '|':
    return "vertical bars";
  default:
    return "the character in the sep= line";
  }
}

} // namespace spline::text
