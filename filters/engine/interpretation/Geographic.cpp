// Decides whether the points of each block are Cartesian, or longitude, latitude and height.
#include "Stages.h"
#include "engine/advice/Degrees.h"
#include "engine/paths/geography/Geography.h"
#include "engine/reading/maps/MapFile.h"

#include <algorithm>

namespace spline::engine
{

bool isFromMapFile(const PathSet& block)
{
  const auto has = [&](const char* name) { return block.cellData.find(name) != nullptr; };
  // ParaView's GDAL reader has two drivers for KML. The driver without libkml makes only the
  // arrays Name and Description.
  const bool fromGdal = (has("tessellate") && has("extrude")) ||
                        (has("Name") && has("Description") && block.cellData.arrays().size() == 2);
  const bool fromOwnReader = block.fieldData.find(mapFormatName) != nullptr;
  // Those arrays survive a conversion to metres, so check that none has happened: by these filters,
  // which add GeographicOrigin, or by another filter, which leaves values out of range.
  const auto isBeyondDegrees = [&](Id id)
  { return std::abs(block.point(id).x) > 360 || std::abs(block.point(id).y) > 90; };
  return (fromOwnReader || fromGdal) && block.fieldData.find("GeographicOrigin") == nullptr &&
         std::none_of(block.ids.values().begin(), block.ids.values().end(), isBeyondDegrees);
}

bool zeroMeansNoFix(const PathSet& paths)
{
  double nearest = HUGE_VAL;
  double travelled = 0;
  double count = 0;
  Vec3 previous{};
  for (Id id = 0; id < static_cast<Id>(paths.points.tuples); ++id)
  {
    if (const Vec3 degrees = paths.point(id); isInRange(degrees) && !isNullIsland(degrees))
    {
      nearest = std::min(nearest, std::abs(degrees.x) + std::abs(degrees.y));
      travelled +=
          count > 0 ? std::abs(degrees.x - previous.x) + std::abs(degrees.y - previous.y) : 0;
      count += 1;
      previous = degrees;
    }
  }
  return count > 3 && nearest > std::max(1.0, 50 * travelled / count);
}

std::vector<Interpretation> interpretGeographic(const std::vector<PathSet>& blocks,
                                                const CurveSettings& settings)
{
  const bool automatic = settings.coordinates == Coordinates::Automatic;
  std::vector<Interpretation> results(blocks.size());
  Box cartesian;
  for (std::size_t i = 0; i < blocks.size(); ++i)
  {
    const PathSet& block = blocks[i];
    const bool fromMap = isFromMapFile(block);
    const bool geographic =
        automatic ? block.inDegrees || fromMap : settings.coordinates == Coordinates::Geographic;
    results[i].coordinates.geographic = geographic;
    results[i].coordinates.zeroIsMissing = geographic && zeroMeansNoFix(block);
    results[i].decisions.push_back(
        {{},
         geographic ? "places on the Earth, measured in metres" : "Cartesian points",
         !automatic   ? setByOption
         : fromMap    ? "the file's format is in degrees"
         : geographic ? "the columns are a longitude and a latitude"
                      : "nothing says that they are degrees",
         "Coordinates"});
    // Lines that were joined from segments are not checked. A slice of a mesh is often small and
    // far from the origin, just as a track in degrees is.
    if (automatic && settings.advice && !geographic && !block.joined)
    {
      cartesian = roughBoxOf(block, cartesian);
    }
  }
  if (const std::optional<Warning> warning = checkForDegrees(cartesian))
  {
    results.front().warnings.push_back(*warning);
  }
  return results;
}

} // namespace spline::engine
