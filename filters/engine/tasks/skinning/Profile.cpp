#include "Profile.h"

#include "engine/paths/lines/CellPaths.h"
#include "engine/support/reporting/Wording.h"
#include "engine/tasks/meshes/Triangulation.h"

#include <numeric>

namespace spline::engine
{
namespace
{

/// Lengths below this fraction of a profile's size are taken for rounding.
constexpr double profileTolerance = 1e-4;

using Polyline = std::vector<Vec3>;

/// Replaces the polygons by a segment for each edge that no other polygon and no line has.
void outlinePolygons(Dataset& block)
{
  const auto polygons =
      std::find_if(block.cells.begin(), block.cells.end(),
                   [](const Cells& cells) { return cells.type == CellType::Polygon; });
  if (polygons == block.cells.end() || polygons->size() == 0)
  {
    return;
  }
  polygons->type = CellType::PolyLine;
  const auto polygonCount = static_cast<Id>(polygons->size());
  Id firstPolygon = 0;
  std::for_each(block.cells.begin(), polygons,
                [&](const Cells& cells) { firstPolygon += static_cast<Id>(cells.size()); });
  CellCounts unused;
  const PathSet lines = collectLines(block, JoinMode::None, unused);
  std::map<std::array<double, 6>, std::vector<Id>> edges;
  for (std::size_t line = 0; line < lines.size(); ++line)
  {
    const Span<const Id> ids = lines.idsOf(line);
    const Id polygon = lines.cellOf(line) - firstPolygon;
    const bool isPolygon = polygon >= 0 && polygon < polygonCount;
    for (std::size_t i = isPolygon ? 0 : 1; i < ids.size(); ++i)
    {
      const Id from = ids[(i + ids.size() - 1) % ids.size()];
      const Vec3 a = lines.point(from);
      const Vec3 b = lines.point(ids[i]);
      if (isFinite(a) && isFinite(b) && a != b)
      {
        const std::array forwards{a.x, a.y, a.z, b.x, b.y, b.z};
        const auto [edge, isNew] =
            edges.try_emplace(std::min(forwards, std::array{b.x, b.y, b.z, a.x, a.y, a.z}));
        edge->second = isNew && isPolygon ? std::vector{from, ids[i]} : std::vector<Id>();
      }
    }
  }
  std::vector<Id> offsets{0};
  std::vector<Id> ends;
  for (const auto& [edge, ids] : edges)
  {
    ends.insert(ends.end(), ids.begin(), ids.end());
    offsets.resize(ends.size() / 2 + 1, static_cast<Id>(ends.size()));
  }
  *polygons = {CellType::Line, adopt({"", Type::Int64}, std::move(offsets)),
               adopt({"", Type::Int64}, std::move(ends))};
  block.cellData = {};
}

/// Returns the lines without repeated or missing points. A loop ends exactly on its first point.
std::vector<Polyline> cleanedLines(const Lines& lines, Report& report)
{
  std::vector<Polyline> cleaned;
  Knots knots;
  const Vec3* points = lines.points.data();
  for (std::size_t line = 0; line < lines.sizes.size(); points += lines.sizes[line++])
  {
    knots.prepare({{points, lines.sizes[line]}, {}, {}, std::numeric_limits<float>::epsilon()}, {});
    report.add(WarningKind::MissingPoints, knots.missingCount());
    report.add(WarningKind::ShortLines, knots.size() < 2 ? 1 : 0);
    if (knots.size() >= 2)
    {
      cleaned.emplace_back(knots.points().begin(), knots.points().end());
    }
  }
  if (cleaned.empty())
  {
    throw Error("The profile is missing or empty. It must be a line or a flat polygon in the xy "
                "plane, such as a Poly Line Source, an Ellipse or a Plane.");
  }
  return cleaned;
}

void requireLevel(const std::vector<Polyline>& lines)
{
  Box box;
  for (const Polyline& line : lines)
  {
    for (const Vec3& point : line)
    {
      enclose(box, point);
    }
  }
  if (box.high.z - box.low.z > profileTolerance * maxAbs(box.high - box.low))
  {
    throw Error("The profile must lie in the xy plane, but its z runs from " +
                rounded(box.low.z, 3) + " to " + rounded(box.high.z, 3) +
                ". Check that the inputs are not swapped, or turn it with Transform.");
  }
}

bool isLoop(const Polyline& line)
{
  return line.front() == line.back();
}

/// Returns whether a line is a loop that lies wholly inside another loop.
bool liesInside(const Polyline& line, const Polyline& outer)
{
  const auto isInside = [&](const Vec3& point)
  {
    bool inside = false;
    for (std::size_t i = 1; i < outer.size(); ++i)
    {
      const Vec3 a = outer[i - 1] - point;
      const Vec3 b = outer[i] - point;
      inside ^= (a.y > 0) != (b.y > 0) && (cross(a, b).z > 0) == (b.y > a.y);
    }
    return inside;
  };
  return &line != &outer && isLoop(line) && isLoop(outer) &&
         std::all_of(line.begin(), line.end(), isInside);
}

/// Returns whether a line turns anticlockwise about the origin. An open line whose ends lie in line
/// with the origin, such as a road, counts as turning that way if it has +y on its right.
bool turnsAnticlockwise(const Polyline& line)
{
  double area = 0;
  double size = 0;
  for (std::size_t i = 1; i < line.size(); ++i)
  {
    area += cross(line[i - 1], line[i]).z;
    size += norm(line[i]) * norm(line[i] - line[i - 1]);
  }
  return isLoop(line) || std::abs(area) > profileTolerance * size ? area > 0
                                                                  : line.back().x <= line.front().x;
}

/// The area that a profile's loops enclose, and the sums of their sides and of those squared.
struct LoopSums
{
  double area = 0;
  double perimeter = 0;
  double squaredSides = 0;
};

LoopSums sumLoops(const std::vector<Polyline>& lines)
{
  LoopSums sums;
  for (const Polyline& line : lines)
  {
    for (std::size_t i = 0; i + 1 < line.size() && isLoop(line); ++i)
    {
      const Vec3 side = line[i + 1] - line[i];
      sums.area += cross(line[i], side).z / 2;
      sums.perimeter += norm(side);
      sums.squaredSides += dot(side, side);
    }
  }
  return sums;
}

} // namespace

Lines profileLinesOf(Blocks blocks, const Execution& execution, Report& report)
{
  std::for_each(blocks.begin(), blocks.end(), outlinePolygons);
  return linesOf(blocks, 0, execution, report);
}

Profile::Profile(const Lines& lines, double cornerAngle, Report& report)
    : lines_(cleanedLines(lines, report))
{
  requireLevel(lines_);
  std::vector<std::vector<std::size_t>> enclosing(lines_.size());
  std::vector<std::vector<Id>> loops(lines_.size());
  const CornerTest isCorner(cornerAngle);
  for (std::size_t i = 0; i < lines_.size(); ++i)
  {
    Polyline& line = lines_[i];
    for (std::size_t other = 0; other < lines_.size(); ++other)
    {
      if (liesInside(line, lines_[other]))
      {
        enclosing[i].push_back(other);
      }
    }
    std::for_each(line.begin(), line.end(), [](Vec3& point) { point.z = 0; });
    if (turnsAnticlockwise(line) == (enclosing[i].size() % 2 == 1))
    {
      std::reverse(line.begin(), line.end());
    }
    std::vector<double> lengths{0};
    std::vector<std::size_t> corners;
    for (std::size_t k = 0; k + 1 < line.size(); ++k)
    {
      const Vec3 step = line[k + 1] - line[k];
      if (isCorner(unit(line[k] - line[k > 0 ? k - 1 : line.size() - 2]), unit(step)))
      {
        corners.push_back(k);
      }
      lengths.push_back(lengths.back() + norm(step));
      reach = std::max({reach, norm(line[k]), norm(line[k + 1])});
    }
    hasOpenLine = hasOpenLine || !isLoop(line);
    loops[i].resize(isLoop(line) ? line.size() - 1 : 0);
    std::iota(loops[i].begin(), loops[i].end(), columns.placeCount);
    columns.add(lengths, isLoop(line), corners);
    points.insert(points.end(), line.begin(), line.end());
  }
  for (std::size_t i = 0; i < loops.size(); ++i)
  {
    if (loops[i].size() >= 3 && enclosing[i].size() % 2 == 0)
    {
      std::vector<std::vector<Id>>& region = regions_.emplace_back(1, loops[i]);
      for (std::size_t hole = 0; hole < loops.size(); ++hole)
      {
        const std::vector<std::size_t>& around = enclosing[hole];
        if (around.size() == enclosing[i].size() + 1 &&
            std::count(around.begin(), around.end(), i) > 0)
        {
          region.push_back(loops[hole]);
        }
      }
    }
  }
}

// The two ways of cutting a quad of width w and length h differ by a tetrahedron of the volume
// w * w * h * roll / 6, and the true surface lies half-way between them.
double Profile::warpError(double roll) const
{
  const LoopSums sums = sumLoops(lines_);
  return sums.area > 0 ? roll * sums.squaredSides / (12 * sums.area) : 0;
}

Lines Profile::divided(double roll, double error) const
{
  const LoopSums sums = sumLoops(lines_);
  const double longest = 12 * sums.area * error / (roll * sums.perimeter);
  Lines lines;
  for (const Polyline& line : lines_)
  {
    const std::size_t first = lines.points.size();
    for (std::size_t i = 0; i + 1 < line.size(); ++i)
    {
      const Vec3 side = line[i + 1] - line[i];
      const int parts = static_cast<int>(std::min(std::ceil(norm(side) / longest), 100.0));
      for (int part = 0; part < parts; ++part)
      {
        lines.points.push_back(line[i] + (static_cast<double>(part) / parts) * side);
      }
    }
    lines.points.push_back(line.back());
    lines.sizes.push_back(lines.points.size() - first);
  }
  return lines;
}

std::shared_ptr<const Cap> Profile::cap() const
{
  Cap cap;
  for (const std::vector<std::vector<Id>>& region : regions_)
  {
    const std::vector<Id> triangles = triangulate(points, region);
    cap.triangles.insert(cap.triangles.end(), triangles.begin(), triangles.end());
  }
  const std::set<Id> used(cap.triangles.begin(), cap.triangles.end());
  cap.places.assign(used.begin(), used.end());
  for (Id& corner : cap.triangles)
  {
    corner = std::lower_bound(cap.places.begin(), cap.places.end(), corner) - cap.places.begin();
  }
  return used.empty() ? nullptr : std::make_shared<Cap>(std::move(cap));
}

std::vector<Vec3> Profile::turnedOntoItself(double radians) const
{
  std::vector<Vec3> turned;
  for (const Vec3& point : points)
  {
    const Vec3 moved = std::cos(radians) * point + std::sin(radians) * cross({0, 0, 1}, point);
    turned.push_back(*std::min_element(points.begin(), points.end(),
                                       [&](const Vec3& a, const Vec3& b)
                                       { return sumAbs(a - moved) < sumAbs(b - moved); }));
    if (norm(turned.back() - moved) > profileTolerance * reach)
    {
      return {};
    }
  }
  return turned;
}

} // namespace spline::engine
