#pragma once

#include "FieldData.h"
#include "engine/support/text/Format.h"

#include <optional>

namespace spline::engine
{

/// A table's columns, with the metadata that its source provides.
struct Table
{
  FieldData columns;
  FieldData fieldData;
  /// The indices of the rows that follow an empty line or a heading in the file.
  std::vector<Id> blockStarts{};
  /// The names of the columns that came from the index of a pandas data frame.
  std::vector<std::string> indexColumns{};
  /// The column that numbers the paths, if the file's format defines one.
  std::string pathColumn{};
};

// A host's table, such as vtkTable, has no members for this metadata, so the metadata travels from
// the reader to the filters as field arrays.

/// Returns the table's field data, with arrays added for its blocks, path column and column
/// aliases.
FieldData fieldDataWithMetadata(const Table& table);
/// Builds a Table, moving the metadata arrays out of `fieldData` and into the table's members.
Table tableWithMetadata(const FieldData& columns, FieldData fieldData);

/// Encodes a file's style as a field array.
Array styleAsArray(const text::Style& style);
/// Decodes the style that is stored in the field data, if there is one.
std::optional<text::Style> styleIn(const FieldData& fieldData);

} // namespace spline::engine
