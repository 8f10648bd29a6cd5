#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Parses and formats ISO 8601 dates and times.
namespace spline::engine
{

/// The format in which a time was written, kept so that output times can be written the same way.
struct TimeStyle
{
  enum class Zone
  {
    None,
    Utc,
    Offset
  };

  bool hasDate = true;
  bool hasTimeOfDay = false;
  char separator = 'T';
  /// The number of decimal places in the seconds, at most 9.
  int decimals = 0;
  Zone zone = Zone::None;
  /// The time zone's offset, in seconds ahead of UTC.
  int offset = 0;
};

constexpr int secondsPerDay = 86400;

/// A parsed time, as whole seconds since 1970-01-01 00:00 UTC plus a fraction of a second. The two
/// are kept apart because one double cannot resolve nanoseconds at present-day dates.
struct IsoTime
{
  double seconds;
  double fraction;
  TimeStyle style;
};

/// Parses an ISO 8601 date or time, or returns nothing if the text is not one. A time with no zone
/// is taken as UTC. Examples: 2024-03-09, 2024-03-09T14:05, 2024-03-09 14:05:30.25+01:00,
/// 20240309T140530Z, 14:05:30, 2024-03, 2024-069 and 2024-W10-6.
std::optional<IsoTime> parseIsoTime(std::string_view text);

/// Formats a non-negative integer with leading zeros, to at least `digits` digits.
std::string padded(std::int64_t value, std::size_t digits);

/// Formats a time in the ISO 8601 extended format, such as 2024-03-09T14:05:30Z. Parts that the
/// style does not show are truncated, not rounded.
std::string formatIsoTime(std::int64_t seconds, std::int64_t nanoseconds, const TimeStyle& style);

} // namespace spline::engine
