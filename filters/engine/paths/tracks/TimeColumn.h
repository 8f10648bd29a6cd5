#pragma once

#include "engine/support/arrays/FieldData.h"

// Finds the column of a table that says when each row was recorded, by its name or its content.
namespace spline::engine
{

/// Returns the column that orders the rows, or null. That is the OrderColumn or the ParameterArray
/// if the user set one, and otherwise the likeliest time, frame number or sequence number.
const Array* findTimeOrSequenceColumn(const FieldData& table, const ColumnChoice& choice);

/// Returns a column of times or frame numbers, whose differences measure elapsed time, or null.
/// A column such as "order", which may only rank the rows, does not count.
const Array* findTimeColumn(const FieldData& table);

/// Returns whether a column name suggests a time, a frame number or a sequence number.
bool namesTimeOrSequence(const std::string& name);

} // namespace spline::engine
