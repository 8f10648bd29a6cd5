#pragma once

#include "../adapters/Arrays.h"
#include "Ranks.h"
#include "engine/support/arrays/Concatenate.h"

#include <spline/Message.h>

// Serializes arrays and messages, to send them between MPI ranks. VTK's own marshalling is not used
// because it goes through the legacy file format, which truncates ids to 32 bits.
namespace splinevtk
{

/// Serializes arrays with their names, types, component names and attribute roles.
Bytes pack(const engine::Part& part);
engine::Part unpack(const Bytes& bytes);

Bytes packMessage(const spline::Message& message);
spline::Message unpackMessage(const Bytes& bytes);

} // namespace splinevtk
