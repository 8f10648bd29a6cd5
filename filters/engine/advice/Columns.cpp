#include "Columns.h"

#include "engine/support/text/Words.h"
#include "engine/values/columns/AxisNames.h"
#include "engine/values/units/Units.h"

namespace spline::engine
{
namespace
{

/// In a shorter table, equal steps may well be coordinates that somebody typed.
constexpr Id minRowsForEvenSteps = 20;
/// Only this many rows are read, so that a large table costs no more than a small one.
constexpr std::size_t maxRowsToRead = 1000;
/// Steps are equal if they differ by less than this fraction, which allows for rounded times.
constexpr double evenStepTolerance = 1e-3;

/// Returns whether a column increases in equal steps, as a time or a row number does.
bool risesEvenly(const Array& column)
{
  const auto rows = static_cast<Id>(std::min<std::size_t>(column.tuples, maxRowsToRead));
  if (rows < minRowsForEvenSteps || column.isText())
  {
    return false;
  }
  const double step = column.numberAt(1) - column.numberAt(0);
  for (Id row = 2; row < rows; ++row)
  {
    if (!(std::abs(column.numberAt(row) - column.numberAt(row - 1) - step) <
          evenStepTolerance * step))
    {
      return false;
    }
  }
  return true;
}

/// Returns a later column whose name differs from this column's only by a number, as x2 does from
/// x1, or null. `column` must be an element of the table.
const Array* findNumberedSibling(const FieldData& table, const Array& column)
{
  const auto stemOf = [](const Array& array)
  {
    std::vector<std::string> words = text::wordsOf(array.name);
    words.erase(std::remove_if(words.begin(), words.end(),
                               [](const std::string& word) { return text::isDigit(word[0]); }),
                words.end());
    return words;
  };
  const Array* end = table.arrays().data() + table.arrays().size();
  const std::vector<std::string> stem = stemOf(column);
  const Array* sibling = std::find_if(&column + 1, end,
                                      [&](const Array& other) {
                                        return !other.isText() && stemOf(other) == stem &&
                                               !holdsAnotherQuantity(other);
                                      });
  return sibling != end ? sibling : nullptr;
}

} // namespace

std::optional<Warning> checkCartesianColumns(const FieldData& table, const CoordinateColumns& found,
                                             const ColumnChoice& choice)
{
  const std::vector<const Array*>& columns = found.columns;
  const auto any = [&](bool (*test)(const std::string&))
  {
    return std::any_of(columns.begin(), columns.end(),
                       [&](const Array* column) { return test(column->name); });
  };
  const std::string names = listOf(columns, "'");
  if (choice.coordinates == Coordinates::Automatic && any(namesLongitude) && any(namesLatitude) &&
      std::none_of(columns.begin(), columns.begin() + std::min<std::size_t>(columns.size(), 2),
                   [](const Array* column) { return dimensionOf(*column) == Dimension::Length; }))
  {
    return Warning{
        WarningKind::Degrees,
        "The columns " + names +
            marked(
                " are used as plain x and y, so lengths are in degrees and the shape is stretched. "
                "For metres, set {Coordinates=Geographic}, with the longitude as x.")};
  }
  if (found.chosenBy == ChosenBy::Elimination
          ? any([](const std::string& name) { return !suitsAnAxis(name); })
          : found.chosenBy == ChosenBy::Names && any(namesAnotherQuantity))
  {
    return Warning{
        WarningKind::GuessedColumns,
        "Took " + names +
            marked(" for the coordinates by a bare guess, though coordinates do not have such "
                   "names. Set {XColumn}, {YColumn} and {ZColumn} to Cartesian positions, "
                   "or use {Spline Interpolate Table} for y(x).")};
  }
  if (found.chosenBy == ChosenBy::Elimination && columns.size() == 3 &&
      isUnnamed(columns[0]->name) && risesEvenly(*columns[0]) && !risesEvenly(*columns[1]) &&
      !risesEvenly(*columns[2]))
  {
    return Warning{
        WarningKind::GuessedColumns,
        marked(
            "Took the first column for x, though it rises in equal steps as a time or a row number "
            "does. If it is one, set {XColumn=1} and {YColumn=2}; if not, set {XColumn=0}.")};
  }
  if (found.chosenBy == ChosenBy::Names && columns.size() > 1 &&
      text::hasWord(columns[0]->name, "x") && findNumberedSibling(table, *columns[1]) != nullptr)
  {
    if (const Array* sibling = findNumberedSibling(table, *columns[0]))
    {
      return Warning{WarningKind::GuessedColumns,
                     "Took " + names + ", and the table has more positions, as from '" +
                         sibling->name + marked("' on. Set {XColumn} to the one that you mean.")};
    }
  }
  return std::nullopt;
}

} // namespace spline::engine
