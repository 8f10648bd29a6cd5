#include "Piece.h"
#include "engine/paths/lines/DisjointSets.h"
#include "engine/tasks/meshes/BoxTree.h"

#include <spline/Angles.h>

#include <map>

namespace spline::engine
{
namespace
{

/// Inside a piece, a gap narrower than this fraction of an edge beside it is no wall. Two blocks
/// that divide a curved face differently leave such gaps between the places where they touch.
constexpr double widestCrack = 0.05;

struct PolygonEdge
{
  std::size_t polygon;
  Id from;
  Id to;
  bool crosswise;
};

/// The polygons of a cut in its plane, grouped into connected pieces.
class Pieces
{
public:
  Pieces(const Cut& cut, const Station& station, double tolerance)
      : cut_(cut), points_(flatPoints(cut, station)), tolerance_(tolerance), sets_(cut.size())
  {
    std::vector<Box> boxes(cut.size());
    for (std::size_t polygon = 0; polygon < cut.size(); ++polygon)
    {
      for (const Id id : cut.cornersOf(polygon))
      {
        enclose(boxes[polygon], points_[id]);
      }
    }
    tree_ = BoxTree(boxes);
    std::vector<std::pair<PolygonEdge, std::size_t>> cracks;
    for (const PolygonEdge& edge : uniteAtSharedEdges())
    {
      // The point is off the edge's middle, where two smaller neighbours would meet.
      const double length = lengthOf(edge);
      const auto other =
          polygonBeyond(edge, 0.47 * length, std::max(widestCrack * length, tolerance));
      if (!other)
      {
        border_.push_back(edge);
        continue;
      }
      cracks.emplace_back(edge, *other);
      for (const double along : {0.47 * length, tolerance, length - tolerance})
      {
        sets_.unite(edge.polygon, polygonBeyond(edge, along, tolerance).value_or(edge.polygon));
      }
    }
    for (const auto& [edge, other] : cracks)
    {
      const bool isSeam = sets_.find(edge.polygon) == sets_.find(other);
      (isSeam ? seams_ : border_).push_back(edge);
      if (!isSeam)
      {
        besideGaps_.push_back(edge.polygon);
      }
    }
  }

  Piece pieceAtStation()
  {
    std::optional<std::size_t> seed = polygonAt({}, cut_.size());
    // The curve of a half or a quarter of a duct runs along its border.
    for (const std::vector<PolygonEdge>* edges : {&border_, &seams_})
    {
      for (const PolygonEdge& edge : *edges)
      {
        seed = !seed && distanceTo(edge) <= tolerance_ ? edge.polygon : seed;
      }
    }
    Piece piece;
    piece.surroundsCurve = !seed;
    seed = seed ? seed : innermostRing();
    if (!seed)
    {
      return {Fault::Outside};
    }
    const auto isIn = [&](std::size_t polygon) { return sets_.find(polygon) == sets_.find(*seed); };
    std::vector<Id> polygons;
    for (std::size_t polygon = 0; polygon < cut_.size(); ++polygon)
    {
      if (isIn(polygon))
      {
        polygons.push_back(static_cast<Id>(polygon));
      }
    }
    piece.surface = selectCells(cut_, polygons);
    for (const PolygonEdge& edge : border_)
    {
      const double length = isIn(edge.polygon) ? lengthOf(edge) : 0;
      piece.perimeter += length;
      piece.crosswiseLength += edge.crosswise ? length : 0;
    }
    piece.hasNeighbour = std::any_of(besideGaps_.begin(), besideGaps_.end(), isIn);
    piece.fault = overlaps(isIn) ? Fault::Overlap : Fault::None;
    return piece;
  }

private:
  double lengthOf(const PolygonEdge& edge) const
  {
    return norm(points_[edge.to] - points_[edge.from]);
  }

  double distanceTo(const PolygonEdge& edge) const
  {
    const Vec3 along = points_[edge.to] - points_[edge.from];
    const double t = -dot(points_[edge.from], along) / dot(along, along);
    return norm(points_[edge.from] + (t > 0 ? std::min(t, 1.0) : 0) * along);
  }

