#include "Tracers.h"

namespace spline::engine
{

std::optional<std::vector<Id>> findStreamlines(Span<const Id> rows, const Array& time,
                                               const Motion& motion)
{
  std::vector<Id> offsets{0};
  double direction = 0;
  for (std::size_t i = 1; i < rows.size(); ++i)
  {
    // A file with few digits may repeat a time within a line, but only a new seed repeats 0.
    const double now = time.numberAt(rows[i]);
    const double elapsed = now - time.numberAt(rows[i - 1]);
    if (elapsed * direction < 0 || (elapsed == 0 && now == 0))
    {
      offsets.push_back(static_cast<Id>(i));
      direction = 0;
    }
    else if (std::abs(elapsed) > 0)
    {
      direction = std::copysign(1, elapsed);
    }
  }
  offsets.push_back(static_cast<Id>(rows.size()));

  // Lines that were joined or clipped start at other times. The jumps between them confirm those.
  const auto line = [&](std::size_t i)
  { return Span<const Id>(rows.data() + offsets[i], offsets[i + 1] - offsets[i]); };
  std::size_t confirmed = 0;
  for (std::size_t i = 1; i + 1 < offsets.size(); ++i)
  {
    confirmed +=
        time.numberAt(line(i).front()) == 0 || motion.jumpsBetween(line(i - 1), line(i)) ? 1 : 0;
  }
  return 2 * confirmed + 2 >= offsets.size() ? std::optional(offsets) : std::nullopt;
}

std::optional<Tracks> findParticleTracks(Span<const Id> rows, const FieldData& table)
{
  const Array* id = table.find("ParticleId");
  const Array* age = table.find("ParticleAge");
  if (id == nullptr || age == nullptr || age->components != 1)
  {
    return std::nullopt;
  }
  Tracks tracks{id, groupRows(rows, id)};
  if (const Array* seed = table.find("InjectedPointId");
      seed != nullptr && tracks.groups.size() == rows.size())
  {
    const Groups streaks = groupRows(rows, seed);
    tracks = streaks.size() < rows.size() ? Tracks{seed, streaks} : tracks;
  }
  return tracks;
}

} // namespace spline::engine
