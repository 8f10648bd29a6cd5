#pragma once

#include "engine/paths/lines/Dataset.h"
#include "engine/support/execution/Execution.h"
#include "engine/support/reporting/Warning.h"

// Reads and writes the files that hold tables and map tracks. File names are UTF-8 on Windows, and
// are passed to the system unchanged elsewhere.
namespace spline::engine
{

struct TableFile
{
  Table table;
  text::Style style;
  /// The detected format, for the user to read.
  std::string description;
  std::vector<Warning> warnings;
};

/// Reads a delimited text, GPX or KML file as a table. `options` must be for Task::PathTableReader.
/// Throws an Error that names the file if it cannot be read.
TableFile readTableFile(const Options& options, Execution& execution);

struct LineFile
{
  /// The polylines, in degrees of longitude and latitude. The field array "MapFormat" tells the
  /// curve filters that the coordinates are geographic.
  Dataset lines;
  std::string description;
  std::vector<Warning> warnings;
};

/// Reads GPX or KML as polylines.
LineFile readLineFile(const Options& options);

/// Writes a table as delimited text, in the style that is stored in its field data (see styleIn()).
/// Without a stored style, a .tsv file gets tabs and any other file commas. Each component of an
/// array becomes a column that is named as in ParaView, such as "Points:0".
void writeTableFile(const std::string& name, const Table& table, Execution& execution);

} // namespace spline::engine
