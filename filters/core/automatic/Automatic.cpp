#include "Automatic.h"

#include "../methods/Interpolating.h"
#include "../methods/Smoother.h"
#include "Denoiser.h"
#include "Excursions.h"
#include "Kinks.h"
#include "Peaks.h"
#include "Wiggles.h"

namespace spline
{
namespace
{

using automatic::Denoiser;
using automatic::Series;

Series seriesOf(const Knots& knots, const FitOptions& options, bool rejects, Fit& fit)
{
  const Parameterization parameterization = options.parameterization;
  Series series(knots, parameterization == Parameterization::ChordLength ||
                           parameterization == Parameterization::Centripetal);
  series.pinEnds = options.pinEnds;
  if (rejects)
  {
    rejectExcursions(series);
    if (fit.gaps.empty())
    {
      rejectStrayEnds(series);
    }
  }
  sparePeaks(series);
  if (parameterization != Parameterization::Array)
  {
    // The long steps to an outlier and back go with it.
    const auto leadsAstray = [&](std::size_t gap)
    { return series.rejected[gap] != 0 || series.rejected[gap + 1] != 0; };
    fit.gaps.erase(std::remove_if(fit.gaps.begin(), fit.gaps.end(), leadsAstray), fit.gaps.end());
  }
  // The turns to a point that does not count and back are no corners, however sharp.
  const std::size_t period = series.period();
  const auto isSound = [&](std::size_t corner)
  {
    const auto endsGap = [&](std::size_t knot)
    { return std::binary_search(fit.gaps.begin(), fit.gaps.end(), knot); };
    const std::size_t before = (corner + period - 1) % period;
    return endsGap(before) || endsGap(corner) ||
           (series.counts(before) && series.counts(corner) && series.counts(corner + 1));
  };
  std::copy_if(fit.corners.begin(), fit.corners.end(), std::back_inserter(series.corners), isSound);
  for (const std::size_t corner : series.corners)
  {
    series.rejected[corner] = 0;
  }
  addKinks(series);
  return series;
}

Buffer<Vec3> smoothedPoints(const Knots& knots, const Series& series, const Denoiser& denoiser)
{
  Buffer<Vec3> points(knots.size());
  for (std::size_t i = 0; i < points.size(); ++i)
  {
    points[i] = knots.points()[i] + series.unit * denoiser.estimates()[i].displacement;
  }
  for (const std::size_t corner : series.corners)
  {
    points[corner] = knots.points()[corner];
  }
  for (const std::size_t knot : series.peaks)
  {
    points[knot] = knots.points()[knot];
  }
  if (series.pinEnds && !series.closed)
  {
    points.front() = knots.points().front();
    points.back() = knots.points().back();
  }
  points.back() = series.closed ? points.front() : points.back();
  return points;
}

void noteOutliers(const Series& series, Fit& fit)
{
  for (std::size_t i = 0; i < series.period(); ++i)
  {
    if (series.rejected[i] != 0 && series.weights[i] > 0)
    {
      fit.outliers.push_back(i);
    }
  }
}

/// The series' steps, in the unit that the parameterization would give the smoothed points.
Buffer<double> parametersOf(const Series& series, Span<const Vec3> points,
                            Parameterization parameterization)
{
  double total = 0;
  double steps = 0;
  for (std::size_t i = 1; i < points.size(); ++i)
  {
    total += parameterStep(parameterization, norm(points[i] - points[i - 1]));
    steps += series.steps[i];
  }
  Buffer<double> parameters(points.size());
  parameters[0] = 0;
  for (std::size_t i = 1; i < points.size(); ++i)
  {
    parameters[i] = parameters[i - 1] + (total > 0 ? total / steps : 1) * series.steps[i];
  }
  return parameters;
}

/// Not-a-knot carries a short step's bend on over a long last one, which throws the curve far out.
End endOf(const Piece& piece, Piece::Index outermost, int inward)
{
  constexpr double farLonger = 6;
  End end;
  if (piece.size() > 1 && piece.step(outermost) > farLonger * piece.step(outermost + inward))
  {
    end.condition = EndCondition::Natural;
  }
  return end;
}

} // namespace

void fitAutomatically(Knots& knots, const FitOptions& options, const Executor& executor, Fit& fit)
{
  const double weight = meanWeight(knots);
  const bool rejects = options.outliers != Outliers::Keep;
  Series series = seriesOf(knots, options, rejects, fit);
  Denoiser denoiser(series, rejects, executor);
  const bool noisy = denoiser.run();
  spareTails(series);
  const Buffer<Vec3> points = smoothedPoints(knots, series, denoiser);
  fit.corners = series.corners;
  fit.leftRough = !noisy && isRough(series);
  noteOutliers(series, fit);
  // Points with no weight have moved as far as outliers, and the steps to them must follow.
  std::vector<std::size_t> moved = fit.outliers;
  for (std::size_t i = 0; i < series.period() && !knots.weights().empty(); ++i)
  {
    if (knots.weights()[i] == 0)
    {
      moved.push_back(i);
    }
  }
  knots.reject(moved, points, options);
  if (noisy && series.geometric)
  {
    makeRoomForPeaks(series);
    Buffer<double> parameters = parametersOf(series, points, options.parameterization);
    knots.swapParameters(parameters);
  }

  forEachPiece(knots, fit.corners, fit.curve.editSegments(),
               [&](const Piece& piece)
               {
                 fitInterpolating(piece.through(points), endOf(piece, 0, 1),
                                  endOf(piece, piece.size() - 1, -1), executor);
               });
  fit.curve.setEndPoint(points.back());
  // A cubic smoothing spline with this lambda has the same reach.
  const double step = (knots.parameters().back() - knots.parameters().front()) /
                      static_cast<double>(knots.size() - 1);
  const double reach = noisy ? denoiser.model().reach : 0;
  fit.lambda = noisy ? std::min(weight * std::pow(reach, 4) * step * step * step,
                                std::numeric_limits<double>::max())
                     : 0;
}

void rejectOutliers(Knots& knots, const FitOptions& options, const Executor& executor, Fit& fit)
{
  Series series = seriesOf(knots, options, true, fit);
  Denoiser denoiser(series, true, executor);
  denoiser.run();
  spareTails(series);
  noteOutliers(series, fit);
  knots.reject(fit.outliers, smoothedPoints(knots, series, denoiser), options);
}

} // namespace spline
