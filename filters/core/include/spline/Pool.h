#pragma once

/// \file
/// Smoothing several paths alike.
///
/// A short path holds too little evidence to tell noise from shape. If several paths come from one
/// source, a spline::Pool combines their evidence, so that Automatic smoothing treats a short path
/// as it treats the others. A path that is clearly different still gets its own amount of
/// smoothing.
///
/// The pool is filled in two passes over the paths, and a third pass fits them. Here `paths` is a
/// vector of vectors of points, each with at least two distinct points:
///
/// \code
/// spline::FitOptions options;
/// options.type = spline::CurveType::Smoothing;
/// std::vector<spline::Knots> knots(paths.size());
///
/// spline::Pool pool;
/// spline::Pool::Sums turns = spline::Pool::noTurns();
/// for (std::size_t i = 0; i < paths.size(); ++i)
/// {
///   knots[i].prepare({paths[i]}, options);
///   spline::Pool::countTurns(knots[i], options, turns);
/// }
/// pool.setTurns(turns);
///
/// spline::Pool::Sums votes = spline::Pool::noVotes();
/// std::vector<spline::Pool::Analysis> analyses(paths.size());
/// for (std::size_t i = 0; i < paths.size(); ++i)
/// {
///   analyses[i] = pool.vote(knots[i], options, votes);
/// }
/// pool.setVotes(votes);
///
/// spline::Fitter fitter;
/// std::vector<spline::Fit> fits(paths.size());
/// for (std::size_t i = 0; i < paths.size(); ++i)
/// {
///   fitter.fit(knots[i], options, {&pool, std::move(analyses[i])}, fits[i]);
/// }
/// \endcode

#include "Knots.h"

#include <memory>
#include <vector>

namespace spline
{

/// \cond internal
namespace automatic
{
struct Analysis;
}
/// \endcond

/// The evidence that several paths share under Automatic smoothing: a hierarchical prior on the
/// bandwidth and on the correlation of the noise.
///
/// Each of the two passes adds to an array of sums. The sums are whole numbers, so threads or
/// processes may each collect their own and add them element by element, in any order, with exactly
/// the same result.
class Pool
{
public:
  /// The totals of one pass over the paths. Start them with noTurns() or noVotes(). A function
  /// that is given the sums of the other pass throws Error.
  using Sums = std::vector<double>;
  /// An opaque analysis of one path. Passing it to that path's fit saves repeating the work. The
  /// fit modifies it, so it can be used only once.
  using Analysis = std::shared_ptr<automatic::Analysis>;

  /// Returns the zero totals for the first pass.
  static Sums noTurns();
  /// Returns the zero totals for the second pass.
  static Sums noVotes();

  /// Performs the first pass on one path, by adding statistics of its turns and steps to `turns`.
  /// They show whether the paths lie on a grid of pixels or voxels, and whether their steps are
  /// uneven.
  static void countTurns(const Knots& knots, const FitOptions& options, Sums& turns);
  /// Ends the first pass. `turns` must be the total over all paths.
  void setTurns(Sums turns);

  /// Performs the second pass on one path, which must have at least two knots. Adds the path's
  /// *vote*, a log likelihood for each candidate model of smoothing, to `votes`. Returns the
  /// analysis for the path's fit.
  Analysis vote(const Knots& knots, const FitOptions& options, Sums& votes,
                const Executor& executor = {}) const;
  /// Ends the second pass. `votes` must be the total over all paths.
  void setVotes(const Sums& votes);

  /// Returns the analysis that vote() would, for a path that should not influence the others.
  Analysis analyse(const Knots& knots, const FitOptions& options, const Executor& executor) const;

  /// Returns the pooled probability of each candidate model. The result is empty before setVotes().
  Span<const double> probabilities() const { return probabilities_; }

private:
  Sums turns_ = noTurns();
  std::vector<double> probabilities_;
};

/// What Fitter::fit() needs in order to smooth a path as a member of a Pool.
struct Pooling
{
  /// The filled pool, or null to judge the path alone.
  const Pool* pool = nullptr;
  /// The path's result from Pool::vote(), or null to analyse the path again.
  Pool::Analysis analysis{};
};

} // namespace spline
