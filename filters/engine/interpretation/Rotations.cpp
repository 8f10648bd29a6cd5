// Finds the columns that hold angles, quaternions and unit normals, which must not be interpolated
// as plain numbers.
#include "Stages.h"
#include "engine/support/text/Words.h"
#include "engine/values/columns/AxisNames.h"
#include "engine/values/units/Units.h"

#include <spline/Error.h>

#include <algorithm>
#include <map>
#include <set>

namespace spline::engine
{
namespace
{

using Kind = Rotation::Kind;
using Parts = std::vector<Rotation::Part>;
using text::hasWord;

Parts partsOf(const Array& array)
{
  Parts parts;
  for (int component = 0; component < array.components; ++component)
  {
    parts.push_back({array, component});
  }
  return parts;
}

/// Returns the fraction of the rows whose components form a vector of unit length, to within 1.5%.
/// It samples up to a thousand rows, and ignores rows that are not finite or have only zeros.
double unitLengthFraction(const Parts& parts)
{
  const std::size_t rows = parts.front().array.tuples;
  double count = 0;
  double units = 0;
  for (std::size_t row = 0; row < rows; row += rows / 1000 + 1)
  {
    double square = 0;
    for (const auto& [array, component] : parts)
    {
      square += std::pow(array.numberAt(static_cast<Id>(row), component), 2);
    }
    count += square > 0 && std::isfinite(square) ? 1 : 0;
    units += std::abs(square - 1) <= 0.03 ? 1 : 0;
  }
  return units / std::max(count, 1.0);
}

const Array& requireNumbers(const FieldData& rows, const char* option, const std::string& name)
{
  const Array& array = rows.require(option, name);
  if (array.isText())
  {
    throw Error(Message::option(option) + " has '" + name + "', which holds text. Choose numbers.");
  }
  return array;
}

/// Groups the columns whose names differ only in one character among x, y, z, w and 0 to 4. The
/// outer key is the name with a space for that character: "qx" and "qw" are both under "q ".
std::map<std::string, std::map<char, const Array*>> groupByStem(const FieldData& rows)
{
  std::map<std::string, std::map<char, const Array*>> groups;
  for (const Array& array : rows.arrays())
  {
    const std::string name = text::lowerCase(array.name);
    for (std::size_t at = 0; at < name.size() && array.components == 1 && !array.isText(); ++at)
    {
      if (std::string_view("xyzw01234").find(name[at]) != std::string_view::npos)
      {
        groups[std::string(array.name).replace(at, 1, " ")][name[at]] = &array;
      }
    }
  }
  return groups;
}

/// Returns whether a name has a word for a compass direction or a longitude. Unlike "pitch" or
/// "phase", such words seldom mean anything but an angle.
bool namesADirection(const std::string& name)
{
  return namesLongitude(name) || hasWord(name, "azi azim azimuth bearing cog course dir direction "
                                               "hdg heading magvar trk wdir winddir wnd yaw");
}

/// Returns whether a name is a longitude or ends with a word for a direction, apart from units and
/// qualifiers. "wind_direction_deg" does, and "bearing_load" does not.
bool endsWithDirection(const std::string& name)
{
  std::vector<std::string> words = text::wordsOf(name);
  while (!words.empty() &&
         (text::isDigit(words.back()[0]) || words.back().size() == 1 ||
          text::isOneOf(words.back(),
                        "angle deg degree degrees ground mag magnetic over rad radians true")))
  {
    words.pop_back();
  }
  return namesLongitude(name) || (!words.empty() && namesADirection(words.back()));
}

/// Counts the steps of a column that exceed half a turn. If the column is an angle, it wraps around
/// at those steps, as from 359 to 1 degrees, and the true step is the short way round.
struct Wraps
{
  std::size_t count = 0;
  /// The wraps whose true step is at most a quarter turn, and similar to the column's other steps.
  std::size_t smooth = 0;
  /// The wraps whose true step is still more than 0.3 turns.
  std::size_t wide = 0;

