#include "Matching.h"

#include "SectionAdvice.h"

#include <spline/Angles.h>

namespace spline::engine
{
namespace
{

/// Two loops are compared at this many places.
constexpr std::size_t shapeSamples = 256;

/// A surface is twisted if a corner leads to one that is this fraction of the loop farther round.
constexpr double twistingSlip = 0.2;

SectionCurve fitSection(const Outline& outline, std::size_t number, double cornerAngle,
                        std::vector<Warning>& warnings)
{
  SectionCurve curve{&outline, {}, {0}, {}, {}};
  if (outline.isPoint())
  {
    return curve;
  }
  FitOptions options;
  options.closure = outline.closed ? Closure::Closed : Closure::Open;
  options.cornerAngle = cornerAngle;
  Knots knots;
  knots.prepare({outline.points}, options);
  Fit fit;
  Fitter().fit(knots, options, fit);
  warnings = examineSection(knots, options, fit, outline.radius, number);
  const Spline& spline = curve.spline.emplace(std::move(fit.curve));
  for (std::size_t i = 0; i < spline.curve().segmentCount(); ++i)
  {
    curve.knots.push_back(spline.lengthTo(Location{i, 1}) / spline.length());
  }
  for (const std::size_t corner : fit.corners)
  {
    curve.corners.push_back(curve.knots[corner]);
  }
  return curve;
}

/// Returns the amount to add to a place of one loop to get the matching place of the next. It
/// brings the loops closest together, after the smallest rotation that makes them parallel.
double bestShift(const SectionCurve& from, const SectionCurve& to)
{
  const Vec3 mirror = unit(unit(from.outline->area) + unit(to.outline->area));
  std::array<Vec3, shapeSamples> a{};
  std::array<Vec3, shapeSamples> b{};
  for (std::size_t i = 0; i < shapeSamples; ++i)
  {
    const double place = static_cast<double>(i) / shapeSamples;
    a[i] = (from.at(place) - from.outline->centre) / from.outline->radius;
    b[i] = (to.at(place) - to.outline->centre) / to.outline->radius;
    // The reflection turns the loop's plane, but must not turn over what rises out of that plane.
    const Vec3 normal = unit(to.outline->area);
    b[i] = b[i] - 2 * dot(b[i], normal) * normal;
    b[i] = isFinite(mirror) ? b[i] - 2 * dot(b[i], mirror) * mirror : b[i];
  }
  std::array<double, shapeSamples> scores{};
  for (std::size_t shift = 0; shift < shapeSamples; ++shift)
  {
    for (std::size_t i = 0; i < shapeSamples; ++i)
    {
      scores[shift] += dot(a[i], b[(i + shift) % shapeSamples]);
    }
  }
  // The top of a parabola through the three best scores lies between the samples.
  const std::size_t best = std::max_element(scores.begin(), scores.end()) - scores.begin();
  const double left = scores[best] - scores[(best + shapeSamples - 1) % shapeSamples];
  const double right = scores[best] - scores[(best + 1) % shapeSamples];
  return (static_cast<double>(best) + (left > 0 ? (left - right) / (2 * (left + right)) : 0)) /
         shapeSamples;
}

/// Moves a seam onto each corner, without changing their order, and spreads the other seams evenly
/// between those. There are at least as many seams as corners, not counting the last seam, which
/// is a period after the first. Returns the longest move onto a corner.
double moveOntoCorners(std::vector<double>& seams, std::vector<double> corners, bool closed)
{
  if (!closed)
  {
    corners.insert(corners.begin(), 0.0);
  }
  if (corners.empty())
  {
    return 0;
  }
  const auto count = static_cast<Id>(seams.size()) - 1;
  const auto periodOf = [&](Id seam) { return (seam + 4 * count) / count - 4; };
  const auto seamAt = [&, given = seams, start = std::floor(seams[0])](Id seam)
  { return given[seam - periodOf(seam) * count] - start + static_cast<double>(periodOf(seam)); };

  // Corner i takes the seam i + offsets[i]. The offsets must not fall, and must stay within the
  // number of spare seams of each other.
  std::vector<Id> offsets;
  Id nearest = -count;
  for (const double corner : corners)
  {
    while (seamAt(nearest) + seamAt(nearest + 1) < 2 * corner)
    {
      ++nearest;
    }
    offsets.push_back(nearest - static_cast<Id>(offsets.size()));
  }
  const Id spare = count - static_cast<Id>(corners.size());
  const auto [lowest, highest] = std::minmax_element(offsets.begin(), offsets.end());
  std::vector<Id> taken;
  std::pair<double, double> leastCostAndMove(HUGE_VAL, 0);
  for (Id base = closed ? *lowest - spare : 0; base <= (closed ? *highest : 0); ++base)
  {
    std::vector<Id> choice;
    std::pair costAndMove(0.0, 0.0);
    for (Id i = 0, offset = base; i < static_cast<Id>(corners.size()); ++i)
    {
      offset = std::clamp(offsets[i], offset, base + spare);
      const double move = std::abs(seamAt(choice.emplace_back(i + offset)) - corners[i]);
      costAndMove = {costAndMove.first + move * move, std::max(costAndMove.second, move)};
    }
    taken = costAndMove < leastCostAndMove ? choice : taken;
    leastCostAndMove = std::min(leastCostAndMove, costAndMove);
  }

  taken.push_back(taken[0] + count);
  corners.push_back(corners[0] + 1);
  for (std::size_t i = 0; i + 1 < taken.size(); ++i)
  {
    const double stretch =
        (corners[i + 1] - corners[i]) / (seamAt(taken[i + 1]) - seamAt(taken[i]));
    for (Id seam = taken[i]; seam < taken[i + 1]; ++seam)
    {
      seams[seam - periodOf(seam) * count] = corners[i] - static_cast<double>(periodOf(seam)) +
                                             stretch * (seamAt(seam) - seamAt(taken[i]));
    }
  }
  seams.back() = seams[0] + 1;
  return leastCostAndMove.second;
}

/// Carries the seams from section to section, starting at the one with the most corners.
class Matcher
{
public:
  Matcher(const Stack& stack, std::vector<SectionCurve>& curves, Report& report)
      : stack_(stack), curves_(curves), report_(report)
  {
    for (std::size_t i = 0; i < curves.size(); ++i)
    {
      if (curves[i].spline)
      {
        chain_.push_back(i);
      }
    }
  }

