#pragma once

#include "engine/support/arrays/FieldData.h"

#include <spline/Buffer.h>
#include <spline/Vec3.h>

#include <optional>

namespace spline::engine
{

/// A read-only list of ids. It shares the memory of an array of 64-bit integers, converts any other
/// array, or takes over a vector.
class IdList
{
public:
  IdList() = default;
  explicit IdList(const Array& array);
  template <class Memory>
  explicit IdList(std::vector<Id, Memory> ids) : IdList(adopt({"", Type::Int64}, std::move(ids)))
  {
  }

  Span<const Id> values() const { return values_; }
  std::size_t size() const { return values_.size(); }
  Id operator[](std::size_t i) const { return values_[i]; }

private:
  std::shared_ptr<void> memory_;
  Span<const Id> values_;
};

/// Paths as lists of point ids, with the points and arrays that they refer to. Every dataset and
/// table is reduced to this form before it is fitted.
struct PathSet
{
  /// The coordinates, three floats or doubles per point.
  Array points{"Points", Type::Double, 3};
  /// Whether the coordinates are longitude, latitude and height.
  bool inDegrees = false;
  /// Whether longitude 0 and latitude 0 stand for a missing point.
  bool zeroIsMissing = false;
  /// Whether the paths were assembled by joining line cells, as the segments of a slice or a
  /// contour are.
  bool joined = false;
  /// How many fewer paths there are than lines, through that joining.
  std::size_t joints = 0;
  FieldData pointData;
  FieldData cellData;
  FieldData fieldData;
  /// The arrays in which options such as ParameterArray are looked up, if not the point data. For a
  /// table these are all its columns.
  std::optional<FieldData> lookup;
  /// The word that messages use for a point, such as "row" for a table.
  const char* pointNoun = "point";

  /// The point ids of path i run from ids[offsets[i]] up to, but not including, ids[offsets[i +
  /// 1]].
  IdList offsets;
  IdList ids;
  /// The index of each path's tuple in cellData. If the list is empty, it is firstCell + path.
  IdList cells;
  Id firstCell = 0;
  /// For each entry of `ids`, the tuple in cellData of the line on which its path leaves that
  /// point, or of the point's vertex. It is empty unless a path runs through several cells with
  /// arrays.
  IdList stepCells;
  /// For each path, whether it was split from a longer path and so must stay open. Empty if no
  /// splitting was asked for.
  std::vector<bool> fragments;
  /// If the paths are the branches of a tree: for each tuple of cellData, the tuple of its parent
  /// branch, or -1 for a root. Otherwise empty.
  std::vector<Id> parents;

  std::size_t size() const { return offsets.size() > 0 ? offsets.size() - 1 : 0; }
  Span<const Id> idsOf(std::size_t path) const
  {
    return {ids.values().data() + offsets[path],
            static_cast<std::size_t>(offsets[path + 1] - offsets[path])};
  }
  Id cellOf(std::size_t path) const
  {
    return cells.size() > 0 ? cells[path] : firstCell + static_cast<Id>(path);
  }

  /// Returns the tuple in cellData that belongs to point i of a path (see `stepCells`).
  Id cellAt(std::size_t path, std::size_t i) const
  {
    return stepCells.size() > 0 ? stepCells[offsets[path] + i] : cellOf(path);
  }

  bool singlePrecision() const { return points.type == Type::Float; }
  /// Returns the machine epsilon of the coordinates' type.
  double precision() const;

  /// Returns a point's coordinates. Throws spline::Error if there is no such point.
  Vec3 point(Id id) const;
  std::vector<Vec3> pointsOf(std::size_t path) const;

  /// Returns the words that identify a path or one of its points in a message, such as "path 2" or
  /// "point 7 (path 2)".
  std::string describeLocation(std::size_t path, std::optional<Id> id) const;

  /// Returns the array called `name`. Throws an error that mentions `option` if there is none.
  const Array& array(const char* option, const std::string& name) const;
};

/// An axis-aligned bounding box, which is empty by default.
struct Box
{
  Vec3 low{HUGE_VAL, HUGE_VAL, HUGE_VAL};
  Vec3 high = -low;
};

inline void enclose(Box& box, const Vec3& point)
{
  box = {lesser(box.low, point), greater(box.high, point)};
}

/// Returns `box`, enlarged to contain an evenly spaced sample of up to 256 of the finite points.
Box roughBoxOf(const PathSet& paths, Box box = {});

/// Builds a new list of paths over the points of a PathSet, one id at a time.
class PathList
{
public:
  void reserve(std::size_t ids) { ids_.reserve(ids); }
  void add(Id id) { ids_.push_back(id); }
  /// Adds the next entry of PathSet::stepCells. Call it once for every id, or never.
  void addStepCell(Id cell) { stepCells_.push_back(cell); }
  /// Adds point i of one of the paths, with its step's cell.
  void addFrom(const PathSet& paths, std::size_t path, std::size_t i)
  {
    add(paths.idsOf(path)[i]);
    if (paths.stepCells.size() > 0)
    {
      addStepCell(paths.cellAt(path, i));
    }
  }
  /// Returns the number of ids added since the last finish().
  std::size_t pending() const { return ids_.size() - offsets_.back(); }
  /// Makes a path of the pending ids. `cell` is the path's tuple in the cell data, unless its
  /// steps have cells, in which case the first step's is.
  void finish(Id cell)
  {
    cells_.push_back(pending() > 0 && !stepCells_.empty() ? stepCells_[offsets_.back()] : cell);
    offsets_.push_back(static_cast<Id>(ids_.size()));
  }
  /// Moves the finished paths into `paths`. This list cannot be used afterwards.
  void replacePathsOf(PathSet& paths);

private:
  std::vector<Id> offsets_{0};
  Buffer<Id> ids_;
  std::vector<Id> cells_;
  std::vector<Id> stepCells_;
};

} // namespace spline::engine
