#pragma once

#include "Sample.h"

namespace splinevtk::text
{

/// Where a table's rows are, and what its columns are called.
struct Layout
{
  Position firstRow;
  /// One of each per column; empty where the file gives none.
  std::vector<std::string> names;
  std::vector<std::string> units;
  /// Zero if there is no header.
  std::size_t headerLine = 0;
};

/// Tells titles, the header and a row of units from the data.
Layout findLayout(const Sample& sample, const Format& format);

} // namespace splinevtk::text
