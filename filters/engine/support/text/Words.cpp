#include "Words.h"

#include "Cell.h"

#include <algorithm>

namespace spline::text
{
namespace
{

bool isUpper(char c)
{
  return c >= 'A' && c <= 'Z';
}

bool isLower(char c)
{
  return c >= 'a' && c <= 'z';
}

bool startsWord(std::string_view name, std::size_t i)
{
  const char before = i > 0 ? name[i - 1] : ' ';
  if (isDigit(name[i]))
  {
    return !isDigit(before);
  }
  const bool lowerFollows = i + 1 < name.size() && isLower(name[i + 1]);
  return !isLetter(before) || (isUpper(name[i]) && (isLower(before) || lowerFollows));
}

} // namespace

std::string lowerCase(std::string_view text)
{
  std::string lower(text);
  std::transform(lower.begin(), lower.end(), lower.begin(),
                 [](char c) { return isUpper(c) ? static_cast<char>(c - 'A' + 'a') : c; });
  return lower;
}

bool isOneOf(std::string_view word, std::string_view list)
{
  for (std::size_t at = 0; at < list.size();)
  {
    const std::size_t end = std::min(list.find(' ', at), list.size());
    if (list.substr(at, end - at) == word)
    {
      return true;
    }
    at = end + 1;
  }
  return false;
}

std::vector<std::string> wordsOf(std::string_view name)
{
  std::vector<std::string> words;
  const std::string lower = lowerCase(name);
  for (std::size_t i = 0; i < name.size(); ++i)
  {
    if (name[i] == '(' || name[i] == '[')
    {
      i = std::min(name.find_first_of(")]", i), name.size());
    }
    else if (isLetter(name[i]) || isDigit(name[i]))
    {
      (startsWord(name, i) ? words.emplace_back() : words.back()) += lower[i];
    }
  }
  return words;
}

bool hasWord(std::string_view name, std::string_view list)
{
  const std::vector<std::string> words = wordsOf(name);
  return std::any_of(words.begin(), words.end(),
                     [list](const std::string& word) { return isOneOf(word, list); });
}

std::optional<std::size_t> findColumn(const std::vector<ColumnNames>& columns,
                                      const std::string& typed)
{
  const std::string lower = lowerCase(typed);
  for (const int looseness : {0, 1, 2, 3})
  {
    const auto matches = [&](std::string_view name)
    {
      name = looseness == 3 ? trim(name.substr(0, name.find_first_of("(["))) : name;
      return looseness < 2 ? name == typed : lowerCase(name) == lower;
    };
    const auto fits = [&](const ColumnNames& column)
    {
      return matches(column.name) ||
             (looseness > 0 && std::any_of(column.aliases.begin(), column.aliases.end(), matches));
    };
    if (const auto first = std::find_if(columns.begin(), columns.end(), fits);
        first != columns.end())
    {
      const bool alone = looseness == 0 || std::none_of(first + 1, columns.end(), fits);
      return alone ? std::optional<std::size_t>(first - columns.begin()) : std::nullopt;
    }
  }
  const Cell number = parseCell(typed);
  return number.isInteger() && number.bits < columns.size()
             ? std::optional<std::size_t>(number.bits)
             : std::nullopt;
}

} // namespace spline::text
