#include "vtkMapTrackReader.h"

#include "adapters/Datasets.h"
#include "adapters/VtkHost.h"
#include "engine/reading/files/TableFiles.h"

#include <vtkObjectFactory.h>

using namespace splinevtk;

vtkStandardNewMacro(vtkMapTrackReader);

vtkMapTrackReader::vtkMapTrackReader()
{
  this->vtkMapTrackReader::SetNumberOfInputPorts(0);
}
vtkMapTrackReader::~vtkMapTrackReader() = default;

int vtkMapTrackReader::RequestData(vtkInformation* /*request*/,
                                   vtkInformationVector** /*inputVector*/,
                                   vtkInformationVector* outputVector)
{
  return runGuarded(this,
                    [&](engine::Execution& /*execution*/)
                    {
                      this->DetectedFormat.clear();
                      engine::Options options(engine::Task::MapTrackReader);
                      options.setTexts("FileName", {this->FileName});
                      const engine::LineFile file = readLineFile(options);
                      setPolyData(file.lines, vtkPolyData::GetData(outputVector));
                      warn(this, file.warnings);
                      this->DetectedFormat = file.description;
                    });
}

void vtkMapTrackReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FileName: " << this->FileName << "\n";
}
