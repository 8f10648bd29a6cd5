#pragma once

#include "Outline.h"

// Puts the sections of a loft in order, and makes them all run the same way.
namespace spline::engine
{

struct Stack
{
  std::vector<Outline> outlines;
  /// Whether the sections are closed, and whether the last one leads back to the first.
  bool hasLoops = false;
  bool isRing = false;

  /// Returns the number of steps from a section to the next.
  std::size_t stepCount() const { return outlines.size() - (isRing ? 0 : 1); }
  std::size_t after(std::size_t section) const { return (section + 1) % outlines.size(); }
  /// Returns the words that name a section in a message.
  std::string describe(std::size_t section) const;
};

/// Returns the paths as sections that turn anticlockwise as seen from the next. Throws if they
/// cannot be the sections of one surface.
Stack stackSections(const PathSet& paths, const Options& options, Report& report);

} // namespace spline::engine
