#include "Arrays.h"

#include <spline/Error.h>

#include <algorithm>

namespace spline::c
{
namespace
{

using engine::Array;
using engine::Id;
using engine::Type;

static_assert(static_cast<int>(Type::Text) == SPLINE_CURVES_TEXT);

/// Identifies an input array. The engine copies Array::model to each output array that it derives
/// from the input, so a result can report the input's tag and reuse its strings.
struct InputTag
{
  std::int64_t tag;
  std::shared_ptr<const engine::Texts> texts;
};

const InputTag* inputTagOf(const Array& array)
{
  return static_cast<const InputTag*>(array.model.get());
}

void require(bool condition, const Array& array, const char* fault)
{
  if (!condition)
  {
    throw Error("The array '" + array.name + "' " + fault + ".");
  }
}

engine::Texts splitTexts(const spline_curves_array& input, const Array& array)
{
  require(input.texts_size == 0 || (input.texts_size > 0 && input.texts != nullptr &&
                                    input.texts[input.texts_size - 1] == '\0'),
          array, "has texts that do not end in a zero byte");
  engine::Texts texts;
  for (std::int64_t at = 0; at < input.texts_size;)
  {
    at += static_cast<std::int64_t>(texts.values.emplace_back(input.texts + at).size()) + 1;
  }
  return texts;
}

/// Attaches the strings to a text array. If the array has no indices, the strings are its values.
Array withTexts(Array array, engine::Texts texts)
{
  const std::size_t count = texts.values.size();
  if (array.memory == nullptr)
  {
    require(count == array.valueCount(), array,
            "has another number of texts than of values. No text may hold a zero byte");
    return textArray(array.name, std::move(texts), array.components);
  }
  require(std::all_of(array.values<Id>(), array.values<Id>() + array.valueCount(),
                      [count](Id index) { return static_cast<std::size_t>(index) < count; }),
          array, "refers to a text that it does not have");
  array.texts = std::make_shared<engine::Texts>(std::move(texts));
  return array;
}

Array viewOf(const spline_curves_array& input)
{
  Array array{input.name != nullptr ? input.name : "", static_cast<Type>(input.type),
              input.components, static_cast<std::size_t>(input.tuples)};
  require(input.type >= 0 && input.type <= SPLINE_CURVES_TEXT, array, "has an unknown type");
  require(input.components > 0 && input.tuples >= 0 && input.block >= 0, array,
          "has no components, or a negative size or block");
  // The pointer has no owner, because the memory belongs to the caller.
  array.memory = {std::shared_ptr<void>(), input.values};
  if (array.isText())
  {
    array = withTexts(array, splitTexts(input, array));
  }
  require(array.memory != nullptr || array.tuples == 0, array, "has no values");
  array.roles = input.roles;
  array.unit = input.unit != nullptr ? input.unit : "";
  array.model =
      input.tag != 0 ? std::make_shared<InputTag>(InputTag{input.tag, array.texts}) : nullptr;
  return array;
}

void addToCells(const Array& array, const spline_curves_array& input,
                std::vector<engine::Cells>& lists)
{
  require(!array.isText() && !array.isReal() && array.components == 1, array,
          "describes cells, so it must hold integers with one component");
  if (input.place == SPLINE_CURVES_CELL_OFFSETS)
  {
    lists.push_back({static_cast<engine::CellType>(input.cell_type), array});
    return;
  }
  require(!lists.empty(), array, "comes before the offsets of its cells");
  if (input.place == SPLINE_CURVES_CELL_IDS)
  {
    lists.back().ids = array;
    return;
  }
  require(array.type == Type::UInt8 && array.tuples == lists.back().size(), array,
          "must hold a byte for the type of each cell");
  lists.back().types = array;
}

} // namespace

void addInput(const spline_curves_array& input, std::vector<engine::Dataset>& blocks)
{
  const Array array = viewOf(input);
  blocks.resize(std::max(blocks.size(), static_cast<std::size_t>(input.block) + 1));
  engine::Dataset& block = blocks[input.block];
  const auto addTo = [&](engine::FieldData& fields)
  {
    require(fields.find(array.name) == nullptr, array, "has the name of another. Rename one");
    fields.add(array);
  };
  switch (input.place)
  {
  case SPLINE_CURVES_POINTS:
    require(!array.isText() && array.components == 3, array,
            "holds points, so it must have three numbers for each");
    block.points = array;
    break;
  case SPLINE_CURVES_POINT_DATA:
    addTo(block.pointData);
    break;
  case SPLINE_CURVES_CELL_DATA:
    addTo(block.cellData);
    break;
  case SPLINE_CURVES_FIELD_DATA:
    addTo(block.fieldData);
    break;
  default:
    require(input.place >= SPLINE_CURVES_CELL_OFFSETS && input.place <= SPLINE_CURVES_CELL_TYPES,
            array, "has an unknown place");
    addToCells(array, input, block.cells);
  }
}

spline_curves_array describe(const Array& array)
{
  spline_curves_array described{};
  described.type = static_cast<int>(array.type);
  described.components = array.components;
  described.roles = array.roles;
  described.tuples = static_cast<std::int64_t>(array.tuples);
  described.tag = inputTagOf(array) != nullptr ? inputTagOf(array)->tag : 0;
  described.name = array.name.c_str();
  described.unit = array.unit.c_str();
  described.values = array.memory.get();
  return described;
}

ResultArrays::Entry& ResultArrays::add(const Array& array, int block, int place)
{
  Entry& entry = entries_.emplace_back(Entry{array});
  entry.described = describe(entry.array);
  entry.described.block = block;
  entry.described.place = place;
  if (array.isText() && (inputTagOf(array) == nullptr || inputTagOf(array)->texts != array.texts))
  {
    for (const std::string& text : array.texts->values)
    {
      entry.texts.append(text.c_str(), text.size() + 1);
    }
    entry.array.texts = nullptr;
    entry.described.texts = entry.texts.data();
    entry.described.texts_size = static_cast<std::int64_t>(entry.texts.size());
  }
  return entry;
}

void ResultArrays::addArrays(const engine::FieldData& fields, int block, int place)
{
  for (const Array& array : fields.arrays())
  {
    add(array, block, place);
  }
}

void ResultArrays::addBlock(const engine::Dataset& dataset, int block)
{
  if (!dataset.points.name.empty())
  {
    add(dataset.points, block, SPLINE_CURVES_POINTS);
  }
  for (const engine::Cells& cells : dataset.cells)
  {
    add(cells.offsets, block, SPLINE_CURVES_CELL_OFFSETS).described.cell_type =
        static_cast<int>(cells.type);
    add(cells.ids, block, SPLINE_CURVES_CELL_IDS);
  }
  addArrays(dataset.pointData, block, SPLINE_CURVES_POINT_DATA);
  addArrays(dataset.cellData, block, SPLINE_CURVES_CELL_DATA);
  addArrays(dataset.fieldData, block, SPLINE_CURVES_FIELD_DATA);
}

const spline_curves_array* ResultArrays::at(std::size_t index) const
{
  return index < entries_.size() ? &entries_[index].described : nullptr;
}

} // namespace spline::c
