#include "Variants.h"

#include "engine/support/text/Cell.h"
#include "engine/support/text/Digits.h"

namespace splinevtk
{
namespace
{

/// The type code that is stored for an invalid variant. VTK's own code, 0, is taken: in the engine
/// it marks a plain string.
constexpr unsigned char invalidKind = 255;

std::string textOf(const vtkVariant& value)
{
  if (value.IsFloat() || value.IsDouble())
  {
    return spline::text::shortestText(value.ToDouble());
  }
  if (value.IsUnsignedLong() || value.IsUnsignedLongLong())
  {
    return std::to_string(value.ToUnsignedLongLong());
  }
  return value.IsNumeric() ? std::to_string(value.ToLongLong()) : std::string(value.ToString());
}

template <class T>
vtkVariant numberIn(const std::string& text)
{
  const spline::text::Cell cell = spline::text::parseCell(text, spline::text::DecimalMark::Point);
  return std::is_floating_point_v<T> ? static_cast<T>(cell.real) : static_cast<T>(cell.bits);
}

} // namespace

void appendVariant(const vtkVariant& value, spline::engine::Texts& texts)
{
  texts.values.push_back(textOf(value));
  texts.kinds.push_back(value.IsValid() ? value.GetType() : invalidKind);
}

vtkVariant variantAt(const spline::engine::Texts& texts, std::size_t index)
{
  const std::string& text = texts.values[index];
  switch (texts.kinds.empty() ? 0 : texts.kinds[index])
  {
    vtkTemplateMacro(return numberIn<VTK_TT>(text));
  case invalidKind:
    return {};
  default:
    return vtkStdString(text);
  }
}

} // namespace splinevtk
