#pragma once

#include "Vectors.h"
#include "engine/support/text/Format.h"

#include <string_view>

// Splits delimited text into records and fields, without interpreting their values.
namespace spline::text
{

/// The start of a line in a text, as a byte offset and a line number.
struct Position
{
  std::size_t offset = 0;
  std::size_t line = 1;
};

/// The text of a cell, without its outer quotes.
struct Field
{
  std::string_view text;
  bool quoted = false;
  /// Whether this field is the second or a later component of a bracketed vector.
  bool continuesVector = false;

  /// Returns the text with doubled quotes made single and any formula escape removed (see
  /// FormulaEscape.h).
  std::string value() const;
};

/// A row of cells, or a comment.
struct Record
{
  Position start;
  /// The record's first line. For a comment, the comment prefix is removed.
  std::string_view text;
  bool comment = false;
  std::vector<Field> fields;

  /// Returns the number of fields, not counting trailing empty ones.
  std::size_t usedFields() const;
};

/// Thrown for a quote that is never closed. It has its own type because a wrongly guessed delimiter
/// can cause it too, so dialect detection catches it.
struct UnclosedQuote : ReadError
{
  using ReadError::ReadError;
};

/// The rules for splitting a line into fields.
struct Dialect
{
  /// A space stands for any run of spaces and tabs.
  char delimiter = ',';
  /// Whether an unquoted vector such as (1 2 3) is split into one field per component.
  bool vectors = false;
};

/// A CSV tokenizer that splits text into records. A quoted field may span several lines. The
/// records refer to the text, which must outlive them.
class RecordReader
{
public:
  RecordReader(std::string_view text, Position start, Dialect dialect,
               const std::vector<std::string>& commentPrefixes)
      : text_(text), at_(start), delimiter_(dialect.delimiter), vectors_(dialect.vectors),
        commentPrefixes_(commentPrefixes)
  {
  }

  /// Reads the next record, skipping rows whose cells are all empty. Returns false at the end.
  bool next(Record& record);

  /// Consumes one line and returns it unparsed.
  std::string_view takeLine();

  bool done() const { return at_.offset >= text_.size(); }
  Position position() const { return at_; }
  void moveTo(Position position) { at_ = position; }

private:
  std::size_t endOfLine(std::size_t from) const;
  void finishLine(std::size_t end);
  bool readComment(std::string_view line, Record& record) const;
  void readFields(std::size_t lineEnd, Record& record);
  bool readVector(std::size_t& i, std::size_t lineEnd, Record& record);
  std::size_t closingQuote(std::size_t opening);
  bool isPadding(char c) const { return c == ' ' || (c == '\t' && delimiter_ != '\t'); }
  bool separates(char c) const { return c == delimiter_ || (delimiter_ == ' ' && c == '\t'); }

  std::string_view text_;
  Position at_;
  char delimiter_;
  bool vectors_;
  BracketedVector vector_;
  const std::vector<std::string>& commentPrefixes_;
};

/// Splits one line into cells, even if it starts like a comment. Returns no cells if a quote is not
/// closed.
std::vector<std::string> splitLine(std::string_view line, Dialect dialect);

} // namespace spline::text
