#include <spline/Sampling.h>

#include <cstdio>

int main()
{
  const std::vector<spline::Vec3> points{{0, 0, 0}, {3, 4, 0}};
  const spline::Curve curve = spline::fit({points});
  std::printf("length %.4f, %zu points\n", spline::ArcLength(curve).total(),
              spline::sample(curve).size());
}
