#include "Warning.h"

#include <iterator>

namespace spline::engine
{

const char* nameOf(WarningKind kind)
{
  constexpr const char* names[] = {"reading",
                                   "missing-points",
                                   "averaged-points",
                                   "empty-paths",
                                   "outliers",
                                   "outlying-values",
                                   "ignored-cells",
                                   "unordered-rows",
                                   "unlabelled-rows",
                                   "short-columns",
                                   "deviation-exceeded",
                                   "count-missed",
                                   "positions-beyond",
                                   "trimmed-away",
                                   "short-lines",
                                   "empty-sections",
                                   "sections-at-ends",
                                   "tilted-sections",
                                   "empty-image",
                                   "far-from-surface",
                                   "folded-surface",
                                   "twisted-surface",
                                   "open-surface",
                                   "coarse-surface",
                                   "crossed-caps",
                                   "vertices",
                                   "lower-degree",
                                   "small-loops",
                                   "stray-tangents",
                                   "extension-turns-back",
                                   "no-curve",
                                   "unsure-order",
                                   "scatter",
                                   "renamed-arrays",
                                   "idle-option",
                                   "inexact-polygon",
                                   "unlike-units",
                                   "guessed-columns",
                                   "marker-value",
                                   "lone-particles",
                                   "degrees",
                                   "step-is-distance",
                                   "unit-speed",
                                   "doubtful-angle",
                                   "whole-numbers",
                                   "far-queries",
                                   "order",
                                   "misplaced-end",
                                   "spike",
                                   "kept-spike",
                                   "jump",
                                   "swing",
                                   "near-duplicate",
                                   "turn",
                                   "ends-at-rest",
                                   "noisy-curvature",
                                   "left-rough"};
  static_assert(std::size(names) == static_cast<std::size_t>(WarningKind::Count));
  return names[static_cast<std::size_t>(kind)];
}

} // namespace spline::engine
