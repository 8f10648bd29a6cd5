#pragma once

#include "engine/support/arrays/FieldData.h"

// Recognises coordinates by the name of a single column. Each find function returns the first
// numeric column with a matching name and no contradicting unit, or null.
namespace spline::engine
{

/// Returns whether a name is that of a quantity other than position, such as a velocity, an
/// acceleration or an error. Such a quantity may have x, y and z columns too.
bool namesAnotherQuantity(const std::string& name);
/// Applies namesAnotherQuantity() to a column's name and to its aliases from other header rows.
bool holdsAnotherQuantity(const Array& column);

/// Returns whether a name is plausible for a coordinate. A placeholder name is plausible too.
bool suitsAnAxis(const std::string& name);

/// Returns whether a name is a placeholder, such as "Field 0", "V1" or "3", that a file reader
/// makes up for a column with no header.
bool isUnnamed(const std::string& name);

/// Returns whether a name is that of one component of an array, as ParaView writes it: "Normals:2".
bool namesAComponent(const std::string& name);

bool namesLongitude(const std::string& name);
bool namesLatitude(const std::string& name);

const Array* findLongitude(const FieldData& table);
const Array* findLatitude(const FieldData& table);
/// Finds an elevation or an altitude. With `geographic`, it also accepts "height", which could
/// otherwise be the size of an object, and qualified names such as "GPS altitude".
const Array* findHeight(const FieldData& table, bool geographic);
/// Prefers a borehole's true vertical depth (TVD) to a column that is just named "depth".
const Array* findDepth(const FieldData& table);

} // namespace spline::engine
