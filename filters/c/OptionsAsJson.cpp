#include "OptionsAsJson.h"

#include "engine/support/reporting/Json.h"

namespace spline::c
{
namespace
{

using namespace engine;

std::string conditionAsJson(const Condition& condition)
{
  return toJsonObject({{"option", toJson(condition.option)},
                       {"values", toJson(condition.values)},
                       {"inverse", condition.inverse ? "true" : "false"},
                       {"implied", condition.implied ? toJson(*condition.implied) : "null"}});
}

std::string optionAsJson(const Option& option)
{
  const std::string types[] = {"choice", "switch", "integer", "number",
                               "length", "text",   "texts",   "numbers"};
  return toJsonObject({{"name", toJson(option.name)},
                       {"type", toJson(types[static_cast<int>(option.type)])},
                       {"numbers", toJson(option.numbers)},
                       {"text", toJson(option.text)},
                       {"choices", toJson(option.choices)},
                       {"conditions", toJsonList(option.conditions, conditionAsJson)},
                       {"alternative", toJsonList(option.alternative, conditionAsJson)}});
}

} // namespace

std::string optionsAsJson(Task task)
{
  return toJsonList(optionsOf(task), optionAsJson);
}

} // namespace spline::c
