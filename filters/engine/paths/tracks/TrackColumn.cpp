#include "TrackColumn.h"

#include "TimeColumn.h"
#include "engine/support/text/Cell.h"
#include "engine/support/text/Words.h"
#include "engine/values/columns/AxisNames.h"

namespace spline::engine
{
namespace
{

// A column can divide the rows into tracks in two layouts. In blocks, the rows of each label come
// together, and the path breaks where the label changes. Interleaved, the labels alternate, as when
// a file lists all particles frame by frame. The thresholds below are heuristics, and are not
// derived from a model.

/// The evidence that a column must show. The more its name suggests tracks, the less is needed.
struct RequiredEvidence
{
  /// For blocks: the path must break at this fraction of the changes of label, or more.
  double minBreakFraction;
  /// If the tracks alternate from row to row, splitting by the column must reduce the mean step to
  /// less than this fraction of what it was.
  double maxStepRatio;
  /// The column's cost is multiplied by this, so the better name wins between similar columns.
  double costFactor;
};
/// For a name such as "track" or "particle".
constexpr RequiredEvidence forTrackName{0.2, 0.8, 0.7};
/// For a name such as "id" or "label", which may also label something other than tracks.
constexpr RequiredEvidence forLabelName{0.5, 0.6, 0.85};
/// For any other name. The column may be a status or a count that changes by coincidence.
constexpr RequiredEvidence forOtherName{0.75, 0.33, 1};

/// With fewer rows, a division into two tracks leaves no step to measure.
constexpr std::size_t minRows = 3;
/// Any column can shorten the steps by making tiny groups. The tracks must therefore average at
/// least this many steps, depending on the column's name. With a name such as "track", a single
/// step in the whole table is enough.
constexpr double minStepsPerTrackForLabelName = 1;
constexpr double minStepsPerTrackForOtherName = 2;

/// A run is a stretch of consecutive rows with one label. A column with the name of a track or a
/// label is in blocks if it has at most this many runs per label, plus a few, because a track may
/// be interrupted and resume.
constexpr double maxRunsPerLabelIfNamed = 2;
constexpr double extraRunsIfNamed = 2;
/// With any other name, values may hardly ever come back. That rules out, for example, the number
/// of satellites in a GPS log, which drops in a tunnel and then recovers.
constexpr double maxRunsPerLabel = 1.2;
/// Rows are interleaved if there are more than this many runs per label. Blocks have about one.
constexpr double minRunsPerLabelIfInterleaved = 1.5;

/// A step is impossible if the point moves although time does not advance. Time is evidence for a
/// column if the undivided rows have at least this many impossible steps per boundary between
/// tracks. It is below 1 because a track may start later than the previous one ends.
constexpr double minImpossibleStepsPerBoundary = 0.3;
/// At most this fraction of the impossible steps may then remain, as faults of the recording.
constexpr double maxRemainingImpossibleFraction = 0.1;
/// The weight of the fraction of impossible steps in a column's cost: a tenth doubles the cost.
constexpr double impossibleStepPenalty = 10;

/// At most this many columns are tested for interleaving if neither their names nor breaks in the
/// path speak for them. The test is slow, and a log may have many counters that change in every
/// row.
constexpr int maxUnpromisingColumns = 8;

const RequiredEvidence& evidenceFor(const std::string& name)
{
  if (text::hasWord(
          name, "agent animal bhid callsign contour curve fiber fibre flight hole holeid icao "
                "individual journey line mmsi particle path pedestrian polyline route streamline "
                "stroke trace track trackid traj trajectory trip vehicle vessel well"))
  {
    return forTrackName;
  }
  return text::hasWord(name, "id identifier label name group object cell body run series tag user")
             ? forLabelName
             : forOtherName;
}

bool isUnlabelled(const Array& column, Id row)
{
  return column.isText() ? text::parseCell(column.textAt(row)).kind == text::Cell::Kind::Missing
                         : std::isnan(column.numberAt(row));
}

bool differs(const Array& column, Id a, Id b)
{
  if (column.isText())
  {
    return column.textAt(a) != column.textAt(b);
  }
  return column.visit([&](const auto* values) { return values[a] != values[b]; }) &&
         !(isUnlabelled(column, a) && isUnlabelled(column, b));
}

/// Returns whether a column could hold track labels: text or whole numbers that are not times and
/// do not increase in every row, as a row number does.
bool mayBeLabels(const Array& column)
{
  if (column.components != 1 || namesAComponent(column.name) || isGhostArray(column) ||
      namesTimeOrSequence(column.name) || text::hasWord(column.name, "parent"))
  {
    return false;
  }
  if (column.isText())
  {
    return contentOf(column) != Content::Times;
  }
  bool alwaysIncreases = true;
  for (Id row = 0; row < static_cast<Id>(column.tuples); ++row)
  {
    const double value = column.numberAt(row);
    if (value > std::floor(value))
    {
      return false;
    }
    alwaysIncreases = alwaysIncreases && (row == 0 || value > column.numberAt(row - 1));
  }
  return !alwaysIncreases;
}

/// Sums over the steps between consecutive rows of the same group.
struct StepStatistics
{
  double steps = 0;
  double length = 0;
  double sumOfSquares = 0;
  double impossibleSteps = 0;
  double sumOfLogarithms = 0;
  double nonzeroSteps = 0;

