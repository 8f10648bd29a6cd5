#include "PathCollector.h"

#include "engine/support/text/Cell.h"
#include "engine/support/text/Words.h"

#include <algorithm>

namespace spline::engine
{
namespace
{

/// XML has no decimal commas and no separators of thousands, so a cell with a comma is text.
text::Cell cellOf(std::string_view value)
{
  return value.find(',') == std::string_view::npos
             ? text::parseCell(value, text::DecimalMark::Point)
             : text::Cell{text::Cell::Kind::Text, 0};
}

/// Returns a column whose row i has texts[indices[i]], as a number if all the rows are numbers.
Array asColumn(const std::string& name, const std::vector<std::string>& texts,
               std::vector<Id> indices)
{
  const bool isLabel =
      text::isOneOf(name, "name Name cmt desc description sym type src fix link time");
  const bool isCount = text::isOneOf(name, "track_fid track_seg_id route_fid sat dgpsid");
  std::vector<double> numbers;
  bool whole = true;
  for (const Id index : indices)
  {
    const std::string& value = texts[index];
    const text::Cell cell = cellOf(value);
    // As a double, a label such as 007 or a long serial number would lose digits.
    const bool losesDigits =
        (value.size() > 1 && value[0] == '0' && text::isDigit(value[1])) ||
        (cell.kind != text::Cell::Kind::Real && std::abs(cell.real) >= text::exactIntegerLimit);
    if (isLabel || cell.kind == text::Cell::Kind::Text || losesDigits)
    {
      Array column = adopt({name, Type::Text}, std::move(indices));
      column.texts = std::make_shared<Texts>(Texts{texts});
      return column;
    }
    numbers.push_back(cell.real);
    whole = whole && cell.isInteger();
  }
  Array column = adopt({name}, std::move(numbers));
  // Both formats define these in degrees. Without a unit, small values would be taken for radians.
  column.unit = text::isOneOf(name, "course magvar heading tilt roll") ? "deg" : "";
  return isCount && whole ? converted(column, Type::Int64) : column;
}

} // namespace

std::string_view localName(pugi::xml_node element)
{
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

std::string textOf(pugi::xml_node element)
{
  // An XML comment or a CDATA section splits the text into several nodes.
  std::string text;
  for (const pugi::xml_node child : element)
  {
    text += child.value();
  }
  constexpr const char* space = " \t\r\n";
  text.erase(text.find_last_not_of(space) + 1);
  return text.erase(0, text.find_first_not_of(space));
}

pugi::xml_node childNamed(pugi::xml_node element, std::string_view name)
{
  return element.find_child([name](pugi::xml_node child) { return localName(child) == name; });
}

double numberIn(std::string_view text, const char* what, pugi::xml_node element)
{
  const text::Cell cell = cellOf(text);
  if (cell.kind == text::Cell::Kind::Text || !std::isfinite(cell.real))
  {
    throw MapError{element, std::string("has the ") + what + " '" + text::excerpt(text) +
                                "', which is no number."};
  }
  return cell.real;
}

double heightIn(std::string_view text, pugi::xml_node element)
{
  return cellOf(text).kind == text::Cell::Kind::Missing || text::lowerCase(text) == "nan"
             ? std::nan("")
             : numberIn(text, "height", element);
}

void Fields::set(std::size_t row, const std::string& name, const std::string& value,
                 pugi::xml_node element)
{
  // Each field takes memory for every row, so their number is limited.
  constexpr std::size_t maxFields = 500;
  for (int repeat = 1; !value.empty(); ++repeat)
  {
    const std::string numbered =
        repeat == 1 && !name.empty() ? name : name + "_" + std::to_string(repeat);
    const std::size_t index = indexByName_.emplace(numbered, fields_.size()).first->second;
    if (index == maxFields)
    {
      throw MapError{element,
                     "brings the number of named values past " + std::to_string(maxFields) + "."};
    }
    if (index == fields_.size())
    {
      fields_.push_back({numbered});
    }
    Field& field = fields_[index];
    field.indices.resize(std::max(field.indices.size(), row + 1));
    if (field.indices[row] == 0)
    {
      if (field.texts.back() != value)
      {
        field.texts.push_back(value);
      }
      field.indices[row] = static_cast<Id>(field.texts.size()) - 1;
      return;
    }
  }
}

FieldData Fields::asColumns(std::size_t rows) const
{
  std::vector<Array> columns;
  for (const Field& field : fields_)
  {
    std::vector<Id> indices = field.indices;
    indices.resize(rows);
    columns.push_back(asColumn(field.name, field.texts, std::move(indices)));
  }
  return FieldData(std::move(columns));
}

std::size_t PathCollector::addPoint(const Vec3& degrees, pugi::xml_node element)
{
  if (std::abs(degrees.x) > 360 || std::abs(degrees.y) > 90)
  {
    throw MapError{element, "has the longitude " + toText(degrees.x) + " and the latitude " +
                                toText(degrees.y) + ", which is not a position on the Earth."};
  }
  points_.push_back(degrees);
  return points_.size() - 1;
}

std::optional<std::size_t> PathCollector::finishPath()
{
  if (offsets_.back() == static_cast<Id>(points_.size()))
  {
    return std::nullopt;
  }
  offsets_.push_back(static_cast<Id>(points_.size()));
  return offsets_.size() - 2;
}

void PathCollector::fillHeights(MapFile& file)
{
  const auto hasHeight = [](const Vec3& point) { return !std::isnan(point.z); };
  std::size_t filled = 0;
  std::size_t pathsWithoutHeights = 0;
  for (std::size_t path = 0; path + 1 < offsets_.size(); ++path)
  {
    Vec3* const begin = points_.data() + offsets_[path];
    Vec3* const end = points_.data() + offsets_[path + 1];
    for (Vec3* first = std::find_if_not(begin, end, hasHeight); first != end;
         first = std::find_if_not(first, end, hasHeight))
    {
      Vec3* const last = std::find_if(first, end, hasHeight);
      const double after = last != end ? last->z : first != begin ? first[-1].z : 0;
      const double before = first != begin ? first[-1].z : after;
      for (Vec3* point = first; point != last; ++point)
      {
        point->z = before + (after - before) * static_cast<double>(point - first + 1) /
                                static_cast<double>(last - first + 1);
      }
      pathsWithoutHeights += first == begin && last == end ? 1 : 0;
      filled += first == begin && last == end ? 0 : last - first;
    }
  }
  if (filled > 0)
  {
    file.warnings.emplace_back("Took the height from the neighbouring points for " +
                               std::to_string(filled) +
                               " of the track's points, which have no height.");
  }
  if (pathsWithoutHeights > 0)
  {
    file.warnings.emplace_back("Put " + std::to_string(pathsWithoutHeights) +
                               " of the paths, which have no heights, at sea level.");
  }
}

MapFile PathCollector::finish(const char* format)
{
  MapFile file{format,
               {},
               pointFields.asColumns(points_.size()),
               pathFields.asColumns(offsets_.size() - 1),
               offsets_,
               {},
               {}};
  const auto addAxis = [&](const char* name, double Vec3::*axis)
  {
    std::transform(points_.begin(), points_.end(),
                   file.coordinates.addDoubles(name, 1, points_.size(), {}),
                   [axis](const Vec3& point) { return point.*axis; });
  };
  addAxis("longitude", &Vec3::x);
  addAxis("latitude", &Vec3::y);
  if (std::any_of(points_.begin(), points_.end(),
                  [](const Vec3& point) { return !std::isnan(point.z); }))
  {
    fillHeights(file);
    addAxis(heightNameIn(format), &Vec3::z);
  }
  return file;
}

} // namespace spline::engine
