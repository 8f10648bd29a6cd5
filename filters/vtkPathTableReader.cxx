#include "vtkPathTableReader.h"

#include "adapters/Properties.h"
#include "engine/text/Cell.h"
#include "engine/text/Table.h"
#include "support/Arrays.h"
#include "support/Execution.h"

#include <vtkInformation.h>
#include <vtkObjectFactory.h>
#include <vtkTable.h>
#include <vtksys/FStream.hxx>
#include <vtksys/SystemTools.hxx>

#include <sstream>

using namespace splinevtk;

#define OWN_PROPERTIES Properties(engine::Task::Reader) SPLINE_READER_OPTIONS(SPLINE_MEMBER)

namespace
{

std::string readFile(const std::string& name)
{
  if (vtksys::SystemTools::FileIsDirectory(name))
  {
    throw text::ReadError("it is a folder. Set FileName to a file.");
  }
  vtksys::ifstream file(name.c_str(), std::ios::binary);
  if (!file)
  {
    throw text::ReadError(vtksys::SystemTools::GetLastSystemError() + ".");
  }
  std::string bytes(vtksys::SystemTools::FileLength(name), '\0');
  if (!file.read(bytes.data(), static_cast<std::streamsize>(bytes.size())) || file.peek() != EOF)
  {
    throw text::ReadError(
        "its size changed while it was read, or it is no ordinary file. Read a copy of it.");
  }
  return bytes;
}

template <class T, class Values>
vtkSmartPointer<vtkAbstractArray> toNumbers(int type, const text::Column& column,
                                            const Values& values)
{
  auto array = newArray(type, column.name, static_cast<int>(column.components),
                        values.size() / column.components);
  std::transform(values.begin(), values.end(), valuesOf<T>(array),
                 [](auto value) { return static_cast<T>(value); });
  if (!column.unit.empty())
  {
    array->GetInformation()->Set(vtkDataArray::UNITS_LABEL(), column.unit);
  }
  return array;
}

vtkSmartPointer<vtkAbstractArray> toArray(text::Column column)
{
  switch (column.type)
  {
  case text::Column::Type::Real:
    return toNumbers<double>(VTK_DOUBLE, column, column.reals);
  case text::Column::Type::Signed:
    return toNumbers<long long>(VTK_LONG_LONG, column, column.integers);
  case text::Column::Type::Unsigned:
    return toNumbers<unsigned long long>(VTK_UNSIGNED_LONG_LONG, column, column.integers);
  default:
    auto array = newArray(VTK_STRING, column.name, 1, column.texts.size());
    std::move(column.texts.begin(), column.texts.end(), stringsOf(array));
    return array;
  }
}

} // namespace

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
                    [&](Execution& execution)
                    {
                      this->DetectedFormat.clear();
                      if (this->FileName.empty())
                      {
                        throw Error("FileName is not set.");
                      }
                      const text::Format format = engine::readFormat(OWN_PROPERTIES.options());
                      text::Table table;
                      try
                      {
                        table =
                            text::readTable(readFile(this->FileName), format,
                                            [&](double share) { execution.advance(0.9 * share); });
                      }
                      catch (const text::ReadError& error)
                      {
                        throw Error("Cannot read " + this->FileName + ": " + error.what());
                      }
                      for (text::Column& column : table.columns)
                      {
                        vtkTable::GetData(outputVector)->AddColumn(toArray(std::move(column)));
                      }
                      for (const std::string& warning : table.warnings)
                      {
                        vtkWarningMacro(<< "In " << this->FileName << ", " << warning);
                      }
                      this->DetectedFormat = table.description;
                    });
}

void vtkPathTableReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
}
