#include "Geodesics.h"

#include <spline/Angles.h>

namespace spline::engine
{
namespace
{

/// Returns the other one of the two sides that meet at a triangle's corner.
int otherSideAt(int corner, int side)
{
  return side - side % 3 + (side % 3 == corner ? (corner + 2) % 3 : corner);
}

} // namespace

GeodesicFinder::GeodesicFinder(const Surface& surface)
    : surface_(surface), mesh_(surface.triangles()), visited_(mesh_.size())
{
}

void GeodesicFinder::restart()
{
  visits_.assign(1, {Unfolded(mesh_, inside(from_)), {1, 2, 3}, -1, {-1, -1}});
  pegs_.assign(1, {0, 0, -1});
  for (const Complex& corner : visits_[0].flat.corners)
  {
    pegs_.push_back({corner, lengthOf(corner), 0});
  }
}

void GeodesicFinder::enter(int previous, const Crossing& crossing)
{
  const auto [exit, entry] = crossing;
  const Visit& before = visits_[previous];
  Visit visit{Unfolded(mesh_, before.flat, exit, entry), {}, previous, crossing};
  visit.pegs[visit.flat.rightOf(entry)] = before.pegs[before.flat.leftOf(exit)];
  visit.pegs[visit.flat.leftOf(entry)] = before.pegs[before.flat.rightOf(exit)];
  visit.pegs[(entry + 2) % 3] = static_cast<int>(pegs_.size());
  pegs_.push_back(tie(before, exit, visit.flat.corners[(entry + 2) % 3]));
  visits_.push_back(visit);
}

/// Leads the string to a point beyond a side. The strings to the side's two ends form a funnel, and
/// the new string leaves one of its walls at a tangent.
GeodesicFinder::Peg GeodesicFinder::tie(const Visit& visit, int exit, const Complex& point) const
{
  int left = visit.pegs[visit.flat.leftOf(exit)];
  int right = visit.pegs[visit.flat.rightOf(exit)];
  while (left != right)
  {
    const Peg& peg = pegs_[std::max(left, right)];
    const double turn = cross(peg.at - pegs_[peg.parent].at, point - peg.at);
    if (left > right ? turn > 0 : turn < 0)
    {
      break;
    }
    (left > right ? left : right) = peg.parent;
  }
  const int last = std::max(left, right);
  return {point, pegs_[last].distance + lengthOf(point - pegs_[last].at), last};
}

bool GeodesicFinder::search()
{
  const auto isLonger = [](const Candidate& a, const Candidate& b)
  { return a.length != b.length ? a.length > b.length : a.crossing.exit > b.crossing.exit; };
  const Vec3 end = surface_.position(inside(to_));
  restart();
  candidates_.clear();
  while (visits_.back().flat.triangle != to_.triangle)
  {
    const Visit& visit = visits_.back();
    const Unfolded& flat = visit.flat;
    visited_[flat.triangle] = true;
    for (int k = 0, exit = 3 * flat.triangle; k < 3; ++k, ++exit)
    {
      for (int entry = mesh_.twin(exit); entry != exit; entry = mesh_.twin(entry))
      {
        if (visited_[entry / 3])
        {
          continue;
        }
        // Turning the end about the side, into the plane, keeps its distance from all of the side.
        const Vec3& corner = mesh_.corner(flat.triangle, k);
        const Vec3 along = unit(mesh_.corner(flat.triangle, k + 1) - corner);
        const Complex turned(dot(end - corner, along),
                             (flat.mirrored ? 1 : -1) * norm(cross(end - corner, along)));
        candidates_.push_back(
            {tie(visit, exit, flat.corners[k] + flat.directions[k] * turned).distance,
             static_cast<int>(visits_.size() - 1),
             {exit, entry}});
        std::push_heap(candidates_.begin(), candidates_.end(), isLonger);
      }
    }
    while (!candidates_.empty() && visited_[candidates_.front().crossing.entry / 3])
    {
      std::pop_heap(candidates_.begin(), candidates_.end(), isLonger);
      candidates_.pop_back();
    }
    if (candidates_.empty())
    {
      break;
    }
    enter(candidates_.front().visit, candidates_.front().crossing);
  }
  for (const Visit& visit : visits_)
  {
    visited_[visit.flat.triangle] = false;
  }
  strip_.clear();
  for (const Visit* visit = &visits_.back(); visit->previous >= 0;
       visit = &visits_[visit->previous])
  {
    strip_.push_back(visit->crossing);
  }
  std::reverse(strip_.begin(), strip_.end());
  return visits_.back().flat.triangle == to_.triangle;
}

void GeodesicFinder::pullTaut()
{
  restart();
  for (const Crossing& crossing : strip_)
  {
    enter(static_cast<int>(visits_.size() - 1), crossing);
  }
  const Complex end = visits_.back().flat.at(inside(to_).weights);
  pegs_.push_back(strip_.empty() ? Peg{end, lengthOf(end), 0}
                                 : tie(visits_[strip_.size() - 1], strip_.back().exit, end));
}

/// Returns the pegs along the taut string, from its start to its end.
std::vector<int> GeodesicFinder::bends() const
{
  std::vector<int> path;
  for (int peg = static_cast<int>(pegs_.size() - 1); peg >= 0; peg = pegs_[peg].parent)
  {
    path.push_back(peg);
  }
  std::reverse(path.begin(), path.end());
  return path;
}

/// Goes once round a corner of a visited triangle, against the strip, and returns the sum of the
/// angles at that vertex. The sum is infinite if a border is in the way.
double GeodesicFinder::circle(int visit, int corner, std::vector<Crossing>& loop) const
{
  const int first = otherSideAt(corner, strip_[visit].exit);
  const int vertex = mesh_.vertex(first / 3, corner);
  double sum = 0;
  loop.clear();
  for (int exit = first; loop.empty() || exit != first;)
  {
    if (!mesh_.isInner(exit))
    {
      return HUGE_VAL;
    }
    const int entry = mesh_.twin(exit);
    const int triangle = entry / 3;
    const int k = (mesh_.vertex(triangle, entry) == vertex ? entry : entry + 1) % 3;
    const Vec3 u = mesh_.corner(triangle, k + 1) - mesh_.corner(triangle, k);
    const Vec3 v = mesh_.corner(triangle, k + 2) - mesh_.corner(triangle, k);
    sum += std::atan2(norm(cross(u, v)), dot(u, v));
    loop.push_back({exit, entry});
    exit = otherSideAt(k, entry);
  }
  return sum;
}

/// Moves the strip across each vertex that the string would slip over, and returns whether there
/// was one. It also finds the stride's detour.
bool GeodesicFinder::passShorterSides(Stride& stride)
{
  // A loop that is spliced into the strip cancels the old way round its vertex, and leaves the new.
  std::vector<Crossing> moved;
  const auto add = [&](const Crossing& crossing)
  {
    !moved.empty() && moved.back().entry == crossing.exit&& moved.back().exit == crossing.entry
        ? moved.pop_back()
        : moved.push_back(crossing);
  };
  const std::vector<int> path = bends();
  std::vector<Crossing> loop;
  int copied = 0;
  bool slips = false;
  for (std::size_t i = 1; i + 1 < path.size(); ++i)
  {
    const int visit = std::max(path[i] - 3, 0);
    const int corner = visit > 0 ? (strip_[visit - 1].entry + 2) % 3 : path[i] - 1;
    const Complex& at = pegs_[path[i]].at;
    const double turn = std::arg((pegs_[path[i + 1]].at - at) * conj(at - pegs_[path[i - 1]].at));
    const double angles = circle(visit, corner, loop);
    const double detour = std::abs(cross(stride.offset, at)) / lengthOf(stride.offset);
    if (angles == HUGE_VAL && detour > stride.detour)
    {
      stride.detour = detour;
      stride.corner = {visits_[visit].flat.triangle, onSide(corner, 0)};
    }
    if (std::abs(turn) > angles - 360 * degree + 1e-9)
    {
      std::for_each(strip_.begin() + copied, strip_.begin() + visit, add);
      std::for_each(loop.begin(), loop.end(), add);
      copied = visit;
      slips = true;
    }
  }
  if (slips)
  {
    std::for_each(strip_.begin() + copied, strip_.end(), add);
    strip_ = std::move(moved);
  }
  return slips;
}

std::optional<Stride> GeodesicFinder::find(const SurfacePoint& from, const SurfacePoint& to)
{
  from_ = from;
  to_ = to;
  if (!search())
  {
    return std::nullopt;
  }
  for (double previous = HUGE_VAL;; previous = pegs_.back().distance)
  {
    pullTaut();
    Stride stride{pegs_.back().distance, pegs_.back().at, visits_.back().flat.axes()};
    // Rounding can make both sides of a vertex seem the shorter one.
    if (pegs_.back().parent == 0 || !(stride.length < previous) || !passShorterSides(stride))
    {
      return stride;
    }
  }
}

void GeodesicFinder::addChords(std::vector<Chord>& chords) const
{
  const std::vector<int> path = bends();
  std::size_t next = 1;
  Weights from = from_.weights;
  for (std::size_t i = 0; i < strip_.size(); ++i)
  {
    const auto [exit, entry] = strip_[i];
    const int first = visits_[i].pegs[exit % 3];
    const int second = visits_[i].pegs[(exit + 1) % 3];
    while (path[next] == first || path[next] == second)
    {
      ++next;
    }
    const Complex& start = pegs_[path[next - 1]].at;
    const double before = cross(pegs_[path[next]].at - start, pegs_[first].at - start);
    const double after = cross(pegs_[path[next]].at - start, pegs_[second].at - start);
    const double share =
        before == after ? (path[next - 1] == second ? 1 : 0) : before / (before - after);
    const bool alike = mesh_.runAlike(exit, entry);
    // Where the path touches a vertex, or ends on this edge, rounding must not add a tiny chord.
    double t = share < 1e-6 ? 0 : share > 1 - 1e-6 ? 1 : share;
    if (from[(exit + 2) % 3] < 1e-12)
    {
      t = from[(exit + 1) % 3];
    }
    else if (i + 1 == strip_.size() && to_.weights[(entry + 2) % 3] < 1e-12)
    {
      t = to_.weights[(entry + (alike ? 1 : 0)) % 3];
    }
    chords.push_back({exit / 3, from, onSide(exit, t)});
    from = onSide(entry, alike ? t : 1 - t);
  }
  chords.push_back({to_.triangle, from, to_.weights});
}

} // namespace spline::engine
