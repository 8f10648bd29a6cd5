#include "PathCollector.h"

namespace spline::engine
{
namespace
{

/// Stores every element that has text as a field, at any depth, because each manufacturer nests its
/// GPX extensions differently.
// NOLINTNEXTLINE(misc-no-recursion): the nesting of a file is limited
void addLeaves(pugi::xml_node element, std::size_t row, Fields& fields)
{
  fields.set(row, std::string(localName(element)), textOf(element), element);
  for (const pugi::xml_node child : element)
  {
    if (localName(child) != "rpt")
    {
      addLeaves(child, row, fields);
    }
  }
}

void addPoint(pugi::xml_node point, PathCollector& to)
{
  const auto degrees = [point](const char* attribute, const char* what)
  {
    if (point.attribute(attribute).empty())
    {
      throw MapError{point, std::string("has a point with no attribute '") + attribute + "'."};
    }
    return numberIn(point.attribute(attribute).value(), what, point);
  };
  const pugi::xml_node height = childNamed(point, "ele");
  const std::size_t row = to.addPoint(
      {degrees("lon", "longitude"), degrees("lat", "latitude"), heightIn(textOf(height), height)},
      point);
  for (const pugi::xml_node child : point)
  {
    if (localName(child) == "link")
    {
      to.pointFields.set(row, "link", child.attribute("href").value(), child);
    }
    else if (child != height)
    {
      addLeaves(child, row, to.pointFields);
    }
  }
}

/// Reads each track segment and each route as a path. Tracks and routes are numbered separately
/// from 0, and segments from 0 within their track. A number that does not apply to a path is -1.
class PathReader
{
public:
  PathReader(pugi::xml_node root, PathCollector& lines)
      : lines_(lines), hasTracks_(!childNamed(root, "trk").empty()),
        hasRoutes_(!childNamed(root, "rte").empty())
  {
  }

  void readTrack(pugi::xml_node track)
  {
    const std::string name = textOf(childNamed(track, "name"));
    int segment = 0;
    for (const pugi::xml_node child : track)
    {
      if (localName(child) == "trkseg")
      {
        read(child, name, tracks_, segment++, -1);
      }
    }
    // Some programs put the points directly in the track, with no trkseg element.
    read(track, name, tracks_++, segment, -1);
  }

  void readRoute(pugi::xml_node route)
  {
    read(route, textOf(childNamed(route, "name")), -1, -1, routes_++);
  }

private:
  void read(pugi::xml_node parent, const std::string& name, int track, int segment, int route)
  {
    for (const pugi::xml_node child : parent)
    {
      if (localName(child) == "trkpt" || localName(child) == "rtept")
      {
        addPoint(child, lines_);
        // Garmin's programs store the road between one route point and the next as "rpt" points in
        // an extension.
        for (const pugi::xml_node shaping :
             childNamed(childNamed(child, "extensions"), "RoutePointExtension"))
        {
          if (localName(shaping) == "rpt")
          {
            addPoint(shaping, lines_);
          }
        }
      }
    }
    if (const std::optional<std::size_t> row = lines_.finishPath())
    {
      lines_.pathFields.set(*row, "track_fid", hasTracks_ ? std::to_string(track) : "", parent);
      lines_.pathFields.set(*row, "track_seg_id", hasTracks_ ? std::to_string(segment) : "",
                            parent);
      lines_.pathFields.set(*row, "route_fid", hasRoutes_ ? std::to_string(route) : "", parent);
      lines_.pathFields.set(*row, "name", name, parent);
    }
  }

  PathCollector& lines_;
  bool hasTracks_;
  bool hasRoutes_;
  int tracks_ = 0;
  int routes_ = 0;
};

} // namespace

void collectGpx(pugi::xml_node root, PathCollector& lines, PathCollector& singlePoints)
{
  PathReader reader(root, lines);
  for (const pugi::xml_node child : root)
  {
    if (localName(child) == "trk")
    {
      reader.readTrack(child);
    }
    else if (localName(child) == "rte")
    {
      reader.readRoute(child);
    }
    else if (localName(child) == "wpt")
    {
      addPoint(child, singlePoints);
    }
  }
}

} // namespace spline::engine
