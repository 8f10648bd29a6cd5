#include "Skin.h"

#include "engine/support/reporting/Wording.h"

#include <limits>

namespace spline::engine
{
namespace
{

constexpr std::size_t pointsPerTask = 8192;

/// Some lines of a patch's rings, or else one of its caps, with their place in the output.
struct SkinPart
{
  const Patch* patch;
  /// The range of the lines. A cap has only the line that it closes.
  std::size_t first;
  std::size_t last;
  const Cap* cap;
  Id firstPoint;
  Id firstCell;
};

std::vector<SkinPart> divide(const Skin& skin)
{
  std::vector<SkinPart> parts;
  const std::size_t width = skin.columns.lines.size();
  const std::size_t step = pointsPerTask / width + 4;
  Id points = 0;
  Id cells = 0;
  for (const Patch& patch : skin.patches)
  {
    const std::size_t count = patch.rings.lines.size();
    for (std::size_t first = 0; first < count; first += step)
    {
      const std::size_t last = std::min(first + step, count);
      parts.push_back({&patch, first, last, nullptr, points, cells});
      points += static_cast<Id>((last - first) * width);
    }
    cells += patch.rings.stripCount * skin.columns.stripCount;
  }
  for (const Patch& patch : skin.patches)
  {
    for (std::size_t end = 0; end < 2; ++end)
    {
      if (const Cap* cap = patch.caps.at(end).get())
      {
        const std::size_t line = end * (patch.rings.lines.size() - 1);
        parts.push_back({&patch, line, line + 1, cap, points, cells});
        points += static_cast<Id>(cap->places.size());
        cells += static_cast<Id>(cap->triangles.size() / 3);
      }
    }
  }
  return parts;
}

/// The points of a ring and of its two neighbours. Moving on by one ring computes only one.
class RingWindow
{
public:
  RingWindow(const Patch& patch, Id placeCount) : patch_(patch)
  {
    rings_.fill({-1, std::vector<Vec3>(placeCount)});
  }

  void moveTo(const GridLines::Line& line)
  {
    const std::array wanted{line.before, line.place, line.after};
    for (std::size_t i = 0; i < 3; ++i)
    {
      if (i < 2 && rings_[i].first != wanted[i] && rings_[i + 1].first == wanted[i])
      {
        std::swap(rings_[i], rings_[i + 1]);
      }
      if (std::exchange(rings_[i].first, wanted[i]) != wanted[i])
      {
        patch_.placeRing(wanted[i], rings_[i].second.data());
      }
    }
  }

  const Vec3& point(Id place) const { return rings_[1].second[place]; }

  /// Returns a normal of any length.
  Vec3 normal(const GridLines::Line& column) const
  {
    const auto round = [&](std::size_t ring)
    { return rings_[ring].second[column.after] - rings_[ring].second[column.before]; };
    // At the tip of a cone, only the neighbouring rings have a direction.
    const Vec3 own = round(1);
    return cross(own != Vec3{} ? own : round(0) + round(2),
                 rings_[2].second[column.place] - rings_[0].second[column.place]);
  }

private:
  const Patch& patch_;
  std::array<std::pair<Id, std::vector<Vec3>>, 3> rings_;
};

/// Fills the output's arrays. `Index` is the type of the ids.
template <class Index>
struct SkinWriter
{
  const Skin& skin;
  const Dataset& output;
  float* normals;
  float* textures;
  Id quadCount;
  Report& report;

  template <class Number>
  static void store(const Vec3& vector, Number* to)
  {
    to[0] = static_cast<Number>(vector.x);
    to[1] = static_cast<Number>(vector.y);
    to[2] = static_cast<Number>(vector.z);
  }

  void writePoint(Id id, const Vec3& point, const Vec3& normal, float along, float round) const
  {
    const double length = norm(normal);
    store(point, output.points.values<double>() + 3 * id);
    store(length > 0 ? (1 / length) * normal : Vec3{0, 0, 1}, normals + 3 * id);
    textures[2 * id] = along;
    textures[2 * id + 1] = round;
  }

