#include "LoftColumns.h"

#include <numeric>

namespace spline::engine
{
namespace
{

/// The bending of the sections is probed at about this many places.
constexpr double bendingProbes = 512;

/// Steps that are inversely proportional to the root of the curvature all stray equally far from a
/// curve. The bounds give a straight stretch half the density of a circle, and keep a tiny bend
/// from taking all the samples.
double densityFor(double bending)
{
  return std::sqrt(std::min(0.25 + 0.75 * bending, 100.0));
}

/// Returns the running sum of the samples' density over equal parts of the way from a seam to the
/// next, for all sections together.
std::vector<double> weighPiece(const std::vector<SectionCurve>& curves, std::size_t seam)
{
  const auto shareOf = [&](const SectionCurve& curve)
  { return curve.spline ? curve.seams[seam + 1] - curve.seams[seam] : 0; };
  double share = 0;
  std::for_each(curves.begin(), curves.end(),
                [&](const SectionCurve& curve) { share = std::max(share, shareOf(curve)); });
  const double parts = std::ceil(bendingProbes * share);
  std::vector<double> sums(static_cast<std::size_t>(parts) + 1);
  for (const SectionCurve& curve : curves)
  {
    for (std::size_t i = 1; i < sums.size(); ++i)
    {
      const double place = curve.between(seam, (static_cast<double>(i) - 0.5) / parts);
      sums[i] += densityFor(curve.bendingAt(place)) * shareOf(curve) / parts;
    }
  }
  std::partial_sum(sums.begin(), sums.end(), sums.begin());
  return sums;
}

} // namespace

LoftColumns::LoftColumns(const std::vector<SectionCurve>& curves, std::size_t steps,
                         const Execution& execution)
{
  const std::size_t pieces = curves[0].seams.size() - 1;
  std::vector<std::vector<double>> weights(pieces);
  execution.forEach(pieces, [&](std::size_t seam) { weights[seam] = weighPiece(curves, seam); });
  double weightLeft = 0;
  std::for_each(weights.begin(), weights.end(),
                [&](const auto& sums) { weightLeft += sums.back(); });

  std::vector<std::size_t> seams;
  for (std::size_t seam = 0; seam < pieces; ++seam)
  {
    const std::vector<double>& sums = weights[seam];
    const auto stepsLeft = static_cast<double>(std::max(steps, pieces) - columns_.size());
    const double count = std::clamp(std::round(stepsLeft * sums.back() / weightLeft), 1.0,
                                    stepsLeft - static_cast<double>(pieces - seam - 1));
    weightLeft = std::max(weightLeft - sums.back(), 1e-300);
    seams.push_back(columns_.size());
    for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i)
    {
      const double wanted = sums.back() * static_cast<double>(i) / count;
      const std::size_t part = findInterval(sums, wanted);
      const double within = (wanted - sums[part]) / (sums[part + 1] - sums[part]);
      columns_.push_back(
          {seam, (static_cast<double>(part) + within) / static_cast<double>(sums.size() - 1)});
    }
  }
  columns_.push_back({pieces - 1, 1});

  const SectionCurve& model =
      *std::max_element(curves.begin(), curves.end(),
                        [](const SectionCurve& a, const SectionCurve& b)
                        {
                          return std::pair(a.corners.size(), a.spline.has_value()) <
                                 std::pair(b.corners.size(), b.spline.has_value());
                        });
  seams.resize(model.corners.empty() ? 0 : pieces);
  grid.add(placesOn(model), model.outline->closed, seams);
}

std::vector<double> LoftColumns::placesOn(const SectionCurve& curve) const
{
  std::vector<double> places(size());
  std::transform(columns_.begin(), columns_.end(), places.begin(),
                 [&](const Column& column) { return curve.between(column.seam, column.fraction); });
  return places;
}

} // namespace spline::engine
