#include "vtkSplineTableWriter.h"

#include "../../filters/engine/text/Writing.h"

#include <vtkDoubleArray.h>
#include <vtkInformation.h>
#include <vtkLongLongArray.h>
#include <vtkObjectFactory.h>
#include <vtkTable.h>
#include <vtkUnsignedLongLongArray.h>
#include <vtkVariant.h>
#include <vtksys/FStream.hxx>
#include <vtksys/SystemTools.hxx>

#include <deque>
#include <numeric>

using spline::text::ColumnView;

namespace
{

/// Views of a table's columns, and the copies of those that had to be converted.
class Columns
{
public:
  void add(vtkAbstractArray* array)
  {
    const int type = array->GetDataType();
    if (array->IsNumeric() == 0)
    {
      std::vector<std::string>& texts = texts_.emplace_back();
      for (vtkIdType i = 0; i < array->GetNumberOfValues(); ++i)
      {
        texts.push_back(array->GetVariantValue(i).ToString(vtkVariant::DEFAULT_FORMATTING, 17));
      }
      std::vector<std::int64_t>& places = places_.emplace_back(texts.size());
      std::iota(places.begin(), places.end(), 0);
      addComponents(array,
                    [&](std::size_t i) {
                      return spline::text::ListedTexts{texts.data(), places.data() + i};
                    });
    }
    else if (type == VTK_FLOAT || type == VTK_DOUBLE)
    {
      addAs<vtkDoubleArray, double>(array);
    }
    else if (type == VTK_UNSIGNED_LONG || type == VTK_UNSIGNED_LONG_LONG)
    {
      addAs<vtkUnsignedLongLongArray, std::uint64_t>(array);
    }
    else
    {
      addAs<vtkLongLongArray, std::int64_t>(array);
    }
  }

  std::vector<ColumnView> views;

private:
  template <class Array, class T>
  void addAs(vtkAbstractArray* array)
  {
    vtkSmartPointer<Array> numbers = Array::SafeDownCast(array);
    if (numbers == nullptr)
    {
      numbers = vtkSmartPointer<Array>::New();
      numbers->DeepCopy(array);
      numbers_.emplace_back(numbers);
    }
    addComponents(array, [&](std::size_t i)
                  { return reinterpret_cast<const T*>(numbers->GetPointer(0)) + i; });
  }

  template <class T>
  void addComponents(vtkAbstractArray* array, const T& valuesFrom)
  {
    const std::string name = array->GetName() != nullptr ? array->GetName() : "";
    const std::size_t count = array->GetNumberOfComponents();
    for (std::size_t i = 0; i < count; ++i)
    {
      views.push_back({count > 1 ? name + ":" + std::to_string(i) : name, valuesFrom(i), count});
    }
  }

  std::vector<vtkSmartPointer<vtkDataArray>> numbers_;
  std::deque<std::vector<std::string>> texts_;
  std::deque<std::vector<std::int64_t>> places_;
};

} // namespace

vtkStandardNewMacro(vtkSplineTableWriter);

int vtkSplineTableWriter::FillInputPortInformation(int /*port*/, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkTable");
  return 1;
}

void vtkSplineTableWriter::WriteData()
{
  vtkTable* table = vtkTable::SafeDownCast(this->GetInput());
  Columns columns;
  for (vtkIdType i = 0; i < table->GetNumberOfColumns(); ++i)
  {
    columns.add(table->GetColumn(i));
  }
  vtksys::ofstream file(this->FileName.c_str(), std::ios::binary);
  const bool tabs = vtksys::SystemTools::StringEndsWith(this->FileName, ".tsv");
  spline::text::writeTable(file, columns.views, table->GetNumberOfRows(), tabs ? '\t' : ',');
  file.close();
  if (!file)
  {
    vtkErrorMacro(<< "Cannot write the table: " << vtksys::SystemTools::GetLastSystemError()
                  << ".");
  }
}
