#include "Unfolding.h"

namespace spline::engine
{

Unfolded::Unfolded(const GluedTriangles& mesh, const SurfacePoint& origin)
    : triangle(origin.triangle)
{
  corners[1] = norm(mesh.corner(triangle, 1) - mesh.corner(triangle, 0));
  directions[0] = 1;
  placeCornerOpposite(mesh, 0);
  const Complex shift = at(origin.weights);
  for (Complex& corner : corners)
  {
    corner -= shift;
  }
}

Unfolded::Unfolded(const GluedTriangles& mesh, const Unfolded& previous, int exit, int entry)
    : triangle(entry / 3)
{
  const bool alike = mesh.runAlike(exit, entry);
  mirrored = previous.mirrored != alike;
  corners[rightOf(entry)] = previous.corners[previous.leftOf(exit)];
  corners[leftOf(entry)] = previous.corners[previous.rightOf(exit)];
  directions[entry % 3] = (alike ? 1.0 : -1.0) * previous.directions[exit % 3];
  placeCornerOpposite(mesh, entry % 3);
}

void Unfolded::placeCornerOpposite(const GluedTriangles& mesh, int side)
{
  const Vec3 along = unit(mesh.corner(triangle, side + 1) - mesh.corner(triangle, side));
  const Vec3 u = mesh.corner(triangle, side + 2) - mesh.corner(triangle, side);
  const Vec3 v = mesh.corner(triangle, side + 2) - mesh.corner(triangle, side + 1);
  const double height = (mirrored ? -1 : 1) * norm(cross(dot(u, u) < dot(v, v) ? u : v, along));
  const Complex fromStart = directions[side] * Complex(dot(u, along), height);
  const Complex fromEnd = directions[side] * Complex(dot(v, along), height);
  corners[(side + 2) % 3] = corners[side] + fromStart;
  directions[(side + 1) % 3] = fromEnd / lengthOf(fromEnd);
  directions[(side + 2) % 3] = -fromStart / lengthOf(fromStart);
}

SurfacePoint inside(SurfacePoint point)
{
  Weights& weights = point.weights;
  if (std::min({weights[0], weights[1], weights[2]}) < 1e-9)
  {
    weights = between(weights, {1.0 / 3, 1.0 / 3, 1.0 / 3}, 3e-9);
  }
  return point;
}

Arrival walk(const Surface& surface, const SurfacePoint& start, const Complex& step)
{
  const GluedTriangles& mesh = surface.triangles();
  const double length = lengthOf(step);
  SurfacePoint here = inside(start);
  Unfolded flat(mesh, here);
  double walked = 0;
  // The count only ends a walk that circles among triangles with no area.
  for (int count = 0; count < 3 * mesh.size(); ++count)
  {
    const auto leftOfWalk = [&](int corner) { return cross(step, flat.corners[corner % 3]); };
    int k = 0;
    while (k < 3 && !(leftOfWalk(flat.leftOf(k)) > 0 && leftOfWalk(flat.rightOf(k)) <= 0))
    {
      ++k;
    }
    if (k == 3)
    {
      break;
    }
    const double t = leftOfWalk(k) / (leftOfWalk(k) - leftOfWalk(k + 1));
    const double reach = (flat.at(onSide(k, t)) * conj(step)).real() / length;
    if (reach >= length)
    {
      return {{here.triangle,
               between(here.weights, onSide(k, t), (length - walked) / (reach - walked))}};
    }
    const int exit = 3 * here.triangle + k;
    if (!mesh.isInner(exit))
    {
      const Complex rest = flat.axes().toOwn((1 - reach / length) * step);
      const Vec3 x = unit(mesh.corner(here.triangle, 1) - mesh.corner(here.triangle, 0));
      const Vec3 y = cross(surface.normal(here.triangle).value_or(Vec3{}), x);
      return {{here.triangle, onSide(k, t)}, rest.real() * x + rest.imag() * y};
    }
    const int entry = mesh.twin(exit);
    here = {entry / 3, onSide(entry, mesh.runAlike(exit, entry) ? t : 1 - t)};
    flat = Unfolded(mesh, flat, exit, entry);
    walked = reach;
  }
  return {here};
}

} // namespace spline::engine
