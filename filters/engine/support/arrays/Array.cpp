#include "Array.h"

#include <spline/Buffer.h>
#include <spline/Error.h>

#include <algorithm>
#include <numeric>

namespace spline::engine
{

Array allocated(Array array, const Allocator& allocator)
{
  if (static_cast<double>(array.tuples) * array.components > 1e17)
  {
    throw std::bad_alloc();
  }
  array.memory = nullptr;
  if (allocator && !array.isText() && array.valueCount() > 0)
  {
    array.memory = allocator(array);
  }
  if (array.memory == nullptr)
  {
    array.memory = {allocateUntouched(array.byteCount()), [](void* block) { std::free(block); }};
  }
  return array;
}

Array newArrayLike(Array model, std::size_t tuples, const Allocator& allocator)
{
  model.tuples = tuples;
  return allocated(std::move(model), allocator);
}

Array textArray(std::string name, Texts texts, int components)
{
  Array array =
      allocated({std::move(name), Type::Text, components, texts.values.size() / components});
  std::iota(array.values<Id>(), array.values<Id>() + array.valueCount(), 0);
  array.texts = std::make_shared<Texts>(std::move(texts));
  return array;
}

Array converted(const Array& array, Type type)
{
  if (array.type == type)
  {
    return array;
  }
  Array copy = array;
  copy.type = type;
  copy = allocated(std::move(copy));
  array.visit([&](const auto* from)
              { copy.visit([&](auto* to) { std::copy_n(from, array.valueCount(), to); }); });
  return copy;
}

void copyTuples(const Array& from, Span<const Id> ids, const Array& to, std::size_t first)
{
  const Id components = from.components;
  to.visit(
      [&](auto* next)
      {
        const auto* values = static_cast<decltype(next)>(from.memory.get());
        next += first * components;
        for (const Id id : ids)
        {
          for (Id component = 0; component < components; ++component)
          {
            *next++ = values[components * id + component];
          }
        }
      });
}

void requireTuples(const Array& array, std::size_t count)
{
  if (array.tuples < count)
  {
    throw Error("The array '" + array.name + "' has too few values. Remove or repair it.");
  }
}

} // namespace spline::engine
