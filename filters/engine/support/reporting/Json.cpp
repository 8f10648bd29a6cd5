#include "Json.h"

#include "engine/support/text/Digits.h"

namespace spline::engine
{

std::string toJson(const std::string& text)
{
  std::string json = "\"";
  for (const char c : text)
  {
    if (const auto code = static_cast<unsigned char>(c); code < ' ' || c == '"' || c == '\\')
    {
      const char* const digits = "0123456789abcdef";
      json += {'\\', 'u', '0', '0', digits[code / 16], digits[code % 16]};
    }
    else
    {
      json += c;
    }
  }
  return json + '"';
}

std::string toJson(double number)
{
  return text::shortestText(number);
}

std::string toJson(const Message& message)
{
  return toJsonList(message.parts(),
                    [](const Message::Part& part)
                    {
                      return part.isOption ? toJsonObject({{"option", toJson(part.text)},
                                                           {"value", toJson(part.value)}})
                                           : toJson(part.text);
                    });
}

std::string toJson(const Warning& warning)
{
  return toJsonObject({{"kind", toJson(std::string(nameOf(warning.kind)))},
                       {"parts", toJson(warning.message)},
                       {"mild", isMild(warning.kind) ? "true" : "false"}});
}

std::string toJsonObject(std::initializer_list<std::pair<const char*, std::string>> members)
{
  std::string json;
  for (const auto& [name, value] : members)
  {
    json.append(json.empty() ? "\"" : ", \"").append(name).append("\": ").append(value);
  }
  return "{" + json + "}";
}

} // namespace spline::engine
