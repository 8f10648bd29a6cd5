#include "Posterior.h"

#include "../Vectorize.h"
#include "Filter.h"

#include <mutex>

namespace spline::automatic
{
namespace
{

/// The state's mean and covariance given all points, carried back from a piece's last node.
template <int Order, bool WithCovariance>
struct Backward
{
  using Forward = Filter<Order, double>;

  Vec3 mean[Order];
  double covariance[Order][Order] = {};

  explicit Backward(const Forward& filter)
  {
    for (int k = Order - 1; k >= 0; --k)
    {
      mean[k] = {filter.z[k][0], filter.z[k][1], filter.z[k][2]};
      covariance[k][k] = 1 / filter.d[k];
      for (int j = k + 1; j < Order; ++j)
      {
        add(k, j, -filter.u[k][j]);
      }
    }
  }

  /// Adds a multiple of one coefficient to another.
  void add(int to, int from, double factor)
  {
    mean[to] += factor * mean[from];
    if constexpr (WithCovariance)
    {
      for (int j = 0; j < Order; ++j)
      {
        covariance[to][j] += factor * covariance[from][j];
      }
      covariance[to][to] += factor * covariance[to][from];
      for (int j = 0; j < Order; ++j)
      {
        covariance[j][to] = covariance[to][j];
      }
    }
  }

