#include "Sections.h"

#include "Cutter.h"
#include "SectionReport.h"
#include "SectionRow.h"
#include "engine/support/arrays/Concatenate.h"

#include <limits>

namespace spline::engine
{
namespace
{

constexpr double mostSections = 1e6;

std::vector<Section> placeSections(const std::vector<NumberedCurve>& curves, const Options& options,
                                   Report& report)
{
  const auto mode = options.choice<SamplingMode>("SamplingMode");
  const std::vector<double>& listed = options.numbers("SamplePositions");
  if (mode != SamplingMode::Count && mode != SamplingMode::Spacing &&
      mode != SamplingMode::AtLengths)
  {
    throw Error(
        marked("Sections need another {SamplingMode}: by count, by spacing or at lengths."));
  }
  if (mode == SamplingMode::AtLengths && listed.empty())
  {
    throw Error(marked("{SamplePositions} is empty. List the lengths to cut at."));
  }
  double longest = 0;
  std::for_each(curves.begin(), curves.end(),
                [&](const NumberedCurve& curve)
                { longest = std::max(longest, curve.spline.length()); });
  const double spacing = options.number("Spacing") > 0 ? options.number("Spacing") : longest / 100;
  std::vector<Section> sections;
  for (const NumberedCurve& curve : curves)
  {
    // A length that was meant as the curve's end may be slightly beyond it.
    const double end = curve.spline.length() * (1 + 1e-6);
    const double count = mode == SamplingMode::Count     ? options.number("NumberOfSamples")
                         : mode == SamplingMode::Spacing ? std::floor(end / spacing) + 1
                                                         : static_cast<double>(listed.size());
    if (static_cast<double>(sections.size()) + count > mostSections)
    {
      throw Error(marked("There would be over a million sections. Raise {Spacing} or lower "
                         "{NumberOfSamples}, or use fewer curves."));
    }
    for (int i = 0; i < count; ++i)
    {
      const double length = mode == SamplingMode::Count ? (i + 0.5) / count * curve.spline.length()
                            : mode == SamplingMode::Spacing ? i * spacing
                                                            : listed[i];
      length >= 0 && length <= end ? sections.push_back({&curve, length})
                                   : report.add(WarningKind::PositionsBeyond);
    }
  }
  return sections;
}

/// Cuts this rank's blocks, and finds the piece of a cut that holds the curve.
class Sectioner
{
public:
  Sectioner(const Blocks& blocks, const Options& options, Execution& execution,
            const Communicator& communicator)
  {
    // These are the highest dimension of any cell, and whether any points are in single precision.
    std::vector<double> found(2);
    communicator.together(
        [&]
        {
          limit_ = options.number("MaximumRadius") > 0 ? options.number("MaximumRadius") : HUGE_VAL;
          for (const Dataset& block : blocks)
          {
            found[0] = std::max<double>(found[0], meshes_.emplace_back(block).dimension());
            found[1] = block.points.type == Type::Float ? 1 : found[1];
          }
        });
    found = communicator.maximum(found);
    if (found[0] == 0)
    {
      throw Error(
          "The input has no volume and no surface to cut. Check that the inputs are not swapped.");
    }
    isWall_ = found[0] == 2;
    rounding_ = 2 * (found[1] > 0 ? std::numeric_limits<float>::epsilon()
                                  : 16 * std::numeric_limits<double>::epsilon());
    communicator.together(
        [&]
        {
          for (Mesh& mesh : meshes_)
          {
            mesh.index(isWall_ ? 2 : 3, execution);
            bounds_ = {lesser(bounds_.low, mesh.bounds().low),
                       greater(bounds_.high, mesh.bounds().high)};
            execution.advance(0.3 / static_cast<double>(meshes_.size()));
          }
        });
  }

  bool isWall() const { return isWall_; }

  Cut cut(const Section& section, double radius = HUGE_VAL) const
  {
    const Spline& line = section.curve->spline;
    const Station station = stationAt(line, section.length);
    // A plane in the inlet or the outlet must cut the cells on the side where there are some.
    const Plane plane{station, 1e-6 * line.length() + rounding_ * maxAbs(station.point),
                      section.length < line.length() / 2};
    std::vector<Cut> cuts;
    cuts.reserve(meshes_.size());
    for (const Mesh& mesh : meshes_)
    {
      cuts.push_back(cutMesh(mesh, isWall_, plane, std::min(radius, limit_)));
    }
    return cuts.size() == 1 ? std::move(cuts.front()) : joinCuts(cuts);
  }

  /// Sets the section's piece, and returns how far that reaches from the curve.
  double findPiece(Section& section, Cut cut) const
  {
    const Station station = stationAt(section.curve->spline, section.length);
    const auto reachOf = [&](const Cut& part)
    {
      double reach = 0;
      std::for_each(part.points.begin(), part.points.end(),
                    [&](const Vec3& point)
                    { reach = std::max(reach, norm(point - station.point)); });
      return reach;
    };
    const double tolerance =
        1e-6 * section.curve->spline.length() + 4 * rounding_ * maxAbs(station.point);
    if (!isWall_ && reachOf(cut) > limit_)
    {
      cut = clipToDisc(std::move(cut), station, limit_);
    }
    section.piece = (isWall_ ? pieceOfWall : pieceOfVolume)(cut, station, tolerance);
    const double reach = reachOf(section.piece.surface);
    section.piece.fault = isWall_ && reach > limit_ ? Fault::OpenWall : section.piece.fault;
    return section.piece.surface.size() > 0 ? reach : HUGE_VAL;
  }

