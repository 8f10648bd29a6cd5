#include "vtkPathTableReader.h"

#include "adapters/Properties.h"
#include "adapters/Running.h"
#include "engine/files/TableFiles.h"

#include <vtkDataArray.h>
#include <vtkInformation.h>
#include <vtkObjectFactory.h>
#include <vtkTable.h>

using namespace splinevtk;

#define OWN_PROPERTIES Properties(engine::Task::Reader) SPLINE_READER_OPTIONS(SPLINE_MEMBER)

vtkStandardNewMacro(vtkPathTableReader);

vtkPathTableReader::vtkPathTableReader()
{
  this->vtkPathTableReader::SetNumberOfInputPorts(0);
}
vtkPathTableReader::~vtkPathTableReader() = default;

int vtkPathTableReader::RequestData(vtkInformation* /*request*/,
                                    vtkInformationVector** /*inputVector*/,
                                    vtkInformationVector* outputVector)
{
  return runGuarded(this,
                    [&](engine::Execution& execution)
                    {
                      this->DetectedFormat.clear();
                      const engine::TableFile file =
                          readTableFile(OWN_PROPERTIES.options(), execution);
                      for (std::size_t i = 0; i < file.units.size(); ++i)
                      {
                        const auto column = toVtk(file.columns.arrays()[i]);
                        if (!file.units[i].empty() && column->IsNumeric() != 0)
                        {
                          column->GetInformation()->Set(vtkDataArray::UNITS_LABEL(), file.units[i]);
                        }
                        vtkTable::GetData(outputVector)->AddColumn(column);
                      }
                      warn(this, file.warnings);
                      this->DetectedFormat = file.description;
                    });
}

void vtkPathTableReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
}
