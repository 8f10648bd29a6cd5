#include "EncodingDetection.h"

#include <algorithm>

namespace spline::text
{
namespace
{

constexpr auto npos = std::string_view::npos;

bool isNonAscii(char c)
{
  return static_cast<unsigned char>(c) > 127;
}

/// Returns the length of the multi-byte UTF-8 character at the start of `bytes`, or zero if it is
/// invalid.
std::size_t sequenceLength(std::string_view bytes)
{
  const auto lead = static_cast<unsigned char>(bytes[0]);
  const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || bytes.size() < length)
  {
    return 0;
  }
  char32_t code = lead & (0x7FU >> length);
  for (std::size_t i = 1; i < length; ++i)
  {
    const auto next = static_cast<unsigned char>(bytes[i]);
    if ((next & 0xC0U) != 0x80U)
    {
      return 0;
    }
    code = code << 6U | (next & 0x3FU);
  }
  constexpr char32_t lowest[] = {0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code < 0xE000;
  return code >= lowest[length - 2] && code <= 0x10FFFF && !surrogate ? length : 0;
}

bool isAmong(char c, std::string_view characters)
{
  return characters.find(c) != npos;
}

bool isAsciiLetter(char c)
{
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool isLetter(char c)
{
  const bool accented = static_cast<unsigned char>(c) >= 0xC0 && !isAmong(c, "\xD7\xF7");
  return isAsciiLetter(c) || accented || isAmong(c, "\x8C\x9C");
}

/// Whether a word is plausible in Windows-1252. Text in another alphabet, such as Cyrillic, decodes
/// to words that consist of accented letters.
bool isWesternWord(std::string_view word)
{
  constexpr std::string_view wordsOfOneLetter = "\xC5\xD8\xE0\xE8\xE9\xF8"; // Å Ø à è é ø
  // The byte 0x9C is the French œ here, but the Polish ś in Windows-1250. An œ is followed by an
  // unaccented letter, and an ś often is not.
  if (const std::size_t oe = word.find('\x9C');
      oe != npos && (oe + 1 == word.size() || isNonAscii(word[oe + 1])))
  {
    return false;
  }
  const auto accented =
      static_cast<std::size_t>(std::count_if(word.begin(), word.end(), isNonAscii));
  return word.size() == 1 ? accented == 0 || isAmong(word[0], wordsOfOneLetter)
                          : accented < word.size() && 2 * accented <= word.size() + 1;
}

bool isWesternSymbol(std::string_view bytes, std::size_t at)
{
  constexpr std::string_view withinWords = "\x92\x96\x97\xA0\xB0\xB4\xB5\xB7\xD7"; // ’–— °´µ·×
  constexpr std::string_view besideWords =
      "\x80\x84\x85\x89\x91\x93\x94\x95\x99"                      // €„…‰‘“”•™
      "\xA1\xA3\xA7\xA9\xAA\xAB\xAE\xB1\xB2\xB3\xBA\xBB\xBD\xBF"; // ¡£§©ª«®±²³º»½¿
  const bool within =
      at > 0 && at + 1 < bytes.size() && isLetter(bytes[at - 1]) && isLetter(bytes[at + 1]);
  return isAmong(bytes[at], withinWords) || (!within && isAmong(bytes[at], besideWords));
}

} // namespace

std::size_t findInvalidUtf8Byte(std::string_view bytes, std::size_t from)
{
  while (from < bytes.size())
  {
    const std::size_t length = isNonAscii(bytes[from]) ? sequenceLength(bytes.substr(from)) : 1;
    if (length == 0)
    {
      return from;
    }
    from += length;
  }
  return npos;
}

bool isMostlyUtf8(std::string_view bytes)
{
  std::size_t characters = 0;
  std::size_t invalidBytes = 0;
  bool anyValidLine = false;
  for (std::size_t start = 0; start < bytes.size(); ++start)
  {
    const std::size_t end = std::min(bytes.find_first_of("\r\n", start), bytes.size());
    const auto before = std::pair(characters, invalidBytes);
    while (start < end)
    {
      const std::size_t length = isNonAscii(bytes[start]) ? sequenceLength(bytes.substr(start)) : 1;
      characters += length > 1 ? 1 : 0;
      invalidBytes += length == 0 ? 1 : 0;
      start += std::max<std::size_t>(length, 1);
    }
    anyValidLine = anyValidLine || (characters > before.first && invalidBytes == before.second);
  }
  return anyValidLine || characters >= invalidBytes;
}

std::size_t findNonWesternText(std::string_view bytes)
{
  // Double-byte encodings, as for Chinese or Japanese, decode to long runs of non-ASCII characters.
  constexpr std::size_t maxRunLength = 2;
  const auto* run =
      std::search_n(bytes.data(), bytes.data() + bytes.size(), maxRunLength + 1, true,
                    [](char c, bool high) { return isNonAscii(c) == high && c != '\xA0'; });
  const auto end = static_cast<std::size_t>(run - bytes.data());
  for (std::size_t at = 0; at < end;)
  {
    const std::string_view rest = bytes.substr(at);
    const std::string_view word =
        rest.substr(0, std::find_if_not(rest.begin(), rest.end(), isLetter) - rest.begin());
    if (word.empty() ? isNonAscii(rest[0]) && !isWesternSymbol(bytes, at) : !isWesternWord(word))
    {
      return at;
    }
    at += std::max<std::size_t>(word.size(), 1);
  }
  return end < bytes.size() ? end : npos;
}

} // namespace spline::text
