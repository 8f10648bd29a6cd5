#include "vtkPathTableReader.h"

#include "adapters/Properties.h"
#include "adapters/Running.h"
#include "engine/files/TableFiles.h"

#include <vtkDataSetAttributes.h>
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
                      vtkTable* output = vtkTable::GetData(outputVector);
                      addToVtk(file.table.columns, output->GetRowData());
                      addToVtk(fieldDataWithNotes(file.table), output->GetFieldData());
                      warn(this, file.warnings);
                      this->DetectedFormat = file.description;
                    });
}

void vtkPathTableReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
}
