#pragma once

#include "../ranks/Ranks.h"
#include "../support/Report.h"

#include <string>
#include <vector>

class vtkDataObject;

namespace splinevtk
{

/// What a filter is given to find the paths of one block.
struct Gathering
{
  /// The block. A rank may hold none of it, or several partitions.
  std::vector<vtkDataObject*> parts;
  /// The names of the arrays in use, or empty.
  std::string parameterArray;
  std::string weightArray;
  const Ranks& ranks;
  Report& report;
};

} // namespace splinevtk
