#pragma once

#include "engine/support/options/OptionTable.h"
#include "engine/support/options/Settings.h"

#include <vtkIndent.h>
#include <vtkType.h>

#include <ostream>

// Copies the data members of a VTK class into the engine's options of the same names, and provides
// helpers for the setters of those members.
namespace splinevtk
{

namespace engine = spline::engine;

// The installed headers cannot include the engine, so they forward-declare these two wrappers.
struct CurveSettings : engine::CurveSettings
{
};
struct FunctionSettings : engine::FunctionSettings
{
};

/// The engine's options for one task, filled in from the members of a VTK class by calls to with().
class Properties
{
public:
  explicit Properties(engine::Task task) : options_(task) {}

  const engine::Options& options() const { return options_; }

  template <class Value>
  Properties& with(const char* name, const Value& value)
  {
    names_.push_back(name);
    set(name, value);
    return *this;
  }

  /// Prints each option that was passed to with(), in the format of PrintSelf().
  void print(std::ostream& os, vtkIndent indent) const;

private:
  template <class Number>
  void set(const char* name, Number value)
  {
    const auto number = static_cast<double>(value);
    options_.setNumbers(name, {&number, 1});
  }
  void set(const char* name, const double* vector) { options_.setNumbers(name, {vector, 3}); }
  void set(const char* name, const std::optional<double>& length)
  {
    if (length)
    {
      set(name, *length);
    }
  }
  void set(const char* name, const std::vector<double>& numbers)
  {
    options_.setNumbers(name, numbers);
  }
  void set(const char* name, const std::string& text) { options_.setTexts(name, {text}); }
  void set(const char* name, const std::vector<std::string>& texts)
  {
    options_.setTexts(name, texts);
  }

  engine::Options options_;
  std::vector<const char*> names_;
};

/// Turns a row of OptionTable.h into a call to Properties::with() that passes the data member of
/// the same name. It must be used inside a method of the class that has the member.
#define SPLINE_MEMBER(name, ...) .with(#name, this->name)

/// Returns the default of a length option, such as Spacing, as a fraction of the input's size.
double defaultFractionOf(const char* length);

/// Rounds towards zero and clamps to the range of vtkIdType. Returns 0 for NaN.
vtkIdType toId(double value);

/// Sets a property that starts out unset, and marks the filter as modified if the value changed.
template <class Filter>
void setOptional(Filter* filter, std::optional<double>& property, double value)
{
  if (property != value)
  {
    property = value;
    filter->Modified();
  }
}

template <class Filter, class Value>
void setList(Filter* filter, std::vector<Value>& property, const std::vector<Value>& values)
{
  if (property != values)
  {
    property = values;
    filter->Modified();
  }
}

/// Appends a name to a list property, unless the name is null, empty or a placeholder such as
/// "(none)".
template <class Filter>
void addName(Filter* filter, std::vector<std::string>& property, const char* name)
{
  if (name != nullptr && engine::isSet(name))
  {
    property.emplace_back(name);
    filter->Modified();
  }
}

} // namespace splinevtk
