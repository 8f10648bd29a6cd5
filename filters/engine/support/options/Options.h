#pragma once

#include "Option.h"

#include <spline/Span.h>

#include <string_view>

namespace spline::engine
{

/// The values of a task's options, accessed by name. Ranges are checked on reading, not on setting:
/// reading an out-of-range number throws an Error that names the option, but only if the option is
/// in use.
class Options
{
public:
  explicit Options(Task task);

  /// The setters throw Error for an unknown name, and for values of the wrong type or count.
  void setNumbers(std::string_view name, Span<const double> numbers);
  /// Sets a text option, or sets a choice option by the name of the choice.
  void setTexts(std::string_view name, std::vector<std::string> texts);

  Task task() const { return task_; }

  double number(std::string_view name, std::size_t component = 0) const;
  const std::vector<double>& numbers(std::string_view name) const
  {
    return values_[indexOf(name)].numbers;
  }
  int integer(std::string_view name) const { return static_cast<int>(number(name)); }
  bool isOn(std::string_view name) const { return number(name) != 0; }
  template <class Enum>
  Enum choice(std::string_view name) const
  {
    return static_cast<Enum>(integer(name));
  }
  const std::string& text(std::string_view name) const { return texts(name).front(); }
  const std::vector<std::string>& texts(std::string_view name) const;

  /// Whether the option has any effect, given the other options' values. For example, Spacing is in
  /// use only if SamplingMode is "Spacing".
  bool inUse(std::string_view name) const;
  /// Whether a length option is in use but was never set, so that its number is a fraction of the
  /// input's size.
  bool isRelativeToSize(std::string_view name) const;

  /// Formats an option's value for display. A list of texts yields one line per text.
  std::vector<std::string> describe(std::string_view name) const;

private:
  struct Value
  {
    std::vector<double> numbers;
    std::vector<std::string> texts;
    bool given = false;
  };

  std::size_t indexOf(std::string_view name) const;

  Task task_;
  std::vector<Value> values_;
};

} // namespace spline::engine
