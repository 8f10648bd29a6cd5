#include "Packing.h"

#include <vtkBitArray.h>
#include <vtkVariant.h>

namespace splinevtk
{
namespace
{

class Writer
{
public:
  template <class T>
  void write(const T* values, std::size_t count)
  {
    const char* first = reinterpret_cast<const char*>(values);
    bytes.insert(bytes.end(), first, first + count * sizeof(T));
  }
  void number(vtkIdType value) { write(&value, 1); }
  void text(const std::string& value)
  {
    number(static_cast<vtkIdType>(value.size()));
    write(value.data(), value.size());
  }
  void variant(const vtkVariant& value)
  {
    const bool real = value.IsFloat() || value.IsDouble();
    number(value.IsNumeric() ? (real ? VTK_DOUBLE : VTK_LONG_LONG) : VTK_STRING);
    if (real)
    {
      const double stored = value.ToDouble();
      write(&stored, 1);
    }
    else
    {
      text(value.ToString());
    }
  }

  Bytes bytes;
};

class Reader
{
public:
  explicit Reader(const Bytes& bytes) : next_(bytes.data()) {}

  template <class T>
  void read(T* values, std::size_t count)
  {
    std::copy_n(next_, count * sizeof(T), reinterpret_cast<char*>(values));
    next_ += count * sizeof(T);
  }
  vtkIdType number()
  {
    vtkIdType value = 0;
    read(&value, 1);
    return value;
  }
  int smallNumber() { return static_cast<int>(number()); }
  std::string text()
  {
    std::string value(number(), ' ');
    read(value.data(), value.size());
    return value;
  }
  vtkVariant variant()
  {
    const vtkIdType type = number();
    if (type == VTK_DOUBLE)
    {
      double value = 0;
      read(&value, 1);
      return value;
    }
    const vtkVariant value(text());
    return type == VTK_STRING ? value : vtkVariant(value.ToLongLong());
  }

private:
  const char* next_;
};

} // namespace

Bytes pack(const Part& part)
{
  vtkDataSetAttributes* rows = part.rows;
  Writer out;
  out.number(static_cast<vtkIdType>(part.count));
  out.number(rows->GetNumberOfArrays());
  for (int i = 0; i < rows->GetNumberOfArrays(); ++i)
  {
    vtkAbstractArray* array = rows->GetAbstractArray(i);
    out.text(nameOf(array));
    out.number(array->GetDataType());
    out.number(array->GetNumberOfComponents());
    out.number(static_cast<vtkIdType>(rolesOf(rows, i).to_ulong()));
    for (int component = 0; component < array->GetNumberOfComponents(); ++component)
    {
      out.text(array->GetComponentName(component) != nullptr ? array->GetComponentName(component)
                                                             : "");
    }
    auto* bits = vtkBitArray::SafeDownCast(array);
    switch (array->GetDataType())
    {
      vtkTemplateMacro(out.write(valuesOf<VTK_TT>(array), array->GetNumberOfValues()));
    default:
      for (vtkIdType j = 0; j < array->GetNumberOfValues(); ++j)
      {
        // A bit array gives no variants.
        out.variant(bits != nullptr ? vtkVariant(bits->GetValue(j)) : array->GetVariantValue(j));
      }
    }
  }
  return std::move(out.bytes);
}

Part unpack(const Bytes& bytes)
{
  Reader in(bytes);
  const auto count = static_cast<std::size_t>(in.number());
  const Rows rows = Rows::New();
  for (vtkIdType remaining = in.number(); remaining > 0; --remaining)
  {
    const std::string name = in.text();
    const int type = in.smallNumber();
    const int components = in.smallNumber();
    const auto array = newArray(type, name, components, count);
    const Roles roles(in.number());
    for (int component = 0; component < components; ++component)
    {
      if (const std::string label = in.text(); !label.empty())
      {
        array->SetComponentName(component, label.c_str());
      }
    }
    switch (type)
    {
      vtkTemplateMacro(in.read(valuesOf<VTK_TT>(array), array->GetNumberOfValues()));
    default:
      for (vtkIdType j = 0; j < array->GetNumberOfValues(); ++j)
      {
        array->SetVariantValue(j, in.variant());
      }
    }
    addArray(rows, array, roles);
  }
  return {rows, count};
}

} // namespace splinevtk
