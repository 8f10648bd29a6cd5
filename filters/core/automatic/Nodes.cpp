#include "Nodes.h"

#include <atomic>

namespace spline::automatic
{
namespace
{

constexpr double pinned = 1e16;
// One polynomial cannot join all the derivatives on both sides of a step this much longer than
// its neighbours.
constexpr double longStep = 3;
constexpr int partsOfLongStep = 6;

/// The knots in the order of the nodes.
class Walk
{
public:
  Walk(const Series& series, std::size_t margin, bool pins)
      : series_(series), period_(series.period()), rings_(series.closed && series.corners.empty()),
        pins_(pins), margin_(rings_ ? margin : 0),
        count_(series.size() + 2 * margin_ - (rings_ ? 1 : 0))
  {
  }

  std::size_t count() const { return count_; }
  std::size_t margin() const { return margin_; }

  std::size_t knotAt(std::size_t i) const
  {
    const std::size_t start = rings_           ? period_ - margin_ % period_
                              : series_.closed ? series_.corners.front()
                                               : 0;
    return series_.closed ? (start + i) % period_ : i;
  }
  std::size_t after(std::size_t knot) const
  {
    return knot + 1 == period_ && series_.closed ? 0 : knot + 1;
  }
  std::size_t arrivalAt(std::size_t knot) const
  {
    return knot == 0 && series_.closed ? period_ : knot;
  }

  /// As if nothing came before it. A copy of a node that was just made would stall.
  void set(std::size_t i, std::size_t knot, bool isCorner, Node& node) const
  {
    const bool isEnd = i == 0 || i + 1 == count_;
    const bool pin =
        pins_ && (isCorner || (isEnd && !rings_ && (series_.pinEnds || series_.closed)));
    node.chord = series_.chords[arrivalAt(knot)];
    node.step = series_.steps[arrivalAt(knot)];
    node.weight = pin ? pinned : series_.counts(knot) ? series_.weights[knot] : 0;
    node.freedom = node.link = 0;
    node.knot = knot;
    node.starts = i == 0;
  }

  void follow(const Node& previous, Node& node) const
  {
    const double before = previous.starts ? node.step : previous.step;
    node.freedom = series_.freedom[previous.knot] * 0.5 * (before + node.step);
    const bool linked =
        previous.weight > 0 && previous.weight < pinned && node.weight > 0 && node.weight < pinned;
    node.link = !linked                          ? 0
                : previous.weight == node.weight ? 1
                                                 : std::sqrt(previous.weight / node.weight);
  }

  bool isLong(const Node& previous, const Node& node) const
  {
    const std::size_t next = arrivalAt(node.knot) + 1;
    return node.step > longStep &&
           node.step > longStep * std::min(previous.starts ? node.step : previous.step,
                                           next < series_.size() ? series_.steps[next] : node.step);
  }

private:
  const Series& series_;
  std::size_t period_;
  bool rings_;
  bool pins_;
  std::size_t margin_;
  std::size_t count_;
};

/// A node for each knot. Tells whether that is enough, as no step is long.
bool fillPlainly(const Walk& walk, Node* nodes, const Executor& executor)
{
  std::atomic<bool> plain = true;
  forEachBlock(executor, walk.count(), 8 * segmentsPerBlock,
               [&](std::size_t first, std::size_t last)
               {
                 const std::size_t start = first > 0 ? first - 1 : 0;
                 Node outside;
                 Node* previous = first > 0 ? &outside : nodes;
                 walk.set(start, walk.knotAt(start), false, *previous);
                 for (std::size_t i = start + 1; i < last && plain.load(std::memory_order_relaxed);
                      previous = &nodes[i++])
                 {
                   walk.set(i, walk.after(previous->knot), false, nodes[i]);
                   walk.follow(*previous, nodes[i]);
                   if (walk.isLong(*previous, nodes[i]))
                   {
                     plain = false;
                   }
                 }
               });
  return plain;
}

} // namespace

void Nodes::assign(const Series& series, std::size_t margin, bool pins, const Executor& executor)
{
  const Walk walk(series, margin, pins);
  const std::size_t count = walk.count();
  first_ = walk.margin();
  nodes_.clear();
  nodes_.reserve(count + count / 8);
  nodes_.resize(count);
  plain_ = series.corners.empty() && fillPlainly(walk, nodes_.data(), executor);
  if (plain_)
  {
    return;
  }
  nodes_.clear();
  auto corner = series.corners.begin();
  Node previous{};
  for (std::size_t i = 0, knot = walk.knotAt(0); i < count; ++i, knot = walk.after(knot))
  {
    const bool isCorner = corner != series.corners.end() && *corner == knot;
    Node node;
    walk.set(i, knot, isCorner, node);
    const double step = node.step;
    if (i > 0 && walk.isLong(previous, node))
    {
      node.step = step / partsOfLongStep;
      node.freedom = series.freedom[previous.knot] * node.step;
      nodes_.insert(nodes_.end(), partsOfLongStep - 1,
                    Node{{}, node.step, 0, node.freedom, 0, Node::noKnot, false});
    }
    else if (i > 0)
    {
      walk.follow(previous, node);
    }
    first_ = i == walk.margin() ? nodes_.size() : first_;
    nodes_.push_back(previous = node);
    corner += isCorner ? 1 : 0;
    if (isCorner && i > 0 && i + 1 < count)
    {
      nodes_.push_back(previous = {{}, step, node.weight, 0, 0, knot, true});
    }
  }
}

} // namespace spline::automatic
