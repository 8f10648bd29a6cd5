#include "Tasks.h"
#include "engine/reading/files/TableFiles.h"

namespace spline::engine
{

TaskOutput runPathTableReader(const Blocks& /*input*/, const Options& options, Execution& execution)
{
  const TableFile file = readTableFile(options, execution);
  return {{withoutPoints(file.table.columns, fieldDataWithMetadata(file.table)),
           withoutPoints({}, FieldData({styleAsArray(file.style)}))},
          {"", file.warnings},
          file.description};
}

TaskOutput runMapTrackReader(const Blocks& /*input*/, const Options& options,
                             Execution& /*execution*/)
{
  const LineFile file = readLineFile(options);
  return {{file.lines}, {"", file.warnings}, file.description};
}

TaskOutput runTableWriter(const Blocks& input, const Options& options, Execution& execution)
{
  writeTableFile(options.text("FileName"), tableAt(input, 0), execution);
  return {};
}

} // namespace spline::engine