  void run(const Execution& execution)
  {
    const std::size_t count = chain_.size();
    shifts_.resize(count);
    execution.forEach(stack_.hasLoops ? count - (stack_.isRing ? 0 : 1) : 0,
                      [&](std::size_t i) { shifts_[i] = bestShift(link(i), link(i + 1)); });
    std::size_t start = 0;
    for (std::size_t i = 0; i < count; ++i)
    {
      start = link(i).corners.size() > link(start).corners.size() ? i : start;
    }
    std::vector<double> seams = link(start).corners;
    if (seams.empty() || !stack_.hasLoops)
    {
      seams.insert(seams.begin(), 0.0);
    }
    seams.push_back(seams[0] + 1);
    std::for_each(curves_.begin(), curves_.end(),
                  [&](SectionCurve& curve) { curve.seams = seams; });
    if (stack_.isRing && link(start).corners.empty())
    {
      undoTwistOfRing();
    }
    for (std::size_t i = start + 1; i < count + (stack_.isRing ? start : 0); ++i)
    {
      link(i).seams = carry(i - 1, i);
    }
    for (std::size_t i = start; i > 0 && !stack_.isRing; --i)
    {
      link(i - 1).seams = carry(i, i - 1);
    }
    const std::size_t last = start + count - 1;
    if (stack_.isRing && std::abs(std::remainder(carry(last, last + 1)[0] - seams[0], 1)) > 1e-6)
    {
      warnOfTwist(last, last + 1);
    }
  }

private:
  SectionCurve& link(std::size_t i) const { return curves_[chain_[i % chain_.size()]]; }

  /// The matches come back from a ring with a twist, which is undone evenly over its length.
  void undoTwistOfRing()
  {
    const auto stepAfter = [&](std::size_t i)
    { return norm(link(i + 1).outline->centre - link(i).outline->centre); };
    double twist = 0;
    double length = 0;
    for (std::size_t i = 0; i < chain_.size(); ++i)
    {
      twist += shifts_[i];
      length += stepAfter(i);
    }
    for (std::size_t i = 0; i < chain_.size() && length > 0; ++i)
    {
      shifts_[i] -= std::remainder(twist, 1) * stepAfter(i) / length;
    }
  }

  /// Returns the seams of a section, from those of its neighbour.
  std::vector<double> carry(std::size_t from, std::size_t to)
  {
    const double shift = to > from ? shifts_[from % chain_.size()] : -shifts_[to];
    std::vector<double> seams = link(from).seams;
    std::for_each(seams.begin(), seams.end(), [&](double& seam) { seam += shift; });
    if (moveOntoCorners(seams, link(to).corners, stack_.hasLoops) > twistingSlip && stack_.hasLoops)
    {
      warnOfTwist(std::min(from, to), std::max(from, to));
    }
    return seams;
  }

  void warnOfTwist(std::size_t from, std::size_t to)
  {
    report_.warn(WarningKind::TwistedSurface,
                 "To bring corners together, the surface twists between " +
                     stack_.describe(chain_[from % chain_.size()]) + " and " +
                     stack_.describe(chain_[to % chain_.size()]) +
                     marked(". If those corners do not belong together, raise {CornerAngle}."));
  }

  const Stack& stack_;
  std::vector<SectionCurve>& curves_;
  Report& report_;
  /// The sections that are not points, and the shift from each of them to the next.
  std::vector<std::size_t> chain_;
  std::vector<double> shifts_;
};

} // namespace

Vec3 SectionCurve::at(double place) const
{
  return spline ? spline->atLength((outline->closed ? place : std::clamp(place, 0.0, 1.0)) *
                                   spline->length())
                : outline->centre;
}

double SectionCurve::bendingAt(double place) const
{
  return spline ? spline->curvature(spline->parameterAtLength(place * spline->length())) *
                      spline->length() / (360 * degree)
                : 0;
}

std::vector<SectionCurve> matchSections(const Stack& stack, double cornerAngle,
                                        const Execution& execution, Report& report)
{
  std::vector<SectionCurve> curves(stack.outlines.size());
  std::vector<std::vector<Warning>> warnings(curves.size());
  execution.forEach(curves.size(), [&](std::size_t i)
                    { curves[i] = fitSection(stack.outlines[i], i, cornerAngle, warnings[i]); });
  for (const std::vector<Warning>& each : warnings)
  {
    report.warn(each);
  }
  Matcher(stack, curves, report).run(execution);
  return curves;
}

} // namespace spline::engine
