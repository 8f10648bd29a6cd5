#include "Stack.h"

#include "engine/support/reporting/Wording.h"

#include <spline/Error.h>
#include <spline/Spline.h>

namespace spline::engine
{
namespace
{

/// Lengths below this fraction of the sections' size are taken for rounding.
constexpr double stackTolerance = 1e-4;

class Stacker
{
public:
  Stacker(const PathSet& paths, Report& report)
      : stack_{readOutlines(paths, report)}, outlines_(stack_.outlines), areLoose_(paths.joined),
        report_(report)
  {
    for (const Outline& outline : outlines_)
    {
      const Vec3 reach = greater(outline.centre, -outline.centre) + outline.radius * Vec3{1, 1, 1};
      rounding_ = greater(rounding_, 4 * paths.precision() * reach);
    }
  }

  Stack run(const Options& options)
  {
    requireOneKind();
    axis_ = commonNormal();
    if (options.isOn("SortSections") || (areLoose_ && axis_))
    {
      sort();
    }
    if (areLoose_)
    {
      dropStrayPoints();
    }
    close(options.choice<Closure>("Closure"));
    for (std::size_t i = 0; i < stack_.stepCount(); ++i)
    {
      requireApart(i, stack_.after(i));
    }
    orient();
    checkOrder();
    return std::move(stack_);
  }

private:
  /// Returns the length in a direction that counts as none, in sections of the given size.
  double tolerance(double size, const Vec3& direction) const
  {
    return stackTolerance * size +
           (direction != Vec3{} ? dot(unit(greater(direction, -direction)), rounding_) : 0);
  }

  bool areLevel(const Outline& a, const Outline& b) const
  {
    return axis_ &&
           std::abs(dot(b.centre - a.centre, *axis_)) <= tolerance(a.radius + b.radius, *axis_);
  }

  void requireOneKind()
  {
    const auto find = [&](bool closed) -> std::size_t
    {
      return std::find_if(outlines_.begin(), outlines_.end(),
                          [&](const Outline& outline)
                          { return !outline.isPoint() && outline.closed == closed; }) -
             outlines_.begin();
    };
    const std::size_t count = outlines_.size();
    if (count < 2 || std::min(find(true), find(false)) == count)
    {
      throw Error("A loft needs at least two section curves, and the input has " +
                  std::string(count == 1 ? "only one" : "none") +
                  ". Give Slice several offsets, or combine curves with Group Datasets. To get the "
                  "outlines of polygons, apply Feature Edges.");
    }
    if (std::max(find(true), find(false)) < count)
    {
      throw Error(
          "The sections must all be closed or all be open, but " + stack_.describe(find(true)) +
          " is closed, and " + stack_.describe(find(false)) +
          marked(" is open. Leave out a slice that meets a border of the surface, or first "
                 "close the open ones with Spline Curve, by setting its {Closure=Closed}."));
    }
    stack_.hasLoops = find(true) < count;
  }

  /// Returns the normal of the plane that holds all the vectors, zero if a line holds them, or
  /// nothing if they span space.
  std::optional<Vec3> normalOf(const std::vector<Vec3>& vectors) const
  {
    const auto greatest = [&](const auto& size)
    {
      return *std::max_element(vectors.begin(), vectors.end(),
                               [&](const Vec3& a, const Vec3& b) { return size(a) < size(b); });
    };
    const Vec3 longest = greatest([](const Vec3& v) { return norm(v); });
    const auto across = [along = unit(longest)](const Vec3& v) { return cross(along, v); };
    const Vec3 widest = across(greatest([&](const Vec3& v) { return norm(across(v)); }));
    if (!(norm(widest) > tolerance(norm(longest), cross(longest, widest))))
    {
      return Vec3{};
    }
    const auto height = [normal = unit(widest)](const Vec3& v) { return std::abs(dot(v, normal)); };
    return height(greatest(height)) <= tolerance(norm(longest), widest)
               ? std::optional(unit(widest))
               : std::nullopt;
  }

  static void addOffsets(const Outline& outline, const Vec3& origin, std::vector<Vec3>& offsets)
  {
    for (const Vec3& point : outline.points)
    {
      offsets.push_back(point - origin);
    }
  }

