#include "GridLines.h"

namespace spline::engine
{

void GridLines::add(Span<const double> lengths, bool closed, Span<const std::size_t> corners)
{
  const Id first = placeCount;
  const Id last = first + static_cast<Id>(lengths.size()) - 1;
  const bool hasSmoothSeam = closed && (corners.empty() || corners.front() > 0);
  const std::size_t* corner = corners.begin();
  lines.reserve(lines.size() + lengths.size() + corners.size());
  for (std::size_t i = 0; i < lengths.size(); ++i)
  {
    const Id place = placeCount++;
    const auto texture =
        static_cast<float>((lengths[i] - lengths.front()) / (lengths.back() - lengths.front()));
    Id before = place > first ? place - 1 : hasSmoothSeam ? last - 1 : first;
    const Id after = place < last ? place + 1 : hasSmoothSeam ? first + 1 : last;
    const bool isCorner = corner != corners.end() && *corner == i;
    corner += isCorner ? 1 : 0;
    if (isCorner && place > first && place < last)
    {
      lines.push_back({place, before, place, -1, texture});
      before = place;
    }
    lines.push_back({place, before, after, place < last ? stripCount++ : -1, texture});
  }
}

} // namespace spline::engine
