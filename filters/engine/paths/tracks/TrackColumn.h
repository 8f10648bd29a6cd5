#pragma once

#include "Groups.h"
#include "Motion.h"

// Finds the column, such as "track_id", that divides the rows of a table into separate tracks.
namespace spline::engine
{

struct Tracks
{
  /// The column with each row's track label, or null if all rows are one track.
  const Array* column = nullptr;
  Groups groups;
  /// Whether the rows of any track were sorted by time.
  bool sorted = false;
  /// The number of rows that were left out because they have no label.
  std::size_t unlabelled = 0;
};

/// Applies Motion::sortByTime() to each track.
void sortTracksByTime(Tracks& tracks, const Motion& motion);

/// Splits `whole`, which has all rows as one track, by the candidate column whose groups make the
/// smoothest paths. Returns `whole` if no candidate explains the jumps in it.
///
/// A name such as "track" never splits the rows by itself, but lowers the evidence that is needed.
/// So does being among `indexColumns`, the index of a data frame. Every candidate must also be in
/// `table`, into which the result points.
Tracks findTracks(Tracks whole, const FieldData& table, const FieldData& candidates,
                  const std::vector<std::string>& indexColumns, const Motion& motion);

/// Returns whether a column name has a word for a track or a moving object, such as "particle".
bool namesATrack(const std::string& name);

} // namespace spline::engine