  /// Returns the normal of the sections' planes, if they are parallel as those of slices are.
  std::optional<Vec3> commonNormal() const
  {
    std::vector<Vec3> offsets;
    const Outline* widest = outlines_.data();
    for (const Outline& outline : outlines_)
    {
      addOffsets(outline, outline.centre, offsets);
      widest = outline.radius > widest->radius ? &outline : widest;
    }
    std::optional<Vec3> normal = normalOf(offsets);
    if (normal == Vec3{})
    {
      // Parallel straight lines are stacked in the direction in which they lie apart.
      const Vec3 along = unit(widest->points[1] - widest->points[0]);
      for (const Outline& outline : outlines_)
      {
        const Vec3 apart = cross(cross(along, outline.centre - widest->centre), along);
        normal = norm(apart) > norm(*normal) ? apart : *normal;
      }
      normal = *normal != Vec3{} ? unit(*normal) : along;
    }
    return normal;
  }

  /// Sorts along the axis, unless the sections already follow it in either direction.
  void sort()
  {
    Vec3 axis = axis_.value_or(Vec3{});
    for (std::size_t i = 0; i < outlines_.size() && !axis_; ++i)
    {
      axis += std::copysign(1.0, dot(axis, outlines_[i].area)) * outlines_[i].area;
    }
    axis = std::max({axis.x, axis.y, axis.z}) == maxAbs(axis) ? axis : -axis;
    const auto isBelow = [&](const Outline& a, const Outline& b)
    { return dot(a.centre, axis) < dot(b.centre, axis); };
    if (!std::is_sorted(outlines_.rbegin(), outlines_.rend(), isBelow))
    {
      std::stable_sort(outlines_.begin(), outlines_.end(), isBelow);
    }
  }

  /// A slice through a vertex has segments of no length. They are a section only where the slice
  /// has nothing else, as at the pole of a sphere.
  void dropStrayPoints()
  {
    std::vector<Outline> kept;
    for (Outline& outline : outlines_)
    {
      const bool isLevel = !kept.empty() && (!axis_ || areLevel(kept.back(), outline));
      if (isLevel && kept.back().isPoint())
      {
        kept.back() = std::move(outline);
      }
      else if (!isLevel || !outline.isPoint())
      {
        kept.push_back(std::move(outline));
      }
    }
    outlines_ = std::move(kept);
    requireOneKind();
  }

  bool coincide(const Outline& a, const Outline& b) const
  {
    const double allowed = tolerance(a.radius, a.centre - b.centre);
    if (norm(a.centre - b.centre) > allowed || a.isPoint() || b.isPoint())
    {
      return norm(a.centre - b.centre) + a.radius + b.radius <= allowed;
    }
    FitOptions straight;
    straight.type = CurveType::Linear;
    const Spline line({a.points}, straight);
    return std::abs(a.radius - b.radius) <= allowed &&
           std::all_of(b.points.begin(), b.points.end(),
                       [&](const Vec3& point) { return line.project(point).distance <= allowed; });
  }

  void close(Closure closure)
  {
    const bool repeatsFirst = closure != Closure::Open && outlines_.size() > 3 &&
                              !outlines_[0].isPoint() && coincide(outlines_[0], outlines_.back());
    outlines_.resize(outlines_.size() - (repeatsFirst ? 1 : 0));
    stack_.isRing = repeatsFirst || closure == Closure::Closed;
    if (stack_.isRing && outlines_.size() < 3)
    {
      throw Error(marked("{Closure} leads the surface from its last section back to its first, "
                         "which takes at least three. It does not close the sections themselves."));
    }
  }

  bool shareAPlane(const Outline& a, const Outline& b) const
  {
    if (stack_.hasLoops)
    {
      std::vector<Vec3> offsets;
      addOffsets(a, a.centre, offsets);
      addOffsets(b, a.centre, offsets);
      return normalOf(offsets).has_value();
    }
    // Open lines may span a flat sheet, or meet at a pole. In a stack, they are parts of a section.
    const auto isLevel = [&](const Outline& other) { return areLevel(a, other); };
    return isLevel(b) && (areLoose_ || !std::all_of(outlines_.begin(), outlines_.end(), isLevel));
  }