  Wraps(const Rotation& angle, const RowOrder& order)
  {
    const auto& [array, component] = angle.parts.front();
    double longestOther = 0;
    std::vector<double> wrappedSteps;
    order.forEachStep(array, component,
                      [&](double from, double to)
                      {
                        if (const double step = std::abs(to - from); step > angle.turn / 2)
                        {
                          wrappedSteps.push_back(angle.turn - step);
                        }
                        else
                        {
                          longestOther = std::max(longestOther, step);
                        }
                      });
    // The limit is at least 10 degrees, because a column that only alternates between values such
    // as 359 and 1 has no other steps to compare with.
    const double limit = std::clamp(3 * longestOther, angle.turn / 36, 0.2501 * angle.turn);
    count = wrappedSteps.size();
    wide = std::count_if(wrappedSteps.begin(), wrappedSteps.end(),
                         [&](double step) { return step > 0.3 * angle.turn; });
    smooth = std::count_if(wrappedSteps.begin(), wrappedSteps.end(),
                           [&](double step) { return step <= limit; });
  }

  bool areMostlySmooth() const { return count > 0 && 10 * smooth >= 9 * count; }
};

/// Adds rotations, with the decisions and warnings about them, to an Interpretation.
class RotationFinder
{
public:
  RotationFinder(const FieldData& columns, const FieldData& interpolated, const RowOrder& order,
                 Interpretation& result)
      : columns_(columns), interpolated_(interpolated), order_(order), result_(result)
  {
  }

  void takeNamedAngles(const std::vector<std::string>& names)
  {
    for (const std::string& name : names)
    {
      for (const auto& [array, component] : partsOf(requireNumbers(columns_, "AngleArrays", name)))
      {
        take(asAngle(array, component), setByOption, "AngleArrays");
      }
    }
  }

  void takeNamedQuaternions(const std::vector<std::string>& names)
  {
    Parts pending;
    for (const std::string& name : names)
    {
      const Parts parts = partsOf(requireNumbers(columns_, "QuaternionArrays", name));
      pending.insert(pending.end(), parts.begin(), parts.end());
      if (pending.size() > 4 || (pending.size() == 1 && &name == &names.back()))
      {
        throw Error(marked("In {QuaternionArrays}, the components up to '") + name +
                    "' do not make a whole quaternion. List arrays of four components, or columns "
                    "four at a time.");
      }
      if (pending.size() == 4 || &name == &names.back())
      {
        take({Kind::Quaternion, std::exchange(pending, {})}, setByOption, "QuaternionArrays");
      }
    }
  }

  /// Finds quaternions and normals that have one column per component, such as qx, qy, qz and qw,
  /// or nx, ny and nz.
  void findComponentColumns(bool quaternions)
  {
    for (const auto& [stem, members] : groupByStem(columns_))
    {
      Parts parts;
      for (const auto& member : members)
      {
        parts.push_back({*member.second, 0});
      }
      // A rotation in a plane needs only two components, such as qz and qw, so w is enough.
      if (quaternions &&
          (members.count('w') > 0 ||
           (parts.size() == 4 && hasWord(stem, "q e quat quaternion orientation rotation"))))
      {
        takeIfUnitLength({Kind::Quaternion, parts}, "its names, and its unit length");
      }
      else if (parts.size() < 4 && hasWord(stem, "n normal normals"))
      {
        takeIfUnitLength({Kind::Normal, parts}, "its names, and its unit length");
      }
    }
  }

  void findUnnamedQuaternion()
  {
    Parts parts;
    for (auto array = columns_.arrays().rbegin();
         array != columns_.arrays().rend() && parts.size() < 4; ++array)
    {
      if (!isUnnamed(array->name) || array->isText() || array->components != 1)
      {
        return;
      }
      parts.insert(parts.begin(), {*array, 0});
    }
    if (parts.size() == 4)
    {
      takeIfUnitLength({Kind::Quaternion, parts},
                       "the last four columns have no names, and unit length");
    }
  }