  /// Returns the edges that only one polygon has.
  std::vector<PolygonEdge> uniteAtSharedEdges()
  {
    // Each edge waits at its lower point for the polygon on its other side.
    std::vector<PolygonEdge> edges;
    std::vector<Id> latest(points_.size(), -1);
    std::vector<Id> earlier;
    for (std::size_t polygon = 0; polygon < cut_.size(); ++polygon)
    {
      for (Id corner = cut_.offsets[polygon]; corner < cut_.offsets[polygon + 1]; ++corner)
      {
        const PolygonEdge edge{polygon, cut_.ids[corner], cut_.ids[cut_.after(polygon, corner)],
                               cut_.crosswise[corner] != 0};
        Id& head = latest[std::min(edge.from, edge.to)];
        Id twin = head;
        for (; twin >= 0 && (edges[twin].from != edge.to || edges[twin].to != edge.from);
             twin = earlier[twin])
        {
        }
        if (twin >= 0)
        {
          sets_.unite(polygon, edges[twin].polygon);
          edges[twin].to = edges[twin].from;
        }
        else
        {
          earlier.push_back(std::exchange(head, static_cast<Id>(edges.size())));
          edges.push_back(edge);
        }
      }
    }
    edges.erase(std::remove_if(edges.begin(), edges.end(),
                               [&](const PolygonEdge& edge) { return lengthOf(edge) == 0; }),
                edges.end());
    return edges;
  }

  std::optional<std::size_t> polygonAt(const Vec3& point, std::size_t except) const
  {
    std::optional<std::size_t> found;
    tree_.search([&](const Box& box)
                 { return !found && greater(box.low, lesser(box.high, point)) == point; },
                 [&](std::size_t polygon)
                 {
                   found = polygon != except && holdsPoint(cut_.cornersOf(polygon), points_, point)
                               ? std::optional(polygon)
                               : found;
                 });
    return found;
  }

  /// Returns the polygon at a distance `out` from an edge, at a distance `along` from its start.
  std::optional<std::size_t> polygonBeyond(const PolygonEdge& edge, double along, double out) const
  {
    const Vec3 way = unit(points_[edge.to] - points_[edge.from]);
    return polygonAt(points_[edge.from] + along * way + out * Vec3{way.y, -way.x, 0}, edge.polygon);
  }

  /// Returns whether another polygon covers the middle of a polygon at the edge of its block, along
  /// more than a tenth of the piece's unshared edges. Slivers at a curved seam make up less.
  template <class IsIn>
  bool overlaps(const IsIn& isIn)
  {
    double all = 0;
    double covered = 0;
    for (const std::vector<PolygonEdge>* edges : {&border_, &seams_})
    {
      for (const PolygonEdge& edge : *edges)
      {
        if (isIn(edge.polygon))
        {
          const Span<const Id> corners = cut_.cornersOf(edge.polygon);
          Vec3 middle{};
          std::for_each(corners.begin(), corners.end(),
                        [&](Id id)
                        { middle += points_[id] / static_cast<double>(corners.size()); });
          all += lengthOf(edge);
          covered += holdsPoint(corners, points_, middle) && polygonAt(middle, edge.polygon)
                         ? lengthOf(edge)
                         : 0;
        }
      }
    }
    return covered > 0.1 * all;
  }

  /// Returns a polygon of the nearest piece that lies in every direction from the station.
  std::optional<std::size_t> innermostRing()
  {
    struct View
    {
      std::vector<std::pair<double, double>> angles;
      double distance = HUGE_VAL;
    };
    std::map<std::size_t, View> views;
    for (const PolygonEdge& edge : border_)
    {
      const Vec3& from = points_[edge.from];
      const Vec3& to = points_[edge.to];
      const double turn = std::atan2(cross(from, to).z, dot(from, to));
      const double start = std::atan2(from.y, from.x) + std::min(turn, 0.0);
      View& view = views[sets_.find(edge.polygon)];
      view.distance = std::min(view.distance, distanceTo(edge));
      for (const double shift : {-360 * degree, 0.0, 360 * degree})
      {
        view.angles.emplace_back(start + shift, start + shift + std::abs(turn));
      }
    }
    std::optional<std::size_t> nearest;
    for (auto& [polygon, view] : views)
    {
      std::sort(view.angles.begin(), view.angles.end());
      double seen = -180 * degree;
      for (const auto& [start, end] : view.angles)
      {
        seen = start < seen + degree ? std::max(seen, end) : seen;
      }
      if (seen >= 180 * degree && (!nearest || view.distance < views[*nearest].distance))
      {
        nearest = polygon;
      }
    }
    return nearest;
  }

  const Cut& cut_;
  std::vector<Vec3> points_;
  double tolerance_;
  DisjointSets sets_;
  BoxTree tree_;
  /// The unshared edges that have nothing beyond them, and those that have another polygon there.
  std::vector<PolygonEdge> border_;
  std::vector<PolygonEdge> seams_;
  std::vector<std::size_t> besideGaps_;
};

} // namespace

Piece pieceOfVolume(const Cut& cut, const Station& station, double tolerance)
{
  return Pieces(cut, station, tolerance).pieceAtStation();
}

} // namespace spline::engine
