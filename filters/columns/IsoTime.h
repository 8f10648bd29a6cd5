#pragma once

#include <optional>
#include <string_view>

namespace splinevtk
{

/// Whole seconds since 1970-01-01 00:00 UTC, and the fraction of the next.
struct IsoTime
{
  double seconds;
  double fraction;
};

/// Parses 2024-03-09, 2024-03-09T14:05, 2024-03-09 14:05:30.25+01:00, 20240309T140530Z, 14:05:30,
/// 2024-03, 2024-069, 2024-W10-6 and the like. A time with no zone is taken as UTC.
std::optional<IsoTime> parseIsoTime(std::string_view text);

} // namespace splinevtk