  void findInWholeArray(const Array& array, const FitSettings& settings)
  {
    if (array.components == 4 && settings.quaternionArrays.empty() &&
        !hasWord(array.name, "color colour colors rgba"))
    {
      takeIfUnitLength({Kind::Quaternion, partsOf(array)},
                       "it has four components, and unit length");
    }
    if (array.components == 3 && ((array.roles & role::normals) != 0 ||
                                  hasWord(array.name, "normal normals binormal binormals")))
    {
      takeIfUnitLength({Kind::Normal, partsOf(array)}, "its name, and its unit length");
    }
    const bool mayBeAngles = settings.angleArrays.empty() && namesAnAngle(array.name);
    for (int component = 0; mayBeAngles && component < array.components; ++component)
    {
      if (taken_.count({array.name, component}) == 0)
      {
        classifyAngle(asAngle(array, component));
      }
    }
  }

  void warnOfUncertainAngles()
  {
    if (!uncertainAngles_.empty())
    {
      result_.warnings.push_back(
          {WarningKind::DoubtfulAngle,
           "'" + uncertainAngles_.front() + "'" +
               (uncertainAngles_.size() > 1
                    ? ", like " + std::to_string(uncertainAngles_.size() - 1) + " more,"
                    : "") +
               " is interpolated as a plain number, though it may be an angle that wraps round. If "
               "it is one, set " +
               Message::option("AngleArrays", uncertainAngles_.front()) +
               marked("; if not, set {Rotations=Off}.")});
    }
  }

private:
  /// Decides whether a column with the name of an angle is one. Its unit, its range or its steps
  /// can rule that out. `angle.lowest` is NaN if the values do not fit within one turn.
  void classifyAngle(const Rotation& angle)
  {
    const auto& [array, component] = angle.parts.front();
    const auto keepAsNumber = [&name = array.name, this](const char* reason) {
      result_.decisions.push_back({{name}, "a plain number, interpolated", reason, "AngleArrays"});
    };
    const Range range = rangeOf(array, component);
    const Dimension dimension = dimensionOf(array);
    const Wraps wraps(angle, order_);
    const bool otherUnit = dimension != Dimension::Angle && dimension != Dimension::Unknown;
    // Values within 2 pi with no unit are read as radians. If they often jump widely, they may
    // instead be a few degrees of noise, which must not be unwrapped.
    const bool mayBeSmallDegrees =
        dimension == Dimension::Unknown && angle.turn < 360 && 20 * wraps.wide > array.tuples;
    if (std::isnan(angle.lowest) || !(range.high - range.low > angle.turn / 2))
    {
      keepAsNumber(otherUnit ? "its unit is not an angle's"
                             : "its values do not wrap round within one turn");
      if (std::isnan(angle.lowest) && endsWithDirection(array.name) && wraps.smooth > 0 &&
          dimension != Dimension::Length)
      {
        result_.warnings.push_back(
            {WarningKind::DoubtfulAngle,
             "'" + array.name + "' runs from " + toText(range.low) + " to " + toText(range.high) +
                 marked(
                     ", which is more than a turn, so it is interpolated as a plain number. If it "
                     "is an angle, give it in degrees, and empty the cells that stand for no "
                     "value; if not, set {Rotations=Off}.")});
      }
    }
    else if (otherUnit)
    {
      keepAsNumber("its unit is not an angle's");
      // The unit may have been misread: the M in "Heading (M)" means magnetic, not metres.
      if (namesADirection(array.name) && wraps.areMostlySmooth())
      {
        uncertainAngles_.push_back(array.name);
      }
    }
    else if (dimension == Dimension::Angle || (endsWithDirection(array.name) && !mayBeSmallDegrees))
    {
      take(angle,
           dimension == Dimension::Angle ? "its name and its unit" : "its name and its range",
           "Rotations");
    }
    else if (wraps.areMostlySmooth())
    {
      take(angle, "its name, and its values wrap round smoothly", "Rotations");
    }
    else
    {
      keepAsNumber("it has no unit, and its values do not wrap round smoothly");
      if (wraps.count > 0 && !(mayBeSmallDegrees && array.tuples >= 20))
      {
        uncertainAngles_.push_back(array.name);
      }
    }
  }

