#include "CarriedParameter.h"

#include "../columns/IsoTime.h"
#include "../engine/text/Cell.h"

namespace splinevtk
{
namespace
{

constexpr std::int64_t billion = 1'000'000'000;

int typeFor(vtkAbstractArray* input, NumericColumn::Kind kind)
{
  switch (kind)
  {
  case NumericColumn::Kind::TimesOfDay:
  case NumericColumn::Kind::Times:
    return VTK_STRING;
  case NumericColumn::Kind::LongIntegers:
    return VTK_LONG_LONG;
  case NumericColumn::Kind::UnsignedLongIntegers:
    return VTK_UNSIGNED_LONG_LONG;
  default:
    return input->GetDataType() == VTK_FLOAT ? VTK_FLOAT : VTK_DOUBLE;
  }
}

/// origin + offset, without the rounding of their sum as a double if the result is an integer.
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

/// In nanoseconds: a microsecond, unless the data is finer or a double cannot tell that much.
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

/// Adds what the style needs to show the instant in full.
void widen(TimeStyle& style, const Instant& instant)
{
  const std::int64_t local = instant.seconds + style.offset;
  style.hasClock = style.hasClock || local % secondsPerDay != 0 || instant.nanoseconds != 0;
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

CarriedParameter::CarriedParameter(vtkAbstractArray* input, NumericColumn::Kind kind,
                                   std::size_t count)
    : input_(input), output_(newArrayLike(input, count, typeFor(input, kind))),
      timeOffsets_(output_->GetDataType() == VTK_STRING ? count : 0)
{
}

void CarriedParameter::write(const PathState& path, Span<const double> offsets, std::size_t first)
{
  const double origin = path.parameterOrigin;
  switch (output_->GetDataType())
  {
  case VTK_STRING:
    std::copy(offsets.begin(), offsets.end(), timeOffsets_.data() + first);
    break;
  case VTK_LONG_LONG:
    writeSums(origin, offsets, valuesOf<long long>(output_) + first);
    break;
  case VTK_UNSIGNED_LONG_LONG:
    writeSums(origin, offsets, valuesOf<unsigned long long>(output_) + first);
    break;
  case VTK_FLOAT:
    writeSums(origin, offsets, valuesOf<float>(output_) + first);
    break;
  default:
    writeSums(origin, offsets, valuesOf<double>(output_) + first);
  }
}

void CarriedParameter::finishCurve(const PathState& path, std::size_t first,
                                   std::size_t count) const
{
  if (timeOffsets_.empty())
  {
    return;
  }
  const Span<const double> offsets(timeOffsets_.data() + first, count);
  const std::optional<IsoTime> model = parseIsoTime(text::trim(textOf(input_, path.idOf(0), 0)));
  TimeStyle style = model ? model->style : TimeStyle();
  const std::int64_t resolution = resolutionOf(offsets, style);
  for (const double offset : offsets)
  {
    widen(style, instantAt(path.parameterOrigin, offset, resolution));
  }
  std::transform(offsets.begin(), offsets.end(), stringsOf(output_) + first,
                 [&](double offset)
                 {
                   const Instant instant = instantAt(path.parameterOrigin, offset, resolution);
                   return formatIsoTime(instant.seconds, instant.nanoseconds, style);
                 });
}

} // namespace splinevtk
