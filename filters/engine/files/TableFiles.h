#pragma once

#include "../arrays/Rows.h"
#include "../running/Execution.h"

// File names are UTF-8 on Windows, and the system's own bytes elsewhere.
namespace spline::engine
{

struct TableFile
{
  Rows columns;
  /// Of each column, or empty.
  std::vector<std::string> units;
  /// What was guessed, in words.
  std::string description;
  std::vector<std::string> warnings;
};

/// `options` are those of Task::Reader.
TableFile readTableFile(const Options& options, Execution& execution);

/// A name that ends in .tsv gives tabs, and any other commas. A component's column is named as in
/// ParaView, such as "Points:0".
void writeTableFile(const std::string& name, const Rows& columns, Execution& execution);

} // namespace spline::engine