  /// Cuts only as far from the curve as the piece reaches, so that the rest of the mesh costs
  /// nothing. It tries `radius` first, and returns a radius to try for the next section.
  double findNearPiece(Section& section, double radius, const Execution& execution) const
  {
    const Vec3 centre = stationAt(section.curve->spline, section.length).point;
    const double farthest =
        std::min(norm(greater(bounds_.high - centre, centre - bounds_.low)), limit_);
    for (double tried = radius;; tried *= 3)
    {
      execution.checkAbortInLoop();
      const double reach = findPiece(section, cut(section, tried));
      if (reach < 0.9 * tried || !(tried < farthest))
      {
        return reach > 0 && reach < HUGE_VAL ? 1.3 * reach : radius;
      }
    }
  }

  void measure(Section& section) const
  {
    if (section.piece.fault != Fault::None)
    {
      // The row still gets a column for each array.
      section.piece = {section.piece.fault};
      section.piece.surface.pointData =
          meshes_.empty() ? FieldData() : meshes_[0].block().pointData;
      section.piece.surface.cellData = meshes_.empty() ? FieldData() : meshes_[0].block().cellData;
    }
    section.row =
        measureSection(section.piece, stationAt(section.curve->spline, section.length), isWall_);
  }

private:
  std::vector<Mesh> meshes_;
  Box bounds_;
  bool isWall_ = false;
  double limit_ = HUGE_VAL;
  /// The relative rounding error of the input's coordinates.
  double rounding_ = 0;
};

Sections assemble(std::vector<Section>& sections, Report& report)
{
  std::vector<Cut> surfaces;
  std::vector<Part> rows;
  std::vector<Id> curveIds;
  std::vector<Id> sectionIds;
  std::vector<double> lengths;
  std::vector<Id> rowOfCell;
  for (Section& section : sections)
  {
    rowOfCell.resize(rowOfCell.size() + section.piece.surface.size(), static_cast<Id>(rows.size()));
    sectionIds.push_back(static_cast<Id>(rows.size()));
    curveIds.push_back(section.curve->id);
    lengths.push_back(section.length);
    surfaces.push_back(std::move(section.piece.surface));
    rows.push_back({section.row, 1});
  }
  Sections result;
  result.table = FieldData({adopt({"CurveId", Type::Int64}, std::move(curveIds)),
                            adopt({"SectionId", Type::Int64}, std::move(sectionIds)),
                            adopt({"ArcLength"}, std::move(lengths))});
  Cut all = joinCuts(surfaces);
  const FieldData places = result.table.select(rowOfCell);
  for (Array array : places.arrays())
  {
    array.name = report.claimName(all.cellData, array.name);
    all.cellData.add(array);
  }
  addNewArrays(concatenate(rows), result.table);
  // A wall's normals would light the cuts wrongly, and the ids of a cut cell are no longer unique.
  all.pointData.clearRoles(role::normals | role::globalIds);
  all.cellData.clearRoles(role::normals | role::globalIds);
  Array points = adopt({"Points", Type::Double, 1}, std::move(all.points));
  points.components = 3;
  result.cuts = {points,
                 {{CellType::Polygon, adopt({"", Type::Int64}, std::move(all.offsets)),
                   adopt({"", Type::Int64}, std::move(all.ids))}},
                 all.pointData,
                 all.cellData,
                 {}};
  return result;
}

} // namespace

Sections makeSections(const Blocks& blocks, const Lines& lines, const Options& options,
                      Execution& execution, Report& report, const Communicator& communicator,
                      const GatherCuts& gather)
{
  // Every rank has the same curves, so only rank 0 records the warnings about them.
  Report discarded;
  Report& own = communicator.rank() == 0 ? report : discarded;
  const std::vector<NumberedCurve> curves = fitLines(lines, CurveType::Linear, own);
  std::vector<Section> sections = placeSections(curves, options, own);
  const Sectioner sectioner(blocks, options, execution, communicator);
  if (communicator.size() == 1)
  {
    constexpr std::size_t perTask = 8;
    const auto makeSome = [&](std::size_t task)
    {
      double radius = sections[task * perTask].curve->spline.length() / 50;
      for (std::size_t i = task * perTask; i < std::min((task + 1) * perTask, sections.size()); ++i)
      {
        radius = sectioner.findNearPiece(sections[i], radius, execution);
        sectioner.measure(sections[i]);
      }
    };
    execution.forEachWithProgress((sections.size() + perTask - 1) / perTask, 0.7, makeSome);
  }
  for (std::size_t i = 0; i < sections.size() && communicator.size() > 1; ++i)
  {
    Cut cut;
    communicator.together([&] { cut = sectioner.cut(sections[i]); });
    const std::vector<Cut> cuts = gather(cut);
    communicator.together(
        [&]
        {
          sectioner.findPiece(sections[i], joinCuts(cuts));
          sectioner.measure(sections[i]);
          execution.advance(0.7 / static_cast<double>(sections.size()));
        });
  }
  sections.resize(communicator.rank() == 0 ? sections.size() : 0);
  reportOnSections(sections, sectioner.isWall(), own);
  Sections result;
  communicator.together([&] { result = assemble(sections, own); });
  return result;
}

TaskOutput runSectionsAlongCurve(const Blocks& input, const Options& options, Execution& execution)
{
  const auto curves = std::find_if_not(input.begin(), input.end(), isMesh);
  Report report;
  const Lines lines = linesOf(input, curves - input.begin(), execution, report);
  const Sections sections =
      makeSections({input.begin(), curves}, lines, options, execution, report);
  return {{sections.cuts, withoutPoints(sections.table)}, conclude(report, "", true)};
}

} // namespace spline::engine