  void requireApart(std::size_t i, std::size_t j) const
  {
    const Outline& a = outlines_[i];
    const Outline& b = outlines_[j];
    const auto refuse = [&](const char* what, const Message& remedy)
    { throw Error(what + stack_.describe(i) + " and " + stack_.describe(j) + ". " + remedy); };
    if (coincide(a, b))
    {
      refuse("Two sections coincide: ", "Remove one of them.");
    }
    if (a.isPoint() || b.isPoint() || !shareAPlane(a, b))
    {
      return;
    }
    if (stack_.hasLoops)
    {
      refuse(
          "Two loops lie in one plane, as at a fork or a hollow wall: ",
          "Loft one branch at a time: move the slices off the fork, or first cut the other branch "
          "away with Clip. For a step in a wall, move one loop slightly out of the plane.");
    }
    refuse("Two open lines lie in one plane: ",
           marked("If they are parts of one section, first join them with Spline Curve, by setting "
                  "its {JoinMode=Touching Ends}. Otherwise remove one of them with Clip."));
  }

  void orient()
  {
    const Outline* first = nullptr;
    const Outline* previous = nullptr;
    for (std::size_t i = 0; i < outlines_.size(); ++i)
    {
      Outline& outline = outlines_[i];
      if (outline.isPoint())
      {
        continue;
      }
      if (outline.closed && norm(outline.area) < 1e-6 * outline.radius * outline.radius)
      {
        throw Error("The loop of " + stack_.describe(i) +
                    " encloses no area, so it has no outside. Check the order of its points.");
      }
      if (previous != nullptr && agreement(*previous, outline) < 0)
      {
        reverseOutline(outline);
      }
      first = first != nullptr ? first : &outline;
      previous = &outline;
    }
    if (stack_.isRing && first != nullptr && agreement(*previous, *first) < 0)
    {
      report_.warn(
          WarningKind::TwistedSurface,
          marked("The sections come back reversed, so the surface is pinched between the "
                 "last and the first. Repeat the first at the end, and set {Closure=Open}."));
    }
    double volume = 0;
    for (std::size_t i = 0; i < stack_.stepCount(); ++i)
    {
      const Outline& next = outlines_[stack_.after(i)];
      volume += dot(outlines_[i].area + next.area, next.centre - outlines_[i].centre);
    }
    if (volume < 0)
    {
      std::for_each(outlines_.begin(), outlines_.end(), reverseOutline);
    }
  }

  /// Warns if the surface passes through one section forwards, and through the next backwards.
  void checkOrder() const
  {
    double before = 0;
    for (std::size_t i = 0; i < stack_.stepCount(); ++i)
    {
      const Outline& from = outlines_[i];
      const Outline& to = outlines_[stack_.after(i)];
      const Vec3 normal = stack_.hasLoops ? unit(from.area + to.area) : axis_.value_or(Vec3{});
      const double advance = dot(normal, to.centre - from.centre);
      if (advance * before < 0 && std::abs(advance) > tolerance(from.radius, normal))
      {
        report_.warn(
            WarningKind::FoldedSurface,
            "The surface turns back at " + stack_.describe(i) +
                marked(". If the sections are out of order, turn on {SortSections}.") +
                (stack_.isRing ? marked(" If they form no ring, set {Closure=Open}.") : ""));
      }
      before = std::abs(advance) > tolerance(from.radius, normal) ? advance : before;
    }
  }

  Stack stack_;
  std::vector<Outline>& outlines_;
  /// Whether the sections were joined from loose segments, whose order means nothing.
  bool areLoose_;
  Report& report_;
  /// How far the precision of the coordinates may have moved a point along each axis.
  Vec3 rounding_{};
  std::optional<Vec3> axis_;
};

} // namespace

std::string Stack::describe(std::size_t section) const
{
  const Outline& outline = outlines[section];
  // Rounding to the section's size keeps the noise of a centroid out of the text.
  const double step =
      outline.radius > 0 ? std::pow(10, std::floor(std::log10(outline.radius)) - 2) : 0;
  const auto tidy = [&](double value)
  { return step > 0 ? std::round(value / step) * step + 0.0 : value; };
  return "section " + std::to_string(section) + " near " +
         describePlace({tidy(outline.centre.x), tidy(outline.centre.y), tidy(outline.centre.z)});
}

Stack stackSections(const PathSet& paths, const Options& options, Report& report)
{
  return Stacker(paths, report).run(options);
}

} // namespace spline::engine
