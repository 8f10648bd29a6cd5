#include "Properties.h"

namespace splinevtk
{

void Properties::print(std::ostream& os, vtkIndent indent) const
{
  for (const char* name : names_)
  {
    for (const std::string& line : options_.describe(name))
    {
      os << indent << name << ": " << line << "\n";
    }
  }
}

double defaultFractionOf(const char* length)
{
  return engine::Options(engine::Task::SplineCurve).number(length);
}

vtkIdType toId(double value)
{
  if (std::abs(value) >= static_cast<double>(VTK_ID_MAX))
  {
    return value > 0 ? VTK_ID_MAX : VTK_ID_MIN;
  }
  return std::isnan(value) ? 0 : static_cast<vtkIdType>(value);
}

} // namespace splinevtk
