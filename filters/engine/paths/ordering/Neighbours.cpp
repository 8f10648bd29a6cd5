#include "Neighbours.h"

#include <nanoflann.hpp>

namespace spline::engine
{

/// The most points in a leaf of the k-d tree. It trades the time to build the tree against the time
/// of a query.
constexpr std::size_t leafSize = 16;

// nanoflann prescribes the member names of the next two types.
// NOLINTBEGIN(readability-identifier-naming, readability-convert-member-functions-to-static)
struct PointCloudAdaptor
{
  Span<const Vec3> all;

  std::size_t kdtree_get_point_count() const { return all.size(); }
  double kdtree_get_pt(std::size_t i, std::size_t axis) const
  {
    return axis == 0 ? all[i].x : axis == 1 ? all[i].y : all[i].z;
  }
  template <class Box>
  bool kdtree_get_bbox(Box& /*box*/) const
  {
    return false;
  }
};

/// Receives the results of a radius search, and marks them without storing a list.
struct MarkingResultSet
{
  using DistanceType = double;
  using IndexType = Node;

  double squaredRadius;
  std::vector<bool>& marks;

  bool addPoint(double squaredDistance, Node point)
  {
    marks[point] = marks[point] || squaredDistance < squaredRadius;
    return true;
  }
  double worstDist() const { return squaredRadius; }
  bool full() const { return true; }
  void sort() const {}
};
// NOLINTEND(readability-identifier-naming, readability-convert-member-functions-to-static)

struct SpatialIndex::Tree
{
  explicit Tree(Span<const Vec3> all) : points{all} {}

  PointCloudAdaptor points;
  nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, PointCloudAdaptor>,
                                      PointCloudAdaptor, 3, Node>
      index{3, points, nanoflann::KDTreeSingleIndexAdaptorParams(leafSize)};
};

SpatialIndex::SpatialIndex(Span<const Vec3> points) : tree_(std::make_unique<Tree>(points)) {}

void SpatialIndex::findNearest(const Vec3& position, std::size_t count, Node* found) const
{
  const double query[] = {position.x, position.y, position.z};
  double squaredDistances[maxNearestCount];
  static_cast<void>(tree_->index.knnSearch(query, count, found, squaredDistances));
}

void SpatialIndex::markWithinRadius(const Vec3& position, double radius,
                                    std::vector<bool>& marks) const
{
  const double query[] = {position.x, position.y, position.z};
  MarkingResultSet marker{radius * radius, marks};
  tree_->index.findNeighbors(marker, query, {});
}

SpatialIndex::~SpatialIndex() = default;

Neighbours::Neighbours(Span<const Vec3> points, const Executor& executor)
    : width_(std::min(points.size(), SpatialIndex::maxNearestCount)), lists_(points.size() * width_)
{
  const SpatialIndex index(points);
  forEachBlock(executor, points.size(), segmentsPerBlock,
               [&](std::size_t first, std::size_t last)
               {
                 for (std::size_t i = first; i < last; ++i)
                 {
                   Node* list = &lists_[i * width_];
                   index.findNearest(points[i], width_, list);
                   // A coincident point may have come before point i itself. Move it into i's
                   // entry, so that no point is its own neighbour.
                   std::replace(list + 1, list + width_, static_cast<Node>(i), list[0]);
                 }
               });
}

} // namespace spline::engine
