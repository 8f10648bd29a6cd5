#include "vtkSplineChoices.h"

#include "engine/support/options/Option.h"

const char* splinevtk::nameOfChoice(const char* option, int choice)
{
  const char* const name = spline::engine::nameOfChoice(option, choice);
  return name != nullptr ? name : "Unknown";
}
