#include "PathCollector.h"
#include "engine/reading/delimited/Decoding.h"
#include "engine/support/reporting/Wording.h"
#include "engine/support/text/Words.h"

#include <algorithm>

namespace spline::engine
{
namespace
{

using text::ReadError;

/// Returns the encoding named in the XML declaration. Returns "" if there is none, or if it is a
/// UTF encoding, which decode() detects from the bytes.
std::string declaredEncoding(std::string_view bytes)
{
  const std::string_view declaration =
      bytes.substr(0, 5) == "<?xml" ? bytes.substr(0, bytes.find('>')) : "";
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos)
  {
    return "";
  }
  const std::string name(
      declaration.substr(open + 1, declaration.find(declaration[open], open + 1) - open - 1));
  return text::lowerCase(name).rfind("utf", 0) == 0 ? "" : name;
}

/// Limits the nesting depth, so that the recursive readers cannot overflow the stack. Real files
/// are about a dozen elements deep.
// NOLINTNEXTLINE(misc-no-recursion): it throws at the limit
void requireShallow(pugi::xml_node element, int depth = 0)
{
  constexpr int maxDepth = 100;
  if (depth > maxDepth)
  {
    throw MapError{element, "is nested more than " + std::to_string(maxDepth) + " elements deep."};
  }
  for (const pugi::xml_node child : element)
  {
    requireShallow(child, depth + 1);
  }
}

MapFile collect(const pugi::xml_document& document)
{
  requireShallow(document);
  const pugi::xml_node root = document.document_element();
  const bool isGpx = localName(root) == "gpx";
  PathCollector lines;
  PathCollector singlePoints;
  // Files that were concatenated have several root elements.
  for (const pugi::xml_node node : document)
  {
    // pugixml does not expand custom entities, so their text would be lost without notice.
    if (node.type() == pugi::node_doctype &&
        std::string_view(node.value()).find("<!ENTITY") != std::string_view::npos)
    {
      throw MapError{
          node,
          "declares an entity, and entities are never expanded. Write its text in its place."};
    }
    if (node.type() == pugi::node_element)
    {
      if (isGpx ? localName(node) != "gpx" : !text::isOneOf(localName(node), "kml Document Folder"))
      {
        throw MapError{
            node,
            "begins the element '" + std::string(node.name()) +
                "', so this is neither GPX nor KML. Export the track as one of those, or as CSV."};
      }
      (isGpx ? collectGpx : collectKml)(node, lines, singlePoints);
    }
  }
  singlePoints.finishPath();
  const bool hasLines = lines.pointCount() > 0;
  if (!hasLines && singlePoints.pointCount() == 0)
  {
    throw ReadError(
        "it holds no track, route, line or point. Links to other files are not followed.");
  }
  MapFile file = (hasLines ? lines : singlePoints).finish(isGpx ? "GPX" : "KML");
  const std::string points =
      counted(singlePoints.pointCount(), isGpx ? "waypoint" : "single point");
  file.description =
      file.format + ", " +
      (!hasLines ? points + " as one path"
                 : counted(file.offsets.size() - 1, "path") +
                       (singlePoints.pointCount() > 0 ? ", " + points + " left out" : ""));
  return file;
}

} // namespace

bool isMapFile(const std::string& name, std::string_view bytes)
{
  // Keep only visible ASCII characters. This drops white space, a byte-order mark and the zero
  // bytes of UTF-16.
  std::string start;
  for (const char c : bytes.substr(0, 100))
  {
    start.append(static_cast<unsigned char>(c) > ' ' && static_cast<unsigned char>(c) < 128 ? 1 : 0,
                 c);
  }
  return text::isOneOf(text::lowerCase(name.substr(std::min(name.rfind('.'), name.size()))),
                       ".gpx .kml .kmz") ||
         start.rfind("<?xml", 0) == 0 || text::isOneOf(start.substr(0, 4), "<gpx <kml");
}

MapFile readMapFile(std::string bytes, const std::string& encoding)
{
  if (bytes.rfind("PK\3\4", 0) == 0 || bytes.rfind("\x1F\x8B", 0) == 0)
  {
    throw ReadError("it is compressed. Unpack it first.");
  }
  std::vector<Message> warnings;
  text::decode(bytes, encoding.empty() ? declaredEncoding(bytes) : encoding, warnings);
  const auto lineAt = [&](std::ptrdiff_t offset)
  {
    const auto end = bytes.begin() + std::clamp<std::ptrdiff_t>(
                                         offset, 0, static_cast<std::ptrdiff_t>(bytes.size()));
    return static_cast<std::size_t>(1 + std::count(bytes.begin(), end, '\n'));
  };
  pugi::xml_document document;
  // White space between two comments is kept, because it may separate two coordinates.
  const pugi::xml_parse_result parsed = document.load_buffer(
      bytes.data(), bytes.size(), pugi::parse_default | pugi::parse_doctype | pugi::parse_ws_pcdata,
      pugi::encoding_utf8);
  if (parsed.status == pugi::status_out_of_memory)
  {
    throw std::bad_alloc();
  }
  if (!parsed)
  {
    throw ReadError(lineAt(parsed.offset),
                    "is not well-formed XML (" + text::lowerCase(parsed.description()) +
                        "). The file may be cut short, or not be GPX or KML.");
  }
  try
  {
    MapFile file = collect(document);
    file.warnings.insert(file.warnings.begin(), warnings.begin(), warnings.end());
    return file;
  }
  catch (const MapError& error)
  {
    throw ReadError(lineAt(error.element.offset_debug()), error.cause);
  }
}

Table asTable(const MapFile& file)
{
  std::vector<Id> paths;
  for (std::size_t path = 0; path + 1 < file.offsets.size(); ++path)
  {
    paths.resize(file.offsets[path + 1], static_cast<Id>(path));
  }
  Table table{
      file.coordinates, FieldData({textArray(mapFormatName, {{file.format}})}), {}, {}, "path"};
  table.columns.add(adopt({table.pathColumn, Type::Int64}, paths));
  for (const auto& [fields, prefix] :
       {std::pair(file.pointData, "point_"), std::pair(file.pathData.select(paths), "path_")})
  {
    for (Array column : fields.arrays())
    {
      while (table.columns.find(column.name) != nullptr)
      {
        column.name.insert(0, prefix);
      }
      table.columns.add(column);
    }
  }
  return table;
}

} // namespace spline::engine
