#include "Units.h"

#include "engine/support/text/Cell.h"
#include "engine/support/text/Words.h"

namespace spline::engine
{

namespace
{

/// Returns the last word of a name of several words, ignoring a suffix for the vertical datum. For
/// example, "alt_ft_msl" yields "ft".
std::string lastWordOf(std::string_view name)
{
  for (std::size_t mark = 0; (mark = name.find_last_of("_ /.")) != std::string_view::npos;
       name = name.substr(0, mark))
  {
    if (std::string word = text::lowerCase(name.substr(mark + 1));
        !text::isOneOf(word, "agl amsl asl hae msl"))
    {
      return word;
    }
  }
  const std::vector<std::string> words = text::wordsOf(name);
  return words.size() > 1 ? words.back() : "";
}

} // namespace

bool statesAUnit(const Array& column)
{
  return !column.unit.empty() || column.name.find_first_of("([") != std::string::npos;
}

std::string unitOf(const Array& column)
{
  if (!statesAUnit(column))
  {
    return lastWordOf(column.name);
  }
  std::string_view unit = column.unit.empty() ? column.name : column.unit;
  if (const std::size_t bracket = unit.find_first_of("(["); bracket != std::string_view::npos)
  {
    unit = unit.substr(bracket + 1, unit.find_first_of(")]", bracket) - bracket - 1);
  }
  if (text::hasWord(unit, "us") && text::hasWord(unit, "ft foot feet"))
  {
    return "usft";
  }
  unit = text::trim(unit);
  unit = unit.substr(0, unit.find(' '));
  // "Mm" may be megametres or a capitalized "mm". Keeping its case leaves it an unknown unit.
  return unit == "Mm" ? "Mm" : text::lowerCase(unit);
}

std::optional<double> metresIn(const std::string& unit)
{
  constexpr std::pair<const char*, double> lengths[] = {
      {"m meter meters metre metres masl", 1},
      {"km kilometer kilometers kilometre kilometres", 1e3},
      {"cm centimeter centimeters centimetre centimetres", 1e-2},
      {"mm millimeter millimeters millimetre millimetres", 1e-3},
      {"um \xC2\xB5m \xCE\xBCm micron microns micrometer micrometers micrometre micrometres", 1e-6},
      {"nm nanometer nanometers nanometre nanometres", 1e-9},
      {"ft feet foot", 0.3048},
      {"usft ftus", 1200.0 / 3937},
      {"in inch inches", 0.0254},
      {"yd yard yards", 0.9144},
      {"fathom fathoms", 1.8288},
      {"nmi", 1852},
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

Dimension dimensionOf(const Array& column)
{
  const std::string unit = unitOf(column);
  // The last word of a name counts as a unit only if it is unlikely to be anything else. The "a" of
  // "phase_a" is not amperes, and the "min" of "x_min" is not minutes.
  if (!statesAUnit(column) && unit != "m" && (unit.size() < 2 || text::isOneOf(unit, "in min")))
  {
    return Dimension::Unknown;
  }
  if (metresIn(unit))
  {
    return Dimension::Length;
  }
  if (isInRadians(column) || text::isOneOf(unit, "deg degree degrees \xC2\xB0"))
  {
    return Dimension::Angle;
  }
  if (text::isOneOf(unit, "s sec secs seconds ms us \xC2\xB5s ns min minutes h hr hours"))
  {
    return Dimension::Time;
  }
  const bool compound = !column.isText() && unit.find_first_of("/^") != std::string::npos;
  return compound || text::isOneOf(unit, "% a api bar bpm c cents db degc degf dps f g gapi gon "
                                         "hpa hz j k kcal kg khz kj kmh kn knots kph "
                                         "kpa kt kts kw kwh lux ma mbar mhz mil mils mpa mph mv n "
                                         "ohm pa pixel pixels ppb ppm psi psu px rpm v w watts "
                                         "\xC2\xB0"
                                         "c \xC2\xB0"
                                         "f")
             ? Dimension::Other
             : Dimension::Unknown;
}

bool isInRadians(const Array& column)
{
  return text::isOneOf(unitOf(column), "rad radian radians");
}

} // namespace spline::engine
