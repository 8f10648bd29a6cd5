#pragma once

#include "GridLines.h"
#include "Matching.h"

namespace spline::engine
{

/// The places at which a loft samples its sections. Each becomes a curve across the sections.
struct LoftColumns
{
  /// Takes `steps` steps round the sections, but at least one from each seam to the next. The steps
  /// are shorter where the sections bend more, as at the nose of a wing.
  LoftColumns(const std::vector<SectionCurve>& curves, std::size_t steps,
              const Execution& execution);

  std::size_t size() const { return columns_.size(); }
  /// Returns each column's place on a section.
  std::vector<double> placesOn(const SectionCurve& curve) const;

  GridLines grid;

private:
  struct Column
  {
    std::size_t seam;
    double fraction;
  };

  std::vector<Column> columns_;
};

} // namespace spline::engine