  void takeIfUnitLength(const Rotation& rotation, const char* reason)
  {
    const Parts& parts = rotation.parts;
    const bool anyReal = std::any_of(
        parts.begin(), parts.end(), [](const Rotation::Part& part) { return part.array.isReal(); });
    const double fraction =
        parts.size() >= 2 && parts.size() <= 4 && anyReal ? unitLengthFraction(parts) : 0;
    if (fraction == 1)
    {
      take(rotation, reason, "Rotations");
    }
    // As plain numbers, a quaternion's components go far wrong wherever its sign flips.
    else if (fraction > 0.5 && rotation.kind == Kind::Quaternion && isFree(rotation))
    {
      std::string names;
      for (const auto& [array, component] : parts)
      {
        names += component > 0 ? "" : (names.empty() ? "'" : ", '") + array.name + "'";
      }
      result_.warnings.push_back(
          {WarningKind::DoubtfulAngle,
           "The values of " + names +
               marked(
                   " are interpolated as plain numbers, because only some rows have unit length. "
                   "If they are a quaternion, list them in {QuaternionArrays}; if not, set "
                   "{Rotations=Off}.")});
    }
  }

  /// Returns whether all components are interpolated, and none belongs to another rotation.
  bool isFree(const Rotation& rotation) const
  {
    return std::all_of(rotation.parts.begin(), rotation.parts.end(),
                       [this](const Rotation::Part& part)
                       {
                         return interpolated_.find(part.array.name) != nullptr &&
                                taken_.count({part.array.name, part.component}) == 0;
                       });
  }

  void take(const Rotation& rotation, const char* reason, const char* option)
  {
    if (!isFree(rotation))
    {
      return;
    }
    Decision decision{{},
                      rotation.kind == Kind::Quaternion ? "a quaternion"
                      : rotation.kind == Kind::Normal   ? "a unit normal"
                      : rotation.turn == 360            ? "an angle in degrees"
                                                        : "an angle in radians",
                      reason,
                      option};
    for (const auto& [array, component] : rotation.parts)
    {
      taken_.emplace(array.name, component);
      if (decision.columns.empty() || decision.columns.back() != array.name)
      {
        decision.columns.push_back(array.name);
      }
    }
    result_.arrays.rotations.push_back(rotation);
    result_.decisions.push_back(decision);
  }

  const FieldData& columns_;
  const FieldData& interpolated_;
  const RowOrder& order_;
  Interpretation& result_;
  std::set<std::pair<std::string, int>> taken_;
  std::vector<std::string> uncertainAngles_;
};

} // namespace

bool namesAnAngle(const std::string& name)
{
  return !hasWord(
             name,
             "rate spd speed velocity vel acceleration accel accuracy error std delta steering") &&
         (namesADirection(name) ||
          hasWord(name, "angle angles euler orientation phase phi pitch psi roll theta"));
}

void chooseRotations(const FieldData& columns, const FieldData& interpolated, const RowOrder& order,
                     const FitSettings& settings, Interpretation& result)
{
  RotationFinder finder(columns, interpolated, order, result);
  finder.takeNamedAngles(settings.angleArrays);
  finder.takeNamedQuaternions(settings.quaternionArrays);
  if (settings.rotations == Rotations::Off)
  {
    return;
  }
  finder.findComponentColumns(settings.quaternionArrays.empty());
  if (settings.quaternionArrays.empty())
  {
    finder.findUnnamedQuaternion();
  }
  for (const Array& array : interpolated.arrays())
  {
    if (array.isReal() && !array.name.empty())
    {
      finder.findInWholeArray(array, settings);
    }
  }
  finder.warnOfUncertainAngles();
}

} // namespace spline::engine
