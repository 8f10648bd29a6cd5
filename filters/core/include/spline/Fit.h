#pragma once

/// \file
/// Fitting a curve to a path.
///
/// spline::fit() is enough for one curve:
///
/// \code
/// const std::vector<spline::Vec3> points{{0, 0, 0}, {3, 0, 0}, {3, 4, 0}};
/// const spline::Curve curve = spline::fit({points});  // It passes through the three points.
/// \endcode
///
/// A spline::Fitter also reports what it found, such as corners, outliers and the amount of
/// smoothing. To fit many paths with few allocations, reuse `knots`, `fitter` and `fit`:
///
/// \code
/// spline::FitOptions options;
/// options.cornerAngle = 45;
/// spline::validate(options);
///
/// spline::Knots knots;
/// spline::Fitter fitter;
/// spline::Fit fit;
/// knots.prepare({points}, options);
/// fitter.fit(knots, options, fit);  // fit.corners holds 1: the right angle at (3, 0, 0).
/// \endcode

#include "Curve.h"
#include "Executor.h"
#include "Knots.h"
#include "Pool.h"

#include <memory>
#include <optional>
#include <vector>

namespace spline
{

/// How a curve's segments correspond to the intervals between its knots. Only an open B-spline and
/// SmoothingMode::Cutoff can have a layout other than OneToOne.
enum class KnotLayout
{
  /// Segment i covers the interval from knot i to knot i + 1.
  OneToOne,
  /// The first and the last interval have no segment, as under PhantomPoints::None.
  EndsDropped,
  /// The first and the last interval each have an extra segment, which covers the outer sixth of
  /// the interval, as under PhantomPoints::RepeatTwice.
  EndsSplit,
  /// An interval that is long for the cutoff has several segments, as Fit::knotBreaks says.
  Divided
};

/// The part of an interval between two knots that one segment covers.
struct KnotSpan
{
  /// The knot at which the interval starts.
  std::size_t knot;
  /// Where the segment starts, as a fraction of the interval.
  double from;
  /// Where the segment ends, as a fraction of the interval.
  double to;
};

// Copying a Fit must not count as a use of its deprecated member.
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#endif

/// A fitted curve, with what the fit found out about the path.
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): callers rely on the order.
struct Fit
{
  /// The fitted curve.
  Curve curve;
  /// The indices of the breaks that were kept as corners, in increasing order. The ends of an open
  /// curve are not corners.
  std::vector<std::size_t> corners;
  /// How the segments correspond to the knots.
  KnotLayout layout = KnotLayout::OneToOne;
  /// The lambda of a smoothing spline, or nothing for another curve type. Under Automatic
  /// smoothing, it is the lambda that would smooth about as much.
  std::optional<double> lambda;
  /// Whether the path had too few points for its method, so that a line or a parabola was fitted.
  bool lowerDegree = false;
  /// Whether FitOptions::deviation could not be met, because points with the same parameter lie too
  /// far apart.
  bool deviationExceeded = false;
  /// The index of the knot at which each gap starts, in increasing order. Both ends of a gap are
  /// also in `corners`, unless they are ends of the curve.
  std::vector<std::size_t> gaps{};
  /// The indices of the knots that were rejected as outliers, in increasing order. Knots::member()
  /// converts them to indices of the path's points.
  std::vector<std::size_t> outliers{};
  /// This field is always false, and remains for source compatibility. Use `noise` to see what
  /// Automatic smoothing found.
  [[deprecated("It is always false. Use Fit::noise.")]] bool leftRough = false;
  /// The indices of the breaks at which a least-squares spline changes from one cubic to the next,
  /// including both ends, in increasing order. These *joints* are the knots of the spline in the
  /// B-spline sense. The curve still has one segment for each step of the path, so many segments
  /// may be parts of one cubic. The list is empty for other curve types.
  std::vector<std::size_t> joints{};
  /// Whether FitOptions::numberOfControlPoints could not be met, because the path has too few
  /// points or too many corners.
  bool countMissed = false;
  /// The root mean square of the noise that Automatic smoothing estimated, in the unit of the
  /// points. It is zero for other methods.
  double noise = 0;
  /// Whether Automatic smoothing used Path::times.
  bool usedTimes = false;
  /// The index of each knot's break if the layout is KnotLayout::Divided, and otherwise empty.
  std::vector<std::size_t> knotBreaks{};
  /// Whether a loop was smoothed with less than FitOptions::cutoffLength, to keep it from
  /// collapsing.
  bool cutoffShortened = false;

  /// Returns the interval between knots, or the part of it, that a segment covers.
  KnotSpan knotSpan(std::size_t segment) const
  {
    return layout == KnotLayout::OneToOne ? KnotSpan{segment, 0, 1} : shiftedKnotSpan(segment);
  }
  /// Returns the number (-1, 0 or 1) to add to an inner knot's index to get the index of its break.
  /// It does not apply to KnotLayout::Divided.
  std::ptrdiff_t segmentShift() const;
  /// Returns the index of a knot's break. For a B-spline, add segmentShift() instead.
  std::size_t breakOf(std::size_t knot) const
  {
    return knotBreaks.empty() ? knot : knotBreaks[knot];
  }

private:
  KnotSpan shiftedKnotSpan(std::size_t segment) const;
};

#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

/// \cond internal
class SmoothingSplineSolver;
/// \endcond

/// Fits one path after another, and reuses its scratch memory. Each thread needs its own Fitter.
class Fitter
{
public:
  /// Makes a fitter. It allocates nothing until it is used.
  Fitter();
  /// Takes over another fitter's memory.
  Fitter(Fitter&& other) noexcept;
  /// Takes over another fitter's memory.
  Fitter& operator=(Fitter&& other) noexcept;
  ~Fitter();

  /// Fits a curve to the knots.
  ///
  /// \param knots The knots, prepared with the same `options`. Automatic smoothing may change their
  /// parameters, and a rejected outlier is moved and loses its weight.
  /// \param options Options that validate() accepts. They are not checked again.
  /// \param result Receives the fit. Its memory is reused.
  /// \param executor Shares the work on a long path among threads.
  /// \throws Error if there are fewer than two knots, the weights or end conditions leave the curve
  /// undetermined, or the curve overflows double precision.
  void fit(Knots& knots, const FitOptions& options, Fit& result, const Executor& executor = {});
  /// Fits one of several paths that Automatic smoothing should treat alike. Pool.h has an example.
  /// Other methods ignore `pooling`, and the other arguments and the errors are those of the
  /// overload without it.
  void fit(Knots& knots, const FitOptions& options, Pooling pooling, Fit& result,
           const Executor& executor = {});

private:
  std::unique_ptr<SmoothingSplineSolver> smoother_;
};

/// Returns the number of segments that a fit to these knots will have, without fitting. There must
/// be at least two knots. Under KnotLayout::Divided, the segments of one interval count as one.
std::size_t countSegments(const Knots& knots, const FitOptions& options);

/// Fits a curve to a path. The curve keeps no reference to the path.
///
/// \throws Error if an option is invalid, the path has fewer than two distinct finite points, or
/// Knots::prepare() or Fitter::fit() rejects the input.
Curve fit(const Path& path, const FitOptions& options = {});

} // namespace spline
