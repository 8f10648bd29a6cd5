// Any bytes give a well-formed table or a ReadError.
#include "../../filters/text/Table.h"

#include <cstdlib>

using namespace splinevtk::text;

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

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
  const std::string bytes(data, data + size);
  read(bytes, {});
  // The length picks the overrides, so that an input is also a plain file.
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
