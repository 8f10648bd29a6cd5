#include "SmoothingSummary.h"

#include "Wording.h"

#include <spline/Deviation.h>
#include <spline/Error.h>

namespace spline::engine
{

void SmoothingSummary::add(const Knots& knots, const FitOptions& options, const Fit& fit,
                           const std::string& times, const Executor& executor)
{
  const Deviation deviation = measureDeviation(knots, options, fit, executor);
  const auto points = static_cast<double>(knots.size());
  const std::lock_guard<std::mutex> lock(mutex_);
  ++paths_;
  points_ += points;
  outliers_ += static_cast<double>(fit.outliers.size());
  squaredNoise_ += points * fit.noise * fit.noise;
  squaredDeviation_ += points * deviation.rms * deviation.rms;
  maxDeviation_ = std::max(maxDeviation_, deviation.maximum);
  minLambda_ = std::min(minLambda_, fit.lambda.value_or(0));
  maxLambda_ = std::max(maxLambda_, fit.lambda.value_or(0));
  cutoff_ = options.cutoffLength;
  if (fit.usedTimes)
  {
    ++timedPaths_;
    times_ = times_.empty() ? times : std::min(times_, times);
  }
}

void SmoothingSummary::addRough(std::size_t count, const RoughPath& longest, double cutoff)
{
  roughPaths_ += static_cast<double>(count);
  suggestedCutoff_ = longestRough_ < longest ? cutoff : suggestedCutoff_;
  longestRough_ = std::max(longestRough_, longest);
}

SmoothingSummary::Roughness SmoothingSummary::roughness(const Communicator& communicator) const
{
  const auto paths = static_cast<std::size_t>(communicator.sum(roughPaths_));
  const auto greatest = [&](bool takesPart, double value)
  { return communicator.maximum({takesPart ? value : -HUGE_VAL}).front(); };
  const bool hasMost = greatest(true, longestRough_.first) == longestRough_.first;
  const bool isLongest = greatest(hasMost, longestRough_.second) == longestRough_.second && hasMost;
  return {paths, greatest(isLongest, suggestedCutoff_)};
}

std::string SmoothingSummary::describe(const FitOptions& options, bool withLambda,
                                       const Communicator& communicator) const
{
  const std::vector<double> sums =
      communicator.sum({paths_, points_, outliers_, timedPaths_, squaredNoise_, squaredDeviation_});
  const std::vector<double> greatest =
      communicator.maximum({maxDeviation_, -minLambda_, maxLambda_, cutoff_});
  const std::string times = communicator.firstText(times_);
  const Roughness rough = roughness(communicator);
  const double paths = sums[0];
  const double points = sums[1];
  const double timedPaths = sums[3];
  if (paths == 0)
  {
    return "";
  }
  const bool automatic = smoothsAutomatically(options);
  std::string line = automatic ? "noise " + rounded(std::sqrt(sums[4] / points)) + "; " : "";
  if (smoothsWithCutoff(options))
  {
    line += "cutoff " + rounded(greatest[3], 3) + "; ";
  }
  else if (withLambda || !automatic)
  {
    const std::string least = rounded(-greatest[1]);
    const std::string most = rounded(greatest[2]);
    line += "lambda " + least + (most != least ? " to " + most : "") + "; ";
  }
  line += "moved " + rounded(std::sqrt(sums[5] / points)) + " RMS, " + rounded(greatest[0]) +
          " at most; " + (sums[2] > 0 ? counted(std::llround(sums[2]), "outlier") : "no outliers");
  if (timedPaths > 0)
  {
    line += "; times from '" + times + "'" +
            (timedPaths < paths ? " on " + counted(std::llround(timedPaths), "path") : "");
  }
  if (rough.paths > 0)
  {
    line += "; left " + counted(rough.paths, "path") +
            marked(" rough: try {CutoffLength} ").text() + toText(rough.cutoff);
  }
  return line;
}

} // namespace spline::engine
