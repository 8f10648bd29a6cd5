#include "NumericColumn.h"

#include "../engine/text/Cell.h"
#include "IsoTime.h"

#include <spline/Error.h>

#include <vtkStringArray.h>
#include <vtkVariant.h>

#include <cmath>

namespace splinevtk
{
namespace
{

/// Any 64-bit integer that is a multiple of this is a double.
constexpr int fineRange = 2048;

vtkVariant variantOf(vtkAbstractArray* array, vtkIdType row, int component)
{
  return array->GetVariantValue(row * array->GetNumberOfComponents() + component);
}

/// 1001-02 and 1001-002 are dates, but among others that are not they are serial numbers.
bool holdsSerialNumbers(vtkAbstractArray* array)
{
  bool anyInvalid = false;
  for (vtkIdType row = 0; row < array->GetNumberOfTuples(); ++row)
  {
    const std::string content(text::trim(textOf(array, row, 0)));
    if (text::parseCell(content).kind == text::Cell::Kind::Missing)
    {
      continue;
    }
    const bool valid = parseIsoTime(content).has_value();
    if (valid && (content.size() > 8 || content.find('-') != 4))
    {
      return false;
    }
    anyInvalid = anyInvalid || !valid;
  }
  return anyInvalid;
}

} // namespace

std::string textOf(vtkAbstractArray* array, vtkIdType row, int component)
{
  if (auto* strings = vtkStringArray::SafeDownCast(array))
  {
    return strings->GetValue(row * array->GetNumberOfComponents() + component);
  }
  const vtkVariant value = variantOf(array, row, component);
  // A variant prints six digits.
  return value.IsFloat() || value.IsDouble() ? spline::toText(value.ToDouble())
                                             : std::string(value.ToString());
}

Content contentOf(vtkAbstractArray* array)
{
  if (array->IsNumeric() != 0)
  {
    return Content::Numbers;
  }
  int numbers = 0;
  int times = 0;
  int filled = 0;
  for (vtkIdType row = 0; row < array->GetNumberOfTuples() && filled < 200; ++row)
  {
    const std::string content = textOf(array, row, 0);
    const text::Cell cell = text::parseCell(content);
    filled += cell.kind != text::Cell::Kind::Missing ? 1 : 0;
    numbers += cell.isNumber() ? 1 : 0;
    times += cell.kind == text::Cell::Kind::Text && parseIsoTime(text::trim(content)) ? 1 : 0;
  }
  if (2 * numbers > filled)
  {
    return Content::Numbers;
  }
  return 2 * times > filled && !holdsSerialNumbers(array) ? Content::Times : Content::Text;
}

NumericColumn::NumericColumn(vtkAbstractArray* array, int component)
{
  auto* numbers = vtkDataArray::SafeDownCast(array);
  const int type = array->GetDataType();
  if (type == VTK_DOUBLE && array->GetNumberOfComponents() == 1)
  {
    fine_ = contiguous(numbers, VTK_DOUBLE);
    return;
  }
  const vtkIdType count = array->GetNumberOfTuples();
  fine_ = newArray(VTK_DOUBLE, "", 1, count);
  if (numbers == nullptr)
  {
    parse(array, component);
    return;
  }
  for (vtkIdType row = 0; row < count; ++row)
  {
    const double value = numbers->GetComponent(row, component);
    if (type == VTK_DOUBLE || type == VTK_FLOAT || std::abs(value) < text::exactIntegerLimit)
    {
      setParts(row, 0, value);
    }
    else if (value < 0)
    {
      setInteger(row, variantOf(array, row, component).ToLongLong());
    }
    else
    {
      setInteger(row, variantOf(array, row, component).ToUnsignedLongLong());
    }
  }
}

void NumericColumn::setParts(vtkIdType row, double coarse, double fine)
{
  valuesOf<double>(fine_)[row] = fine;
  if (coarse != 0)
  {
    coarse_.resize(fine_->GetNumberOfTuples(), 0.0);
    coarse_[row] = coarse;
  }
}

template <class Integer>
void NumericColumn::setInteger(vtkIdType row, Integer value)
{
  const bool needsTopBit = value > static_cast<Integer>(std::numeric_limits<std::int64_t>::max());
  kind_ = std::max(kind_, needsTopBit ? Kind::UnsignedLongIntegers : Kind::LongIntegers);
  const Integer fine = value & (fineRange - 1);
  setParts(row, static_cast<double>(value - fine), static_cast<double>(fine));
}

void NumericColumn::parse(vtkAbstractArray* array, int component)
{
  const bool variants = array->GetDataType() == VTK_VARIANT;
  bool decimalCommas = false;
  const auto hasDecimalCommas = [&]
  {
    for (vtkIdType row = 0; row < array->GetNumberOfTuples() && !decimalCommas; ++row)
    {
      const text::Cell cell = text::parseCell(textOf(array, row, component));
      decimalCommas = cell.mark == ',' && !cell.mayBeGrouped;
    }
    return decimalCommas;
  };
  for (vtkIdType row = 0; row < array->GetNumberOfTuples(); ++row)
  {
    if (variants && variantOf(array, row, component).IsDouble())
    {
      setParts(row, 0, variantOf(array, row, component).ToDouble());
      continue;
    }
    const std::string content = textOf(array, row, component);
    const text::Cell cell = text::parseCell(content);
    const bool ambiguous = cell.mark == ',' && cell.mayBeGrouped && !hasDecimalCommas();
    if (cell.kind == text::Cell::Kind::Text || ambiguous)
    {
      const std::optional<IsoTime> time = parseIsoTime(text::trim(content));
      if (!time)
      {
        throw spline::Error("Row " + std::to_string(row) + " of '" + nameOf(array) + "' holds '" +
                            text::excerpt(content) + "', which is " +
                            (ambiguous ? "ambiguous: the comma may mark decimals or thousands"
                                       : "neither a number nor an ISO 8601 time") +
                            ". Correct it, or choose another column.");
      }
      kind_ = std::max(kind_, time->style.hasDate ? Kind::Times : Kind::TimesOfDay);
      setParts(row, time->seconds, time->fraction);
    }
    else if (!cell.isInteger() || std::abs(cell.real) < text::exactIntegerLimit)
    {
      setParts(row, 0, cell.real);
    }
    else if (cell.real < 0)
    {
      setInteger(row, static_cast<std::int64_t>(cell.bits));
    }
    else
    {
      setInteger(row, cell.bits);
    }
  }
}

std::pair<double, double> NumericColumn::exact(vtkIdType row) const
{
  // The rounded sum, and what the rounding lost.
  const double sum = (*this)[row];
  return {sum, coarse_.empty() || coarse_[row] == 0 ? 0 : (coarse_[row] - sum) + fineAt(row)};
}

double NumericColumn::originFor(Span<const vtkIdType> rows) const
{
  for (std::size_t i = 0; i < rows.size() && !coarse_.empty(); ++i)
  {
    if (std::isfinite(fineAt(rows[i])))
    {
      return coarse_[rows[i]];
    }
  }
  return 0;
}

NumericColumn scalarColumn(vtkAbstractArray* array, const char* property)
{
  if (array->GetNumberOfComponents() != 1)
  {
    throw spline::Error(std::string(property) + " is '" + nameOf(array) + "', which has " +
                        std::to_string(array->GetNumberOfComponents()) +
                        " components. Choose an array with one.");
  }
  return {array, 0};
}

} // namespace splinevtk
