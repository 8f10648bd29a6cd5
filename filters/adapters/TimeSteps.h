#pragma once

class vtkInformation;

namespace splinevtk
{

/// Adds an input's times to those that an output offers. The pipeline passes on only the first
/// input's, and does not update an output for a time unless it offers times.
void addTimesOf(vtkInformation* input, vtkInformation* output);

} // namespace splinevtk
