#include "Sweep.h"

#include "Rings.h"
#include "engine/support/reporting/Wording.h"

namespace spline::engine
{
namespace
{

/// Straight lines between two rings that are turned by this angle lose 1% of the area between them.
constexpr double pinchingRoll = 15 * degree;

/// The fraction by which cutting warped quads into triangles may change the volume.
constexpr double allowedWarp = 0.01;

SweepSettings readSweepSettings(const Options& options)
{
  const Vec3 up{options.number("UpVector", 0), options.number("UpVector", 1),
                options.number("UpVector", 2)};
  if (!isFinite(up) || !std::isfinite(options.number("Twist")))
  {
    throw Error(marked("{UpVector} and {Twist} must be finite numbers."));
  }
  requireWithin("CornerAngle", options.number("CornerAngle"), 0, 180);
  return {up == Vec3{} ? up : unit(up), options.number("Twist") * degree,
          CornerTest(options.number("CornerAngle"))};
}

const Array* findScales(const PathSet& paths, const std::string& name)
{
  const Array* array = isSet(name) && paths.size() > 0 ? &paths.array("ScaleArray", name) : nullptr;
  if (array != nullptr && (array->isText() || array->components != 1))
  {
    throw Error(Message::option("ScaleArray") + " is '" + name +
                "', which does not hold one number for each point. Make such an array with "
                "Calculator.");
  }
  return array;
}

/// Plans a patch for each path, and keeps what the user should hear about them.
class Sweeper
{
public:
  Sweeper(const PathSet& paths, const Lines& profileLines, const Options& options, Report& report)
      : paths_(paths), settings_(readSweepSettings(options)),
        profile_(profileLines, options.number("CornerAngle"), report),
        scales_(findScales(paths, options.text("ScaleArray"))),
        cap_(options.isOn("Capping") ? profile_.cap() : nullptr), findings_(paths.size())
  {
    if (settings_.up == Vec3{})
    {
      report.note(Topic::Orientation, marked("To keep the profile's y upright, set {UpVector}."));
    }
    if (options.isOn("Capping") && profile_.hasOpenLine)
    {
      report.warn(WarningKind::OpenSurface,
                  marked("The profile is not closed, so {Capping} cannot make the surface "
                         "watertight. Close it, or repeat its first point at its end."));
    }
  }

  Skin plan(const Execution& execution, Report& report)
  {
    Skin skin{profile_.columns, std::vector<Patch>(paths_.size()), paths_.pointData,
              paths_.cellData};
    execution.forEach(paths_.size(),
                      [&](std::size_t path) { skin.patches[path] = planPath(path, report); });
    skin.patches.erase(std::remove_if(skin.patches.begin(), skin.patches.end(),
                                      [](const Patch& patch) { return !patch.placeRing; }),
                       skin.patches.end());
    return skin;
  }

  const Profile& profile() const { return profile_; }

  /// Returns the mean turn of the profile in a step. Every rank must call this method.
  double meanRoll(const Communicator& ranks) const
  {
    std::vector<double> sums(2);
    for (const SweptRings& found : findings_)
    {
      sums[0] += found.rollByLength;
      sums[1] += found.length;
    }
    sums = ranks.sum(sums);
    return sums[1] > 0 ? sums[0] / sums[1] : 0;
  }