  void writeCell(Id cell, Id offset, std::initializer_list<Id> corners) const
  {
    Index* ids = output.cells[0].ids.values<Index>() + offset;
    for (const Id corner : corners)
    {
      *ids++ = static_cast<Index>(corner);
    }
    output.cells[0].offsets.values<Index>()[cell + 1] = static_cast<Index>(offset + corners.size());
  }

  static void copyRows(const FieldData& from, Span<const Id> rows, const FieldData& to, Id first)
  {
    for (std::size_t i = 0; i < from.arrays().size(); ++i)
    {
      copyTuples(from.arrays()[i], rows, to.arrays()[i], first);
    }
  }

  void writeQuads(const SkinPart& part) const
  {
    const Patch& patch = *part.patch;
    const auto width = static_cast<Id>(skin.columns.lines.size());
    RingWindow window(patch, skin.columns.placeCount);
    std::vector<Id> rows;
    Id id = part.firstPoint;
    for (std::size_t i = part.first; i < part.last; ++i)
    {
      const GridLines::Line& ring = patch.rings.lines[i];
      const Id firstCell = part.firstCell + ring.strip * skin.columns.stripCount;
      window.moveTo(ring);
      rows.resize(width);
      Id* row = rows.data();
      for (const GridLines::Line& column : skin.columns.lines)
      {
        writePoint(id, window.point(column.place), window.normal(column), ring.texture,
                   column.texture);
        if (ring.strip >= 0 && column.strip >= 0)
        {
          const Id cell = firstCell + column.strip;
          writeCell(cell, 4 * cell, {id, id + 1, id + width + 1, id + width});
        }
        *row++ = patch.pointRows[ring.place] + (skin.hasRowPerPlace ? column.place : 0);
        ++id;
      }
      copyRows(skin.pointData, rows, output.pointData, id - width);
      if (ring.strip >= 0 && !skin.cellData.arrays().empty())
      {
        rows.assign(skin.columns.stripCount, patch.cellRows[ring.place]);
        copyRows(skin.cellData, rows, output.cellData, firstCell);
      }
    }
  }

