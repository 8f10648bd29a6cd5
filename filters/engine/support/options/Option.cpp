#include "Option.h"

#include "Choices.h"

#include <algorithm>
#include <stdexcept>

namespace spline::engine
{
namespace
{

using Type = Option::Type;
using Words = std::vector<std::string>;
using Labels = std::initializer_list<const char*>;

/// A Condition as it is written in OptionTable.h, with names that are not yet resolved to numbers.
struct Clause
{
  std::string option;
  Words values;
  bool inverse;
  std::string implied;
  bool alternative;
};

int indexOfValue(const std::string& word, const Option& option)
{
  if (option.type == Type::Integer)
  {
    return std::stoi(word);
  }
  const Words words = option.type == Type::Switch ? Words{"Off", "On"} : option.choices;
  const auto found = std::find(words.begin(), words.end(), word);
  if (found == words.end())
  {
    throw std::logic_error("The option table names a choice '" + word + "' that is not there.");
  }
  return static_cast<int>(found - words.begin());
}

/// A builder for one option. The rows of OptionTable.h are chains of calls to its methods.
struct Row
{
  Option option;
  std::vector<Clause> clauses;
  Words curvesOnly;
  bool alternative = false;

  explicit Row(Type type, std::vector<double> numbers = {})
  {
    option.type = type;
    option.numbers = std::move(numbers);
  }

  Row& named(const char* name)
  {
    option.name = name;
    return *this;
  }
  Row& when(const char* other, Labels values, const char* implied = "")
  {
    clauses.push_back({other,
                       {values.begin(), values.end()},
                       false,
                       values.size() == 1 ? *values.begin() : implied,
                       alternative});
    return *this;
  }
  /// Starts an alternative set of conditions, which is enough by itself to put the option in use.
  Row& orElse()
  {
    alternative = true;
    return *this;
  }
  Row& whenOff(const char* other) { return when(other, {"Off"}); }
  Row& unless(const char* other, const char* value)
  {
    clauses.push_back({other, {value}, true, "", alternative});
    return *this;
  }
  /// Limits the option to the given curve type, and to curves that are not set to be closed or
  /// periodic.
  Row& forOpen(const char* curveType)
  {
    return when("CurveType", {curveType}).unless("Closure", "Closed").whenOff("Periodic");
  }
  Row& notForFunctions(Labels choices)
  {
    curvesOnly.assign(choices.begin(), choices.end());
    return *this;
  }
  /// Offers only some of the choices, which keep their numbers.
  Row& only(Labels offered)
  {
    for (std::string& label : option.choices)
    {
      label = std::count(offered.begin(), offered.end(), label) > 0 ? label : "";
    }
    return *this;
  }
  Row& atLeast(double lowest)
  {
    option.lowest = lowest;
    return *this;
  }
  Row& positive()
  {
    option.positive = true;
    return *this;
  }
};

template <class Enum, std::size_t count>
constexpr bool isInOrder(const Choice<Enum> (&choices)[count])
{
  std::size_t i = 0;
  for (; i < count && static_cast<std::size_t>(choices[i].value) == i; ++i)
  {
  }
  return i == count;
}

template <const auto& choices>
Row choice(const char* initial = nullptr)
{
  static_assert(isInOrder(choices), "A choice's place in its list must be its enumerator's value.");
  Row row(Type::Choice, {0});
  for (const auto& each : choices)
  {
    row.option.choices.emplace_back(each.label);
  }
  row.option.numbers[0] = initial != nullptr ? indexOfValue(initial, row.option) : 0;
  return row;
}
Row toggle(bool on = false)
{
  return Row(Type::Switch, {on ? 1.0 : 0.0});
}
Row integer(double value)
{
  return Row(Type::Integer, {value});
}
Row number(double value)
{
  return Row(Type::Number, {value});
}
/// An option with one number per coordinate: three for curves, and one for y(x).
Row vector()
{
  return Row(Type::Number, {0, 0, 0});
}
Row length(double fraction)
{
  return Row(Type::Length, {fraction});
}
Row text(const char* value = "")
{
  Row row(Type::Text);
  row.option.text = value;
  return row;
}
Row numbers()
{
  return Row(Type::Numbers);
}

Row texts()
{
  return Row(Type::Texts);
}

Condition resolve(const Clause& clause, const Option& other)
{
  Condition condition{clause.option, {}, clause.inverse, std::nullopt};
  for (const std::string& value : clause.values)
  {
    condition.values.push_back(indexOfValue(value, other));
  }
  if (!clause.implied.empty())
  {
    condition.implied = indexOfValue(clause.implied, other);
  }
  return condition;
}

std::vector<Option> declare(Task task, const std::vector<Row>& rows)
{
  std::vector<Option> options;
  for (const Row& row : rows)
  {
    Option& option = options.emplace_back(row.option);
    for (const Clause& clause : row.clauses)
    {
      for (const Row& other : rows)
      {
        if (other.option.name == clause.option)
        {
          (clause.alternative ? option.alternative : option.conditions)
              .push_back(resolve(clause, other.option));
        }
      }
    }
    if (task == Task::SplineInterpolateTable)
    {
      option.numbers.resize(std::min<std::size_t>(option.numbers.size(), 1));
      for (const std::string& word : row.curvesOnly)
      {
        option.choices[indexOfValue(word, option)].clear();
      }
    }
  }
  return options;
}

} // namespace

const std::vector<Option>& optionsOf(Task task)
{
#define ROW(name, ...) (__VA_ARGS__).named(#name),
#define TASK(name, ...) declare(Task::name, {__VA_ARGS__}),
  static const std::vector<Option> all[] = {SPLINE_TASKS(TASK, ROW)};
#undef TASK
#undef ROW
  return all[static_cast<int>(task)];
}

const char* nameOfChoice(std::string_view option, int choice)
{
  for (std::size_t task = 0; task < std::size(taskNames); ++task)
  {
    for (const Option& row : optionsOf(static_cast<Task>(task)))
    {
      if (row.name == option && static_cast<std::size_t>(choice) < row.choices.size())
      {
        return row.choices[choice].c_str();
      }
    }
  }
  return nullptr;
}

} // namespace spline::engine
