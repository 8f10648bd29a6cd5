#include "NumericColumn.h"

#include "engine/support/text/Cell.h"
#include "engine/values/times/TimeParser.h"
#include "engine/values/units/Units.h"

#include <spline/Error.h>

#include <cmath>
#include <limits>

namespace spline::engine
{
namespace
{

/// A double has 53 bits, so it holds any 64-bit integer exactly that is a multiple of this, 2^11.
constexpr int fineRange = 2048;

bool isTime(const std::string& content)
{
  return parseTime(content, DateOrder::DayFirst) || parseTime(content, DateOrder::MonthFirst);
}

/// Parses minutes and seconds, such as 7:30, into seconds. parseTime() would read hours and
/// minutes.
text::Cell parseMinutesAndSeconds(std::string_view content)
{
  const std::size_t colon = std::min(content.find(':'), content.size());
  const text::Cell minutes = text::parseCell(content.substr(0, colon));
  const text::Cell seconds = text::parseCell(content.substr(std::min(colon + 1, content.size())));
  return minutes.isNumber() && seconds.isNumber()
             ? text::Cell{text::Cell::Kind::Real,
                          60 * minutes.real + std::copysign(seconds.real, minutes.real)}
             : text::parseCell(content);
}

DateOrder requireDateOrder(const Array& array, int component, DateOrder given)
{
  const DateOrder order = given != DateOrder::Automatic ? given : findDateOrder(array, component);
  if (order == DateOrder::Automatic)
  {
    throw Error("The dates in '" + array.name +
                marked("' could have the day or the month first. Set {DateOrder=Day First} or "
                       "\"Month First\"."));
  }
  return order;
}

/// Returns whether a column holds serial numbers that only look like dates. 1001-02 and 1001-002
/// are valid in ISO 8601, but not if the column has no other form of date and some cells are
/// invalid.
bool holdsSerialNumbers(const Array& array)
{
  bool anyInvalid = false;
  for (Id row = 0; row < static_cast<Id>(array.tuples); ++row)
  {
    const std::string content(text::trim(array.textAt(row)));
    if (text::parseCell(content).kind == text::Cell::Kind::Missing)
    {
      continue;
    }
    const bool valid = isTime(content);
    if (valid && (content.size() > 8 || content.find('-') != 4))
    {
      return false;
    }
    anyInvalid = anyInvalid || !valid;
  }
  return anyInvalid;
}

} // namespace

Content contentOf(const Array& array)
{
  if (!array.isText())
  {
    return Content::Numbers;
  }
  int numbers = 0;
  int times = 0;
  int filled = 0;
  for (Id row = 0; row < static_cast<Id>(array.tuples) && filled < 200; ++row)
  {
    const std::string& content = array.textAt(row);
    const text::Cell cell = text::parseCell(content);
    filled += cell.kind != text::Cell::Kind::Missing ? 1 : 0;
    numbers += cell.isNumber() ? 1 : 0;
    times += cell.kind == text::Cell::Kind::Text && isTime(content) ? 1 : 0;
  }
  if (2 * numbers > filled)
  {
    return Content::Numbers;
  }
  return 2 * times > filled && !holdsSerialNumbers(array) ? Content::Times : Content::Text;
}

NumericColumn::NumericColumn(const Array& array, int component, DateOrder order)
    : present_(true), fine_(array.type == Type::Double && array.components == 1
                                ? array
                                : allocated({"", Type::Double, 1, array.tuples}))
{
  if (array.isText())
  {
    dateOrder_ = requireDateOrder(array, component, order);
    parse(array, component);
    return;
  }
  if (fine_.memory == array.memory)
  {
    return;
  }
  array.visit(
      [&](const auto* values)
      {
        using T = std::decay_t<decltype(*values)>;
        for (Id row = 0; row < static_cast<Id>(array.tuples); ++row)
        {
          const T value = values[row * array.components + component];
          if constexpr (std::is_integral_v<T> && sizeof(T) == 8)
          {
            if (std::abs(static_cast<double>(value)) >= text::exactIntegerLimit)
            {
              setInteger(row, value);
              continue;
            }
          }
          setParts(row, 0, static_cast<double>(value));
        }
      });
}

void NumericColumn::setParts(Id row, double coarse, double fine)
{
  fine_.values<double>()[row] = fine;
  if (coarse != 0)
  {
    coarse_.resize(fine_.tuples, 0.0);
    coarse_[row] = coarse;
  }
}

template <class Integer>
void NumericColumn::setInteger(Id row, Integer value)
{
  const bool needsTopBit = value > static_cast<Integer>(std::numeric_limits<std::int64_t>::max());
  kind_ = std::max(kind_, needsTopBit ? Kind::UnsignedLongIntegers : Kind::LongIntegers);
  const Integer fine = value & (fineRange - 1);
  setParts(row, static_cast<double>(value - fine), static_cast<double>(fine));
}

void NumericColumn::parse(const Array& array, int component)
{
  const bool inMinutes = unitOf(array).rfind("mm:ss", 0) == 0 || unitOf(array) == "min:sec";
  bool decimalCommas = false;
  const auto hasDecimalCommas = [&]
  {
    for (Id row = 0; row < static_cast<Id>(array.tuples) && !decimalCommas; ++row)
    {
      const text::Cell cell = text::parseCell(array.textAt(row, component));
      decimalCommas = cell.mark == ',' && !cell.mayBeGrouped;
    }
    return decimalCommas;
  };
  for (Id row = 0; row < static_cast<Id>(array.tuples); ++row)
  {
    const std::string& content = array.textAt(row, component);
    const text::Cell cell = inMinutes ? parseMinutesAndSeconds(content) : text::parseCell(content);
    const bool ambiguous = cell.mark == ',' && cell.mayBeGrouped && !hasDecimalCommas();
    if (cell.kind == text::Cell::Kind::Text || ambiguous)
    {
      const std::optional<IsoTime> time = parseTime(content, dateOrder_);
      if (!time)
      {
        throw Error("Row " + std::to_string(row) + " of '" + array.name + "' holds '" +
                    text::excerpt(content) + "', which is " +
                    (ambiguous         ? "ambiguous: the comma may mark decimals or thousands"
                     : isTime(content) ? marked("no date in the column's {DateOrder}")
                                       : "neither a number nor a time") +
                    ". Correct it, or choose another column.");
      }
      kind_ = std::max(kind_, time->style.hasDate ? Kind::Times : Kind::TimesOfDay);
      setParts(row, time->seconds, time->fraction);
    }
    else if (!cell.isInteger() || std::abs(cell.real) < text::exactIntegerLimit)
    {
      setParts(row, 0, cell.real);
    }
    else if (cell.real < 0)
    {
      setInteger(row, static_cast<std::int64_t>(cell.bits));
    }
    else
    {
      setInteger(row, cell.bits);
    }
  }
}

std::pair<double, double> NumericColumn::exact(Id row) const
{
  // The rounding error comes from the Fast2Sum algorithm.
  const double sum = (*this)[row];
  return {sum, coarse_.empty() || coarse_[row] == 0 ? 0 : (coarse_[row] - sum) + fineAt(row)};
}

double NumericColumn::originFor(Span<const Id> rows) const
{
  for (std::size_t i = 0; i < rows.size() && !coarse_.empty(); ++i)
  {
    if (std::isfinite(fineAt(rows[i])))
    {
      return coarse_[rows[i]];
    }
  }
  return 0;
}

NumericColumn scalarColumn(const Array& array, const char* option, DateOrder order)
{
  if (array.components != 1)
  {
    throw Error(Message::option(option) + " is '" + array.name + "', which has " +
                std::to_string(array.components) + " components. Choose an array with one.");
  }
  return {array, 0, order};
}

} // namespace spline::engine
