#include "Streamlines.h"

#include "SharedPoints.h"

namespace spline::engine
{
namespace
{

double timeAt(const PathSet& lines, const Array& time, Id end)
{
  const Id id = pointAt(lines, end);
  lines.point(id); // throws if the id is out of range
  return time.numberAt(id);
}

} // namespace

const Array* findIntegrationTime(const FieldData& pointData)
{
  const Array* time = pointData.find("IntegrationTime");
  return time != nullptr && !time->isText() && time->components == 1 ? time : nullptr;
}

int flowDirection(const PathSet& lines, const Array& time, Id entry)
{
  if (lines.idsOf(entry / 2).empty())
  {
    return 0;
  }
  const double elapsed = timeAt(lines, time, otherEnd(entry)) - timeAt(lines, time, entry);
  return (elapsed > 0 ? 1 : 0) - (elapsed < 0 ? 1 : 0);
}

void separateOpposedStreamlines(const PathSet& lines, const Array& time, EndPairs& partners)
{
  // Segments are exempt, because a slice through a stream tube has times that rise and fall.
  const auto isPolyline = [&](Id end) { return lines.idsOf(end / 2).size() > 2; };
  for (Id end = 0; end < static_cast<Id>(partners.size()); ++end)
  {
    if (const Id other = partners[end];
        other > end && isPolyline(end) && isPolyline(other) &&
        flowDirection(lines, time, end) * flowDirection(lines, time, other) > 0)
    {
      partners[end] = partners[other] = unpaired;
    }
  }
}

bool hasSeparateHalves(const PathSet& paths)
{
  const Array* time = findIntegrationTime(paths.pointData);
  if (time == nullptr)
  {
    return false;
  }
  SharedPoints seeds(paths.size());
  for (Id start = 0; start < 2 * static_cast<Id>(paths.size()); start += 2)
  {
    if (const int direction = flowDirection(paths, *time, start);
        direction != 0 && timeAt(paths, *time, start) == 0)
    {
      seeds.add(hashOf(paths.point(pointAt(paths, start))), direction > 0 ? 1 : 0);
    }
  }
  return seeds.any();
}

} // namespace spline::engine
