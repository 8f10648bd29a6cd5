#pragma once

#include "Warning.h"

// A minimal JSON writer for the values that the C interface passes to its callers.
namespace spline::engine
{

/// Returns a quoted JSON string. Bytes that are not valid UTF-8 are passed through unchanged.
std::string toJson(const std::string& text);
std::string toJson(double number);
/// Returns a JSON list of the message's parts. Plain text is a string, and a reference to an option
/// is an object with the members "option" and "value".
std::string toJson(const Message& message);
std::string toJson(const Warning& warning);

/// Returns a JSON list, in which write(item) is the JSON of each item.
template <class List, class Write>
std::string toJsonList(const List& items, const Write& write)
{
  std::string json;
  for (const auto& item : items)
  {
    json += (json.empty() ? "" : ", ") + write(item);
  }
  return "[" + json + "]";
}

template <class T>
std::string toJson(const std::vector<T>& items)
{
  return toJsonList(items, [](const T& item) { return toJson(item); });
}

/// Returns a JSON object. Each member is a pair of a name and a value that is already JSON.
std::string toJsonObject(std::initializer_list<std::pair<const char*, std::string>> members);

} // namespace spline::engine
