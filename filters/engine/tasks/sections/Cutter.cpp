#include "Cutter.h"

#include "engine/tasks/meshes/Triangulation.h"

#include <set>

namespace spline::engine
{
namespace
{

/// A face counts as crosswise if it is within 25 degrees of the plane.
constexpr double crosswiseCosine = 0.9;

/// An edge of the mesh that the plane crosses, as its point behind and its point ahead.
using Edge = std::pair<Id, Id>;

/// The line in which the plane cuts a face.
struct Trace
{
  Edge from;
  Edge to;
  bool crosswise;
};

class Cutter
{
public:
  Cutter(const Mesh& mesh, bool isWall, const Plane& plane)
      : mesh_(mesh), isWall_(isWall), plane_(plane)
  {
  }

  void add(Id cell)
  {
    const Span<const Id> corners = mesh_.cornersOf(cell, room_);
    const auto ahead = static_cast<std::size_t>(
        std::count_if(corners.begin(), corners.end(), [&](Id id) { return isAhead(id); }));
    if (ahead == 0 || ahead == corners.size())
    {
      return;
    }
    traces_.clear();
    mesh_.listFaces(cell, corners, faces_);
    for (std::size_t at = 0; at < faces_.size(); at += faces_[at] + 1)
    {
      traceFace({faces_.data() + at + 1, static_cast<std::size_t>(faces_[at])});
    }
    while (!traces_.empty())
    {
      isWall_ ? addSegment() : addPolygon();
      cells_.resize(cut_.size(), cell);
    }
  }

  /// Makes one point of all the corners that lie on the same edge of the mesh.
  Cut finish()
  {
    flagMeshEdges();
    std::vector<std::pair<Edge, Id>> sorted(corners_.size());
    for (std::size_t i = 0; i < corners_.size(); ++i)
    {
      sorted[i] = {corners_[i], static_cast<Id>(i)};
    }
    std::sort(sorted.begin(), sorted.end());
    std::vector<Blend> blends;
    cut_.ids.resize(corners_.size());
    for (const auto& [edge, corner] : sorted)
    {
      if (blends.empty() || edge != Edge(blends.back().a, blends.back().b))
      {
        blends.push_back({edge.first, edge.second, fractionOf(edge)});
        cut_.points.push_back(pointOn(edge));
      }
      cut_.ids[corner] = static_cast<Id>(blends.size() - 1);
    }
    cut_.pointData = blendRows(mesh_.block().pointData, blends);
    cut_.cellData = mesh_.block().cellData.select(cells_);
    return std::move(cut_);
  }

private:
  double heightOf(Id id) const
  {
    return dot(mesh_.point(id) - plane_.station.point, plane_.station.frame.tangent);
  }
  bool isAhead(Id id) const
  {
    return heightOf(id) > (plane_.cutsAhead ? 1 : -1) * plane_.tolerance;
  }
  double fractionOf(const Edge& edge) const
  {
    const double behind = heightOf(edge.first);
    return edge.first == edge.second ? 0 : behind / (behind - heightOf(edge.second));
  }
  Vec3 pointOn(const Edge& edge) const
  {
    const Vec3 behind = mesh_.point(edge.first);
    return behind + fractionOf(edge) * (mesh_.point(edge.second) - behind);
  }
  /// Shrinks an edge to its end if that lies on the plane.
  Edge snapped(const Edge& edge) const
  {
    const Id end = plane_.cutsAhead ? edge.first : edge.second;
    return std::abs(heightOf(end)) <= plane_.tolerance ? Edge(end, end) : edge;
  }

  void traceFace(Span<const Id> face)
  {
    crossed_.clear();
    bool wasAhead = !face.empty() && isAhead(face.back());
    for (std::size_t i = 0; i < face.size(); ++i)
    {
      const Id before = face[(i > 0 ? i : face.size()) - 1];
      if (isAhead(face[i]) != wasAhead)
      {
        crossed_.push_back(wasAhead ? Edge(face[i], before) : Edge(before, face[i]));
        wasAhead = !wasAhead;
      }
    }
    if (crossed_.empty())
    {
      return;
    }
    if (crossed_.size() > 2)
    {
      // The plane enters and leaves a concave face by turns along the line in which they meet. Both
      // cells of the face must pair the crossings alike, so the order is the same for any start.
      const auto along = [&](const Edge& edge) {
        return std::pair(dot(pointOn(edge), {1, 0.618, 0.414}), edge);
      };
      std::sort(crossed_.begin(), crossed_.end(),
                [&](const Edge& a, const Edge& b) { return along(a) < along(b); });
    }
    const Vec3 normal =
        polygonNormal(face.size(), [&](std::size_t i) { return mesh_.point(face[i]); });
    const bool crosswise =
        std::abs(dot(normal, plane_.station.frame.tangent)) > crosswiseCosine * norm(normal);
    for (std::size_t i = 0; i < crossed_.size(); i += 2)
    {
      if (crossed_[i] != crossed_[i + 1])
      {
        traces_.push_back({crossed_[i], crossed_[i + 1], crosswise});
        const std::optional<Edge> edge = meshEdge(snapped(crossed_[i]), snapped(crossed_[i + 1]));
        if (crosswise && edge && crosswiseEdges_.erase(*edge) == 0)
        {
          crosswiseEdges_.insert(*edge);
        }
      }
    }
  }

