#include "References.h"

#include <gsl/gsl_interp.h>
#include <spline/Vec3.h>
#include <vtkSMPTools.h>

#include <array>
#include <memory>
#include <numeric>

namespace
{

using spline::Vec3;

const Vec3* pointsOf(vtkPolyData* walks)
{
  return static_cast<const Vec3*>(walks->GetPoints()->GetVoidPointer(0));
}

/// Calls work(first, last) on ranges so long that threads seldom meet in a page.
template <class Work>
void inParallel(std::size_t count, const Work& work)
{
  const auto size = static_cast<vtkIdType>(count);
  vtkSMPTools::For(0, size, size / 16 + 1,
                   [&](vtkIdType first, vtkIdType last) { work(first, last); });
}

const auto inTurn = [](std::size_t count, const auto& work) { work(0, count); };

/// A spline for each coordinate of one line after another.
class GslCurve
{
public:
  explicit GslCurve(std::size_t count) : t_(count)
  {
    for (Axis& axis : axes_)
    {
      axis.spline.reset(gsl_interp_alloc(gsl_interp_cspline, count));
      axis.values.resize(count);
    }
  }

  /// share(count, work) runs the stages of a line.
  template <class Share>
  void sample(const Vec3* points, double* coordinates, const Share& share)
  {
    for (std::size_t i = 0; i < t_.size(); ++i)
    {
      t_[i] = i > 0 ? t_[i - 1] + norm(points[i] - points[i - 1]) : 0;
      axes_[0].values[i] = points[i].x;
      axes_[1].values[i] = points[i].y;
      axes_[2].values[i] = points[i].z;
    }
    share(axes_.size(),
          [&](std::size_t first, std::size_t last)
          {
            for (; first < last; ++first)
            {
              gsl_interp_init(axes_[first].spline.get(), t_.data(), axes_[first].values.data(),
                              t_.size());
            }
          });
    share(t_.size(),
          [&](std::size_t first, std::size_t last) { evaluate(first, last, coordinates); });
  }

private:
  struct Axis
  {
    std::unique_ptr<gsl_interp, void (*)(gsl_interp*)> spline{nullptr, gsl_interp_free};
    spline::Buffer<double> values;
  };

  void evaluate(std::size_t first, std::size_t last, double* coordinates) const
  {
    gsl_interp_accel cursor{};
    double* out = coordinates + 3 * first * samplesPerSegment;
    for (std::size_t i = first; i < last; ++i)
    {
      const bool isEnd = i + 1 == t_.size();
      const double step = isEnd ? 0 : (t_[i + 1] - t_[i]) / samplesPerSegment;
      for (int k = 0; k < (isEnd ? 1 : samplesPerSegment); ++k)
      {
        for (const Axis& axis : axes_)
        {
          *out++ = gsl_interp_eval(axis.spline.get(), t_.data(), axis.values.data(),
                                   t_[i] + k * step, &cursor);
        }
      }
    }
  }

  spline::Buffer<double> t_;
  std::array<Axis, 3> axes_;
};

} // namespace

PlainOutput::PlainOutput(const Workload& workload)
    : coordinates(3 * workload.samples()), connectivity(workload.samples()),
      offsets(workload.lines + 1)
{
  inParallel(connectivity.size(),
             [&](std::size_t first, std::size_t last)
             {
               std::iota(connectivity.data() + first, connectivity.data() + last,
                         static_cast<std::int32_t>(first));
             });
  for (int line = 0; line <= workload.lines; ++line)
  {
    offsets[line] = line * workload.samplesPerLine();
  }
}

PlainOutput writeFloor(vtkPolyData* walks, const Workload& workload)
{
  PlainOutput output(workload);
  const Vec3* points = pointsOf(walks);
  auto* samples = reinterpret_cast<Vec3*>(output.coordinates.data());
  const std::size_t count = walks->GetNumberOfPoints();
  inParallel(count,
             [&](std::size_t first, std::size_t last)
             {
               const double ratio =
                   static_cast<double>(workload.samples()) / static_cast<double>(count);
               const auto startOf = [&](std::size_t i)
               { return samples + static_cast<std::ptrdiff_t>(ratio * static_cast<double>(i)); };
               for (; first < last; ++first)
               {
                 std::fill(startOf(first), startOf(first + 1), points[first]);
               }
             });
  return output;
}

PlainOutput interpolateWithGsl(vtkPolyData* walks, const Workload& workload)
{
  PlainOutput output(workload);
  const Vec3* points = pointsOf(walks);
  const std::size_t count = workload.pointsPerLine;
  if (workload.lines == 1)
  {
    GslCurve(count).sample(points, output.coordinates.data(),
                           [](std::size_t size, const auto& work) { inParallel(size, work); });
    return output;
  }
  inParallel(workload.lines,
             [&](std::size_t line, std::size_t last)
             {
               for (GslCurve curve(count); line < last; ++line)
               {
                 curve.sample(points + count * line,
                              &output.coordinates[3 * line * workload.samplesPerLine()], inTurn);
               }
             });
  return output;
}
