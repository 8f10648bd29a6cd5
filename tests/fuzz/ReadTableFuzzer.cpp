// A fuzz target that checks two properties. Reading any bytes as a table or as a map file either
// returns a well-formed result or throws ReadError. Any text that is written to a table is read
// back unchanged.
#include "engine/reading/delimited/EncodingDetection.h"
#include "engine/reading/delimited/Table.h"
#include "engine/reading/delimited/Writing.h"
#include "engine/reading/maps/MapFile.h"

#include <cstdlib>
#include <sstream>

using namespace spline::text;

namespace
{

void read(const std::string& bytes, const Format& format)
{
  try
  {
    const Table table = readTable(bytes, format);
    for (const Column& column : table.columns)
    {
      if (column.name.empty() ||
          column.reals.size() + column.integers.size() + column.texts.size() !=
              table.rows * column.components)
      {
        std::abort();
      }
    }
  }
  catch (const ReadError&)
  {
    return;
  }
}

void readAsMap(const std::string& bytes)
{
  try
  {
    const spline::engine::MapFile file = spline::engine::readMapFile(bytes, "");
    const spline::engine::Table table = asTable(file);
    for (const spline::engine::Array& column : table.columns.arrays())
    {
      if (column.name.empty() || column.tuples != static_cast<std::size_t>(file.offsets.back()))
      {
        std::abort();
      }
    }
  }
  catch (const ReadError&)
  {
    return;
  }
}

void writeAndRead(const std::string& text)
{
  if (text.empty() || text.find('\0') != std::string::npos ||
      findInvalidUtf8Byte(text) != std::string::npos)
  {
    return;
  }
  const std::vector<std::string> cells{text, text.substr(text.find('\n') + 1), text};
  const spline::List<double> numbers{0.5, 1, 1e300};
  const std::int64_t indices[] = {0, 1, 2};
  std::ostringstream file;
  writeTable(
      file,
      {{"note", IndexedTexts{cells.data(), indices}}, {"x", numbers.data()}, {"y", numbers.data()}},
      cells.size(), {text.size() % 2 == 0 ? ',' : '\t'}, false);
  const Table table = readTable(file.str(), {});
  if (table.columns.size() != 3 || table.columns[0].texts != cells ||
      table.columns[2].reals != numbers)
  {
    std::abort();
  }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
  const std::string bytes(data, data + size);
  read(bytes, {});
  readAsMap(bytes);
  writeAndRead(bytes);
  // The format settings are derived from the input's length and not from its bytes, so that every
  // input is also an ordinary file that can be opened by itself.
  read(bytes, {"",
               static_cast<Delimiter>(size % 6),
               static_cast<DecimalMark>(size / 6 % 3),
               size / 162 % 3,
               static_cast<Presence>(size / 18 % 3),
               static_cast<Presence>(size / 54 % 3),
               {"#"},
               {}});
  return 0;
}
