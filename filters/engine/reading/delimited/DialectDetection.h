#pragma once

#include "Records.h"

namespace spline::text
{

/// The first records of a text, split with one candidate dialect, and the counts by which the
/// candidates are compared.
struct TextSample
{
  Dialect dialect;
  std::vector<Record> records;
  /// `width` is the number of fields in the rows that hold most of the numbers. The next four
  /// counts cover only the rows of that width.
  std::size_t width = 0;
  std::size_t rows = 0;
  std::size_t numericRows = 0;
  std::size_t numbers = 0;
  std::size_t texts = 0;
  /// The number of cells, in rows of any width, that are enclosed in quotes, and the number that
  /// only start or end with a quote. The second kind suggests a wrong delimiter.
  std::size_t quoted = 0;
  std::size_t halfQuoted = 0;
  /// The position just after the last sampled record.
  Position end;
};

/// Samples the start of a text, after the format's `skipLines` and any "sep=" line as Excel writes
/// it. If neither the format nor that line names a delimiter, the one that yields the most numbers
/// in rows of equal width is chosen.
TextSample takeSample(std::string_view text, const Format& format);

/// Returns the delimiter's name for a message, such as "commas".
const char* describeDelimiter(char delimiter);

} // namespace spline::text
