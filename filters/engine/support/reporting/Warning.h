#pragma once

#include <spline/Message.h>

namespace spline::engine
{

/// The kinds of warning, in the order in which they are reported. The names in Warning.cpp must be
/// in the same order.
enum class WarningKind
{
  // These kinds are always reported, because input was dropped or changed, or because a requested
  // limit could not be met.
  /// A file's reader made an uncertain guess, or dropped or filled in data.
  Reading,
  MissingPoints,
  AveragedPoints,
  EmptyPaths,
  Outliers,
  /// Outliers were rejected from y(x). `Outliers` is the same warning for curves.
  OutlyingValues,
  IgnoredCells,
  /// Rows have no value in OrderColumn.
  UnorderedRows,
  /// Rows have no value in the column that identifies their track.
  UnlabelledRows,
  ShortColumns,
  DeviationExceeded,
  /// NumberOfControlPoints could not be met.
  CountMissed,
  /// Some SamplePositions lie beyond the ends of a curve.
  PositionsBeyond,
  TrimmedAway,
  ShortLines,
  /// The rows of some sections are NaN.
  EmptySections,
  /// Sections run out through an inlet, an outlet or a step.
  SectionsAtEnds,
  /// Sections are slanted, because the curve is rough.
  TiltedSections,
  /// No cell of a straightened image lies in the data.
  EmptyImage,
  /// Points were moved a long way to reach the surface.
  FarFromSurface,
  /// A lofted or swept surface runs back over itself.
  FoldedSurface,
  /// It is pinched, because it turns too far between two rings.
  TwistedSurface,
  /// It is open where the user probably wants it closed.
  OpenSurface,
  /// Its samples are too few for the detail of its sections.
  CoarseSurface,
  /// The outline of a cap crosses itself.
  CrossedCaps,
  // The remaining kinds are advice, which the Advice option can turn off.
  Vertices,
  LowerDegree,
  /// Loops were too short for CutoffLength, and were smoothed less.
  SmallLoops,
  /// The directions in TangentArray disagree with the points.
  StrayTangents,
  ExtensionTurnsBack,
  /// The points to be ordered do not lie along one curve.
  NoCurve,
  UnsureOrder,
  Scatter,
  RenamedArrays,
  /// An option that was set has no effect.
  IdleOption,
  /// A control polygon in degrees only approximates its curve.
  InexactPolygon,
  UnlikeUnits,
  GuessedColumns,
  /// A number such as -999 seems to stand for "no value".
  MarkerValue,
  /// Each point is a particle of its own, at one time.
  LoneParticles,
  /// Longitude and latitude seem to be used as Cartesian coordinates, or to be swapped.
  Degrees,
  StepIsDistance,
  /// The derivatives are by length, although the input has times.
  UnitSpeed,
  /// An array may hold angles, but is interpolated as plain numbers.
  DoubtfulAngle,
  /// An integer column is treated as labels, and is not interpolated.
  WholeNumbers,
  FarQueries,
  /// The points seem to be in no order.
  Order,
  MisplacedEnd,
  Spike,
  /// A spike is still there after outlier rejection.
  KeptSpike,
  Jump,
  /// The curve overshoots on a step that is much longer than its neighbours.
  Swing,
  /// Two points that almost coincide push the curve aside.
  NearDuplicate,
  /// A sharp turn was rounded off.
  Turn,
  /// The curve starts or ends with no speed, so its curvature has no bound there.
  EndsAtRest,
  NoisyCurvature,
  /// Automatic smoothing took the wiggles of a path for its shape, and the curvature was asked for.
  LeftRough,
  Count
};

inline bool isAdvice(WarningKind kind)
{
  return kind >= WarningKind::Vertices;
}

/// Returns whether a kind is too mild to interrupt the user for. No data is lost, and the result is
/// probably right. A filter that has a Summary reports such a kind only there.
inline bool isMild(WarningKind kind)
{
  using K = WarningKind;
  return kind == K::Vertices || kind == K::LowerDegree || kind == K::SmallLoops ||
         kind == K::RenamedArrays || kind == K::IdleOption || kind == K::InexactPolygon ||
         kind == K::WholeNumbers || kind == K::Turn;
}

/// Returns the public name of a kind, such as "missing-points".
const char* nameOf(WarningKind kind);

struct Warning
{
  WarningKind kind;
  Message message;
};

} // namespace spline::engine