  StepStatistics(const Groups& groups, const Motion& motion)
  {
    for (std::size_t group = 0; group < groups.size(); ++group)
    {
      const Span<const Id> rows = groups.rowsOf(group);
      for (std::size_t i = 1; i < rows.size(); ++i)
      {
        const double step = motion.step(rows[i - 1], rows[i]);
        steps += 1;
        length += step;
        sumOfSquares += step * step;
        sumOfLogarithms += step > 0 ? std::log(step) : 0;
        nonzeroSteps += step > 0 ? 1 : 0;
        impossibleSteps += motion.isImpossibleStep(rows[i - 1], rows[i]) ? 1 : 0;
      }
    }
  }

  double meanStep() const { return length / steps; }
  /// Unlike the arithmetic mean, this hardly falls if a column merely sets a few outliers apart.
  double geometricMeanStep() const { return std::exp(sumOfLogarithms / nonzeroSteps); }
  /// Returns the root mean square step, with a penalty for impossible steps. Squaring makes even a
  /// few jumps that remain within the groups count.
  double cost() const
  {
    return std::sqrt(sumOfSquares / steps) * (1 + impossibleStepPenalty * impossibleSteps / steps);
  }
};

/// Counts the runs of consecutive rows with equal labels, and the breaks: the changes of label at
/// which the point jumps or, with `trustsTime`, time goes back.
struct LabelRuns
{
  double count = 1;
  double breaks = 0;

