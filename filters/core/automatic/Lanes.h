#pragma once

#include <spline/Vec3.h>

#include <type_traits>

// A short SIMD vector of doubles, with which one pass of the Kalman filter serves four bandwidths,
// or all three coordinates of one bandwidth.
namespace spline::automatic
{

constexpr int laneCount = 4;

#ifdef __GNUC__
using Lanes = double __attribute__((vector_size(laneCount * sizeof(double))));
#else
/// A portable replacement for the vector extension of GCC and Clang, with elementwise arithmetic.
struct Lanes
{
  double values[laneCount];

  Lanes() = default;
  Lanes(double value) : values{value, value, value, value} {}
  Lanes(double a, double b, double c, double d) : values{a, b, c, d} {}
  double& operator[](int lane) { return values[lane]; }
  double operator[](int lane) const { return values[lane]; }
};

#define SPLINE_LANEWISE(sign)                                                                      \
  inline Lanes& operator sign##=(Lanes& a, const Lanes& b)                                         \
  {                                                                                                \
    for (int lane = 0; lane < laneCount; ++lane)                                                   \
    {                                                                                              \
      a[lane] sign## = b[lane];                                                                    \
    }                                                                                              \
    return a;                                                                                      \
  }                                                                                                \
  inline Lanes operator sign(Lanes a, const Lanes& b)                                              \
  {                                                                                                \
    return a sign## = b;                                                                           \
  }
SPLINE_LANEWISE(+)
SPLINE_LANEWISE(-)
SPLINE_LANEWISE(*)
SPLINE_LANEWISE(/)
#undef SPLINE_LANEWISE
#endif

/// Returns `value` in every lane, or as it is if `Real` is double. The compiler drops the
/// subtraction of zero, whereas it must keep an addition, which changes the sign of -0.
template <class Real>
Real broadcast(double value)
{
  return value - Real{};
}

/// One vector in space for each lane.
struct LaneVectors
{
  Lanes x, y, z;

  void operator+=(const LaneVectors& other)
  {
    x += other.x;
    y += other.y;
    z += other.z;
  }
  void operator-=(const LaneVectors& other)
  {
    x -= other.x;
    y -= other.y;
    z -= other.z;
  }
};

inline LaneVectors operator*(const Lanes& factor, const LaneVectors& vectors)
{
  return {factor * vectors.x, factor * vectors.y, factor * vectors.z};
}

/// Returns a vector in the form that a filter of `Real` computes with. A filter of Lanes gets a
/// copy in each lane. A filter of double has the lanes free, and uses three of them for x, y and z.
template <class Real>
auto toLanes(const Vec3& v)
{
  if constexpr (std::is_same_v<Real, double>)
  {
    return Lanes{v.x, v.y, v.z, 0};
  }
  else
  {
    return LaneVectors{broadcast<Lanes>(v.x), broadcast<Lanes>(v.y), broadcast<Lanes>(v.z)};
  }
}

/// The inverse of toLanes<double>().
inline Vec3 toVec3(const Lanes& lanes)
{
  return {lanes[0], lanes[1], lanes[2]};
}

} // namespace spline::automatic
