#include "Cutoff.h"

#include "LowPass.h"
#include <spline/Angles.h>

#include <algorithm>

namespace spline
{
namespace
{

using namespace cutoff;

/// Smooths each piece between corners. A closed path must start at a corner, if it has any, and
/// `ends` then holds the index of the last vertex of each piece.
void smoothPieces(Polyline& line, const std::vector<std::size_t>& ends, const FitOptions& options,
                  const Executor& executor, Fit& fit)
{
  const bool closed = fit.curve.closed();
  const bool pinsEnds = closed ? !fit.corners.empty() : options.pinEnds;
  std::size_t first = 0;
  for (const std::size_t last : ends)
  {
    LowPass filter({&line.vertices[first], last - first + 1},
                   {closed && ends.size() == 1, closed && fit.corners.empty(),
                    first > 0 || pinsEnds, last < ends.back() || pinsEnds},
                   executor);
    if (options.parameterization != Parameterization::Array)
    {
      filter.removeLengthOfNoise(line.cutoff);
    }
    fit.cutoffShortened |= !filter.smooth(fit.curve.editSegments() + first);
    first = last;
  }
}

/// Sets the curve's breaks from the steps, and the knots' parameters from the breaks.
void setBreaks(const Polyline& line, const FitOptions& options, Knots& knots, Fit& fit)
{
  const bool given = options.parameterization == Parameterization::Array;
  double* breaks = fit.curve.editBreaks();
  Buffer<double> parameters(knots.size());
  breaks[0] = parameters[0] = knots.parameters()[0];
  for (std::size_t knot = 1; knot < knots.size(); ++knot)
  {
    const std::size_t last = fit.breakOf(knot);
    for (std::size_t i = fit.breakOf(knot - 1); i < last; ++i)
    {
      const double next = breaks[i] + line.cutoff * line.vertices[i].step;
      breaks[i + 1] = next > breaks[i] ? next : std::nextafter(breaks[i], HUGE_VAL);
    }
    parameters[knot] = breaks[last] = given ? knots.parameters()[knot] : breaks[last];
  }
  knots.swapParameters(parameters);
}

} // namespace

void fitWithCutoff(Knots& knots, const FitOptions& options, const Executor& executor, Fit& fit)
{
  Polyline line(knots, options, fit.corners);
  Buffer<Vertex>& vertices = line.vertices;
  const std::size_t count = vertices.size() - 1;
  fit.knotBreaks = std::move(line.vertexOfKnot);
  fit.layout = fit.knotBreaks.empty() ? KnotLayout::OneToOne : KnotLayout::Divided;
  fit.curve.reset(count, knots.closed());
  for (std::size_t& corner : fit.corners)
  {
    corner = fit.breakOf(corner);
  }

  const std::size_t start = knots.closed() && !fit.corners.empty() ? fit.corners.front() : 0;
  std::vector<std::size_t> ends;
  for (const std::size_t corner : fit.corners)
  {
    ends.resize(ends.size() + (corner > start ? 1 : 0), corner - start);
  }
  ends.push_back(count);
  const auto rotate = [&](auto* items, std::size_t by)
  { std::rotate(items, items + by, items + count); };
  rotate(vertices.data(), start);
  vertices.back() = knots.closed() ? vertices.front() : vertices.back();
  smoothPieces(line, ends, options, executor, fit);
  Segment* segments = fit.curve.editSegments();
  rotate(vertices.data(), count - start);
  rotate(segments, count - start);
  fit.curve.setEndPoint(knots.closed()    ? segments[0].a
                        : options.pinEnds ? vertices.back().point
                                          : segments[count - 1].value(1));
  setBreaks(line, options, knots, fit);

  // A cubic smoothing spline with this lambda halves a wave of the same length.
  const double bandwidth = line.cutoff / (360 * degree);
  const double step = (knots.parameters().back() - knots.parameters().front()) /
                      static_cast<double>(knots.size() - 1);
  fit.lambda = std::min(line.fullWeight * (bandwidth / step) * bandwidth * bandwidth * bandwidth,
                        std::numeric_limits<double>::max());
}

} // namespace spline
