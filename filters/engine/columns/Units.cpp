#include "Units.h"

#include "../text/Cell.h"
#include "../text/Words.h"

namespace spline::engine
{

std::string unitOf(const Array& column)
{
  std::string_view unit = column.unit.empty() ? column.name : column.unit;
  if (const std::size_t bracket = unit.find_first_of("(["); bracket != std::string_view::npos)
  {
    unit = unit.substr(bracket + 1, unit.find_first_of(")]", bracket) - bracket - 1);
  }
  else if (column.unit.empty())
  {
    const std::size_t mark = unit.find_last_of("_ /.");
    const std::vector<std::string> words = text::wordsOf(unit);
    return mark != std::string_view::npos ? text::lowerCase(unit.substr(mark + 1))
           : words.size() > 1             ? words.back()
                                          : "";
  }
  unit = text::trim(unit);
  return text::lowerCase(unit.substr(0, unit.find(' ')));
}

std::optional<double> metresIn(const std::string& unit)
{
  constexpr std::pair<const char*, double> lengths[] = {
      {"m meter meters metre metres", 1},
      {"km", 1e3},
      {"cm", 1e-2},
      {"mm", 1e-3},
      {"um \xC2\xB5m \xCE\xBCm micron microns", 1e-6},
      {"nm", 1e-9},
      {"ft feet foot", 0.3048},
      {"usft ftus", 1200.0 / 3937},
      {"in inch inches", 0.0254},
      {"mi mile miles", 1609.344}};
  for (const auto& [names, metres] : lengths)
  {
    if (text::isOneOf(unit, names))
    {
      return metres;
    }
  }
  return std::nullopt;
}

} // namespace spline::engine
