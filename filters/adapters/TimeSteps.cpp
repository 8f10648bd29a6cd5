#include "TimeSteps.h"

#include <vtkInformation.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <set>
#include <vector>

namespace splinevtk
{

void addTimesOf(vtkInformation* input, vtkInformation* output)
{
  using Pipeline = vtkStreamingDemandDrivenPipeline;
  const auto valuesOf = [&](vtkInformationDoubleVectorKey* key)
  {
    std::set<double> values;
    for (vtkInformation* information : {input, output})
    {
      values.insert(information->Get(key), information->Get(key) + information->Length(key));
    }
    return values;
  };
  std::set<double> times = valuesOf(Pipeline::TIME_STEPS());
  if (!times.empty())
  {
    const std::vector<double> steps(times.begin(), times.end());
    output->Set(Pipeline::TIME_STEPS(), steps.data(), static_cast<int>(steps.size()));
  }
  times.merge(valuesOf(Pipeline::TIME_RANGE()));
  if (!times.empty())
  {
    const double range[] = {*times.begin(), *times.rbegin()};
    output->Set(Pipeline::TIME_RANGE(), range, 2);
  }
}

} // namespace splinevtk
