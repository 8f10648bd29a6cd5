#include "TimeColumn.h"

#include "engine/support/text/Words.h"
#include "engine/values/columns/NumericColumn.h"
#include "engine/values/units/Units.h"

#include <algorithm>

namespace spline::engine
{
namespace
{

using text::hasWord;

// The scores of column names. A name with a higher score is more certain to order a track.
constexpr int unrelatedScore = 0;
constexpr int sequenceScore = 1;
constexpr int timeScore = 2;
constexpr int frameScore = 3;

int scoreOfName(const std::string& name)
{
  // Names such as "frame rate" and "time zone" have a word for time, but do not order the rows.
  if (hasWord(name, "delta diff duration exposure interval length parent per rate size total zone"))
  {
    return unrelatedScore;
  }
  if (hasWord(name, "frame timestamp datetime timestep timepoint") ||
      (hasWord(name, "image") && hasWord(name, "number")))
  {
    return frameScore;
  }
  if (hasWord(name, "time t epoch utc") || name == "ParticleAge")
  {
    return timeScore;
  }
  return hasWord(name, "date step sequence seq order slice seconds md") ? sequenceScore
                                                                        : unrelatedScore;
}

/// Returns the first column of numbers or times with the highest positive
/// scoreOf(column, holdsTimes), or null.
template <class Score>
const Array* bestColumn(const FieldData& table, const Score& scoreOf)
{
  const Array* best = nullptr;
  int bestScore = unrelatedScore;
  for (const Array& column : table.arrays())
  {
    const Content content = column.components == 1 ? contentOf(column) : Content::Text;
    const int score =
        content == Content::Text ? unrelatedScore : scoreOf(column, content == Content::Times);
    // A unit can rule a column out: "T [K]" is a temperature.
    if (score > bestScore && dimensionOf(column) != Dimension::Other)
    {
      best = &column;
      bestScore = score;
    }
  }
  return best;
}

} // namespace

bool namesTimeOrSequence(const std::string& name)
{
  return scoreOfName(name) > unrelatedScore;
}

const Array* findTimeOrSequenceColumn(const FieldData& table, const ColumnChoice& choice)
{
  if (const Array* given = table.resolveName(isSet(choice.order) ? choice.order : choice.parameter))
  {
    return given->components == 1 ? given : nullptr;
  }
  return bestColumn(
      table, [](const Array& column, bool holdsTimes)
      { return std::max(scoreOfName(column.name), holdsTimes ? sequenceScore : unrelatedScore); });
}

const Array* findTimeColumn(const FieldData& table)
{
  // Here a time beats a frame number, because it shows dropouts that a frame number may hide.
  return bestColumn(
      table,
      [](const Array& column, bool holdsTimes)
      {
        const bool measuresTime = scoreOfName(column.name) >= timeScore || holdsTimes;
        const bool countsFrames = hasWord(column.name, "frame image timestep timepoint");
        return !measuresTime ? unrelatedScore : countsFrames ? sequenceScore : timeScore;
      });
}

} // namespace spline::engine
