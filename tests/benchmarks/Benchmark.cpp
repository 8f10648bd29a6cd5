// Times whole updates on fresh output. Giving the output back is not timed, for any contestant.
#include "References.h"

#include <vtkSplineCurveFilter.h>

#include <benchmark/benchmark.h>
#include <vtkSMPTools.h>
#include <vtkSplineFilter.h>

#include <chrono>
#include <cmath>
#include <fstream>
#include <functional>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace
{

using Filter = vtkSplineCurveFilter;
using Configure = std::function<void(Filter*)>;

/// A figure in bytes from Linux's process status; zero elsewhere.
double memoryStatus(const std::string& key)
{
  std::ifstream status("/proc/self/status");
  double kibibytes = 0;
  for (std::string word; status >> word;)
  {
    if (word == key)
    {
      status >> kibibytes;
    }
  }
  return 1024 * kibibytes;
}

/// Reports the fastest of some runs, since a virtual machine is slow to give back memory that it
/// has not used for a while.
template <class Run>
void measure(benchmark::State& state, const Run& run, int runs = 6)
{
  while (state.KeepRunning())
  {
    double fastest = HUGE_VAL;
    for (int i = 0; i < runs; ++i)
    {
#ifdef __GLIBC__
      malloc_trim(0); // no run finds pages that an earlier one has touched
#endif
      std::ofstream("/proc/self/clear_refs") << "5"; // restarts the peak
      const double resident = memoryStatus("VmRSS:");
      const auto start = std::chrono::steady_clock::now();
      const auto output = run();
      benchmark::DoNotOptimize(&output);
      fastest = std::min(
          fastest, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
      state.counters["peak"] = memoryStatus("VmHWM:") - resident;
    }
    state.SetIterationTime(fastest);
  }
}

vtkSmartPointer<Filter> update(vtkPolyData* walks, const Configure& configure)
{
  auto filter = vtkSmartPointer<Filter>::New();
  filter->SetInputData(walks);
  configure(filter);
  filter->Update();
  return filter;
}

/// Sets the mode's density so that the output is as large as the default's.
Configure tune(const std::string& mode, vtkPolyData* walks, const Workload& workload)
{
  if (mode == "count")
  {
    return [=](Filter* filter)
    {
      filter->SetSamplingMode(Filter::COUNT);
      filter->SetNumberOfSamples(workload.samplesPerLine());
    };
  }
  if (mode != "spacing" && mode != "adaptive")
  {
    return [=](Filter* filter)
    { filter->SetCurveType(mode == "smoothing" ? Filter::SMOOTHING : Filter::INTERPOLATING); };
  }
  const bool adaptive = mode == "adaptive";
  const auto at = [adaptive](double step) -> Configure
  {
    return [=](Filter* filter)
    {
      filter->SetSamplingMode(adaptive ? Filter::ADAPTIVE : Filter::SPACING);
      filter->SetSpacing(step);
      filter->SetTolerance(step * step);
    };
  };
  double step = adaptive ? 0.05 : 0.17;
  for (int round = 0; round < 2; ++round)
  {
    step *= static_cast<double>(update(walks, at(step))->GetOutput()->GetNumberOfPoints()) /
            static_cast<double>(workload.samples());
  }
  return at(step);
}

void timeFilter(benchmark::State& state, const Workload& workload, const std::string& mode,
                int threads)
{
  vtkSMPTools::SetBackend(threads == 1 ? "Sequential" : "STDThread");
  vtkSMPTools::Initialize(threads);
  const auto walks = makeWalks(workload, mode == "arrays" ? 3 : 0);
  const Configure configure = tune(mode, walks, workload);
  measure(state, [&] { return update(walks, configure); });
  const auto filter = update(walks, configure);
  state.counters["points"] = static_cast<double>(filter->GetOutput()->GetNumberOfPoints());
  state.counters["output"] =
      1024.0 * static_cast<double>(filter->GetOutput()->GetActualMemorySize());
}

void timeVtk(benchmark::State& state, const Workload& workload)
{
  const auto walks = makeWalks(workload);
  measure(
      state,
      [&]
      {
        auto filter = vtkSmartPointer<vtkSplineFilter>::New();
        filter->SetInputData(walks);
        filter->SetNumberOfSubdivisions(workload.samplesPerLine() - 1);
        filter->Update();
        return filter;
      },
      1);
}

void add(const Workload& workload, const std::string& name,
         const std::function<void(benchmark::State&)>& body)
{
  benchmark::RegisterBenchmark((workload.name + ("/" + name)).c_str(), body)
      ->UseManualTime()
      ->Unit(benchmark::kMillisecond)
      ->Iterations(1);
}

void addFilter(const Workload& workload, const std::string& mode, int threads)
{
  add(workload, mode + "/" + std::to_string(threads),
      [=](benchmark::State& state) { timeFilter(state, workload, mode, threads); });
}

} // namespace

int main(int argc, char** argv)
{
  for (const Workload& workload :
       {Workload{"many", 10'000, 100}, {"short", 100'000, 8}, {"long", 1, 1'000'000}})
  {
    add(workload, "floor",
        [=](benchmark::State& state) { measure(state, [&] { return writeFloor(workload); }); });
    add(workload, "gsl",
        [=](benchmark::State& state)
        {
          const auto walks = makeWalks(workload);
          measure(state, [&] { return interpolateWithGsl(walks, workload); });
        });
    for (const char* mode : {"default", "count", "spacing", "adaptive", "smoothing", "arrays"})
    {
      addFilter(workload, mode, 1);
      addFilter(workload, mode, 2);
    }
    if (workload.lines > 1)
    {
      add(workload, "vtk", [=](benchmark::State& state) { timeVtk(state, workload); });
    }
  }
  for (const Workload& tenfold : {Workload{"many-x10", 100'000, 100},
                                  {"short-x10", 1'000'000, 8},
                                  {"long-x10", 1, 10'000'000}})
  {
    addFilter(tenfold, "default", 2);
  }
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
