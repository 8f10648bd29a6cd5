#include "Concatenate.h"

#include "engine/support/text/Cell.h"

#include <spline/Error.h>

#include <algorithm>
#include <limits>
#include <set>

namespace spline::engine
{
namespace
{

/// Returns the array of `part` that matches `model` by name, or by index if `model` has no name.
/// Returns null if there is none.
const Array* counterpart(const Part& part, const Array& model, std::size_t index)
{
  const std::vector<Array>& arrays = part.rows.arrays();
  if (model.name.empty())
  {
    return index < arrays.size() && arrays[index].name.empty() ? &arrays[index] : nullptr;
  }
  return part.rows.find(model.name);
}

bool fitsDoubles(const Array& array)
{
  const auto isExact = [](auto value)
  { return std::abs(static_cast<double>(value)) < text::exactIntegerLimit; };
  const auto allExact = [&](const auto* values)
  { return std::all_of(values, values + array.valueCount(), isExact); };
  return array.isReal() || (!array.isText() && array.visit(allExact));
}

/// Returns the type for the concatenated array: the arrays' own type if they agree, and otherwise
/// Double. A null entry is a part that lacks the array, which also makes integers Double, to hold
/// NaN.
Type commonType(const std::vector<const Array*>& arrays, const Array& model)
{
  const bool hasMissingValue = model.isText() || model.isReal();
  const bool alike =
      std::all_of(arrays.begin(), arrays.end(),
                  [&](const Array* array)
                  { return array != nullptr ? array->type == model.type : hasMissingValue; });
  for (const Array* array : arrays)
  {
    if (array != nullptr &&
        (array->components != model.components || (!alike && !fitsDoubles(*array))))
    {
      throw Error("The array '" + model.name +
                  "' has different types in different pieces of the input, or only some "
                  "have it. Give it to all in one type, or remove it.");
    }
  }
  return alike ? model.type : Type::Double;
}

void appendTexts(const Array* from, std::size_t count, Texts& to)
{
  for (std::size_t i = 0; i < count; ++i)
  {
    const Id index = from != nullptr ? from->values<Id>()[i] : 0;
    to.values.push_back(from != nullptr ? from->texts->values[index] : "");
    to.kinds.push_back(from != nullptr && !from->texts->kinds.empty() ? from->texts->kinds[index]
                                                                      : 0);
  }
}

void writeNumbers(const Array* from, std::size_t count, const Array& to, std::size_t first)
{
  to.visit(
      [&](auto* values)
      {
        using T = std::remove_pointer_t<decltype(values)>;
        if (from != nullptr)
        {
          std::copy_n(converted(*from, to.type).values<T>(), count, values + first);
        }
        else
        {
          std::fill_n(values + first, count, std::numeric_limits<T>::quiet_NaN());
        }
      });
}

Array concatenateArray(const std::vector<Part>& parts, Array model, std::size_t index)
{
  std::vector<const Array*> arrays;
  std::size_t total = 0;
  for (const Part& part : parts)
  {
    if (arrays.emplace_back(counterpart(part, model, index)) != nullptr)
    {
      requireTuples(*arrays.back(), part.count);
    }
    total += part.count;
  }
  model.type = commonType(arrays, model);
  Array joined = model.isText() ? model : newArrayLike(model, total);
  Texts texts;
  for (std::size_t i = 0, first = 0; i < parts.size(); ++i)
  {
    const std::size_t count = parts[i].count * model.components;
    model.isText() ? appendTexts(arrays[i], count, texts)
                   : writeNumbers(arrays[i], count, joined, first);
    first += count;
  }
  if (model.isText())
  {
    joined = textArray(model.name, std::move(texts), model.components);
    joined.roles = model.roles;
    joined.unit = model.unit;
    joined.aliases = model.aliases;
    joined.model = model.model;
  }
  return joined;
}

} // namespace

FieldData concatenate(const std::vector<Part>& parts)
{
  std::vector<Part> filled;
  std::copy_if(parts.begin(), parts.end(), std::back_inserter(filled),
               [](const Part& part) { return part.count > 0; });
  if (filled.size() == 1)
  {
    return filled.front().rows;
  }
  FieldData joined;
  std::set<std::pair<std::string, std::size_t>> seen;
  for (const Part& part : filled)
  {
    for (std::size_t i = 0; i < part.rows.arrays().size(); ++i)
    {
      Array model = part.rows.arrays()[i];
      model.roles = &part == &filled.front() ? model.roles : 0;
      if (!isGhostArray(model) && seen.emplace(model.name, model.name.empty() ? i : 0).second)
      {
        joined.add(concatenateArray(filled, model, i));
      }
    }
  }
  return joined;
}

void addNewArrays(const FieldData& from, FieldData& to)
{
  for (const Array& array : from.arrays())
  {
    if (to.find(array.name) == nullptr)
    {
      to.add(array);
    }
  }
}

} // namespace spline::engine
