#ifdef _WIN32
#include "Conversion.h"

#include <windows.h>

#include <algorithm>
#include <charconv>
#include <string_view>

namespace spline::text
{
namespace
{

// Windows defines these code page numbers for UTF-16 and UTF-32, but MultiByteToWideChar() does not
// convert them.
constexpr UINT utf16Little = 1200, utf16Big = 1201, utf32Little = 12000, utf32Big = 12001;
constexpr std::size_t maxLineLength = 1 << 28;

/// Returns the Windows code page for an iconv encoding name, or zero if the name is unknown.
UINT codePageOf(const std::string& encoding, std::string_view bytes)
{
  std::string name;
  for (const char letter : encoding)
  {
    if (letter != '-' && letter != '_')
    {
      name += letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
  }
  const bool big =
      bytes.substr(0, 2) == "\xFE\xFF" || bytes.substr(0, 4) == std::string("\0\0\xFE\xFF", 4);
  const std::pair<const char*, UINT> named[] = {{"UTF8", CP_UTF8},
                                                {"UTF16LE", utf16Little},
                                                {"UTF16BE", utf16Big},
                                                {"UTF32LE", utf32Little},
                                                {"UTF32BE", utf32Big},
                                                {"UTF16", big ? utf16Big : utf16Little},
                                                {"UTF32", big ? utf32Big : utf32Little},
                                                {"LATIN1", 28591},
                                                {"LATIN2", 28592},
                                                {"LATIN9", 28605},
                                                {"KOI8R", 20866},
                                                {"KOI8U", 21866},
                                                {"GBK", 936},
                                                {"GB2312", 936},
                                                {"GB18030", 54936},
                                                {"BIG5", 950},
                                                {"SHIFTJIS", 932},
                                                {"SJIS", 932},
                                                {"EUCJP", 20932},
                                                {"EUCKR", 949},
                                                {"MACINTOSH", 10000}};
  for (const auto& [known, page] : named)
  {
    if (name == known)
    {
      return page;
    }
  }
  const std::pair<std::string_view, UINT> numbered[] = {
      {"WINDOWS", 0}, {"CP", 0}, {"IBM", 0}, {"ISO8859", 28590}};
  for (const auto& [prefix, first] : numbered)
  {
    UINT number = 0;
    const char* end = name.data() + name.size();
    if (name.rfind(prefix, 0) == 0 &&
        std::from_chars(name.data() + prefix.size(), end, number).ptr == end)
    {
      return IsValidCodePage(first + number) ? first + number : 0;
    }
  }
  return 0;
}

/// Calls `visit` on each line. Stops and returns false if `visit` fails or a line is too long.
template <class View, class Visit>
bool forEachLine(View rest, const Visit& visit)
{
  while (!rest.empty())
  {
    const auto end = std::find_if(rest.begin(), rest.end(),
                                  [](auto unit) { return unit == '\n' || unit == '\r'; });
    const View line = rest.substr(0, static_cast<std::size_t>(end - rest.begin()) + 1);
    if (line.size() > maxLineLength || !visit(line.data(), static_cast<int>(line.size())))
    {
      return false;
    }
    rest.remove_prefix(line.size());
  }
  return true;
}

bool widenUnicode(std::string_view bytes, std::size_t width, bool big, std::wstring& wide)
{
  for (; bytes.size() >= width; bytes.remove_prefix(width))
  {
    char32_t unit = 0;
    for (std::size_t i = 0; i < width; ++i)
    {
      unit = unit << 8 | static_cast<unsigned char>(bytes[big ? i : width - 1 - i]);
    }
    if (unit > 0x10FFFF)
    {
      return false;
    }
    if (unit > 0xFFFF)
    {
      wide += static_cast<wchar_t>(0xD800 + ((unit - 0x10000) >> 10));
      unit = 0xDC00 + (unit & 0x3FF);
    }
    wide += static_cast<wchar_t>(unit);
  }
  return bytes.empty();
}

bool widenCodePage(std::string_view bytes, UINT page, std::wstring& wide)
{
  // Windows maps the undefined bytes of code pages 1250 to 1258 to control characters instead of
  // failing, so they are detected here.
  const auto isUndefined = [&](wchar_t unit)
  { return page / 10 == 125 && unit >= 0x80 && unit < 0xA0; };
  std::wstring line;
  return forEachLine(bytes,
                     [&](const char* start, int size)
                     {
                       line.resize(static_cast<std::size_t>(size));
                       line.resize(static_cast<std::size_t>(MultiByteToWideChar(
                           page, MB_ERR_INVALID_CHARS, start, size, line.data(), size)));
                       const bool valid =
                           !line.empty() && std::none_of(line.begin(), line.end(), isUndefined);
                       wide.append(line, 0, valid ? line.size() : 0);
                       return valid;
                     });
}

bool narrow(std::wstring_view wide, std::string& text)
{
  return forEachLine(wide,
                     [&](const wchar_t* start, int size)
                     {
                       const std::size_t before = text.size();
                       text.resize(before + 3 * static_cast<std::size_t>(size));
                       const int written =
                           WideCharToMultiByte(CP_UTF8, WC_ERR_INVALID_CHARS, start, size,
                                               &text[before], 3 * size, nullptr, nullptr);
                       text.resize(before + static_cast<std::size_t>(written));
                       return written > 0;
                     });
}

} // namespace

Converted convert(std::string& bytes, const std::string& encoding, std::string& text)
{
  const UINT page = codePageOf(encoding, bytes);
  if (page == 0)
  {
    return Converted::UnknownEncoding;
  }
  const bool is16 = page == utf16Little || page == utf16Big;
  const bool is32 = page == utf32Little || page == utf32Big;
  std::wstring wide;
  const bool whole =
      is16 || is32 ? widenUnicode(bytes, is16 ? 2 : 4, page == utf16Big || page == utf32Big, wide)
                   : widenCodePage(bytes, page, wide);
  text.clear();
  return narrow(wide, text) && whole ? Converted::All : Converted::Partial;
}

} // namespace spline::text
#endif
