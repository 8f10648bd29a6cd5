#pragma once

#include <spline/Span.h>

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

// The engine's array type, which lets it work on a host's data (VTK's or NumPy's) without
// depending on the host.
namespace spline::engine
{

using Id = std::int64_t;

// The value types of an array. Their numeric values are part of the C interface, so do not reorder
// them.
enum class Type
{
  Int8,
  UInt8,
  Int16,
  UInt16,
  Int32,
  UInt32,
  Int64,
  UInt64,
  Float,
  Double,
  /// Each value is an Id that indexes Array::texts, so text is copied as fast as integers.
  Text
};

/// Bit flags for the VTK attributes (active scalars, vectors and so on) that an array can be. Bit i
/// is vtkDataSetAttributes' attribute type i. Bits that are not named here are passed through.
namespace role
{
constexpr unsigned scalars = 1U << 0U;
constexpr unsigned vectors = 1U << 1U;
constexpr unsigned normals = 1U << 2U;
constexpr unsigned textureCoordinates = 1U << 3U;
constexpr unsigned globalIds = 1U << 5U;
} // namespace role

/// The strings that the values of a Text array refer to.
struct Texts
{
  std::vector<std::string> values;
  /// The original type of each text, if it came from a variant such as vtkVariant; otherwise empty.
  /// Zero means a plain string.
  std::vector<unsigned char> kinds{};
};

/// A named array of contiguous tuples, like a vtkDataArray. Copies share their values, and the
/// engine never writes to an input array.
struct Array
{
  std::string name;
  Type type = Type::Double;
  int components = 1;
  std::size_t tuples = 0;
  std::shared_ptr<void> memory{};
  std::shared_ptr<const Texts> texts{};
  unsigned roles = 0;
  /// An opaque handle to the host's input array that this array is, or was derived from. The host
  /// uses it to give an output array the same class and metadata.
  std::shared_ptr<const void> model{};
  /// The unit and the alternative names from a file's header, if there are any.
  std::string unit{};
  std::vector<std::string> aliases{};

  std::size_t valueCount() const { return tuples * components; }
  bool isText() const { return type == Type::Text; }
  bool isReal() const { return type == Type::Float || type == Type::Double; }

  template <class T>
  T* values() const
  {
    return static_cast<T*>(memory.get());
  }
  const std::string& textAt(Id row, int component = 0) const
  {
    return texts->values[values<Id>()[row * components + component]];
  }

  /// Calls visitor(values), where `values` is a pointer to the array's actual value type.
  template <class Visitor>
  auto visit(const Visitor& visitor) const
  {
    switch (type)
    {
    case Type::Int8:
      return visitor(values<std::int8_t>());
    case Type::UInt8:
      return visitor(values<std::uint8_t>());
    case Type::Int16:
      return visitor(values<std::int16_t>());
    case Type::UInt16:
      return visitor(values<std::uint16_t>());
    case Type::Int32:
      return visitor(values<std::int32_t>());
    case Type::UInt32:
      return visitor(values<std::uint32_t>());
    case Type::UInt64:
      return visitor(values<std::uint64_t>());
    case Type::Float:
      return visitor(values<float>());
    case Type::Double:
      return visitor(values<double>());
    default:
      return visitor(values<Id>());
    }
  }

  std::size_t byteCount() const
  {
    return valueCount() * visit([](auto* first) { return sizeof(*first); });
  }
  double numberAt(Id row, int component = 0) const
  {
    return visit([&](auto* all) { return static_cast<double>(all[row * components + component]); });
  }
};

/// A callback with which the host provides the memory for a new numeric array, to avoid a copy. If
/// the callback is empty or returns null, the engine allocates the memory itself.
using Allocator = std::function<std::shared_ptr<void>(const Array&)>;

/// Returns the array with newly allocated, uninitialized memory. Throws std::bad_alloc.
Array allocated(Array array, const Allocator& allocator = {});

/// Returns an uninitialized array of `tuples` tuples, with the name, type and metadata of `model`.
Array newArrayLike(Array model, std::size_t tuples, const Allocator& allocator = {});

/// Returns `array` with the vector as its values, without copying them.
template <class T, class Memory>
Array adopt(Array array, std::vector<T, Memory> values)
{
  const auto owner = std::make_shared<std::vector<T, Memory>>(std::move(values));
  array.tuples = owner->size() / array.components;
  array.memory = {owner, owner->data()};
  return array;
}

Array textArray(std::string name, Texts texts, int components = 1);

/// Returns a numeric array converted to a numeric type. No copy is made if it already has that
/// type.
Array converted(const Array& array, Type type);

/// Copies the tuples `ids` of `from` to consecutive tuples of `to`, starting at tuple `first`. Both
/// arrays must have the same type.
void copyTuples(const Array& from, Span<const Id> ids, const Array& to, std::size_t first);

/// Throws an Error that names the array if it has fewer than `count` tuples.
void requireTuples(const Array& array, std::size_t count);

} // namespace spline::engine
