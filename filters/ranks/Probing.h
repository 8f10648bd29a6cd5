#pragma once

#include "../adapters/Arrays.h"
#include "AlongCurves.h"

namespace splinevtk
{

/// Returns, on rank 0, the values that vtkProbeFilter finds at `positions` in the input of all
/// ranks, with vtkValidPointMask. Every rank must pass the same positions.
FieldData probeAllRanks(const Array& positions, const AlongCurves& request);

} // namespace splinevtk
