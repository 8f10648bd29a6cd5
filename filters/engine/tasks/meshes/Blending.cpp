#include "Blending.h"

#include "engine/support/reporting/Wording.h"

#include <algorithm>

namespace spline::engine
{
namespace
{

FieldData blendArrays(const FieldData& rows, const std::vector<Blend>& blends, bool onlyReals)
{
  std::vector<Id> nearest;
  Id last = -1;
  for (const auto& [a, b, t] : blends)
  {
    nearest.push_back(t < 0.5 ? a : b);
    last = std::max({last, a, b});
  }
  std::vector<Array> arrays = rows.select(nearest).arrays();
  auto to = arrays.begin();
  for (const Array& from : rows.arrays())
  {
    if (!isLabel(from) && (from.isReal() || !onlyReals))
    {
      requireTuples(from, last + 1);
      *to = to->isReal() ? *to : converted(*to, Type::Double);
      writeBlends(from, blends, *to, 0);
    }
    to += isGhostArray(from) ? 0 : 1;
  }
  return FieldData(std::move(arrays));
}

} // namespace

void writeBlends(const Array& from, const std::vector<Blend>& blends, const Array& to,
                 std::size_t first)
{
  const int components = from.components;
  const auto write = [&](const auto* values, auto* result)
  {
    result += first * components;
    for (const auto& [a, b, t] : blends)
    {
      for (int i = 0; i < components; ++i)
      {
        const auto start = static_cast<double>(values[a * components + i]);
        const auto end = static_cast<double>(values[b * components + i]);
        *result++ = static_cast<std::remove_pointer_t<decltype(result)>>(start + t * (end - start));
      }
    }
  };
  from.visit(
      [&](const auto* values)
      {
        to.type == Type::Float ? write(values, to.values<float>())
                               : write(values, to.values<double>());
      });
}

bool isLabel(const Array& array)
{
  // The next role after the global ids is that of the pedigree ids.
  return array.isText() || array.name.rfind("vtk", 0) == 0 ||
         (array.roles & (3 * role::globalIds)) != 0;
}

FieldData blendRows(const FieldData& rows, const std::vector<Blend>& blends)
{
  return blendArrays(rows, blends, false);
}

FieldData blendReals(const FieldData& rows, const std::vector<Blend>& blends)
{
  return blendArrays(rows, blends, true);
}

void noteWholeNumbers(const FieldData& rows, const std::string& source, Report& report)
{
  std::vector<std::string> names;
  for (const Array& array : rows.arrays())
  {
    if (!array.isReal() && !isLabel(array))
    {
      names.push_back(array.name);
    }
  }
  if (!names.empty())
  {
    report.note(Topic::Labels, "Whole numbers come from the nearest " + source + ", in " +
                                   quotedNames(names) +
                                   ". To interpolate them, convert them with Calculator first.");
  }
}

} // namespace spline::engine