  void writeCap(const SkinPart& part) const
  {
    const auto& [places, triangles] = *part.cap;
    const GridLines::Line& ring = part.patch->rings.lines[part.first];
    std::vector<Vec3> points(skin.columns.placeCount);
    part.patch->placeRing(ring.place, points.data());
    // The first cap faces backwards.
    const std::size_t second = part.first == 0 ? 2 : 1;
    Vec3 normal{};
    std::vector<Vec3> areas;
    Id cell = part.firstCell;
    for (std::size_t i = 0; i < triangles.size(); i += 3, ++cell)
    {
      const Id a = triangles[i];
      const Id b = triangles[i + second];
      const Id c = triangles[i + 3 - second];
      normal += areas.emplace_back(
          cross(points[places[b]] - points[places[a]], points[places[c]] - points[places[a]]));
      writeCell(cell, quadCount + 3 * cell,
                {part.firstPoint + a, part.firstPoint + b, part.firstPoint + c});
    }
    const auto facesBack = [&](const Vec3& area)
    { return dot(area, normal) < -1e-6 * dot(normal, normal); };
    report.add(WarningKind::CrossedCaps,
               normal == Vec3{} || std::any_of(areas.begin(), areas.end(), facesBack) ? 1 : 0);
    std::vector<Id> rows;
    const GridLines::Line* column = skin.columns.lines.data();
    for (const Id place : places)
    {
      while (column->place < place)
      {
        ++column;
      }
      writePoint(part.firstPoint + static_cast<Id>(rows.size()), points[place], normal,
                 ring.texture, column->texture);
      rows.push_back(part.patch->pointRows[ring.place] + (skin.hasRowPerPlace ? place : 0));
    }
    copyRows(skin.pointData, rows, output.pointData, part.firstPoint);
    rows.assign(triangles.size() / 3, part.patch->cellRows[std::max<Id>(ring.place - 1, 0)]);
    copyRows(skin.cellData, rows, output.cellData, part.firstCell);
  }
};

/// Removes the arrays that do not apply to the new surface: the ghost array, and the normals and
/// texture coordinates that it replaces. The ids are no longer unique.
FieldData carriedArrays(FieldData data)
{
  data.remove(std::string(ghostArrayName));
  for (const auto& [name, role] :
       {std::pair("Normals", role::normals), std::pair("TCoords", role::textureCoordinates)})
  {
    if (const Array* array = data.find(name); array != nullptr && (array->roles & role) != 0)
    {
      data.remove(name);
    }
  }
  data.clearRoles(role::normals | role::textureCoordinates | role::globalIds);
  return data;
}

FieldData allocatedLike(const FieldData& data, std::size_t rows, const Allocator& allocator)
{
  std::vector<Array> arrays;
  for (const Array& array : data.arrays())
  {
    arrays.push_back(newArrayLike(array, rows, allocator));
  }
  return FieldData(std::move(arrays));
}

} // namespace

Skin::Counts Skin::counts() const
{
  Counts sums{};
  for (const Patch& patch : patches)
  {
    sums[0] += static_cast<double>(patch.rings.lines.size() * columns.lines.size());
    sums[1] += static_cast<double>(patch.rings.stripCount * columns.stripCount);
    for (const std::shared_ptr<const Cap>& cap : patch.caps)
    {
      sums[0] += cap ? static_cast<double>(cap->places.size()) : 0;
      sums[2] += cap ? static_cast<double>(cap->triangles.size()) / 3 : 0;
    }
  }
  return sums;
}

Dataset Skin::write(Execution& execution, Report& report)
{
  pointData = carriedArrays(pointData);
  cellData = carriedArrays(cellData);
  for (const Patch& patch : patches)
  {
    const Id lastRow = *std::max_element(patch.cellRows.begin(), patch.cellRows.end());
    for (const Array& array : cellData.arrays())
    {
      requireTuples(array, lastRow + 1);
    }
  }
  const Counts sizes = counts();
  const auto pointCount = static_cast<std::size_t>(sizes[0]);
  const auto cellCount = static_cast<std::size_t>(sizes[1] + sizes[2]);
  const auto idCount = static_cast<std::size_t>(4 * sizes[1] + 3 * sizes[2]);
  const Type idType =
      idCount < std::numeric_limits<std::int32_t>::max() ? Type::Int32 : Type::Int64;
  const Allocator allocator = execution.allocator();
  Dataset output{allocated({"Points", Type::Double, 3, pointCount}, allocator),
                 {{CellType::Polygon, allocated({"", idType, 1, cellCount + 1}, allocator),
                   allocated({"", idType, 1, idCount}, allocator)}},
                 allocatedLike(pointData, pointCount, allocator),
                 allocatedLike(cellData, cellCount, allocator),
                 {}};
  const auto addFloats = [&](const char* name, int components, unsigned roles)
  {
    Array array = allocated(
        {report.claimName(output.pointData, name), Type::Float, components, pointCount}, allocator);
    array.roles = roles;
    output.pointData.add(array);
    return array.values<float>();
  };
  float* normals = addFloats("Normals", 3, role::normals);
  float* textures = addFloats("TCoords", 2, role::textureCoordinates);

  const std::vector<SkinPart> parts = divide(*this);
  const auto writeAs = [&](auto index)
  {
    const SkinWriter<decltype(index)> writer{
        *this, output, normals, textures, static_cast<Id>(sizes[1]), report};
    *output.cells[0].offsets.values<decltype(index)>() = 0;
    execution.forEachWithProgress(parts.size(), 0.8,
                                  [&](std::size_t i) {
                                    parts[i].cap != nullptr ? writer.writeCap(parts[i])
                                                            : writer.writeQuads(parts[i]);
                                  });
  };
  idType == Type::Int32 ? writeAs(std::int32_t{}) : writeAs(Id{});
  return output;
}

void requireWithinLimit(double points, const Options& options, const Message& remedy)
{
  const double limit = options.number("MaximumNumberOfPoints");
  if (points > limit)
  {
    throw Error("The surface would have at least " + toText(points) + " points, and the limit is " +
                toText(limit) + ". " + remedy + marked(", or raise {MaximumNumberOfPoints}."));
  }
}

std::string describeFaces(const Skin::Counts& counts)
{
  const auto caps = static_cast<std::size_t>(counts[2]);
  return counted(static_cast<std::size_t>(counts[1]), "quad") +
         (caps > 0 ? ", and " + counted(caps, "triangle") + " in the caps." : ".");
}

} // namespace spline::engine
