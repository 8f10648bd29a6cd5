#include "ParameterArrayWriter.h"

#include "engine/support/text/Cell.h"
#include "engine/values/times/TimeParser.h"

#include <numeric>

namespace spline::engine
{
namespace
{

constexpr std::int64_t billion = 1'000'000'000;

Type typeFor(const Array& input, NumericColumn::Kind kind)
{
  switch (kind)
  {
  case NumericColumn::Kind::TimesOfDay:
  case NumericColumn::Kind::Times:
    return Type::Text;
  case NumericColumn::Kind::LongIntegers:
    return Type::Int64;
  case NumericColumn::Kind::UnsignedLongIntegers:
    return Type::UInt64;
  default:
    return input.type == Type::Float ? Type::Float : Type::Double;
  }
}

/// Returns origin + offset as a T. An integer T is added in integer arithmetic where possible,
/// since a double cannot hold every 64-bit value, and is clamped to its range.
template <class T>
T sum(double origin, double offset)
{
  if constexpr (std::is_floating_point_v<T>)
  {
    return static_cast<T>(origin + offset);
  }
  else
  {
    using Limits = std::numeric_limits<T>;
    if (origin + offset <= static_cast<double>(Limits::min()) ||
        origin + offset >= static_cast<double>(Limits::max()))
    {
      return origin + offset > 0 ? Limits::max() : Limits::min();
    }
    const bool exact =
        std::abs(offset) < text::exactIntegerLimit && (Limits::is_signed || origin >= 0);
    return exact ? static_cast<T>(origin) + static_cast<T>(std::llround(offset))
                 : static_cast<T>(origin + offset);
  }
}

template <class T>
void writeSums(double origin, Span<const double> offsets, T* values)
{
  std::transform(offsets.begin(), offsets.end(), values,
                 [origin](double offset) { return sum<T>(origin, offset); });
}

/// Returns the step, in nanoseconds, to which output times are rounded. It is a microsecond by
/// default, a nanosecond for finer data, and coarser if the rounding error of the offsets requires.
std::int64_t resolutionOf(Span<const double> offsets, const TimeStyle& style)
{
  const double step =
      std::abs(offsets.back() - offsets.front()) / static_cast<double>(offsets.size());
  const double rounding = 4 * std::numeric_limits<double>::epsilon() * billion *
                          std::max(std::abs(offsets.front()), std::abs(offsets.back()));
  std::int64_t resolution = style.decimals > 3 || step < 1e-3 ? 1 : 1000;
  while (static_cast<double>(resolution) < rounding && resolution < billion)
  {
    resolution *= 1000;
  }
  return resolution;
}

struct Instant
{
  std::int64_t seconds;
  std::int64_t nanoseconds;
};

Instant instantAt(double origin, double offset, std::int64_t resolution)
{
  const double whole = std::floor(offset);
  const std::int64_t nanoseconds =
      resolution * std::llround((offset - whole) * billion / static_cast<double>(resolution));
  return {sum<std::int64_t>(origin, whole) + nanoseconds / billion, nanoseconds % billion};
}

/// Adds a time of day and decimals (in groups of three) to `style`, if `instant` needs them.
void extendStyle(TimeStyle& style, const Instant& instant)
{
  const std::int64_t local = instant.seconds + style.offset;
  style.hasTimeOfDay = style.hasTimeOfDay || local % secondsPerDay != 0 || instant.nanoseconds != 0;
  int decimals = 9;
  for (std::int64_t rest = instant.nanoseconds; decimals > 0 && rest % 10 == 0; rest /= 10)
  {
    --decimals;
  }
  if (decimals > style.decimals)
  {
    style.decimals = (decimals + 2) / 3 * 3;
  }
}

} // namespace

ParameterArrayWriter::ParameterArrayWriter(const Array& input, NumericColumn::Kind kind,
                                           std::size_t count, const Allocator& allocator)
    : input_(input), output_(input)
{
  output_.type = typeFor(input, kind);
  if (output_.isText())
  {
    times_ = std::make_shared<Texts>(Texts{std::vector<std::string>(count)});
    timeOffsets_.resize(count);
  }
  output_.texts = times_;
  output_ = newArrayLike(output_, count, allocator);
}

void ParameterArrayWriter::write(const PathState& path, Span<const double> offsets,
                                 std::size_t first)
{
  const double origin = path.parameterOrigin;
  switch (output_.type)
  {
  case Type::Text:
    std::copy(offsets.begin(), offsets.end(), timeOffsets_.data() + first);
    std::iota(output_.values<Id>() + first, output_.values<Id>() + first + offsets.size(),
              static_cast<Id>(first));
    break;
  case Type::Int64:
    writeSums(origin, offsets, output_.values<std::int64_t>() + first);
    break;
  case Type::UInt64:
    writeSums(origin, offsets, output_.values<std::uint64_t>() + first);
    break;
  case Type::Float:
    writeSums(origin, offsets, output_.values<float>() + first);
    break;
  default:
    writeSums(origin, offsets, output_.values<double>() + first);
  }
}

void ParameterArrayWriter::finishCurve(const PathState& path, std::size_t first,
                                       std::size_t count) const
{
  if (timeOffsets_.empty())
  {
    return;
  }
  const Span<const double> offsets(timeOffsets_.data() + first, count);
  const std::string& typed = input_.textAt(path.idOf(0));
  std::optional<IsoTime> example = parseTime(typed, DateOrder::DayFirst);
  example = example ? example : parseTime(typed, DateOrder::MonthFirst);
  TimeStyle style = example ? example->style : TimeStyle();
  const std::int64_t resolution = resolutionOf(offsets, style);
  for (const double offset : offsets)
  {
    extendStyle(style, instantAt(path.parameterOrigin, offset, resolution));
  }
  std::transform(offsets.begin(), offsets.end(), times_->values.data() + first,
                 [&](double offset)
                 {
                   const Instant instant = instantAt(path.parameterOrigin, offset, resolution);
                   return formatIsoTime(instant.seconds, instant.nanoseconds, style);
                 });
}

} // namespace spline::engine
