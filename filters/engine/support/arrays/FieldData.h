#pragma once

#include "Array.h"
#include "engine/support/options/Settings.h"

#include <unordered_map>

namespace spline::engine
{

/// A collection of named arrays, like vtkFieldData. It holds point data, cell data, a table's
/// columns or a dataset's field arrays.
class FieldData
{
public:
  FieldData() = default;
  explicit FieldData(std::vector<Array> arrays);

  const std::vector<Array>& arrays() const { return arrays_; }
  /// Returns the number of tuples in the first array, or zero if there are no arrays.
  std::size_t size() const { return arrays_.empty() ? 0 : arrays_.front().tuples; }

  /// These return the array with the exact name, or with the role, or null if there is none.
  const Array* find(std::string_view name) const;
  const Array* activeAs(unsigned role) const;

  /// Finds an array by a name that a user typed, which may also be an alias, differ in case or be a
  /// column number (see text::findColumn()). Returns null if there is no match.
  const Array* resolveName(const std::string& name) const;

  /// Returns the array that `name`, the value of `option`, refers to. If there is none, throws an
  /// Error that lists the available arrays.
  const Array& require(const char* option, const std::string& name) const;

  /// Adds an array, replacing any array of the same name. Other arrays lose the roles that it has.
  void add(Array array);
  /// Adds an uninitialized array of doubles, and returns its values for the caller to fill.
  double* addDoubles(const std::string& name, int components, std::size_t tuples,
                     const Allocator& allocator, unsigned roles = 0);
  void remove(const std::string& name);
  void clearRoles(unsigned roles);

  /// Returns a copy of the tuples `ids` of every array except the ghost array.
  FieldData select(Span<const Id> ids, const Allocator& allocator = {}) const;

  /// Returns the arrays' names as a quoted list for a message.
  std::string listNames() const;

private:
  std::vector<Array> arrays_;
  /// The index of the first array of each name. A table may have thousands of columns, and most
  /// stages look up each of them.
  std::unordered_map<std::string, std::size_t> indices_;
};

constexpr std::string_view ghostArrayName = "vtkGhostType";

inline bool isGhostArray(const Array& array)
{
  return array.name == ghostArrayName;
}

} // namespace spline::engine
