#include "LineEnds.h"

#include "engine/support/execution/ParallelSort.h"

#include <tuple>

namespace spline::engine
{
namespace
{

/// Two computations of the same point may differ by this many units of rounding.
constexpr double roundingUnits = 8;
/// The tolerance never exceeds this fraction of the line's end step, so that short lines far from
/// the origin are not joined across real gaps.
constexpr double maxToleranceOverStep = 0.01;

/// Sorts the ends by position, and pairs those in each group of coincident ends.
class Matcher
{
public:
  explicit Matcher(const std::vector<LineEnd>& ends) : ends_(ends), partners_(ends.size(), unpaired)
  {
  }

  std::vector<Id> match(const Execution& execution)
  {
    std::vector<std::pair<double, Id>> order(ends_.size());
    for (std::size_t i = 0; i < order.size(); ++i)
    {
      order[i] = {sweepKey(ends_[i].position), i};
    }
    const auto tieBreak = [this](Id i)
    {
      const LineEnd& end = ends_[i];
      return std::tie(end.position.x, end.position.y, end.position.z, end.rank, end.pointId,
                      end.index);
    };
    sortInParallel(
        order,
        [&](const auto& a, const auto& b) {
          return a.first != b.first ? a.first < b.first : tieBreak(a.second) < tieBreak(b.second);
        },
        execution);
    std::vector<Id> coincident;
    for (std::size_t i = 0; i < order.size(); ++i)
    {
      coincident.push_back(order[i].second);
      if (i + 1 == order.size() ||
          ends_[order[i + 1].second].position != ends_[coincident[0]].position)
      {
        matchCoincident(coincident);
        coincident.clear();
      }
    }
    matchFreeEnds();
    return std::move(partners_);
  }

private:
  bool sameLine(Id a, Id b) const
  {
    return ends_[a].rank == ends_[b].rank && ends_[a].index / 2 == ends_[b].index / 2;
  }
  bool samePoint(Id a, Id b) const
  {
    return ends_[a].rank == ends_[b].rank && ends_[a].pointId == ends_[b].pointId;
  }

  void join(Id a, Id b)
  {
    if (!sameLine(a, b))
    {
      partners_[a] = b;
      partners_[b] = a;
    }
  }

  /// Returns whether each point id among some coincident ends belongs to exactly two of them. This
  /// happens where a path crosses itself or stands still, and the ids then say how it continues.
  bool pairsUpById(const std::vector<Id>& coincident) const
  {
    for (std::size_t i = 0; i < coincident.size(); i += 2)
    {
      if (i + 1 == coincident.size() || !samePoint(coincident[i], coincident[i + 1]) ||
          (i > 0 && samePoint(coincident[i - 1], coincident[i])))
      {
        return false;
      }
    }
    return true;
  }

  void matchCoincident(std::vector<Id>& coincident)
  {
    if (!pairsUpById(coincident))
    {
      const auto firstDegenerate = std::partition(coincident.begin(), coincident.end(),
                                                  [this](Id i) { return !ends_[i].isDegenerate; });
      if (firstDegenerate != coincident.begin())
      {
        std::for_each(firstDegenerate, coincident.end(),
                      [this](Id i) { partners_[i] = redundant; });
        coincident.erase(firstDegenerate, coincident.end());
      }
      if (coincident.size() == 1)
      {
        free_.push_back(coincident[0]);
      }
      if (coincident.size() != 2)
      {
        return;
      }
    }
    for (std::size_t i = 0; i < coincident.size(); i += 2)
    {
      join(coincident[i], coincident[i + 1]);
    }
  }

  /// Joins two ends that coincide with no other if each is the only such end within rounding of the
  /// other. Pieces that were computed separately, such as the two sides of a seam, meet only that
  /// closely.
  void matchFreeEnds()
  {
    // The ends are sorted by sweepKey(), so ends that nearly coincide are close in the list.
    constexpr std::size_t lookAhead = 8;
    std::vector<int> neighbours(free_.size(), 0);
    std::vector<std::size_t> nearest(free_.size());
    for (std::size_t i = 0; i < free_.size(); ++i)
    {
      for (std::size_t j = i + 1; j < std::min(free_.size(), i + lookAhead); ++j)
      {
        const LineEnd& a = ends_[free_[i]];
        const LineEnd& b = ends_[free_[j]];
        if (maxAbs(a.position - b.position) <= std::min(a.tolerance, b.tolerance))
        {
          ++neighbours[i];
          ++neighbours[j];
          nearest[i] = j;
          nearest[j] = i;
        }
      }
    }
    for (std::size_t i = 0; i < free_.size(); ++i)
    {
      if (neighbours[i] == 1 && neighbours[nearest[i]] == 1)
      {
        join(free_[i], free_[nearest[i]]);
      }
    }
  }

  const std::vector<LineEnd>& ends_;
  std::vector<Id> partners_;
  std::vector<Id> free_;
};

} // namespace

void addEnd(const PathSet& lines, Id end, int rank, std::vector<LineEnd>& ends)
{
  const Span<const Id> ids = lines.idsOf(end / 2);
  const Id id = end % 2 == 0 ? ids.front() : ids.back();
  const Vec3 position = lines.point(id);
  const double step = maxAbs(lines.point(ids[end % 2 == 0 ? 1 : ids.size() - 2]) - position);
  const double tolerance =
      std::isfinite(step) ? std::min(roundingUnits * lines.precision() * (maxAbs(position) + step),
                                     maxToleranceOverStep * step)
                          : 0;
  if (std::isfinite(sweepKey(position)))
  {
    ends.push_back({position, tolerance, end, id, rank, ids.size() == 2 && step == 0});
  }
}

std::vector<LineEnd> joinableEnds(const PathSet& lines, JoinMode mode, int rank)
{
  std::vector<LineEnd> ends;
  for (Id end = 0; end < 2 * static_cast<Id>(lines.size()); ++end)
  {
    if (mayJoin(lines.idsOf(end / 2), mode))
    {
      addEnd(lines, end, rank, ends);
    }
  }
  return ends;
}

std::vector<Id> matchEnds(const std::vector<LineEnd>& ends, const Execution& execution)
{
  return Matcher(ends).match(execution);
}

} // namespace spline::engine
