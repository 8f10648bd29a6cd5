#pragma once

#include <spline/Error.h>

#include <cstddef>
#include <string>
#include <vector>

/// Reads and writes delimited text, such as CSV. readTable() in Table.h and writeTable() in
/// Writing.h are the entry points.
namespace spline::text
{

// ParaView state files store the numeric values of these enumerators, so add new ones at the end.
enum class Delimiter
{
  Automatic,
  Comma,
  Semicolon,
  Tab,
  Spaces,
  VerticalBar
};
enum class DecimalMark
{
  Automatic,
  Point,
  Comma
};
enum class Presence
{
  Automatic,
  Present,
  Absent
};

/// The user's settings for reading a file. Whatever is Automatic is detected from the text.
struct Format
{
  /// An encoding name that iconv accepts, or empty to detect the encoding.
  std::string encoding;
  Delimiter delimiter = Delimiter::Automatic;
  DecimalMark decimalMark = DecimalMark::Automatic;
  std::size_t skipLines = 0;
  Presence header = Presence::Automatic;
  Presence unitsRow = Presence::Automatic;
  std::vector<std::string> commentPrefixes{"#", "%", "//"};
  std::vector<std::string> textColumns;
};

/// The formatting of a file that was read, kept so that the output can be written the same way.
struct Style
{
  enum class Header
  {
    None,
    Plain,
    Comment
  };

  char delimiter = ',';
  bool decimalCommas = false;
  Header header = Header::Plain;
};

constexpr std::size_t maximumLineLength = std::size_t{4} << 20;
constexpr std::size_t maximumColumns = 20'000;

/// An error in a file's content. The message is a clause that follows "Cannot read FILE: ".
class ReadError : public Error
{
public:
  using Error::Error;
  ReadError(std::size_t line, const Message& cause)
      : Error("line " + std::to_string(line) + " " + cause)
  {
  }
};

} // namespace spline::text
