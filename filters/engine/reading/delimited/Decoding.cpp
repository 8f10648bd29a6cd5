#include "Decoding.h"

#include "Conversion.h"
#include "EncodingDetection.h"
#include "engine/support/text/Format.h"

#include <algorithm>
#include <string_view>

namespace spline::text
{
namespace
{

using namespace std::string_view_literals;

constexpr const char* windows1252 = "WINDOWS-1252";

bool startsWith(std::string_view text, std::string_view start)
{
  return text.substr(0, start.size()) == start;
}

std::size_t lineAtEndOf(std::string_view text)
{
  return 1 + static_cast<std::size_t>(std::max(std::count(text.begin(), text.end(), '\n'),
                                               std::count(text.begin(), text.end(), '\r')));
}

/// Returns the encoding shown by a byte-order mark or by the zero bytes of UTF-16, or "" if there
/// is no such sign.
std::string encodingFromSignature(std::string_view bytes)
{
  constexpr std::pair<std::string_view, const char*> marks[] = {{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                                {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                                {"\xFF\xFE", "UTF-16LE"},
                                                                {"\xFE\xFF", "UTF-16BE"},
                                                                {"\xEF\xBB\xBF", "UTF-8"}};
  for (const auto& [mark, name] : marks)
  {
    if (startsWith(bytes, mark))
    {
      return name;
    }
  }
  // In UTF-16, every other byte of digits and Latin letters is zero.
  const std::string_view head = bytes.substr(0, 1024);
  std::size_t zeros[2] = {};
  for (std::size_t i = 0; i < head.size(); ++i)
  {
    zeros[i % 2] += head[i] == '\0' ? 1 : 0;
  }
  if (4 * std::max(zeros[0], zeros[1]) > head.size() &&
      16 * std::min(zeros[0], zeros[1]) < head.size())
  {
    return zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE";
  }
  return "";
}

void requireNoZeroBytes(std::string_view text)
{
  if (const std::size_t zero = text.find('\0'); zero != std::string_view::npos)
  {
    throw ReadError(lineAtEndOf(text.substr(0, zero)),
                    marked("holds a zero byte, so this is no text file. Export the data as CSV, or "
                           "set {Encoding}."));
  }
}

void convertAll(std::string& bytes, const std::string& encoding)
{
  std::string text;
  const Converted converted = convert(bytes, encoding, text);
  if (converted == Converted::UnknownEncoding)
  {
    throw ReadError("the encoding '" + encoding +
                    marked("' is not known. Set {Encoding} to a name such as UTF-8, UTF-16LE or "
                           "WINDOWS-1250, or clear it."));
  }
  if (converted == Converted::Partial)
  {
    throw ReadError(lineAtEndOf(text),
                    "is not valid " + encoding +
                        marked(" text. Set {Encoding}, or save the file as UTF-8."));
  }
  bytes = std::move(text);
}

/// Reads each byte that is invalid in UTF-8 as Windows-1252, because such bytes usually come from
/// text that was pasted or appended on Windows.
void replaceInvalidBytes(std::string& bytes)
{
  std::string replacements[128];
  std::string text;
  std::size_t done = 0;
  for (std::size_t at = findInvalidUtf8Byte(bytes); at != std::string::npos;
       at = findInvalidUtf8Byte(bytes, done))
  {
    std::string invalid(1, bytes[at]);
    std::string& replacement = replacements[static_cast<unsigned char>(bytes[at]) - 128];
    if (replacement.empty() && convert(invalid, windows1252, replacement) != Converted::All)
    {
      replacement = "\xEF\xBF\xBD";
    }
    text.append(bytes, done, at - done).append(replacement);
    done = at + 1;
  }
  bytes = std::move(text.append(bytes, done));
}

std::string decodeByGuess(std::string& bytes, std::vector<Message>& warnings)
{
  requireNoZeroBytes(bytes);
  const auto lineAt = [&](std::size_t offset)
  { return "line " + std::to_string(lineAtEndOf(std::string_view(bytes).substr(0, offset))); };
  const std::size_t invalid = findInvalidUtf8Byte(bytes);
  if (invalid == std::string::npos)
  {
    return "UTF-8";
  }
  if (isMostlyUtf8(bytes))
  {
    warnings.push_back(
        lineAt(invalid) +
        marked(" has a byte that is not UTF-8, as the rest seems to be. Such bytes are read as "
               "Windows-1252. That is a guess: if names or text look wrong, set {Encoding}."));
    replaceInvalidBytes(bytes);
    return "UTF-8";
  }
  if (const std::size_t odd = findNonWesternText(bytes); odd != std::string::npos)
  {
    warnings.push_back(lineAt(odd) +
                       marked(" does not look like Windows-1252, which is only a guess at the "
                              "encoding. If names or text look wrong, set {Encoding}, such as to "
                              "WINDOWS-1250, WINDOWS-1251, GBK, BIG5, CP932 or CP949."));
  }
  convertAll(bytes, windows1252);
  return windows1252;
}

void requireNoWorkbook(std::string_view bytes)
{
  const auto holds = [bytes](const char* part)
  { return bytes.find(part) != std::string_view::npos; };
  if (startsWith(bytes, "\xD0\xCF\x11\xE0") ||
      (startsWith(bytes, "PK\x03\x04") &&
       (holds("xl/workbook") || holds("opendocument.spreadsheet"))))
  {
    throw ReadError("it is a workbook, not text. Open it in a spreadsheet, and save it as CSV.");
  }
}

} // namespace

std::string decode(std::string& bytes, const std::string& encoding, std::vector<Message>& warnings)
{
  requireNoWorkbook(bytes);
  std::string used = encoding.empty() ? encodingFromSignature(bytes) : encoding;
  if (used.empty())
  {
    used = decodeByGuess(bytes, warnings);
  }
  else
  {
    convertAll(bytes, used);
    requireNoZeroBytes(bytes);
  }
  std::size_t marks = 0;
  while (startsWith(std::string_view(bytes).substr(marks), "\xEF\xBB\xBF"))
  {
    marks += 3;
  }
  bytes.erase(0, marks);
  // DOS programs end a file with Ctrl-Z.
  bytes.erase(bytes.find_last_not_of('\x1A') + 1);
  return used;
}

} // namespace spline::text