  /// Goes back over the step to `node`, and gives the change before it with its variance.
  std::pair<Vec3, double> retreat(const Node& node, const typename Forward::Change& change)
  {
    mean[0] += node.chord;
#pragma GCC unroll 4
    for (int pass = 0; pass + 1 < Order; ++pass)
    {
#pragma GCC unroll 4
      for (int k = Order - 2; k >= pass; --k)
      {
        add(k, k + 1, -node.step);
      }
    }
    Vec3 value{change.mean[0], change.mean[1], change.mean[2]};
    for (int k = 0; k < Order; ++k)
    {
      value += -change.slope[k] * mean[k];
    }
    mean[Order - 1] += -value;
    if constexpr (!WithCovariance)
    {
      return {value, 0};
    }
    double variance = 1 / change.precision;
    double linked[Order] = {};
    for (int k = 0; k < Order; ++k)
    {
      for (int j = 0; j < Order; ++j)
      {
        linked[k] += covariance[k][j] * change.slope[j];
      }
      variance += change.slope[k] * linked[k];
    }
    for (int k = 0; k < Order; ++k)
    {
      covariance[k][Order - 1] += linked[k];
      covariance[Order - 1][k] += linked[k];
    }
    covariance[Order - 1][Order - 1] += variance;
    return {value, variance};
  }
};

/// Nodes of one piece, of which only those from `keepFrom` to `keepTo` get their estimates.
struct Stretch
{
  const Node* first;
  const Node* last;
  const Node* keepFrom;
  const Node* keepTo;
};

template <int Order, bool WithCovariance>
void smoothPiece(const Stretch& stretch, const Model& model, Span<const Vec3> tangents,
                 Estimate* kept)
{
  const auto [first, last, keepFrom, keepTo] = stretch;
  const Terms<double> terms = termsOf(model);
  const double perNoise = terms.alone;
  Filter<Order, double> filter{};
  filter.restart();
  LoneBuffer<typename Filter<Order, double>::Change> changes(last - first);
  for (const Node* node = first; node != last; ++node)
  {
    if (node != first)
    {
      changes[node - first - 1] = filter.advance(*node, terms.stiffness);
    }
    if (node->weight > 0)
    {
      model.isWhite() ? filter.template observe<false>(node, 0, terms)
                      : filter.template observe<true>(node, node - first, terms);
    }
  }
  Backward<Order, WithCovariance> state(filter);
  double change = 0;
  double expected = 0;
  for (const Node* node = last - 1;; --node)
  {
    if (node >= keepFrom && node < keepTo)
    {
      kept[node - keepFrom] = {state.mean[0], state.mean[1], perNoise * state.covariance[0][0],
                               change, expected};
    }
    if (node == first || node <= keepFrom)
    {
      return;
    }
    const auto [value, variance] = state.retreat(*node, changes[node - first - 1]);
    const double precision = terms.stiffness / node->freedom;
    const Vec3 counted = tangents.empty() ? value : across(value, directionOf(state.mean[1]));
    // A long step's changes all go to the knot before it.
    const bool adds = node->knot == Node::noKnot;
    change = (adds ? change : 0) + precision * dot(counted, counted);
    expected = (adds ? expected : 0) + std::clamp(1 - precision * variance, 0.0, 1.0);
  }
}

template <bool WithCovariance>
void smoothAnyOrder(const Stretch& stretch, const Model& model, Span<const Vec3> tangents,
                    Estimate* kept)
{
  model.order == 2   ? smoothPiece<2, WithCovariance>(stretch, model, tangents, kept)
  : model.order == 3 ? smoothPiece<3, WithCovariance>(stretch, model, tangents, kept)
                     : smoothPiece<4, WithCovariance>(stretch, model, tangents, kept);
}

SPLINE_VECTORIZED void smooth(const Stretch& stretch, const Model& model, Span<const Vec3> tangents,
                              bool exact, Estimate* kept)
{
  exact ? smoothAnyOrder<false>(stretch, model, tangents, kept)
        : smoothAnyOrder<true>(stretch, model, tangents, kept);
}

/// The most knots that the noise of one spreads over anywhere, roughly.
double longestReach(const Series& series, const Model& model, const Executor& executor)
{
  constexpr std::size_t stretch = 64;
  const auto slackFrom = [&](std::size_t first)
  {
    const std::size_t last = std::min(first + stretch, series.size());
    double weights = 0;
    double steps = 0;
    double freedom = HUGE_VAL;
    for (std::size_t i = first; i < last; ++i)
    {
      weights += series.counts(i) ? series.weights[i] : 0;
      steps += series.steps[i];
      freedom = std::min(freedom, series.freedom[i]);
    }
    const auto count = static_cast<double>(last - first);
    return std::max(weights / count, 1e-6) * freedom * std::pow(steps / count, 2 * model.order - 1);
  };
  double stiffest = 1;
  std::mutex mutex;
  forEachBlock(executor, series.size() - 1, 512 * stretch,
               [&](std::size_t from, std::size_t to)
               {
                 double own = 1;
                 for (std::size_t i = from; i < to; i += stretch)
                 {
                   own = std::min(own, slackFrom(i + 1));
                 }
                 const std::lock_guard<std::mutex> lock(mutex);
                 stiffest = std::min(stiffest, own);
               });
  return (model.reach + 2) * std::pow(stiffest, -0.5 / model.order);
}

/// Round a ring, the estimates of its first knots fade in from those of their second coming.
void fadeIn(Estimates& estimates, std::size_t period)
{
  const std::size_t fade = estimates.size() - period;
  for (std::size_t i = 0; i < fade; ++i)
  {
    const double u = static_cast<double>(i) / static_cast<double>(fade);
    Vec3& displacement = estimates[i].displacement;
    displacement += (1 - u * u * u * (10 + u * (6 * u - 15))) *
                    (estimates[period + i].displacement - displacement);
  }
}

} // namespace

void Posterior::estimate(const Series& series, const Model& model, bool exact, Estimates& estimates,
                         const Executor& executor)
{
  constexpr std::size_t shortestBlock = 16384;
  const bool rings = series.closed && series.corners.empty();
  const auto size = static_cast<double>(series.size());
  const double reach = rings || series.size() > shortestBlock
                           ? std::min(longestReach(series, model, executor), size)
                           : size;
  // A point's influence falls by a third or more with each reach.
  const auto margin = static_cast<std::size_t>(std::min((exact ? 12 : 3) * reach, 3 * size));
  nodes_.assign(series, margin, exact, executor);
  const Span<const Node> nodes = nodes_.all();
  const std::size_t period = series.period();
  estimates.clear();
  estimates.resize(rings ? period + std::min(margin / 4, period) : series.size());
  // If the nodes are the knots, they need no list of their own.
  const std::size_t start = nodes_.first();
  const std::size_t stop = nodes_.isPlain() ? start + estimates.size() : nodes.size();
  Estimates& ofNodes = nodes_.isPlain() ? estimates : ofNodes_;
  ofNodes.resize(stop - start);
  const auto overlap = static_cast<std::size_t>((exact ? 64 : 16) * reach);
  forEachBlock(executor, nodes.size(), std::max(shortestBlock, 4 * overlap),
               [&](std::size_t from, std::size_t to)
               {
                 const Node* end = nodes.begin() + std::min(to + overlap, nodes.size());
                 const std::size_t keepFrom = std::max(from, start);
                 const std::size_t keepTo = std::min(to, stop);
                 for (const Node* first = nodes.begin() + (from - std::min(from, overlap));
                      keepFrom < keepTo && first != end;)
                 {
                   const Node* last = nodes_.isPlain() ? end
                                                       : std::find_if(first + 1, end,
                                                                      [](const Node& node)
                                                                      { return node.starts; });
                   smooth({first, last, nodes.begin() + keepFrom, nodes.begin() + keepTo}, model,
                          series.tangents, exact, &ofNodes[keepFrom - start]);
                   first = last;
                 }
               });
  for (std::size_t i = start, done = 0; !nodes_.isPlain() && i < stop; ++i)
  {
    if (nodes[i].knot != Node::noKnot && (!rings || done < estimates.size()))
    {
      estimates[rings ? done++ : nodes[i].knot] = ofNodes_[i - start];
    }
  }
  if (rings)
  {
    fadeIn(estimates, period);
    estimates.resize(series.size());
  }
  if (series.closed)
  {
    estimates.back() = estimates.front();
  }
}

} // namespace spline::automatic