  /// Returns the edge of the mesh between two corners of the cut, if both are points of the mesh.
  static std::optional<Edge> meshEdge(const Edge& from, const Edge& to)
  {
    return from.first == from.second && to.first == to.second
               ? std::optional<Edge>(std::minmax(from.first, to.first))
               : std::nullopt;
  }

  /// Where the plane leaves an inlet along an edge of the mesh, the inlet's face is traced by a
  /// cell that only touches the plane. Its flag is passed on to the polygon that has the edge.
  void flagMeshEdges()
  {
    for (std::size_t polygon = 0; polygon < cut_.size() && !isWall_; ++polygon)
    {
      for (Id corner = cut_.offsets[polygon]; corner < cut_.offsets[polygon + 1]; ++corner)
      {
        if (const auto edge = meshEdge(corners_[corner], corners_[cut_.after(polygon, corner)]))
        {
          cut_.crosswise[corner] = crosswiseEdges_.count(*edge);
        }
      }
    }
  }

  void addCorner(const Edge& edge, bool crosswise)
  {
    corners_.push_back(snapped(edge));
    cut_.crosswise.push_back(crosswise ? 1 : 0);
  }

  void addSegment()
  {
    addCorner(traces_.back().from, traces_.back().crosswise);
    addCorner(traces_.back().to, false);
    traces_.pop_back();
    cut_.offsets.push_back(static_cast<Id>(corners_.size()));
  }

  /// Takes the trace that goes on from `end` out of the list, and returns it in that direction.
  Trace takeTraceFrom(const Edge& end)
  {
    auto found =
        std::find_if(traces_.begin(), traces_.end(),
                     [&](const Trace& trace) { return trace.from == end || trace.to == end; });
    if (found == traces_.end())
    {
      throw Error("The input has a polyhedron whose faces do not close. Tetrahedralize it first.");
    }
    const Trace trace{end, found->from == end ? found->to : found->from, found->crosswise};
    *found = traces_.back();
    traces_.pop_back();
    return trace;
  }

  /// Chains traces into one loop. It is dropped if it has no area, as where a cell only touches the
  /// plane.
  void addPolygon()
  {
    const std::size_t first = corners_.size();
    const Edge start = traces_.back().from;
    Edge end = start;
    do
    {
      const Trace trace = takeTraceFrom(end);
      end = trace.to;
      if (snapped(trace.from) != snapped(end))
      {
        addCorner(trace.from, trace.crosswise);
      }
    } while (end != start);

    double area = 0;
    for (std::size_t i = first + 2; i < corners_.size(); ++i)
    {
      const Vec3 origin = pointOn(corners_[first]);
      area += dot(cross(pointOn(corners_[i - 1]) - origin, pointOn(corners_[i]) - origin),
                  plane_.station.frame.tangent);
    }
    if (area < 0)
    {
      // Each flag stays with its edge, which now starts at its other end.
      std::reverse(corners_.begin() + first + 1, corners_.end());
      std::reverse(cut_.crosswise.begin() + first, cut_.crosswise.end());
    }
    if (std::abs(area) > 0)
    {
      cut_.offsets.push_back(static_cast<Id>(corners_.size()));
    }
    corners_.resize(cut_.offsets.back());
    cut_.crosswise.resize(corners_.size());
  }

  const Mesh& mesh_;
  bool isWall_;
  Plane plane_;
  Cut cut_;
  /// The edge of the mesh on which each corner of the cut lies, and the cell that each polygon is
  /// from.
  std::vector<Edge> corners_;
  std::vector<Id> cells_;
  /// The edges of the mesh in which the plane meets a crosswise face of the boundary. An inner face
  /// is traced by both of its cells, and the second takes the edge out again.
  std::set<Edge> crosswiseEdges_;

  std::array<Id, 8> room_{};
  std::vector<Id> faces_;
  std::vector<Edge> crossed_;
  std::vector<Trace> traces_;
};

} // namespace

Cut cutMesh(const Mesh& mesh, bool isWall, const Plane& plane, double radius)
{
  const Vec3& centre = plane.station.point;
  const Vec3& tangent = plane.station.frame.tangent;
  const auto isReached = [&](const Box& box)
  {
    const double middle = dot(0.5 * (box.low + box.high) - centre, tangent);
    const double reach = 0.5 * dot(box.high - box.low, greater(tangent, -tangent));
    return std::abs(middle) <= reach + 2 * plane.tolerance &&
           norm(greater(box.low, lesser(box.high, centre)) - centre) <= radius + plane.tolerance;
  };
  Cutter cutter(mesh, isWall, plane);
  mesh.search(isReached, [&](Id cell) { cutter.add(cell); });
  return cutter.finish();
}

} // namespace spline::engine
