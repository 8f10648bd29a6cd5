#include "TableFiles.h"

#include "engine/reading/delimited/Table.h"
#include "engine/reading/delimited/Writing.h"
#include "engine/reading/maps/MapFile.h"
#include "engine/support/arrays/Ghosts.h"
#include "engine/values/columns/CoordinateColumns.h"

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <numeric>

namespace spline::engine
{
namespace
{

std::string lastSystemError()
{
  return std::generic_category().message(errno) + ".";
}

std::string readFile(const std::string& name)
{
  const std::filesystem::path path = std::filesystem::u8path(name);
  std::error_code failure;
  if (std::filesystem::is_directory(path, failure))
  {
    throw text::ReadError("it is a folder. Set FileName to a file.");
  }
  std::ifstream file(path, std::ios::binary);
  if (!file)
  {
    throw text::ReadError(lastSystemError());
  }
  const std::uintmax_t size = std::filesystem::file_size(path, failure);
  std::string bytes(failure ? 0 : size, '\0');
  if (!file.read(bytes.data(), static_cast<std::streamsize>(bytes.size())) || file.peek() != EOF)
  {
    throw text::ReadError(
        "its size changed while it was read, or it is no ordinary file. Read a copy of it.");
  }
  return bytes;
}

Array takeValues(text::Column& column)
{
  const int components = static_cast<int>(column.components);
  switch (column.type)
  {
  case text::Column::Type::Real:
    return adopt({column.name, Type::Double, components}, std::move(column.reals));
  case text::Column::Type::Signed:
    return adopt({column.name, Type::Int64}, std::move(column.integers));
  case text::Column::Type::Unsigned:
    return adopt({column.name, Type::UInt64}, std::move(column.integers));
  default:
    return textArray(column.name, {std::move(column.texts)});
  }
}

/// Converts a numeric array to the 64-bit type that the writer accepts for it.
Array widened(const Array& array)
{
  if (array.isText() || array.type == Type::UInt64)
  {
    return array;
  }
  return converted(array, array.isReal() ? Type::Double : Type::Int64);
}

text::ColumnView viewOf(const Array& array, int component)
{
  text::ColumnView view{array.name + (array.components > 1 ? ":" + std::to_string(component) : ""),
                        {},
                        static_cast<std::size_t>(array.components)};
  switch (array.type)
  {
  case Type::Double:
    view.values = array.values<const double>() + component;
    break;
  case Type::UInt64:
    view.values = array.values<const std::uint64_t>() + component;
    break;
  case Type::Text:
    view.values = text::IndexedTexts{array.texts->values.data(), array.values<Id>() + component};
    break;
  default:
    view.values = array.values<const std::int64_t>() + component;
  }
  return view;
}

/// Loads the file in the FileName option and returns read(name, bytes). The file's name is added to
/// any ReadError.
template <class Read>
auto readNamedFile(const Options& options, const Read& read)
{
  const std::string& name = options.text("FileName");
  if (name.empty())
  {
    throw Error("FileName is not set.");
  }
  try
  {
    return read(name, readFile(name));
  }
  catch (const text::ReadError& error)
  {
    throw Error("Cannot read " + name + ": " + error.message());
  }
}

std::vector<Warning> warningsIn(const std::string& name, const char* separator,
                                const std::vector<Message>& messages)
{
  std::vector<Warning> warnings;
  warnings.reserve(messages.size());
  for (const Message& message : messages)
  {
    warnings.push_back({WarningKind::Reading, Message("In ") + name + separator + message});
  }
  return warnings;
}

TableFile fromText(const std::string& name, text::Table table)
{
  std::vector<Array> columns;
  for (text::Column& column : table.columns)
  {
    Array& array = columns.emplace_back(takeValues(column));
    array.unit = column.unit;
    array.aliases = column.aliases;
  }
  return {{FieldData(std::move(columns)), {}, table.blockStarts},
          table.style,
          table.description,
          warningsIn(name, ", ", table.warnings)};
}

/// Returns the column with NaN for each of the `markers`, so integers may become doubles.
Array withoutMarkers(const Array& column, const std::vector<double>& markers)
{
  if (column.isText() || markers.empty())
  {
    return column;
  }
  Array reals = converted(column, Type::Double);
  bool found = false;
  bool losesDigits = false;
  for (double& value : Span<double>(reals.values<double>(), reals.valueCount()))
  {
    const bool isMarker = std::find(markers.begin(), markers.end(), value) != markers.end();
    found = found || isMarker;
    losesDigits = losesDigits || (!isMarker && !column.isReal() && std::abs(value) >= 0x1p53);
    value = isMarker ? std::nan("") : value;
  }
  if (found && losesDigits)
  {
    throw text::ReadError(
        "'" + column.name +
        marked("' has one of the {MissingValues} among integers that are too long "
               "for a column with missing values. List it in {TextColumns}."));
  }
  return found ? reals : column;
}

TableFile withoutMarkers(TableFile file, const std::vector<double>& markers)
{
  std::vector<Array> columns;
  for (const Array& column : file.table.columns.arrays())
  {
    columns.push_back(withoutMarkers(column, markers));
  }
  file.table.columns = FieldData(std::move(columns));
  return file;
}

Dataset linesOf(const MapFile& file)
{
  std::vector<const Array*> axes;
  for (const Array& axis : file.coordinates.arrays())
  {
    axes.push_back(&axis);
  }
  std::vector<Id> ids(file.coordinates.size());
  std::iota(ids.begin(), ids.end(), 0);
  const Array noIds{"", Type::Int64};
  // An empty list of vertex cells comes first, to match the layout of the curve filters' output.
  return {readCoordinates(axes, false),
          {{CellType::Vertex, adopt(noIds, std::vector<Id>{0}), allocated(noIds)},
           {CellType::PolyLine, adopt(noIds, file.offsets), adopt(noIds, std::move(ids))}},
          file.pointData,
          file.pathData,
          FieldData({textArray(mapFormatName, {{file.format}})})};
}

} // namespace

TableFile readTableFile(const Options& options, Execution& execution)
{
  const text::Format format = readFormat(options);
  const std::vector<double>& markers = options.numbers("MissingValues");
  return readNamedFile(
      options,
      [&](const std::string& name, std::string bytes) -> TableFile
      {
        if (isMapFile(name, bytes))
        {
          const MapFile map = readMapFile(std::move(bytes), format.encoding);
          return withoutMarkers(
              {asTable(map), {}, map.description, warningsIn(name, ": ", map.warnings)}, markers);
        }
        const auto progress = [&](double fraction) { execution.advance(0.9 * fraction); };
        return withoutMarkers(fromText(name, text::readTable(std::move(bytes), format, progress,
                                                             execution.executor())),
                              markers);
      });
}

LineFile readLineFile(const Options& options)
{
  return readNamedFile(
      options,
      [&](const std::string& name, std::string bytes) -> LineFile
      {
        const MapFile map = readMapFile(std::move(bytes), options.text("Encoding"));
        return {linesOf(map), map.description, warningsIn(name, ": ", map.warnings)};
      });
}

void writeTableFile(const std::string& name, const Table& table, Execution& execution)
{
  const FieldData& columns = table.columns;
  std::vector<Array> arrays;
  std::vector<text::ColumnView> views;
  for (const Array& column : requireTable(columns).arrays())
  {
    arrays.push_back(widened(column));
    for (int component = 0; component < column.components; ++component)
    {
      views.emplace_back(viewOf(arrays.back(), component)).unit = column.unit;
    }
  }
  const std::filesystem::path path = std::filesystem::u8path(name);
  std::ofstream file(path, std::ios::binary);
  const std::optional<text::Style> style = styleIn(table.fieldData);
  text::writeTable(
      file, views, columns.size(),
      style.value_or(text::Style{path.extension() == ".tsv" ? '\t' : ','}), style.has_value(),
      table.blockStarts, [&](double fraction) { execution.advance(fraction); },
      execution.executor());
  file.close();
  if (!file)
  {
    throw Error("Cannot write the table: " + lastSystemError());
  }
}

} // namespace spline::engine
