#pragma once

#include "TangentSource.h"
#include "engine/interpretation/Interpretation.h"

#include <spline/Error.h>
#include <spline/Frames.h>
#include <spline/Sampling.h>

namespace spline::engine
{

/// The working data of one path, from loading through fitting to sampling. A thread reuses one
/// PathState, with its buffers, for path after path.
struct PathState
{
  std::size_t index = 0;
  Span<const Id> ids;
  Buffer<Vec3> points;
  Buffer<double> parameters;
  Buffer<double> weights;
  Buffer<double> times;
  Buffer<Vec3> tangents;
  /// A value of ParameterArray equals parameterOrigin + parameterDirection * t, where t is the
  /// curve's own parameter. The direction is 1 or -1, so that t always increases.
  double parameterOrigin = 0;
  double parameterDirection = 1;

  Knots knots;
  bool fitted = false;
  Fit fit;
  /// The curve after it was draped over the Earth, extended or trimmed, or with the steps that a
  /// cutoff has divided; unset if none of these applies. It has the same parameter as `fit` but
  /// different segments, and no segments at all if the whole curve was trimmed away.
  std::optional<Fit> reshaped;
  /// For a reshaped curve, the intervals that PerSegment sampling subdivides. Only the breaks of
  /// this Curve are set.
  Curve knotIntervals;
  bool hasArcLength = false;
  ArcLength length;
  Frames frames;
  std::vector<Leg> legs;
  /// The curve locations and the parameter values of the user's listed sample positions (AtLengths
  /// or AtParameters), without those that lie beyond the curve's ends.
  std::vector<Location> listedLocations;
  std::vector<double> listedParameters;
  /// The normal of the curve's plane, from planeNormalOf(). It is set only if measures are
  /// requested.
  std::optional<Vec3> planeNormal;

  /// Returns the final curve, which is measured and sampled. Point data is interpolated on `fit`
  /// instead, because only its segments correspond to the intervals between knots.
  const Fit& shape() const { return reshaped ? *reshaped : fit; }

  /// Returns the curve whose segments PerSegment sampling subdivides. Only its breaks may be read.
  const Curve& perSegmentCurve() const { return reshaped ? knotIntervals : fit.curve; }

  /// Returns the id of a knot's input point, or of the first if several were merged into the knot.
  Id idOf(std::size_t knot) const { return ids[knots.member(knot)]; }
  Id lastIdOf(std::size_t knot) const
  {
    return ids[knots.member(knot, knots.memberCount(knot) - 1)];
  }
};

/// Loads the paths of a PathSet one at a time. It gathers each path's points, parameters, weights,
/// times and tangents, and prepares the Knots that the core fits.
class PathSource
{
public:
  /// Throws if an array named in the settings is missing. Splits paths at missing points and at
  /// gaps if the settings ask for it. `frame` is the local frame of geographic paths, and otherwise
  /// null.
  PathSource(PathSet paths, ArrayChoice arrays, const CurveSettings& settings,
             const LocalFrame* frame);

  const PathSet& paths() const { return paths_; }
  /// Returns the name of ParameterArray as the input spells it, which may differ from the option.
  const std::string& parameterName() const { return parameterName_; }
  NumericColumn::Kind parameterKind() const { return parameters_.kind(); }
  const ArrayChoice& arrays() const { return arrays_; }
  /// Returns the number of missing points that were dropped when paths were split at them.
  std::size_t splitCount() const { return splitCount_; }

  /// Reads one path into `state`, and prepares its knots. The path is not fitted yet.
  void load(std::size_t path, PathState& state, const Executor& executor) const;

  /// Returns the options for fitting a loaded path, allowing for a parameter that was negated.
  const FitOptions& optionsFor(const PathState& path) const
  {
    return path.parameterDirection < 0 ? mirrored_ : options_;
  }

  /// Returns `error` with a prefix that names the path and, if known, the input point.
  Error locate(const Error& error, std::size_t path) const;

  /// Calls work(). An Error that it throws is rethrown with the prefix from locate().
  template <class Work>
  void withErrorLocation(std::size_t path, const Work& work) const
  {
    try
    {
      work();
    }
    catch (const Error& error)
    {
      throw locate(error, path);
    }
  }

private:
  void splitAtMissingPoints();
  void splitAtGaps();
  Span<const Vec3> readPoints(PathState& state) const;

  PathSet paths_;
  ArrayChoice arrays_;
  const CurveSettings& settings_;
  FitOptions options_;
  FitOptions mirrored_;
  std::string parameterName_;
  NumericColumn parameters_;
  NumericColumn weights_;
  std::optional<TangentSource> tangents_;
  std::size_t splitCount_ = 0;
};

} // namespace spline::engine
