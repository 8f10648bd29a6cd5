#include "PathCollector.h"
#include "engine/support/text/Cell.h"
#include "engine/support/text/Words.h"

#include <cmath>

namespace spline::engine
{
namespace
{

using Words = std::vector<std::string_view>;
constexpr std::string_view space = " \t\r\n";

/// Splits text at any of the separators, and drops empty parts.
Words split(std::string_view text, std::string_view separators)
{
  Words words;
  for (std::size_t at = text.find_first_not_of(separators); at != std::string_view::npos;)
  {
    const std::size_t end = text.find_first_of(separators, at);
    words.push_back(text.substr(at, end - at));
    at = text.find_first_not_of(separators, end);
  }
  return words;
}

/// Returns whether a geometry, or one that contains it, says that its heights are to be ignored.
/// KML also implies that where there is no altitudeMode, but GPS exports have true heights there.
bool isClamped(pugi::xml_node geometry)
{
  for (; !geometry.empty() && !text::isOneOf(localName(geometry), "Placemark MultiGeometry");
       geometry = geometry.parent())
  {
    if (const pugi::xml_node mode = childNamed(geometry, "altitudeMode"); !mode.empty())
    {
      return text::isOneOf(textOf(mode), "clampToGround clampToSeaFloor");
    }
  }
  return false;
}

std::size_t addPoint(const Words& numbers, std::string_view tuple, pugi::xml_node element,
                     bool clamped, PathCollector& to)
{
  if (numbers.size() < 2 || numbers.size() > 3)
  {
    throw MapError{element, "begins coordinates among which '" + text::excerpt(tuple) +
                                "' is no longitude and latitude, with or without a height."};
  }
  return to.addPoint({numberIn(numbers[0], "longitude", element),
                      numberIn(numbers[1], "latitude", element),
                      heightIn(numbers.size() == 3 && !clamped ? numbers[2] : "", element)},
                     element);
}

void addCoordinates(pugi::xml_node geometry, PathCollector& to)
{
  const pugi::xml_node element = childNamed(geometry, "coordinates");
  // White space separates the points, except next to a comma, where it is removed.
  std::string text;
  const std::string given = textOf(element);
  for (const std::string_view word : split(given, space))
  {
    text.append(text.empty() || text.back() == ',' || word.front() == ',' ? "" : " ").append(word);
  }
  const bool clamped = isClamped(geometry);
  for (const std::string_view tuple : split(text, " "))
  {
    const bool hasGap = tuple.front() == ',' || tuple.find(",,") != std::string_view::npos;
    addPoint(hasGap ? Words() : split(tuple, ","), tuple, element, clamped, to);
  }
}

/// Returns the text of each child element with the given local name.
std::vector<std::string> textsNamed(pugi::xml_node parent, std::string_view name)
{
  std::vector<std::string> texts;
  for (const pugi::xml_node child : parent)
  {
    if (localName(child) == name)
    {
      texts.push_back(textOf(child));
    }
  }
  return texts;
}

/// Calls visit(element) for each Data, SimpleData and SimpleArrayData of an element.
template <class Visit>
void forExtendedData(pugi::xml_node owner, const Visit& visit)
{
  for (const pugi::xml_node entry : childNamed(owner, "ExtendedData"))
  {
    visit(entry);
    for (const pugi::xml_node inner : localName(entry) == "SchemaData" ? entry : pugi::xml_node())
    {
      visit(inner);
    }
  }
}

/// Reads a gx:Track, which has a list of positions and parallel lists of times, angles and other
/// values.
void addTrack(pugi::xml_node track, PathCollector& to)
{
  const std::size_t first = to.pointCount();
  const bool clamped = isClamped(track);
  for (const pugi::xml_node child : track)
  {
    if (localName(child) == "coord")
    {
      // KML marks a missing position with an empty coord element.
      const std::string tuple = textOf(child);
      const double none = std::nan("");
      tuple.empty() ? to.addPoint({none, none, none}, child)
                    : addPoint(split(tuple, space), tuple, child, clamped, to);
    }
  }
  const auto listOf = [&](pugi::xml_node parent, const char* name)
  {
    std::vector<std::string> list = textsNamed(parent, name);
    if (!list.empty() && list.size() != to.pointCount() - first)
    {
      throw MapError{parent, "begins a list of " + std::to_string(list.size()) + " '" + name +
                                 "' for a track of " + std::to_string(to.pointCount() - first) +
                                 " points."};
    }
    return list;
  };
  const auto addField = [&](const std::string& name, const std::vector<std::string>& values)
  {
    for (std::size_t i = 0; i < values.size(); ++i)
    {
      to.pointFields.set(first + i, name, values[i], track);
    }
  };
  addField("time", listOf(track, "when"));
  const std::vector<std::string> angles = listOf(track, "angles");
  for (std::size_t i = 0; i < angles.size(); ++i)
  {
    const char* const names[] = {"heading", "tilt", "roll"};
    const Words words = split(angles[i], space);
    for (std::size_t axis = 0; axis < std::min<std::size_t>(words.size(), 3); ++axis)
    {
      to.pointFields.set(first + i, names[axis], std::string(words[axis]), track);
    }
  }
  forExtendedData(track,
                  [&](pugi::xml_node entry)
                  {
                    if (localName(entry) == "SimpleArrayData")
                    {
                      addField(entry.attribute("name").value(), listOf(entry, "value"));
                    }
                  });
}

struct Label
{
  std::string name;
  std::string value;
};

/// Returns a placemark's time stamp or, if it has a span of time instead, the start of that span.
std::string timeOf(pugi::xml_node placemark)
{
  const pugi::xml_node stamp = childNamed(childNamed(placemark, "TimeStamp"), "when");
  return textOf(stamp.empty() ? childNamed(childNamed(placemark, "TimeSpan"), "begin") : stamp);
}

std::vector<Label> labelsOf(pugi::xml_node placemark)
{
  std::vector<Label> labels{{"Name", textOf(childNamed(placemark, "name"))},
                            {"description", textOf(childNamed(placemark, "description"))},
                            {"time", timeOf(placemark)}};
  forExtendedData(placemark,
                  [&](pugi::xml_node entry)
                  {
                    labels.push_back(
                        {entry.attribute("name").value(),
                         textOf(localName(entry) == "Data" ? childNamed(entry, "value") : entry)});
                  });
  return labels;
}

// NOLINTNEXTLINE(misc-no-recursion): the nesting of a file is limited
void addGeometry(pugi::xml_node element, const std::vector<Label>& labels, PathCollector& lines,
                 PathCollector& singlePoints)
{
  const auto label = [&](Fields& fields, std::size_t row)
  {
    for (const auto& [name, value] : labels)
    {
      fields.set(row, name, value, element);
    }
  };
  const auto finishLine = [&]
  {
    if (const std::optional<std::size_t> row = lines.finishPath())
    {
      label(lines.pathFields, *row);
    }
  };
  const std::string_view kind = localName(element);
  if (kind == "LineString" || kind == "LinearRing" || kind == "Track")
  {
    (kind == "Track" ? addTrack : addCoordinates)(element, lines);
    finishLine();
  }
  // With "interpolate", a gx:MultiTrack asks for its tracks to be connected.
  else if (kind == "MultiTrack" &&
           text::isOneOf(textOf(childNamed(element, "interpolate")), "1 true"))
  {
    for (const pugi::xml_node child : element)
    {
      if (localName(child) == "Track")
      {
        addTrack(child, lines);
      }
    }
    finishLine();
  }
  else if (kind == "Point")
  {
    std::size_t row = singlePoints.pointCount();
    for (addCoordinates(element, singlePoints); row < singlePoints.pointCount(); ++row)
    {
      label(singlePoints.pointFields, row);
    }
  }
  else
  {
    // Any other element, such as a Placemark, Polygon or MultiGeometry, may contain geometries.
    for (const pugi::xml_node child : element)
    {
      addGeometry(child, labels, lines, singlePoints);
    }
  }
}

} // namespace

// NOLINTNEXTLINE(misc-no-recursion): the nesting of a file is limited
void collectKml(pugi::xml_node parent, PathCollector& lines, PathCollector& singlePoints)
{
  for (const pugi::xml_node child : parent)
  {
    if (localName(child) == "Placemark")
    {
      addGeometry(child, labelsOf(child), lines, singlePoints);
    }
    // An Update, as in a tour, describes a later change to a placemark and not another one.
    else if (localName(child) != "Update")
    {
      collectKml(child, lines, singlePoints);
    }
  }
}

} // namespace spline::engine
