#pragma once

#include "OptionTable.h"

#include <cmath>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Describes the options of each task: their types, defaults and dependencies on each other.
namespace spline::engine
{

#define SPLINE_ENUMERATOR(name, ...) name,
enum class Task
{
  SPLINE_TASKS(SPLINE_ENUMERATOR, )
};
#undef SPLINE_ENUMERATOR

#define SPLINE_NAME(name, ...) #name,
inline constexpr std::string_view taskNames[] = {SPLINE_TASKS(SPLINE_NAME, )};
#undef SPLINE_NAME

/// A requirement for an option to be in use (to have any effect): the controlling option `option`
/// must have one of `values` or, if `inverse` is set, none of them.
struct Condition
{
  std::string option;
  std::vector<int> values;
  bool inverse = false;
  /// The value to assume for the controlling option if a user sets only the dependent one. For
  /// example, setting Spacing in Python implies that SamplingMode is "Spacing".
  std::optional<int> implied;
};

/// The declaration of one option, built from its row in OptionTable.h. Options holds the values.
struct Option
{
  enum class Type
  {
    Choice,
    Switch,
    Integer,
    Number,
    /// A length. Until the user sets it, its default is taken as a fraction of the input's size.
    Length,
    Text,
    Texts,
    /// A list of any number of numbers.
    Numbers
  };

  std::string name;
  Type type = Type::Number;
  /// The default value is in `numbers`, or in `text` for a text option.
  std::vector<double> numbers;
  std::string text;
  /// The names of the choices, indexed by their numeric value. A choice that this task does not
  /// offer has an empty name.
  std::vector<std::string> choices;
  /// The option is in use while all of these conditions hold.
  std::vector<Condition> conditions;
  /// A second set of conditions. If it is not empty, the option is also in use while all of them
  /// hold.
  std::vector<Condition> alternative;
  double lowest = -HUGE_VAL;
  bool positive = false;

  bool holdsText() const { return type == Type::Text || type == Type::Texts; }
};

/// Returns the declarations of a task's options.
const std::vector<Option>& optionsOf(Task task);

/// Returns the name of an option's choice, or null if there is no such option or choice.
const char* nameOfChoice(std::string_view option, int choice);

} // namespace spline::engine
