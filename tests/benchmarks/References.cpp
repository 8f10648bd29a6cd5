#include "References.h"

#include <gsl/gsl_interp.h>

#include <cmath>
#include <numeric>
#include <vector>

PlainOutput::PlainOutput(const Workload& workload)
    : coordinates(new double[3 * workload.samples()]),
      connectivity(new std::int32_t[workload.samples()]),
      offsets(new std::int32_t[workload.lines + 1])
{
  std::iota(connectivity.get(), connectivity.get() + workload.samples(), 0);
  for (int line = 0; line <= workload.lines; ++line)
  {
    offsets[line] = line * workload.samplesPerLine();
  }
}

PlainOutput writeFloor(const Workload& workload)
{
  PlainOutput output(workload);
  std::fill_n(output.coordinates.get(), 3 * workload.samples(), 1.5);
  return output;
}

PlainOutput interpolateWithGsl(vtkPolyData* walks, const Workload& workload)
{
  PlainOutput output(workload);
  const std::size_t count = workload.pointsPerLine;
  const std::unique_ptr<gsl_interp, void (*)(gsl_interp*)> spline(
      gsl_interp_alloc(gsl_interp_cspline, count), gsl_interp_free);
  std::vector<double> t(count, 0);
  std::vector<double> values(count);
  for (std::size_t line = 0; line < static_cast<std::size_t>(workload.lines); ++line)
  {
    const double* p =
        static_cast<const double*>(walks->GetPoints()->GetVoidPointer(0)) + 3 * count * line;
    for (std::size_t i = 1; i < count; ++i)
    {
      const double d[3] = {p[3 * i] - p[3 * i - 3], p[3 * i + 1] - p[3 * i - 2],
                           p[3 * i + 2] - p[3 * i - 1]};
      t[i] = t[i - 1] + std::sqrt(d[0] * d[0] + d[1] * d[1] + d[2] * d[2]);
    }
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      for (std::size_t i = 0; i < count; ++i)
      {
        values[i] = p[3 * i + axis];
      }
      gsl_interp_init(spline.get(), t.data(), values.data(), count);
      gsl_interp_accel cursor{};
      double* out = output.coordinates.get() + 3 * line * workload.samplesPerLine() + axis;
      for (std::size_t i = 0; i + 1 < count; ++i)
      {
        const double step = (t[i + 1] - t[i]) / samplesPerSegment;
        for (int k = 0; k < samplesPerSegment; ++k, out += 3)
        {
          *out = gsl_interp_eval(spline.get(), t.data(), values.data(), t[i] + k * step, &cursor);
        }
      }
      *out = values.back();
    }
  }
  return output;
}