  LabelRuns(Span<const Id> rows, const Array& column, const Motion& motion, bool trustsTime)
  {
    const auto runFrom = [&](const Id* first)
    {
      const Id* last =
          std::find_if(first, rows.end(), [&](Id row) { return differs(column, *first, row); });
      return Span<const Id>(first, last - first);
    };
    for (Span<const Id> before = runFrom(rows.begin()); before.end() != rows.end(); count += 1)
    {
      const Span<const Id> after = runFrom(before.end());
      breaks += motion.jumpsBetween(before, after) ||
                        (trustsTime && motion.timeGoesBack(before.back(), after.front()))
                    ? 1
                    : 0;
      before = after;
    }
  }
};

/// Groups the rows by a column, leaves out the rows with no label, and sorts each group by time.
Tracks tracksBy(const Array& column, const Tracks& whole, const Motion& motion)
{
  const Groups all = groupRows(whole.groups.rows, &column);
  Tracks tracks{&column, {}, whole.sorted};
  for (std::size_t group = 0; group < all.size(); ++group)
  {
    const Span<const Id> rows = all.rowsOf(group);
    if (isUnlabelled(column, rows.front()))
    {
      tracks.unlabelled += rows.size();
      continue;
    }
    tracks.groups.rows.insert(tracks.groups.rows.end(), rows.begin(), rows.end());
    tracks.groups.offsets.push_back(static_cast<Id>(tracks.groups.rows.size()));
    tracks.groups.hashes.push_back(all.hashes[group]);
  }
  sortTracksByTime(tracks, motion);
  return tracks;
}

/// Returns whether there is enough evidence that the groups are separate tracks. `split` describes
/// the steps within the groups, and `unsplit` the steps of all rows as one path.
bool areSeparateTracks(const Tracks& tracks, const RequiredEvidence& required,
                       const LabelRuns& runs, const StepStatistics& split,
                       const StepStatistics& unsplit)
{
  const auto count = static_cast<double>(tracks.groups.size());
  const bool named = &required != &forOtherName;
  const double minSteps = &required == &forTrackName ? 1
                          : named                    ? minStepsPerTrackForLabelName * count
                                                     : minStepsPerTrackForOtherName * count;
  if (count < 2 || split.steps < minSteps || split.impossibleSteps > unsplit.impossibleSteps ||
      (tracks.unlabelled > 0 && &required != &forTrackName))
  {
    return false;
  }
  const double maxRuns =
      named ? maxRunsPerLabelIfNamed * count + extraRunsIfNamed : maxRunsPerLabel * count;
  const bool inBlocks = runs.count <= maxRuns && runs.count < unsplit.steps;
  const bool breaksBetweenBlocks =
      inBlocks && runs.breaks >= std::max(1.0, required.minBreakFraction * (runs.count - 1));
  const bool shortensSteps = (runs.count > minRunsPerLabelIfInterleaved * count || tracks.sorted) &&
                             split.meanStep() < required.maxStepRatio * unsplit.meanStep() &&
                             !(split.geometricMeanStep() > unsplit.geometricMeanStep());
  const bool repairsTime =
      named &&
      unsplit.impossibleSteps >= std::max(1.0, minImpossibleStepsPerBoundary * (count - 1)) &&
      split.impossibleSteps <= maxRemainingImpossibleFraction * unsplit.impossibleSteps &&
      (&required == &forTrackName || split.meanStep() <= unsplit.meanStep());
  return breaksBetweenBlocks || shortensSteps || repairsTime;
}

} // namespace

bool namesATrack(const std::string& name)
{
  return &evidenceFor(name) == &forTrackName;
}

void sortTracksByTime(Tracks& tracks, const Motion& motion)
{
  Groups& groups = tracks.groups;
  for (std::size_t group = 0; group < groups.size(); ++group)
  {
    const Span<Id> rows(groups.rows.data() + groups.offsets[group], groups.rowsOf(group).size());
    tracks.sorted = motion.sortByTime(rows, tracks.column != nullptr) || tracks.sorted;
  }
}

Tracks findTracks(Tracks whole, const FieldData& table, const FieldData& candidates,
                  const std::vector<std::string>& indexColumns, const Motion& motion)
{
  int triesLeft = maxUnpromisingColumns;
  std::optional<StepStatistics> unsplit;
  std::vector<Id> rowsWithPoints;
  std::optional<Tracks> best;
  double lowestCost = HUGE_VAL;
  for (const Array& candidate : candidates.arrays())
  {
    if (candidate.name.empty() || whole.groups.rows.size() < minRows || !mayBeLabels(candidate))
    {
      continue;
    }
    if (!unsplit)
    {
      unsplit.emplace(whole.groups, motion);
      std::copy_if(whole.groups.rows.begin(), whole.groups.rows.end(),
                   std::back_inserter(rowsWithPoints),
                   [&](Id row) { return motion.hasPoint(row); });
    }
    const bool isIndex = std::count(indexColumns.begin(), indexColumns.end(), candidate.name) > 0;
    const RequiredEvidence& required = isIndex ? forTrackName : evidenceFor(candidate.name);
    if (rowsWithPoints.empty())
    {
      break;
    }
    const LabelRuns runs(rowsWithPoints, candidate, motion, &required != &forOtherName);
    if (runs.count < 2 ||
        (&required == &forOtherName && runs.breaks < required.minBreakFraction * (runs.count - 1) &&
         --triesLeft < 0))
    {
      continue;
    }
    Tracks tracks = tracksBy(*table.find(candidate.name), whole, motion);
    const StepStatistics split(tracks.groups, motion);
    if (areSeparateTracks(tracks, required, runs, split, *unsplit) &&
        required.costFactor * split.cost() < lowestCost)
    {
      lowestCost = required.costFactor * split.cost();
      best = std::move(tracks);
    }
  }
  return best ? std::move(*best) : std::move(whole);
}

} // namespace spline::engine
