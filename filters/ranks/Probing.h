#pragma once

#include "../adapters/Arrays.h"
#include "AlongCurves.h"

#include <array>

namespace splinevtk
{

/// Returns, on rank 0, the values that vtkProbeFilter finds at `positions` in the input of all
/// ranks, with vtkValidPointMask. Every rank must pass the same positions.
FieldData probeAllRanks(const Array& positions, const AlongCurves& request);

/// Returns whether the input holds all corners of some cell of the image that was probed. Points
/// alone would not tell, because a few of them fall on a wall by chance.
bool hasValidCell(const FieldData& values, const std::array<int, 3>& dimensions);

} // namespace splinevtk
