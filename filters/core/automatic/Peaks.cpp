#include "Peaks.h"

#include "Windows.h"

#include <optional>

namespace spline::automatic
{
namespace
{

constexpr std::size_t widestFlank = 12;
/// The steps beyond each flank that show the baseline's slope.
constexpr std::size_t apron = 3;

/// How the knots within `half` of a top lie over the line between the outermost two.
class Profile
{
public:
  Profile(const Series& series, std::size_t top, std::size_t half)
      : series_(series), top_(top), half_(half), slope_(slopeOver(top - half, top + half))
  {
    for (std::size_t k = 1; k <= 2 * half; ++k)
    {
      const std::size_t i = top - half + k;
      offsets_[k] = offsets_[k - 1] + series.chords[i] - series.steps[i] * slope_;
      width_ += series.steps[i];
    }
    height_ = norm(offsets_[half]);
  }

  double height() const { return height_; }

  /// Whether the path comes and goes along that line, which it does not at a bend.
  bool standsOnALine() const
  {
    const Vec3 before = slopeOver(top_ - half_ - apron, top_ - half_);
    const Vec3 after = slopeOver(top_ + half_, top_ + half_ + apron);
    return std::max(norm(before - slope_), norm(after - slope_)) * width_ < 0.4 * height_;
  }

  /// The knots that it takes to fall to the noise on one side; none if it falls in one step.
  std::optional<std::size_t> flank(int side, double noise) const
  {
    const Vec3 up = directionOf(offsets_[half_]);
    double previous = height_;
    bool hasSlope = false;
    for (std::size_t length = 1; length <= half_; ++length)
    {
      const Vec3& offset = offsets_[side < 0 ? half_ - length : half_ + length];
      const double level = dot(offset, up);
      const double drop = previous - level;
      const bool wasMidway = previous > 0.12 * height_ && previous < 0.8 * height_;
      // Bursts that overlap make terraces, as does a spike on a bend.
      const bool isFlat = drop < noise && level > 3 * noise;
      const bool isTerrace = isFlat && (wasMidway || length > 1);
      if (drop < -noise || isTerrace || norm(across(offset, up)) > 0.15 * height_ + noise)
      {
        break;
      }
      hasSlope = hasSlope || (wasMidway && drop > 0.1 * height_);
      if (level < noise || length == half_)
      {
        return hasSlope ? std::optional(length) : std::nullopt;
      }
      previous = level;
    }
    return std::nullopt;
  }

private:
  Vec3 slopeOver(std::size_t first, std::size_t last) const
  {
    Vec3 chord{};
    double step = 0;
    for (std::size_t i = first + 1; i <= last; ++i)
    {
      chord += series_.chords[i];
      step += series_.steps[i];
    }
    return chord / step;
  }

  const Series& series_;
  std::size_t top_;
  std::size_t half_;
  Vec3 slope_;
  Vec3 offsets_[2 * widestFlank + 1] = {};
  double width_ = 0;
  double height_ = 0;
};

std::size_t countRuns(const std::vector<char>& marks)
{
  std::size_t count = 0;
  forEachRun(marks, [&](std::size_t /*first*/, std::size_t /*last*/) { ++count; });
  return count;
}

} // namespace

void sparePeaks(Series& series)
{
  const List<double> surprises = series.surprises();
  const Quantiles usual(surprises, 32, 0.5);
  std::vector<char> marks(series.size());
  for (std::size_t top = 1; top + 1 < series.size(); ++top)
  {
    if (!(surprises[top + 1] > 9 * usual[top] + 1e-20))
    {
      continue;
    }
    // About three standard deviations.
    const double noise = 1.7 * std::sqrt(usual[top]);
    // A path through pixels has bumps of one step.
    const double least = std::max(4 * noise, series.geometric ? 2.0 : 0.0);
    for (const std::size_t half : {widestFlank, std::size_t{7}, std::size_t{4}, std::size_t{2}})
    {
      if (top < half + apron || top + half + apron >= series.size())
      {
        continue;
      }
      const Profile profile(series, top, half);
      if (profile.height() < least || !profile.standsOnALine())
      {
        continue;
      }
      const std::optional<std::size_t> before = profile.flank(-1, noise);
      const std::optional<std::size_t> after = profile.flank(1, noise);
      if (before && after)
      {
        std::fill(&marks[top - *before], &marks[top + *after] + 1, 1);
        break;
      }
    }
  }
  // Among very many outliers, some fall in line by chance.
  if (countRuns(series.rejected) > 50 * countRuns(marks))
  {
    return;
  }
  for (std::size_t i = 0; i < marks.size(); ++i)
  {
    if (marks[i] != 0 && series.weights[i] > 0)
    {
      series.weights[i] = 0;
      series.peaks.push_back(i);
    }
  }
}

void spareTails(Series& series)
{
  const std::vector<std::size_t> peaks = series.peaks;
  const std::vector<char> marks = series.rejected;
  forEachRun(
      marks,
      [&](std::size_t first, std::size_t last)
      {
        const auto next =
            std::lower_bound(peaks.begin(), peaks.end(), std::max<std::size_t>(first, 1) - 1);
        if (next == peaks.end() || *next > last + 1 || first == 0 || last + 1 == marks.size())
        {
          return;
        }
        for (std::size_t i = first; i <= last; ++i)
        {
          series.rejected[i] = 0;
          if (series.weights[i] > 0)
          {
            series.peaks.push_back(i);
          }
        }
      });
}

void makeRoomForPeaks(Series& series)
{
  for (const std::size_t knot : series.peaks)
  {
    for (const std::size_t i : {knot, knot + 1})
    {
      series.steps[i] = std::max(series.steps[i], std::sqrt(norm(series.chords[i])));
    }
  }
}

} // namespace spline::automatic
