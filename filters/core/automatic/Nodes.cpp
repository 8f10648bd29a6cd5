#include "Nodes.h"

namespace spline::automatic
{

void Nodes::assign(const Series& series, std::size_t margin, bool pins)
{
  constexpr double pinned = 1e16;
  // One polynomial cannot join all the derivatives on both sides of a step this much longer than
  // its neighbours.
  constexpr double longStep = 3;
  constexpr int partsOfLongStep = 6;

  const std::size_t period = series.period();
  const bool rings = series.closed && series.corners.empty();
  margin = rings ? margin : 0;
  const std::size_t count = series.size() + 2 * margin - (rings ? 1 : 0);
  std::size_t knot = rings           ? (period - margin % period) % period
                     : series.closed ? series.corners.front()
                                     : 0;
  auto corner = series.corners.begin();
  nodes_.clear();
  nodes_.reserve(count + count / 8);
  for (std::size_t i = 0; i < count; ++i, knot = knot + 1 == period && series.closed ? 0 : knot + 1)
  {
    const std::size_t arrival = knot == 0 && series.closed ? period : knot;
    const double step = series.steps[arrival];
    const bool isCorner = corner != series.corners.end() && *corner == knot;
    const bool isEnd = i == 0 || i + 1 == count;
    const bool pin = pins && (isCorner || (isEnd && !rings && (series.pinEnds || series.closed)));
    Node node{series.chords[arrival],
              step,
              pin                   ? pinned
              : series.counts(knot) ? series.weights[knot]
                                    : 0,
              0,
              0,
              knot,
              i == 0};
    if (i > 0)
    {
      const double before = nodes_.back().starts ? step : nodes_.back().step;
      const double after = arrival + 1 < series.size() ? series.steps[arrival + 1] : step;
      const double freedom = series.freedom[nodes_.back().knot];
      node.freedom = freedom * 0.5 * (before + step);
      if (step > longStep && step > longStep * std::min(before, after))
      {
        node.step = step / partsOfLongStep;
        node.freedom = freedom * node.step;
        nodes_.insert(nodes_.end(), partsOfLongStep - 1,
                      Node{{}, node.step, 0, node.freedom, 0, Node::noKnot, false});
      }
      const double previous = nodes_.back().weight;
      const bool linked = previous > 0 && previous < pinned && node.weight > 0 && !pin;
      node.link = !linked ? 0 : previous == node.weight ? 1 : std::sqrt(previous / node.weight);
    }
    first_ = i == margin ? nodes_.size() : first_;
    nodes_.push_back(node);
    corner += isCorner ? 1 : 0;
    if (isCorner && !isEnd)
    {
      nodes_.push_back({{}, step, node.weight, 0, 0, knot, true});
    }
  }
}

} // namespace spline::automatic