  /// Every rank must call this method.
  void warn(Report& report, const Communicator& ranks) const
  {
    double folds = 0;
    std::for_each(findings_.begin(), findings_.end(),
                  [&](const SweptRings& found) { folds += static_cast<double>(found.foldCount); });
    folds = ranks.sum(folds);
    if (const double crowded = ranks.sum(static_cast<double>(crowdedCount_)); crowded > 0)
    {
      report.note(Topic::Samples,
                  "Skipped " + counted(static_cast<std::size_t>(crowded), "point") +
                      " so close to others that the rounding of their coordinates would fold the "
                      "surface.");
    }
    if (const auto [size, place] = worst(&SweptRings::drift); size > 0)
    {
      report.note(Topic::Mitres, "The path bends beside its corner at " + place +
                                     ". The mitre there runs straight, and can be off by about " +
                                     rounded(size) + ".");
    }
    if (hasScaleStep_)
    {
      report.warn(WarningKind::AveragedPoints,
                  marked("A path repeats a point with another value of {ScaleArray}, and only the "
                         "first value was used. For a step in the size, move the two points "
                         "slightly apart."));
    }
    if (const auto [size, place] = worst(&SweptRings::fold); size > 0)
    {
      report.warn(WarningKind::FoldedSurface,
                  "The surface folds in " + counted(static_cast<std::size_t>(folds), "place") +
                      ", where the profile is wider than the radius of the bend. It is worst at " +
                      place + ". Smooth the path, or make the profile smaller.");
    }
    if (const auto [size, place] = worst(&SweptRings::roll); size > pinchingRoll * (1 + 1e-6))
    {
      report.warn(WarningKind::TwistedSurface,
                  "The profile turns by " + rounded(size / degree) +
                      " degrees within one step, which pinches the surface at " + place +
                      ". Sample the path more densely with Spline Curve" +
                      (settings_.up != Vec3{}
                           ? marked(", or choose an {UpVector} that the path never runs along.")
                           : "."));
    }
  }

private:
  std::pair<double, std::string> worst(WorstPlace SweptRings::*fault) const
  {
    const auto path = std::max_element(findings_.begin(), findings_.end(),
                                       [&](const SweptRings& a, const SweptRings& b)
                                       { return (a.*fault).size < (b.*fault).size; });
    const WorstPlace place = path != findings_.end() ? (*path).*fault : WorstPlace{};
    return {place.size, describePlace(place.point) + ", which is " + rounded(place.arcLength, 4) +
                            " along path " + std::to_string(path - findings_.begin())};
  }

  double scaleAt(std::size_t path, Id id) const
  {
    const double scale = scales_ != nullptr ? scales_->numberAt(id) : 1;
    if (!(scale >= 0 && scale < HUGE_VAL))
    {
      throw Error(Message::option("ScaleArray") + " is " + toText(scale) + " at " +
                  paths_.describeLocation(path, id) + ". It must be finite, and not negative.");
    }
    return scale;
  }

  /// Returns the profile of the last ring of a closed path, which must land on the first ring.
  std::vector<Vec3> closingProfile() const
  {
    std::vector<Vec3> turned = profile_.turnedOntoItself(settings_.twist);
    if (turned.empty())
    {
      throw Error(
          marked("On a closed path, {Twist} must bring the profile back onto itself. Set it "
                 "to a multiple of 360, or for example of 90 for a centred square."));
    }
    return turned;
  }

  /// Returns a patch with no rings for a path that is too short.
  Patch planPath(std::size_t path, Report& report)
  {
    const Span<const Id> ids = paths_.idsOf(path);
    std::vector<Vec3> points = paths_.pointsOf(path);
    Knots knots;
    Patch patch;
    std::vector<double> scales;
    SweptRings& swept = findings_[path];
    const auto sweep = [&]
    {
      scales.resize(knots.size());
      patch.pointRows.resize(knots.size());
      patch.cellRows.resize(knots.size());
      for (std::size_t i = 0; i < knots.size(); ++i)
      {
        patch.pointRows[i] = ids[knots.member(i)];
        patch.cellRows[i] = paths_.cellAt(path, knots.member(i, knots.memberCount(i) - 1));
        scales[i] = scaleAt(path, patch.pointRows[knots.closed() && i + 1 == knots.size() ? 0 : i]);
        const double leaving = scaleAt(path, ids[knots.member(i, knots.memberCount(i) - 1)]);
        if (std::abs(leaving - scales[i]) > 0.01 * scales[i])
        {
          hasScaleStep_ = true;
        }
      }
      swept = sweepRings(knots, scales, profile_, settings_);
    };
    knots.prepare({points, {}, {}, paths_.precision()}, {});
    report.add(WarningKind::MissingPoints, knots.missingCount());
    if (knots.size() < 2)
    {
      report.add(WarningKind::ShortLines);
      return patch;
    }
    sweep();
    const std::vector<std::size_t> crowded =
        swept.foldCount > 0
            ? findCrowdedKnots(knots,
                               profile_.reach * *std::max_element(scales.begin(), scales.end()),
                               settings_.isCorner)
            : std::vector<std::size_t>();
    if (!crowded.empty())
    {
      for (const std::size_t knot : crowded)
      {
        for (std::size_t i = 0; i < knots.memberCount(knot); ++i)
        {
          points[knots.member(knot, i)].x = std::nan("");
        }
      }
      crowdedCount_ += crowded.size();
      knots.prepare({points, {}, {}, paths_.precision()}, {});
      sweep();
    }

    const bool closed = knots.closed();
    // After part of a turn, each column ends on the start of another, so the seam is a crease.
    const bool swapsColumns = closed && std::abs(std::sin(settings_.twist / 2)) > 1e-9;
    patch.rings.add(knots.parameters(), closed && !swapsColumns, std::exchange(swept.corners, {}));
    patch.caps = {!closed && scales.front() > 0 ? cap_ : nullptr,
                  !closed && scales.back() > 0 ? cap_ : nullptr};
    swept.rings.back() = closed ? swept.rings.front() : swept.rings.back();
    patch.placeRing =
        [this, rings = std::move(swept.rings),
         closing = swapsColumns ? closingProfile() : std::vector<Vec3>()](Id ring, Vec3* to)
    {
      const bool closes = !closing.empty() && ring + 1 == static_cast<Id>(rings.size());
      const std::vector<Vec3>& from = closes ? closing : profile_.points;
      std::transform(from.begin(), from.end(), to, rings[ring]);
    };
    return patch;
  }

