#include "Report.h"

#include "../ranks/Ranks.h"
#include "Arrays.h"

#include <vtkStringArray.h>

namespace splinevtk
{
namespace
{

std::string describe(Notice notice, std::size_t count)
{
  const auto some = [count](const std::string& noun)
  { return std::to_string(count) + " " + noun + (count == 1 ? "" : "s"); };
  switch (notice)
  {
  case Notice::MissingPoints:
    return "Left out " + some("point") + " with a missing, NaN or infinite value.";
  case Notice::AveragedPoints:
    return "Averaged " + some("point") + " with another at the same parameter value.";
  case Notice::EmptyPaths:
    return "Left out " + some("path") + " with no usable point.";
  case Notice::Vertices:
    return "Made a vertex of " + some("path") + " with only one usable point.";
  case Notice::LowerDegree:
    return "Used a lower degree for " + some("path") + " with too few points for the curve type.";
  case Notice::DeviationExceeded:
    return "Could not meet Deviation on " + some("path") +
           ": points with the same parameter value lie too far apart.";
  case Notice::IgnoredCells:
    return "Ignored " + some("cell") + " of another kind than lines.";
  case Notice::UnorderedRows:
    return "Left out " + some("row") + " with no value in OrderColumn.";
  default:
    return "Could not fit " + some("column") +
           " with fewer than two usable rows; the result is NaN where there was no value.";
  }
}

} // namespace

std::string Report::claimName(vtkFieldData* data, const std::string& wanted)
{
  std::string name = unusedName(data, wanted);
  if (name != wanted)
  {
    renamed_.insert("'" + wanted + "' is named '" + name + "'");
  }
  return name;
}

void Report::warn(vtkObject* source, const Ranks& ranks) const
{
  const std::vector<double> totals = ranks.sum(std::vector<double>(counts_.begin(), counts_.end()));
  for (std::size_t i = 0; i < totals.size() && ranks.rank() == 0; ++i)
  {
    if (totals[i] > 0)
    {
      vtkWarningWithObjectMacro(
          source, << describe(static_cast<Notice>(i), static_cast<std::size_t>(totals[i])));
    }
  }
  std::string names;
  for (const std::string& name : renamed_)
  {
    names += (names.empty() ? "" : ", ") + name;
  }
  if (ranks.firstWhere(!names.empty()) == ranks.rank())
  {
    vtkWarningWithObjectMacro(source, << "The input's arrays keep their names, so the computed "
                                      << names << ".");
  }
}

void addNote(vtkFieldData* data, const std::string& name, const std::vector<std::string>& texts,
             Report& report)
{
  const std::string last =
      unusedName(data, name).substr(data->HasArray(name.c_str()) != 0 ? renamingPrefix.size() : 0);
  auto* earlier = vtkStringArray::SafeDownCast(data->GetAbstractArray(last.c_str()));
  if (earlier != nullptr && std::equal(texts.begin(), texts.end(), earlier->GetPointer(0),
                                       earlier->GetPointer(0) + earlier->GetNumberOfValues()))
  {
    return;
  }
  const auto note = newArray(VTK_STRING, report.claimName(data, name), 1, texts.size());
  std::copy(texts.begin(), texts.end(), stringsOf(note));
  data->AddArray(note);
}

} // namespace splinevtk
