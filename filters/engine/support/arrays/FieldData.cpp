#include "FieldData.h"

#include "engine/support/text/Words.h"

#include <spline/Error.h>

#include <algorithm>

namespace spline::engine
{

FieldData::FieldData(std::vector<Array> arrays) : arrays_(std::move(arrays))
{
  for (std::size_t i = 0; i < arrays_.size(); ++i)
  {
    indices_.emplace(arrays_[i].name, i);
  }
}

const Array* FieldData::find(std::string_view name) const
{
  const auto found = indices_.find(std::string(name));
  return found != indices_.end() && !name.empty() ? &arrays_[found->second] : nullptr;
}

const Array* FieldData::activeAs(unsigned role) const
{
  const auto found = std::find_if(arrays_.begin(), arrays_.end(),
                                  [role](const Array& array) { return (array.roles & role) != 0; });
  return found != arrays_.end() ? &*found : nullptr;
}

const Array* FieldData::resolveName(const std::string& name) const
{
  if (!isSet(name))
  {
    return nullptr;
  }
  if (const Array* exact = find(name))
  {
    return exact;
  }
  std::vector<text::ColumnNames> names;
  for (const Array& array : arrays_)
  {
    names.push_back({array.name, array.aliases});
  }
  const std::optional<std::size_t> found = text::findColumn(names, name);
  return found ? &arrays_[*found] : nullptr;
}

const Array& FieldData::require(const char* option, const std::string& name) const
{
  const Array* array = resolveName(name);
  if (array == nullptr)
  {
    throw Error(
        Message::option(option) +
        (isSet(name) ? " is '" + name + "', which the input does not have" : " is not set") +
        (arrays_.empty() ? ". The input has no arrays; add one first."
                         : ". Choose one of: " + listNames() + "."));
  }
  return *array;
}

void FieldData::add(Array array)
{
  if (array.roles != 0)
  {
    clearRoles(array.roles);
  }
  if (const Array* existing = find(array.name))
  {
    arrays_[existing - arrays_.data()] = std::move(array);
  }
  else
  {
    arrays_.push_back(std::move(array));
    indices_.emplace(arrays_.back().name, arrays_.size() - 1);
  }
}

double* FieldData::addDoubles(const std::string& name, int components, std::size_t tuples,
                              const Allocator& allocator, unsigned roles)
{
  Array array = allocated({name, Type::Double, components, tuples}, allocator);
  array.roles = roles;
  add(array);
  return array.values<double>();
}

void FieldData::remove(const std::string& name)
{
  if (const Array* array = find(name))
  {
    arrays_.erase(arrays_.begin() + (array - arrays_.data()));
    *this = FieldData(std::move(arrays_));
  }
}

void FieldData::clearRoles(unsigned roles)
{
  for (Array& array : arrays_)
  {
    array.roles &= ~roles;
  }
}

FieldData FieldData::select(Span<const Id> ids, const Allocator& allocator) const
{
  std::vector<Array> selected;
  const Id needed =
      ids.empty() || arrays_.empty() ? 0 : *std::max_element(ids.begin(), ids.end()) + 1;
  for (const Array& from : arrays_)
  {
    if (!isGhostArray(from))
    {
      requireTuples(from, needed);
      copyTuples(from, ids, selected.emplace_back(newArrayLike(from, ids.size(), allocator)), 0);
    }
  }
  return FieldData(std::move(selected));
}

std::string FieldData::listNames() const
{
  constexpr std::size_t maxNames = 40;
  std::string names;
  for (std::size_t i = 0; i < std::min(arrays_.size(), maxNames); ++i)
  {
    names += (i > 0 ? ", '" : "'") + arrays_[i].name + "'";
  }
  return arrays_.size() > maxNames ? names + ", ..." : names;
}

} // namespace spline::engine
