#include "StraightImage.h"

#include "engine/support/reporting/Wording.h"

#include <spline/Angles.h>
#include <spline/Error.h>

namespace spline::engine
{
namespace
{

/// A default spacing gives at least this many steps across the image, and at most this many points.
constexpr double fewestStepsAcross = 50;
constexpr double mostDefaultPoints = 1e7;

Spline chosenLine(const Lines& lines, int id, Report& report)
{
  for (const NumberedCurve& curve : fitLines(lines, CurveType::Linear, report))
  {
    if (curve.id == id)
    {
      return curve.spline;
    }
  }
  throw Error(marked("{CurveId} is ") + std::to_string(id) +
              (static_cast<std::size_t>(id) < lines.sizes.size()
                   ? ", but that curve has no length."
                   : ", but the curves are numbered from 0 to " +
                         std::to_string(lines.sizes.size() - 1) + "."));
}

/// Returns the number of whole steps in a length. Rounding does not lose the last one.
double stepsIn(double length, double spacing)
{
  return std::floor(length / spacing * (1 + 1e-7));
}

} // namespace

StraightImage::StraightImage(const Lines& lines, const Options& options, Report& report)
    : options_(options), line_(chosenLine(lines, options.integer("CurveId"), report))
{
}

bool StraightImage::followsData(const Options& options)
{
  return options.number("Width") == 0 || options.number("Spacing") == 0;
}

ImageGrid StraightImage::plan(const DataSize& data) const
{
  const double length = line_.length();
  const double height = options_.number("Height");
  double width = options_.number("Width");
  double spacing = options_.number("Spacing");
  double thinnest = length;
  double volume = 1;
  int dimension = 0;
  const Vec3 sides = data.bounds.high - data.bounds.low;
  for (const double side : {sides.x, sides.y, sides.z})
  {
    if (side > 1e-6 * maxAbs(sides))
    {
      thinnest = std::min(thinnest, side);
      volume *= side;
      ++dimension;
    }
  }
  width = width > 0 ? width : thinnest;
  const auto sizeAt = [&](double step)
  {
    return std::array{stepsIn(length, step) + 1, 2 * stepsIn(width / 2, step) + 1,
                      2 * stepsIn(height / 2, step) + 1};
  };
  const auto countAt = [&](double step)
  { return sizeAt(step)[0] * sizeAt(step)[1] * sizeAt(step)[2]; };
  if (spacing == 0)
  {
    const double cell = dimension > 0 ? std::pow(volume / data.cells, 1.0 / dimension) : HUGE_VAL;
    for (spacing = width / std::max(fewestStepsAcross, 2 * std::ceil(width / cell / 2));
         countAt(spacing) > mostDefaultPoints;)
    {
      spacing *= 1.25;
    }
  }
  const std::array size = sizeAt(spacing);
  const double limit = std::min(options_.number("MaximumNumberOfPoints"), 2e9);
  if (!(countAt(spacing) <= limit))
  {
    throw Error(
        "The image would have " + toText(size[0]) + " x " + toText(size[1]) + " x " +
        toText(size[2]) + " points, and the limit is " + toText(limit) +
        marked(". Raise {Spacing}, lower {Width} or {Height}, or raise {MaximumNumberOfPoints}."));
  }
  return {{static_cast<int>(size[0]), static_cast<int>(size[1]), static_cast<int>(size[2])},
          {spacing, spacing, spacing}};
}

Array StraightImage::positions(ImageGrid& grid, Execution& execution, Report& report) const
{
  const auto [columns, rows, layers] = grid.dimensions;
  if (columns > 1 && stepsIn(line_.length(), grid.spacing[0]) + 1 != columns)
  {
    grid.spacing[0] = line_.length() / (columns - 1);
  }
  const double angle = options_.number("Angle") * degree;
  requireWithin("Angle", options_.number("Angle"), -1e9, 1e9);
  // A right angle must be exact, or the image would leave the plane of a 2D mesh.
  const auto exact = [](double value) { return std::abs(value) < 1e-15 ? 0 : value; };
  // The default width is that of the data, so rounding must not put its edges outside.
  const double edge = (options_.number("Width") > 0 ? 1 : 1 - 1e-6) * -grid.origin()[1];
  std::vector<Station> stations(columns);
  std::vector<Vec3> binormals(columns);
  for (int i = 0; i < columns; ++i)
  {
    Frame& frame = (stations[i] = stationAt(line_, i * grid.spacing[0])).frame;
    frame.normal =
        exact(std::cos(angle)) * frame.normal + exact(std::sin(angle)) * frame.binormal();
    binormals[i] = frame.binormal();
  }
  const auto lines = static_cast<std::size_t>(rows) * layers;
  Array points = allocated({"Points", Type::Double, 3, lines * columns}, execution.allocator());
  const auto fillLines = [&, columns = columns, rows = rows](std::size_t first, std::size_t last)
  {
    Vec3* point = points.values<Vec3>() + first * columns;
    for (std::size_t line = first; line < last; ++line)
    {
      const std::size_t layer = line / rows;
      const double y = std::clamp(
          grid.origin()[1] + static_cast<double>(line % rows) * grid.spacing[1], -edge, edge);
      const double z = grid.origin()[2] + static_cast<double>(layer) * grid.spacing[2];
      for (int i = 0; i < columns; ++i)
      {
        *point++ = stations[i].point + y * stations[i].frame.normal + z * binormals[i];
      }
    }
  };
  forEachBlock(execution.executor(), lines, 65536 / columns + 1, fillLines);
  report.note(Topic::Sizes, "The image has " + std::to_string(columns) + " x " +
                                std::to_string(rows) + " x " + std::to_string(layers) +
                                " points. It is " + rounded((rows - 1) * grid.spacing[1], 3) +
                                " wide, with a spacing of " + rounded(grid.spacing[1], 3) + ".");
  return points;
}

// Block 0 has the field arrays Bounds and NumberOfCells, and the output has Dimensions, Spacing and
// Origin. If block 0 has the first two of those too, the output also has that grid's positions.
TaskOutput runResampleAlongCurve(const Blocks& input, const Options& options, Execution& execution)
{
  Report report;
  const StraightImage image(linesOf(input, 1, execution, report), options, report);
  const auto read = [&](const char* name, std::size_t count)
  {
    const Array array =
        converted(input.front().fieldData.require("The field array", name), Type::Double);
    requireTuples(array, count);
    return std::vector(array.values<double>(), array.values<double>() + count);
  };
  ImageGrid grid;
  Dataset block = withoutPoints({});
  if (input.front().fieldData.find("Dimensions") == nullptr)
  {
    const std::vector<double> box = read("Bounds", 6);
    grid = image.plan(
        {{{box[0], box[2], box[4]}, {box[1], box[3], box[5]}}, read("NumberOfCells", 1)[0]});
  }
  else
  {
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      requireWithin("A dimension", read("Dimensions", 3)[axis], 1, 2e9);
      grid.dimensions[axis] = static_cast<int>(read("Dimensions", 3)[axis]);
      grid.spacing[axis] = read("Spacing", 3)[axis];
    }
    block.points = image.positions(grid, execution, report);
  }
  const auto write = [&](const char* name, const auto& values)
  { block.fieldData.add(adopt({name}, std::vector<double>(values.begin(), values.end()))); };
  write("Dimensions", grid.dimensions);
  write("Spacing", grid.spacing);
  write("Origin", grid.origin());
  return {{block}, conclude(report, "", true)};
}

} // namespace spline::engine
