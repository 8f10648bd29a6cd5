#pragma once

#include "engine/support/arrays/Array.h"

// Makes the columns of a table from literal values.
namespace spline::engine
{

inline Array reals(const char* name, std::vector<double> values)
{
  return adopt({name}, std::move(values));
}

inline Array integers(const char* name, std::vector<Id> values)
{
  return adopt({name, Type::Int64}, std::move(values));
}

inline Array texts(const char* name, std::vector<std::string> values)
{
  return textArray(name, {std::move(values)});
}

} // namespace spline::engine
