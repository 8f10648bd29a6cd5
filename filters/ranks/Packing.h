#pragma once

#include "../support/Arrays.h"
#include "Ranks.h"

// VTK's own marshalling goes through the legacy file format, which cuts ids to 32 bits.
namespace splinevtk
{

/// Arrays as bytes, with their names, types and active attributes. They must be contiguous.
Bytes pack(vtkDataSetAttributes* rows);
Rows unpack(const Bytes& bytes);

} // namespace splinevtk
