// Decides how the point arrays are interpolated, and which array holds times for smoothing.
#include "Stages.h"
#include "engine/paths/tracks/TimeColumn.h"
#include "engine/reading/maps/MapFile.h"

#include <spline/Error.h>

#include <unordered_set>

namespace spline::engine
{
namespace
{

void chooseTimes(const PathSet& paths, const CurveSettings& settings, Interpretation& result)
{
  const Array* array = findTimeColumn(paths.pointData);
  if (array == nullptr || array->tuples != paths.points.tuples)
  {
    return;
  }
  try
  {
    result.arrays.times = NumericColumn(*array, 0, settings.dateOrder);
    result.arrays.timeName = array->name;
    result.decisions.push_back({{array->name},
                                "the times that smoothing may use",
                                "its name or its content",
                                "ParameterArray"});
  }
  catch (const Error&)
  {
    // The user did not ask for these times, so it is not an error if they cannot be parsed.
  }
}

/// Under spline interpolation, warns of a column that only its whole numbers made a label.
void warnOfSteps(const FieldData& carried, const RowOrder& order, Interpretation& result)
{
  for (const std::string& name : result.arrays.labels)
  {
    const Array* column = carried.find(name);
    if (column == nullptr || namesALabel(name) || namesTimeOrSequence(name))
    {
      continue;
    }
    bool varies = false;
    order.forEachStep(*column, 0, [&](double from, double to) { varies = varies || from != to; });
    if (const Range range = rangeOf(*column, 0); varies && (range.low < 0 || range.high > 1))
    {
      result.warnings.push_back(
          {WarningKind::WholeNumbers,
           "'" + name +
               "' holds whole numbers, so it is taken for labels, and comes out as steps. If it is "
               "a measurement, set " +
               Message::option("MeasurementArrays", name) + "."});
    }
  }
}

bool lacksSomeValues(const Array& array)
{
  const auto missing = static_cast<std::size_t>(array.visit(
      [&](const auto* values)
      {
        return std::count_if(values, values + array.valueCount(),
                             [](double value) { return std::isnan(value); });
      }));
  return missing > 0 && missing < array.valueCount();
}

/// Decides for each array but the parameter whether it is a label, a rotation or a plain number.
void chooseInterpolation(const PathSet& paths, const CurveSettings& settings,
                         Interpretation& result)
{
  // An option may name a column by its index, so the lookup needs the whole table, including the
  // coordinate columns.
  const FieldData& columns = paths.lookup ? *paths.lookup : paths.pointData;
  const Array* parameter = columns.resolveName(settings.parameterArray);
  std::vector<Array> arrays;
  std::copy_if(
      paths.pointData.arrays().begin(), paths.pointData.arrays().end(), std::back_inserter(arrays),
      [&](const Array& array)
      { return !isGhostArray(array) && (parameter == nullptr || array.name != parameter->name); });
  ArrayChoice& chosen = result.arrays;
  const std::vector<Decision> decisions = chooseLabels(paths, settings, FieldData(arrays), chosen);

  // A label is no rotation, unless only its type made it one and the user lists it as a rotation.
  std::unordered_set<std::string> ruledOut;
  for (const Decision& decision : decisions)
  {
    if (decision.option == "LabelArrays" && decision.reason == setByOption)
    {
      ruledOut.insert(decision.columns.front());
    }
  }
  FieldData carried;
  for (const Array& array : arrays)
  {
    if (ruledOut.count(array.name) == 0)
    {
      carried.add(chosen.measurements.count(array.name) > 0 && !array.isReal()
                      ? converted(array, Type::Double)
                      : array);
    }
  }
  const RowOrder order{paths.offsets.values(), paths.ids.values(),
                       settings.fit.closure == Closure::Closed};
  const std::size_t firstOnRotations = result.decisions.size();
  chooseRotations(columns, carried, order, settings, result);

  std::unordered_set<std::string> settled;
  for (std::size_t i = firstOnRotations; i < result.decisions.size(); ++i)
  {
    settled.insert(result.decisions[i].columns.begin(), result.decisions[i].columns.end());
  }
  const auto isSettled = [&](const std::string& name) { return settled.count(name) > 0; };
  std::copy_if(decisions.begin(), decisions.end(), std::back_inserter(result.decisions),
               [&](const Decision& decision) { return !isSettled(decision.columns.front()); });
  chosen.labels.erase(std::remove_if(chosen.labels.begin(), chosen.labels.end(), isSettled),
                      chosen.labels.end());
  // A logger leaves a cell empty if its sensor is slow. In a dataset, NaN says that there is no
  // value, as outside a mesh.
  const bool isRecording = paths.lookup || paths.fieldData.find(mapFormatName) != nullptr;
  const std::unordered_set<std::string> labels(chosen.labels.begin(), chosen.labels.end());
  for (const Array& array : carried.arrays())
  {
    if (isRecording && array.isReal() && labels.count(array.name) == 0 && lacksSomeValues(array))
    {
      chosen.sparse.insert(array.name);
    }
  }
  chosen.stepsAtRepeats = paths.pointData.find("arc_length") != nullptr;
  if (paths.lookup && settings.arrayInterpolation == ArrayInterpolation::Spline)
  {
    warnOfSteps(carried, order, result);
  }
}

} // namespace

void noteTraitsOf(const FieldData& arrays, Report& report)
{
  int components = 0;
  for (const Array& array : arrays.arrays())
  {
    report.noteTrait(Trait::Arrays);
    report.noteTrait(Trait::Dates, array.isText() && contentOf(array) == Content::Times);
    report.noteTrait(Trait::WholeNumbers, !array.isText() && !array.isReal());
    components += array.isText() ? 0 : array.components;
  }
  report.noteTrait(Trait::Tuples, components > 1);
}

Interpretation interpretArrays(const PathSet& paths, const CurveSettings& settings)
{
  Interpretation result;
  if (paths.size() == 0)
  {
    return result;
  }
  if (settings.fit.parameterization != Parameterization::Array &&
      smoothsAutomatically(settings.fit))
  {
    chooseTimes(paths, settings, result);
  }
  if (!settings.tangentArray.empty())
  {
    result.arrays.tangents = readDirections(paths.lookup ? *paths.lookup : paths.pointData,
                                            settings.tangentArray, paths.inDegrees);
  }
  const bool derivesByLength = settings.derivatives &&
                               settings.fit.parameterization != Parameterization::Array &&
                               settings.fit.parameterization != Parameterization::Uniform;
  if (const Array* time = derivesByLength ? findTimeColumn(paths.pointData) : nullptr)
  {
    result.warnings.push_back(
        {WarningKind::UnitSpeed, "Velocity and Acceleration are derivatives by length here, and "
                                 "not by time. For the real ones, set " +
                                     Message::option("ParameterArray", time->name) + "."});
  }
  if (settings.arrayInterpolation != ArrayInterpolation::Nearest &&
      settings.output == OutputMode::Curves)
  {
    chooseInterpolation(paths, settings, result);
  }
  return result;
}

} // namespace spline::engine
