#include "PathSet.h"

#include <spline/Error.h>

#include <limits>

namespace spline::engine
{

IdList::IdList(const Array& array)
    : memory_(converted(array, Type::Int64).memory),
      values_(static_cast<const Id*>(memory_.get()), array.valueCount())
{
}

double PathSet::precision() const
{
  return singlePrecision() ? std::numeric_limits<float>::epsilon()
                           : std::numeric_limits<double>::epsilon();
}

Vec3 PathSet::point(Id id) const
{
  if (id < 0 || id >= static_cast<Id>(points.tuples))
  {
    throw Error("A line refers to point " + std::to_string(id) +
                ", which the input does not have. Repair the dataset.");
  }
  const auto read = [id](const auto* values) {
    return Vec3{values[3 * id], values[3 * id + 1], values[3 * id + 2]};
  };
  return singlePrecision() ? read(points.values<float>()) : read(points.values<double>());
}

std::vector<Vec3> PathSet::pointsOf(std::size_t path) const
{
  const Span<const Id> own = idsOf(path);
  std::vector<Vec3> found(own.size());
  std::transform(own.begin(), own.end(), found.begin(), [this](Id id) { return point(id); });
  return found;
}

std::string PathSet::describeLocation(std::size_t path, std::optional<Id> id) const
{
  const std::string place = "path " + std::to_string(path);
  return id ? pointNoun + (" " + std::to_string(*id)) + " (" + place + ")" : place;
}

const Array& PathSet::array(const char* option, const std::string& name) const
{
  return (lookup ? *lookup : pointData).require(option, name);
}

Box roughBoxOf(const PathSet& paths, Box box)
{
  for (std::size_t i = 0; i < paths.points.tuples; i += paths.points.tuples / 256 + 1)
  {
    if (const Vec3 point = paths.point(static_cast<Id>(i)); isFinite(point))
    {
      enclose(box, point);
    }
  }
  return box;
}

void PathList::replacePathsOf(PathSet& paths)
{
  paths.offsets = IdList(std::move(offsets_));
  paths.ids = IdList(std::move(ids_));
  paths.cells = IdList(std::move(cells_));
  paths.stepCells = IdList(std::move(stepCells_));
}

} // namespace spline::engine
