#include <spline/Message.h>

#include <algorithm>
#include <string_view>

namespace spline
{

Message Message::option(std::string name, std::string value)
{
  Message message;
  message.parts_.push_back({std::move(name), true, std::move(value)});
  return message;
}

std::string Message::text() const
{
  std::string text;
  for (const Part& part : parts_)
  {
    text += part.text;
    if (!part.value.empty())
    {
      const bool isNumber = part.value.find_first_not_of("-0123456789.") == std::string::npos;
      text += isNumber ? " to " + part.value : " to \"" + part.value + '"';
    }
  }
  return text;
}

Message marked(const char* literal)
{
  Message message;
  std::string_view rest = literal;
  const auto takeUntil = [&rest](std::size_t end)
  {
    std::string taken(rest.substr(0, end));
    rest.remove_prefix(std::min(taken.size() + 1, rest.size()));
    return taken;
  };
  while (!rest.empty())
  {
    message = message + takeUntil(rest.find('{'));
    if (!rest.empty())
    {
      const bool hasValue = rest.find('=') < rest.find('}');
      const std::string name = takeUntil(rest.find_first_of("=}"));
      message = message + Message::option(name, hasValue ? takeUntil(rest.find('}')) : "");
    }
  }
  return message;
}

} // namespace spline
