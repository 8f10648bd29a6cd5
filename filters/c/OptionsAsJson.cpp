#include "OptionsAsJson.h"

#include <spline/Error.h>

namespace spline::c
{
namespace
{

using engine::Condition;
using engine::Option;

/// The table's own words need no escapes.
std::string json(const std::string& word)
{
  return '"' + word + '"';
}
std::string json(double number)
{
  return toText(number);
}
std::string json(const Condition& condition);
std::string json(const Option& option);

template <class T>
std::string json(const std::vector<T>& values)
{
  std::string items;
  for (const T& value : values)
  {
    items += (items.empty() ? "" : ", ") + json(value);
  }
  return "[" + items + "]";
}

std::string json(const Condition& condition)
{
  return R"({"option": )" + json(condition.option) + R"(, "values": )" + json(condition.values) +
         R"(, "inverse": )" + (condition.inverse ? "true" : "false") + R"(, "implied": )" +
         (condition.implied ? json(*condition.implied) : "null") + "}";
}

std::string json(const Option& option)
{
  constexpr const char* types[] = {"choice", "switch", "integer", "number",
                                   "length", "text",   "texts"};
  return R"({"name": )" + json(option.name) + R"(, "type": )" +
         json(types[static_cast<int>(option.type)]) + R"(, "numbers": )" + json(option.numbers) +
         R"(, "text": )" + json(option.text) + R"(, "choices": )" + json(option.choices) +
         R"(, "conditions": )" + json(option.conditions) + R"(, "alternative": )" +
         json(option.alternative) + "}";
}

} // namespace

std::string optionsAsJson(engine::Task task)
{
  return json(optionsOf(task));
}

} // namespace spline::c
