#pragma once

#include "Nodes.h"

// A square-root information filter without square roots. What is known of the state x, which is the
// polynomial's coefficients about the present node, is the cost  sum of d[k] (U[k] x - z[k])^2 with
// a unit upper triangle U. It starts from no knowledge, and loses no digits for any stiffness.
// `Real` is a number, or the lanes of several models side by side.
namespace spline::automatic
{

/// A model in the filter's terms.
template <class Real>
struct Terms
{
  /// One over the variance of the highest coefficient's change in a step of 1.
  Real stiffness;
  Real ofLast;
  Real ofSecondLast;
  /// The weight of noise that is not linked to any before it.
  Real alone;
};

inline Terms<double> termsOf(const Model& model)
{
  const double factor =
      (1 - model.ofLast - model.ofSecondLast) * (model.order == 4 ? 6 : model.order - 1);
  double stiffness = factor * factor;
  for (int i = 0; i < model.order; ++i)
  {
    stiffness *= model.reach * model.reach;
  }
  return {stiffness, model.ofLast, model.ofSecondLast, 1 / model.memory()};
}

template <int Order, class Real>
struct Filter
{
  /// Given the state x after it, a change is  mean - slope x,  with this precision.
  struct Change
  {
    Real slope[Order];
    Real mean[3];
    Real precision;
  };

  struct Innovation
  {
    Real value[3];
    Real precision;
  };

  Real d[Order];
  Real u[Order][Order];
  Real z[Order][3];

  void restart()
  {
    *this = {};
    for (int k = 0; k < Order; ++k)
    {
      d[k] += 1e-60;
      u[k][k] += 1;
    }
  }

  /// Lets the highest coefficient change, and moves on to the node.
  Change advance(const Node& node, const Real& stiffness)
  {
    Change change{};
    change.precision = stiffness * (1 / node.freedom);
#pragma GCC unroll 4
    for (int k = Order - 1; k >= 0; --k)
    {
      const Real share = u[k][Order - 1];
      const Real before = change.precision;
      change.precision += d[k] * share * share;
      const Real kept = d[k] / change.precision;
      const Real gain = kept * share;
      d[k] = kept * before;
      change.slope[k] -= gain;
      for (int j = k + 1; j < Order; ++j)
      {
        u[k][j] += share * change.slope[j];
        change.slope[j] -= gain * u[k][j];
      }
      for (int axis = 0; axis < 3; ++axis)
      {
        z[k][axis] += share * change.mean[axis];
        change.mean[axis] -= gain * z[k][axis];
      }
    }
    // The transpose of shifting the polynomial back.
#pragma GCC unroll 4
    for (int k = 0; k + 1 < Order; ++k)
    {
#pragma GCC unroll 4
      for (int pass = Order - 2; pass >= 0; --pass)
      {
        for (int j = std::max(pass, k); j + 1 < Order; ++j)
        {
          u[k][j + 1] -= node.step * u[k][j];
        }
      }
    }
    // Values are relative to the node's own point, which keeps them small.
    z[0][0] -= node.chord.x;
    z[0][1] -= node.chord.y;
    z[0][2] -= node.chord.z;
    return change;
  }

  /// Takes in the point of a node that has weight, and that is `depth` nodes into its piece.
  template <bool Correlated>
  Innovation observe(const Node* node, std::size_t depth, const Terms<Real>& terms)
  {
    Real row[Order] = {};
    row[0] += 1;
    Innovation innovation{};
    innovation.precision += node->weight;
    if constexpr (Correlated)
    {
      if (depth >= 2 && node->link > 0 && node[-1].link > 0)
      {
        subtract(terms.ofLast * node->link, node->step, node->chord, row, innovation);
        subtract(terms.ofSecondLast * (node->link * node[-1].link), node->step + node[-1].step,
                 node->chord + node[-1].chord, row, innovation);
      }
      else
      {
        innovation.precision *= terms.alone;
      }
    }
#pragma GCC unroll 4
    for (int k = 0; k < Order; ++k)
    {
      const Real share = row[k];
      const Real weighted = innovation.precision * share;
      const Real before = d[k];
      d[k] += weighted * share;
      const Real scale = 1 / d[k];
      const Real gain = weighted * scale;
      innovation.precision *= before * scale;
      for (int j = k + 1; j < Order; ++j)
      {
        row[j] -= share * u[k][j];
        u[k][j] += gain * row[j];
      }
      for (int axis = 0; axis < 3; ++axis)
      {
        innovation.value[axis] -= share * z[k][axis];
        z[k][axis] += gain * innovation.value[axis];
      }
    }
    return innovation;
  }

private:
  /// Takes a share of an earlier point's residual off the observation.
  static void subtract(const Real& share, double distance, const Vec3& chord, Real* row,
                       Innovation& innovation)
  {
    double power = 1;
    for (int k = 0; k < Order; ++k, power *= -distance)
    {
      row[k] -= share * power;
    }
    innovation.value[0] += share * chord.x;
    innovation.value[1] += share * chord.y;
    innovation.value[2] += share * chord.z;
  }
};

} // namespace spline::automatic
