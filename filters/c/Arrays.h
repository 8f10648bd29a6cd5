#pragma once

#include "engine/paths/lines/Dataset.h"
#include "spline_curves.h"

#include <deque>

// Converts between the C interface's flat list of spline_curves_array and the engine's datasets.
namespace spline::c
{

/// Adds a view of the caller's array to the block that it names, and throws spline::Error if the
/// array is malformed. A table is stored as a dataset that has point data but no points.
void addInput(const spline_curves_array& input, std::vector<engine::Dataset>& blocks);

/// Returns the C description of `array`, which points into `array`. The members `block`, `place`,
/// `cell_type` and `texts` are left zero.
spline_curves_array describe(const engine::Array& array);

/// The arrays that spline_curves_result() returns. This class keeps their memory alive.
class ResultArrays
{
public:
  void addBlock(const engine::Dataset& dataset, int block);

  /// Returns null if `index` is past the last array.
  const spline_curves_array* at(std::size_t index) const;

private:
  struct Entry
  {
    engine::Array array;
    std::string texts{};
    spline_curves_array described{};
  };

  /// `place` is a spline_curves_place.
  Entry& add(const engine::Array& array, int block, int place);
  void addArrays(const engine::FieldData& fields, int block, int place);

  /// A deque never moves its elements, so the pointers in each `described` stay valid.
  std::deque<Entry> entries_;
};

} // namespace spline::c
