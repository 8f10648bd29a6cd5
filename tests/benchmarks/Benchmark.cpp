// Times whole updates on fresh output. Giving the output back is not timed, for any contestant.
#include "References.h"

#include "../../filters/core/support/Vectorize.h"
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

void useThreads(int threads)
{
  vtkSMPTools::SetBackend(threads == 1 ? "Sequential" : "STDThread");
  vtkSMPTools::Initialize(threads);
}

void timeFilter(benchmark::State& state, vtkPolyData* input, const Configure& configure)
{
  measure(state, [&] { return update(input, configure); });
  const auto filter = update(input, configure);
  state.counters["points"] = static_cast<double>(filter->GetOutput()->GetNumberOfPoints());
  state.counters["output"] =
      1024.0 * static_cast<double>(filter->GetOutput()->GetActualMemorySize());
}

Configure smoothing(int mode, double deviation = 0, int closure = Filter::CLOSURE_AUTOMATIC)
{
  return [=](Filter* filter)
  {
    filter->SetCurveType(Filter::SMOOTHING);
    filter->SetSmoothingMode(mode);
    filter->SetDeviation(deviation);
    filter->SetClosure(closure);
  };
}

using Modes = std::vector<std::pair<std::string, Configure>>;

Configure cutoff(double length)
{
  return [=](Filter* filter)
  {
    smoothing(Filter::SMOOTHING_CUTOFF)(filter);
    filter->SetCutoffLength(length);
  };
}

/// The modes whose time depends on the noise. RMS Deviation is set to the noise's own size.
Modes modesForNoise(double noiseInSteps)
{
  return {{"default", [](Filter* /*filter*/) {}},
          {"frame", [](Filter* filter) { filter->ComputeFrameOn(); }},
          {"length", [](Filter* filter) { filter->ComputeArcLengthOn(); }},
          {"rms", smoothing(Filter::SMOOTHING_RMS_DEVIATION, 0.17 * noiseInSteps)}};
}

Modes otherModes()
{
  return {{"curvature", [](Filter* filter) { filter->ComputeCurvatureOn(); }},
          {"maximum", smoothing(Filter::SMOOTHING_MAXIMUM_DEVIATION, 0.04)},
          {"automatic", smoothing(Filter::SMOOTHING_AUTOMATIC)},
          {"cutoff", cutoff(1)},
          {"long-cutoff", cutoff(3)},
          {"short-cutoff", cutoff(0.1)},
          {"closed", smoothing(Filter::SMOOTHING_AUTOMATIC, 0, Filter::CLOSURE_CLOSED)},
          {"b-spline", [](Filter* filter)
           {
             filter->SetCurveType(Filter::B_SPLINE);
             filter->ComputeDeviationOn();
           }}};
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

void add([[maybe_unused]] const Workload& workload, [[maybe_unused]] const std::string& name,
         [[maybe_unused]] const std::function<void(benchmark::State&)>& body)
{
  // The static analyzer reports a leak inside the library, which keeps what it allocates.
#ifndef __clang_analyzer__
  benchmark::RegisterBenchmark((workload.name + ("/" + name)).c_str(), body)
      ->UseManualTime()
      ->Unit(benchmark::kMillisecond)
      ->Iterations(1);
#endif
}

void addFilter(const Workload& workload, const std::string& mode, int threads)
{
  add(workload, mode + "/" + std::to_string(threads),
      [=](benchmark::State& state)
      {
        useThreads(threads);
        const auto walks = makeWalks(workload, mode == "arrays" ? 3 : 0);
        timeFilter(state, walks, tune(mode, walks, workload));
      });
}

void addReference(const Workload& workload, const std::string& name, int threads,
                  PlainOutput (*run)(vtkPolyData*, const Workload&))
{
  add(workload, name + "/" + std::to_string(threads),
      [=](benchmark::State& state)
      {
        useThreads(threads);
        const auto walks = makeWalks(workload);
        measure(state, [&] { return run(walks, workload); });
      });
}

void addModes(const Workload& workload, const std::string& input,
              const std::function<vtkSmartPointer<vtkPolyData>()>& make, const Modes& modes)
{
  for (const auto& mode : modes)
  {
    add(workload, input + "-" + mode.first,
        [=](benchmark::State& state)
        {
          useThreads(2);
          timeFilter(state, make(), mode.second);
        });
  }
}

void addHelices(const Workload& workload)
{
  const auto helices = [=] { return makeHelices(workload); };
  addModes(workload, "helix", helices, modesForNoise(0.1));
  addModes(workload, "helix", helices, otherModes());
  addModes(
      workload, "noisy", [=] { return makeHelices(workload, 0.4); }, modesForNoise(0.4));
  addModes(workload, "ring", [=] { return makeRings(workload); },
           {{"closed", smoothing(Filter::SMOOTHING_AUTOMATIC, 0, Filter::CLOSURE_CLOSED)}});
}

const char* instructionSetName()
{
#ifdef SPLINE_CHOOSES_INSTRUCTIONS
  const spline::InstructionSet set = spline::instructionSet();
  return set == spline::InstructionSet::Avx512 ? "AVX-512"
         : set == spline::InstructionSet::Avx2 ? "AVX2"
                                               : "Baseline";
#else
  return "Baseline";
#endif
}

} // namespace

int main(int argc, char** argv)
{
  // Advice would only repeat itself in each run.
  vtkObject::GlobalWarningDisplayOff();
  for (const Workload& workload :
       {Workload{"many", 10'000, 100}, {"short", 100'000, 8}, {"long", 1, 1'000'000}})
  {
    for (const int threads : {1, 2})
    {
      addReference(workload, "floor", threads, writeFloor);
      addFilter(workload, "default", threads);
    }
    addReference(workload, "gsl", 2, interpolateWithGsl);
    for (const char* mode : {"count", "spacing", "adaptive", "smoothing", "arrays"})
    {
      addFilter(workload, mode, 2);
    }
    if (workload.lines > 1)
    {
      add(workload, "vtk", [=](benchmark::State& state) { timeVtk(state, workload); });
    }
    if (workload.pointsPerLine >= 100)
    {
      addHelices(workload);
    }
  }
  const Modes joining{{"joined", [](Filter* /*filter*/) {}}};
  addModes({"many", 0, 0}, "slice", makeSlice, joining);
  addModes(
      {"many", 0, 0}, "sphere",
      []
      {
        static const auto cuts = makeSphereCuts();
        return cuts;
      },
      joining);
  for (const Workload& tenfold : {Workload{"many-x10", 100'000, 100},
                                  {"short-x10", 1'000'000, 8},
                                  {"long-x10", 1, 10'000'000}})
  {
    addFilter(tenfold, "default", 2);
  }
  benchmark::Initialize(&argc, argv);
  benchmark::AddCustomContext("instruction_set", instructionSetName());
  benchmark::RunSpecifiedBenchmarks();
}
