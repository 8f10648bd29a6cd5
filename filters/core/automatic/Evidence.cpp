#include "Evidence.h"

#include "../Vectorize.h"
#include "Filter.h"

namespace spline::automatic
{
namespace
{

struct Sums
{
  double count = 0;
  double squares[laneCount] = {};
  /// The product of the innovations' precisions, as a fraction and a power of two.
  double fractions[laneCount] = {1, 1, 1, 1, 1, 1, 1, 1};
  double exponents[laneCount] = {};

  void multiply(const Lanes& product)
  {
    for (int lane = 0; lane < laneCount; ++lane)
    {
      int exponent = 0;
      fractions[lane] = std::frexp(fractions[lane] * product[lane], &exponent);
      exponents[lane] += exponent;
    }
  }
};

/// The first points of a piece only set its polynomial. All orders leave out as many, to compare.
constexpr int unpredicted = 4;

/// The first order, with no noise: each point is expected where the last one was.
void sweepRandomWalk(Span<const Node> nodes, Span<const Vec3> tangents, Sums& sums)
{
  Vec3 chord{};
  double step = 0;
  int seen = 0;
  for (const Node& node : nodes)
  {
    seen = node.starts ? 0 : seen;
    chord += node.chord;
    step += node.step;
    if (node.weight == 0)
    {
      continue;
    }
    if (++seen > unpredicted)
    {
      const double square = squared(tangents.empty() ? chord : across(chord, tangents[node.knot]));
      for (double& sum : sums.squares)
      {
        sum += square / step;
      }
      sums.multiply(Lanes{} + 1 / step);
      ++sums.count;
    }
    chord = {};
    step = 0;
  }
}

template <int Order, bool Correlated>
void sweep(const Models& models, Span<const Node> nodes, Span<const Vec3> tangents, Sums& sums)
{
  Terms<Lanes> terms{};
  for (int lane = 0; lane < laneCount; ++lane)
  {
    const Terms<double> own = termsOf(models[lane]);
    terms.stiffness[lane] = own.stiffness;
    terms.ofLast[lane] = own.ofLast;
    terms.ofSecondLast[lane] = own.ofSecondLast;
    terms.alone[lane] = own.alone;
  }
  Filter<Order, Lanes> filter{};
  Lanes squares{};
  Lanes product = Lanes{} + 1;
  std::size_t count = 0;
  std::size_t depth = 0;
  int seen = 0;
  for (const Node& node : nodes)
  {
    if (node.starts || &node == nodes.begin())
    {
      filter.restart();
      depth = seen = 0;
    }
    else
    {
      filter.advance(node, terms.stiffness);
      ++depth;
    }
    if (node.weight == 0)
    {
      continue;
    }
    const auto [value, precision] = filter.template observe<Correlated>(&node, depth, terms);
    if (++seen > unpredicted)
    {
      const Vec3 t = tangents.empty() ? Vec3{} : tangents[node.knot];
      const Lanes along = value[0] * t.x + value[1] * t.y + value[2] * t.z;
      squares += precision *
                 (value[0] * value[0] + value[1] * value[1] + value[2] * value[2] - along * along);
      product *= precision;
      if (++count % 12 == 0)
      {
        sums.multiply(std::exchange(product, Lanes{} + 1));
      }
    }
  }
  sums.multiply(product);
  sums.count = static_cast<double>(count);
  for (int lane = 0; lane < laneCount; ++lane)
  {
    sums.squares[lane] = squares[lane];
  }
}

template <bool Correlated>
void sweepAnyOrder(const Models& models, Span<const Node> nodes, Span<const Vec3> tangents,
                   Sums& sums)
{
  switch (models[0].order)
  {
  case 1:
    return sweepRandomWalk(nodes, tangents, sums);
  case 2:
    return sweep<2, Correlated>(models, nodes, tangents, sums);
  case 3:
    return sweep<3, Correlated>(models, nodes, tangents, sums);
  default:
    return sweep<4, Correlated>(models, nodes, tangents, sums);
  }
}

SPLINE_VECTORIZED void sweepStretch(const Models& models, Span<const Node> nodes,
                                    Span<const Vec3> tangents, Sums& sums)
{
  const bool white =
      std::all_of(models.begin(), models.end(), [](const Model& model) { return model.isWhite(); });
  white ? sweepAnyOrder<false>(models, nodes, tangents, sums)
        : sweepAnyOrder<true>(models, nodes, tangents, sums);
}

} // namespace

void weigh(Models& models, Span<const Node> nodes, Span<const Vec3> tangents, double longest,
           const Executor& executor)
{
  constexpr std::size_t mostStretches = 8;
  const auto length = static_cast<std::size_t>(std::max(8192.0, 40 * longest));
  const std::size_t stretches = std::clamp<std::size_t>(nodes.size() / length, 1, mostStretches);
  Sums sums[mostStretches];
  forEachBlock(executor, stretches, 1,
               [&](std::size_t stretch, std::size_t /*last*/)
               {
                 const std::size_t first = stretch * nodes.size() / stretches;
                 const std::size_t size =
                     std::min((stretch + 1) * nodes.size() / stretches - first, 2 * length);
                 sweepStretch(models, {nodes.data() + first, size}, tangents, sums[stretch]);
               });
  for (int lane = 0; lane < laneCount; ++lane)
  {
    double count = 0;
    double squares = 0;
    double precisions = 0;
    for (const Sums& own : Span<const Sums>(sums, stretches))
    {
      count += own.count;
      squares += own.squares[lane];
      precisions += std::log(own.fractions[lane]) + own.exponents[lane] * 0.6931471805599453;
    }
    // Below this the innovations are rounding, in which the models must not differ.
    constexpr double roundingVariance = 1e-26;
    models[lane].variance = count > 0 ? std::max(squares / count, 0.0) : 0;
    const double evidence = precisions - count * std::log(models[lane].variance + roundingVariance);
    models[lane].evidence =
        std::isfinite(evidence) ? evidence : -std::numeric_limits<double>::max();
  }
}

} // namespace spline::automatic