  const PathSet& paths_;
  SweepSettings settings_;
  Profile profile_;
  const Array* scales_;
  std::shared_ptr<const Cap> cap_;
  std::vector<SweptRings> findings_;
  std::atomic<std::size_t> crowdedCount_ = 0;
  std::atomic<bool> hasScaleStep_ = false;
};

} // namespace

Dataset sweepPaths(const PathSet& paths, const Lines& profileLines, const Options& options,
                   Execution& execution, Report& report, const Communicator& ranks)
{
  // Every rank has the same profile, so only rank 0 records the warnings about it.
  Report discarded;
  std::optional<Sweeper> sweeper;
  Skin skin;
  ranks.together(
      [&]
      {
        sweeper.emplace(paths, profileLines, options, ranks.rank() == 0 ? report : discarded);
        skin = sweeper->plan(execution, report);
        noteSeparateHalves(paths, report);
      });
  if (const double roll = sweeper->meanRoll(ranks);
      sweeper->profile().warpError(roll) > allowedWarp)
  {
    ranks.together(
        [&]
        {
          const Lines divided = sweeper->profile().divided(roll, allowedWarp);
          skin = sweeper.emplace(paths, divided, options, discarded).plan(execution, discarded);
        });
    report.note(Topic::Warp, "The profile's long sides are divided, to follow its twist.");
    if (const double error = sweeper->profile().warpError(roll);
        error > 2 * allowedWarp && roll <= pinchingRoll)
    {
      report.warn(WarningKind::TwistedSurface,
                  "The profile is so thin for its twist that triangles can change the volume by " +
                      rounded(100 * error) + "%. Sample the path more densely with Spline Curve.");
    }
  }
  const Skin::Counts own = skin.counts();
  const std::vector<double> sums =
      ranks.sum({own[0], own[1], own[2], static_cast<double>(skin.patches.size())});
  if (sums[3] == 0)
  {
    throw Error("The paths are missing or empty: they hold no line of two different points. A "
                "surface is no path, so check that the inputs are not swapped.");
  }
  requireWithinLimit(sums[0], options, "Give the paths or the profile fewer points");
  report.note(Topic::Sizes, "Swept " + counted(static_cast<std::size_t>(sums[3]), "path") +
                                " into " + describeFaces({sums[0], sums[1], sums[2]}));
  sweeper->warn(report, ranks);
  Dataset surface;
  ranks.together([&] { surface = skin.write(execution, report); });
  return surface;
}

// The blocks that have the field array SplineProfile hold the profile, and the others the paths.
TaskOutput runSweepAlongCurve(const Blocks& input, const Options& options, Execution& execution)
{
  Blocks paths;
  Blocks profile;
  for (const Dataset& block : input)
  {
    (block.fieldData.find("SplineProfile") != nullptr ? profile : paths).push_back(block);
  }
  Report report;
  const Dataset surface =
      sweepPaths(pathsOf(paths, execution, report), profileLinesOf(profile, execution, report),
                 options, execution, report);
  return {{surface}, conclude(report, "", true)};
}

} // namespace spline::engine
