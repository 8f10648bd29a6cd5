#pragma once

#include "EndPairs.h"

#include <functional>

// A chain is a sequence of lines whose ends are paired, and it becomes one path.
namespace spline::engine
{

/// Calls visit(entries, loop) for each chain, in the order of each chain's lowest-numbered line.
/// `entries` holds the end through which the chain enters each of its lines, and `loop` says
/// whether the chain is closed.
void forEachChain(const EndPairs& partners,
                  const std::function<void(std::vector<Id>& entries, bool loop)>& visit);

/// Replaces the lines by their chains. A chain's direction and a loop's start do not depend on the
/// order of the lines, so any partition of the input yields the same curve. A chain runs in the
/// direction in which the parameter array grows, if one is named, and otherwise in the direction of
/// most of its steps. The halves of a streamline run downstream, and under TouchingEnds so does a
/// half that has no partner.
void joinChains(PathSet& lines, EndPairs partners, JoinMode mode, const CurveSettings& settings);

} // namespace spline::engine
