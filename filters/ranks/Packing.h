#pragma once

#include "Concatenate.h"
#include "Ranks.h"

// VTK's own marshalling goes through the legacy file format, which cuts ids to 32 bits.
namespace splinevtk
{

/// Arrays as bytes, with their names, types and active attributes. They must be contiguous.
Bytes pack(const Part& part);
Part unpack(const Bytes& bytes);

} // namespace splinevtk
