#include "vtkPathTableReader.h"

#include "adapters/Properties.h"
#include "adapters/VtkHost.h"
#include "engine/reading/files/TableFiles.h"

#include <vtkDataSetAttributes.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkStreamingDemandDrivenPipeline.h>
#include <vtkTable.h>

#include <algorithm>
#include <numeric>

using namespace splinevtk;
using Pipeline = vtkStreamingDemandDrivenPipeline;

#define OWN_PROPERTIES                                                                             \
  Properties(engine::Task::PathTableReader) SPLINE_READER_OPTIONS(SPLINE_MEMBER)

vtkStandardNewMacro(vtkPathTableReader);

vtkPathTableReader::vtkPathTableReader()
{
  this->vtkPathTableReader::SetNumberOfInputPorts(0);
}
vtkPathTableReader::~vtkPathTableReader() = default;

void vtkPathTableReader::SetFileName(const char* name)
{
  // ParaView sets an empty FileName along with a series of files, which must not clear the series.
  if (const std::string given = name != nullptr ? name : "";
      given != this->FileName && (!given.empty() || this->FileNames.empty()))
  {
    this->FileName = given;
    this->FileNames.clear();
    this->Modified();
  }
}

void vtkPathTableReader::AddFileName(const char* name)
{
  addName(this, this->FileNames, name);
  this->FileName = this->FileNames.empty() ? this->FileName : this->FileNames.front();
}

void vtkPathTableReader::ClearFileNames()
{
  setList(this, this->FileNames, {});
}

void vtkPathTableReader::SetMissingValues(const std::vector<double>& values)
{
  setList(this, this->MissingValues, values);
}

void vtkPathTableReader::AddMissingValue(double value)
{
  this->MissingValues.push_back(value);
  this->Modified();
}

int vtkPathTableReader::RequestInformation(vtkInformation* /*request*/,
                                           vtkInformationVector** /*inputVector*/,
                                           vtkInformationVector* outputVector)
{
  vtkInformation* info = outputVector->GetInformationObject(0);
  info->Remove(Pipeline::TIME_STEPS());
  info->Remove(Pipeline::TIME_RANGE());
  if (std::vector<double> times(this->FileNames.size()); times.size() > 1)
  {
    std::iota(times.begin(), times.end(), 0);
    const double range[] = {0, times.back()};
    info->Set(Pipeline::TIME_STEPS(), times.data(), static_cast<int>(times.size()));
    info->Set(Pipeline::TIME_RANGE(), range, 2);
  }
  return 1;
}

int vtkPathTableReader::RequestData(vtkInformation* /*request*/,
                                    vtkInformationVector** /*inputVector*/,
                                    vtkInformationVector* outputVector)
{
  vtkTable* output = vtkTable::GetData(outputVector);
  engine::Options options = OWN_PROPERTIES.options();
  if (this->FileNames.size() > 1)
  {
    const double time = outputVector->GetInformationObject(0)->Get(Pipeline::UPDATE_TIME_STEP());
    const double step =
        time > 0 ? std::min(std::floor(time), static_cast<double>(this->FileNames.size() - 1)) : 0;
    options.setTexts("FileName", {this->FileNames[static_cast<std::size_t>(step)]});
    output->GetInformation()->Set(vtkDataObject::DATA_TIME_STEP(), step);
  }
  return runGuarded(this,
                    [&](engine::Execution& execution)
                    {
                      this->DetectedFormat.clear();
                      const engine::TableFile file = readTableFile(options, execution);
                      addToVtk(file.table.columns, output->GetRowData());
                      addToVtk(fieldDataWithMetadata(file.table), output->GetFieldData());
                      warn(this, file.warnings);
                      this->DetectedFormat = file.description;
                    });
}

void vtkPathTableReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
}

#undef OWN_PROPERTIES
