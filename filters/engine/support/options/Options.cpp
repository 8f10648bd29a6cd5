#include "Options.h"

#include <spline/Error.h>

#include <algorithm>
#include <limits>

namespace spline::engine
{
namespace
{

using Type = Option::Type;

void requireInteger(const Option& option, double value)
{
  using Limits = std::numeric_limits<int>;
  if (!(value == std::floor(value) && value >= Limits::min() && value <= Limits::max()))
  {
    throw Error(Message::option(option.name) + " is " + toText(value) +
                "; set it to a whole number of at most " + std::to_string(Limits::max()) + ".");
  }
}

double numberOfChoice(const Option& option, const std::string& word)
{
  std::string words;
  for (std::size_t i = 0; i < option.choices.size(); ++i)
  {
    if (option.choices[i].empty())
    {
      continue;
    }
    if (option.choices[i] == word)
    {
      return static_cast<double>(i);
    }
    words += (words.empty() ? "" : ", ") + option.choices[i];
  }
  throw Error(Message::option(option.name) + " is '" + word + "', which is not one of: " + words +
              ".");
}

} // namespace

Options::Options(Task task) : task_(task)
{
  for (const Option& option : optionsOf(task))
  {
    values_.push_back({option.numbers, {option.type == Type::Text ? 1U : 0U, option.text}});
  }
}

std::size_t Options::indexOf(std::string_view name) const
{
  const std::vector<Option>& options = optionsOf(task_);
  const auto found = std::find_if(options.begin(), options.end(),
                                  [name](const Option& option) { return option.name == name; });
  if (found == options.end())
  {
    throw Error("This task has no option '" + std::string(name) + "'.");
  }
  return found - options.begin();
}

void Options::setNumbers(std::string_view name, Span<const double> numbers)
{
  const std::size_t index = indexOf(name);
  const Option& option = optionsOf(task_)[index];
  if (option.holdsText())
  {
    throw Error(Message::option(option.name) + " takes text, not a number.");
  }
  if (option.type != Type::Numbers && numbers.size() != option.numbers.size())
  {
    throw Error(Message::option(option.name) +
                (option.numbers.size() == 1 ? " takes one number." : " takes three numbers."));
  }
  if (option.type == Type::Choice || option.type == Type::Integer)
  {
    requireInteger(option, numbers.front());
  }
  values_[index] = {{numbers.begin(), numbers.end()}, {}, true};
}

void Options::setTexts(std::string_view name, std::vector<std::string> texts)
{
  const std::size_t index = indexOf(name);
  const Option& option = optionsOf(task_)[index];
  if (!option.holdsText() && option.type != Type::Choice)
  {
    throw Error(Message::option(option.name) + " takes a number, not text.");
  }
  if (option.type != Type::Texts && texts.size() != 1)
  {
    throw Error(Message::option(option.name) + " takes one text.");
  }
  values_[index] = option.holdsText() ? Value{{}, std::move(texts), true}
                                      : Value{{numberOfChoice(option, texts.front())}, {}, true};
}

double Options::number(std::string_view name, std::size_t component) const
{
  const std::size_t index = indexOf(name);
  const Option& option = optionsOf(task_)[index];
  const double value = values_[index].numbers.at(component);
  if (!inUse(name))
  {
    return value;
  }
  if (option.type == Type::Choice)
  {
    requireWithin(option.name.c_str(), value, 0, static_cast<double>(option.choices.size() - 1));
  }
  if (option.lowest > -HUGE_VAL)
  {
    requireWithin(option.name.c_str(), value, option.lowest, HUGE_VAL);
  }
  if (option.positive)
  {
    requirePositive(option.name.c_str(), value);
  }
  return value;
}

const std::vector<std::string>& Options::texts(std::string_view name) const
{
  return values_[indexOf(name)].texts;
}

bool Options::inUse(std::string_view name) const
{
  const auto allHold = [this](const std::vector<Condition>& conditions)
  {
    return std::all_of(conditions.begin(), conditions.end(),
                       [this](const Condition& condition)
                       {
                         const double value = values_[indexOf(condition.option)].numbers.front();
                         return (std::count(condition.values.begin(), condition.values.end(),
                                            value) > 0) != condition.inverse;
                       });
  };
  const Option& option = optionsOf(task_)[indexOf(name)];
  return allHold(option.conditions) || (!option.alternative.empty() && allHold(option.alternative));
}

bool Options::isRelativeToSize(std::string_view name) const
{
  return !values_[indexOf(name)].given && inUse(name);
}

std::vector<std::string> Options::describe(std::string_view name) const
{
  const std::size_t index = indexOf(name);
  const Option& option = optionsOf(task_)[index];
  const Value& value = values_[index];
  if (option.holdsText())
  {
    return value.texts;
  }
  if (option.type == Type::Choice)
  {
    const char* const choice = nameOfChoice(name, static_cast<int>(value.numbers.front()));
    return {choice != nullptr ? choice : toText(value.numbers.front())};
  }
  if (value.numbers.empty())
  {
    return {};
  }
  std::string line;
  for (const double number : value.numbers)
  {
    line += (line.empty() ? "" : " ") + toText(number);
  }
  return {option.type == Type::Length && !value.given ? line + " of the input's size" : line};
}

} // namespace spline::engine
