#include "CoordinateColumns.h"

#include "AxisNames.h"
#include "NumericColumn.h"
#include "engine/support/text/Words.h"

#include <spline/Error.h>

#include <algorithm>
#include <cstring>
#include <map>

namespace spline::engine
{
namespace
{

/// The columns of x, y and z. An axis that has no column is null.
using Axes = std::array<const Array*, 3>;

/// Returns a name in lower case, without spaces, quotes or a unit in brackets: "Pos X [mm]" becomes
/// "posx". An axis in brackets, as in "pos[0]", is kept.
std::string normalize(const std::string& name)
{
  std::string plain;
  for (std::size_t i = 0; i < name.size(); ++i)
  {
    const char c = name[i];
    const std::size_t close =
        c == '[' || c == '(' ? name.find_first_of("])", i) : std::string::npos;
    const bool holdsAxis =
        close == i + 2 && std::string_view("xyzXYZ012").find(name[i + 1]) != std::string_view::npos;
    if (close != std::string::npos && !holdsAxis)
    {
      i = close;
    }
    else if (std::string_view(" \t#\"'").find(c) == std::string_view::npos &&
             static_cast<unsigned char>(c) < 128)
    {
      plain += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
  }
  return plain;
}

bool namesPosition(const std::string& name)
{
  const auto begins = [&](const char* stem) { return name.rfind(stem, 0) == 0; };
  return begins("point") || begins("pos") || begins("coord") || begins("xyz");
}

/// The words that distinguish the three axes in column names that are otherwise equal.
struct AxisWords
{
  const char* x;
  const char* y;
  const char* z;
};
constexpr AxisWords axisWords[] = {
    {"x", "y", "z"}, {"easting", "northing", "z"}, {"east", "north", "up"}, {"0", "1", "2"}};

/// Indexes the columns of a table by normalized name, and offers each way of guessing the axes.
/// A guess that fails returns null for all axes.
class AxisFinder
{
public:
  AxisFinder(const FieldData& table, const ColumnChoice& choice) : table_(table)
  {
    for (const std::string& name : choice.reserved)
    {
      reserved_.push_back(table.resolveName(name));
    }
    for (const Array& array : table.arrays())
    {
      const Array* column = &array;
      if (isGhostArray(*column))
      {
        continue;
      }
      const bool numeric = contentOf(*column) == Content::Numbers;
      if (column->components == 1)
      {
        scalars_.push_back(column);
        const std::string name = normalize(column->name);
        noteIfZ(column, name.substr(0, name.find_first_of("_./")));
        // If two columns have the same normalized name, a numeric column is preferred.
        const Array*& named = byName_[name];
        named =
            named == nullptr || (numeric && contentOf(*named) != Content::Numbers) ? column : named;
        if (numeric && !isReserved(column))
        {
          unreserved_.push_back(column);
        }
      }
      else if (numeric && column->components == 3 &&
               (vector_ == nullptr || (namesPosition(normalize(column->name)) &&
                                       !namesPosition(normalize(vector_->name)))))
      {
        vector_ = column;
      }
    }
  }

  /// Returns the axes that go with a given x column: for "pos_x", also "pos_y" and "pos_z".
  Axes axesMatching(const Array* x) const
  {
    const std::string name = normalize(x->name);
    for (const AxisWords& words : axisWords)
    {
      const std::string word = words.x;
      for (std::size_t at = name.find(word); at != std::string::npos; at = name.find(word, at + 1))
      {
        const auto sibling = [&](const char* other)
        { return find(std::string(name).replace(at, word.size(), other)); };
        if (sibling(words.y) != nullptr && (word != "0" || namesPosition(name)))
        {
          const Array* z = sibling(words.z);
          return {x, sibling(words.y),
                  z == nullptr && (at == 0 || word != "x") ? unmatchedZ(word != "x") : z};
        }
      }
    }
    return {};
  }

  /// Returns the first matching x, y and z that are not named as another quantity, such as a
  /// velocity. If all matches are named so, it returns the first match.
  Axes firstMatchingAxes() const
  {
    Axes other{};
    for (const Array* column : scalars_)
    {
      const Axes axes = axesMatching(column);
      if (axes[0] == nullptr || contentOf(*column) == Content::Times)
      {
        continue;
      }
      // ParaView and the spline-curves command write the points as "Points:0" and so on, after the
      // arrays. Those columns win over every earlier match but a plain "x".
      const Array* savedPoints = normalize(column->name) != "x" ? find("points:0") : nullptr;
      if (savedPoints != nullptr && axesMatching(savedPoints)[0] != nullptr)
      {
        return axesMatching(savedPoints);
      }
      if (!holdsAnotherQuantity(*column))
      {
        return axes;
      }
      other = other[0] == nullptr ? axes : other;
    }
    return other;
  }

  /// Finds a z column whose name does not match those of x and y, as in "x_m, y_m, z_mm". With
  /// `allowHeight`, an elevation, a height or an altitude counts too.
  const Array* unmatchedZ(bool allowHeight) const
  {
    return allowHeight ? firstZOrHeight_ : firstZ_;
  }

  const Array* heightOrDepth() const
  {
    const Array* height = findHeight(table_, false);
    const Array* column = height != nullptr ? height : findDepth(table_);
    return isReserved(column) ? nullptr : column;
  }

  /// Tries the conventions that are too ambiguous to use unless all else fails: an image's column
  /// and row, a survey's east-west and north-south, and a log of poses.
  Axes conventionalAxes() const
  {
    for (const Array* column : scalars_)
    {
      const std::string name = normalize(column->name);
      for (const AxisWords& words : {AxisWords{"column", "row", ""},
                                     {"col", "row", ""},
                                     {"e/w", "n/s", ""},
                                     {"e-w", "n-s", ""},
                                     {"e/-w", "n/-s", ""},
                                     {"ew", "ns", ""},
                                     {"e", "n", ""}})
      {
        const std::size_t at = name.find(words.x);
        const Array* y = at != std::string::npos && (at == 0 || std::strlen(words.x) > 1)
                             ? find(std::string(name).replace(at, std::strlen(words.x), words.y))
                             : nullptr;
        if (y != nullptr)
        {
          const Array* z = heightOrDepth();
          return {column, y, z == nullptr && words.x[0] == 'e' ? unmatchedZ(true) : z};
        }
      }
    }
    return poseLogAxes();
  }

  const Array* vector() const { return vector_; }

  /// Returns the numeric columns that no other option names, if there are just two or three.
  Axes onlyNumericColumns() const
  {
    Axes axes{};
    if (unreserved_.size() == 2 || unreserved_.size() == 3)
    {
      std::copy(unreserved_.begin(), unreserved_.end(), axes.begin());
    }
    return axes;
  }

private:
  void noteIfZ(const Array* column, const std::string& firstWord)
  {
    if (firstZ_ == nullptr && firstWord == "z")
    {
      firstZ_ = column;
    }
    if (firstZOrHeight_ == nullptr &&
        text::isOneOf(firstWord, "z elevation elev height altitude alt"))
    {
      firstZOrHeight_ = column;
    }
  }

  bool isReserved(const Array* column) const
  {
    return std::count(reserved_.begin(), reserved_.end(), column) > 0;
  }

  /// Returns the position columns of a log of robot poses, as in the TUM format: eight columns with
  /// no header, which are a time that never falls, x, y, z and a unit quaternion.
  Axes poseLogAxes() const
  {
    const auto unnamed = [](const Array* column)
    { return isUnnamed(column->name) && !column->isText(); };
    if (scalars_.size() != 8 || !std::all_of(scalars_.begin(), scalars_.end(), unnamed))
    {
      return {};
    }
    for (Id row = 0; row < static_cast<Id>(std::min<std::size_t>(table_.size(), 1000)); ++row)
    {
      const auto at = [&](int column) { return scalars_[column]->numberAt(row); };
      if (std::abs(std::hypot(std::hypot(at(4), at(5)), at(6), at(7)) - 1) > 0.01 ||
          (row > 0 && at(0) < scalars_[0]->numberAt(row - 1)))
      {
        return {};
      }
    }
    return {scalars_[1], scalars_[2], scalars_[3]};
  }

  const Array* find(const std::string& name) const
  {
    const auto found = byName_.find(name);
    return found != byName_.end() ? found->second : nullptr;
  }

  const FieldData& table_;
  std::vector<const Array*> reserved_;
  std::vector<const Array*> scalars_;
  std::vector<const Array*> unreserved_;
  std::map<std::string, const Array*> byName_;
  const Array* vector_ = nullptr;
  const Array* firstZ_ = nullptr;
  const Array* firstZOrHeight_ = nullptr;
};

/// Guesses the axes that the user has not set. `named` has the axes that the user has set.
Axes suggest(const AxisFinder& finder, const Axes& named)
{
  const Axes related = named[0] != nullptr ? finder.axesMatching(named[0]) : Axes{};
  if (related[0] != nullptr)
  {
    return related;
  }
  const Axes first = finder.firstMatchingAxes();
  if (named[0] != nullptr && named[1] != nullptr)
  {
    // A z that belongs to another x and y is not the third coordinate of these two.
    return {nullptr, nullptr, first[0] == nullptr ? finder.unmatchedZ(false) : nullptr};
  }
  return first[0] != nullptr || finder.vector() != nullptr ? first : finder.onlyNumericColumns();
}

} // namespace

CoordinateColumns findCoordinateColumns(const FieldData& table, const ColumnChoice& choice)
{
  constexpr const char* options[] = {"XColumn", "YColumn", "ZColumn"};
  Axes axes{};
  for (int i = 0; i < 3; ++i)
  {
    axes[i] = isSet(choice.axes[i]) ? &table.require(options[i], choice.axes[i]) : nullptr;
    const int components = axes[i] != nullptr ? axes[i]->components : 1;
    if (i == 0 && (components == 2 || components == 3))
    {
      return {{axes[0]}, ChosenBy::User};
    }
    if (components != 1)
    {
      throw Error(Message::option(options[i]) + " is '" + choice.axes[i] + "', which has " +
                  std::to_string(components) +
                  marked(" components. A column of whole points goes in {XColumn}."));
    }
  }
  const AxisFinder finder(table, choice);
  Axes suggested = suggest(finder, axes);
  ChosenBy chosenBy = ChosenBy::User;
  if (axes == Axes{})
  {
    if (suggested == Axes{} && finder.vector() != nullptr)
    {
      return {{finder.vector()}, ChosenBy::Names};
    }
    chosenBy = finder.firstMatchingAxes()[0] != nullptr ? ChosenBy::Names
               : suggested != Axes{}                    ? ChosenBy::Elimination
                                                        : ChosenBy::Convention;
    suggested = chosenBy == ChosenBy::Convention ? finder.conventionalAxes() : suggested;
    suggested[2] = chosenBy == ChosenBy::Names && suggested[2] == nullptr ? finder.heightOrDepth()
                                                                          : suggested[2];
  }
  for (int i = 0; i < 3; ++i)
  {
    if (axes[i] == nullptr && std::count(axes.begin(), axes.end(), suggested[i]) == 0)
    {
      axes[i] = suggested[i];
    }
  }
  if (axes[0] == nullptr || axes[1] == nullptr)
  {
    return {{}, chosenBy};
  }
  return {{axes.begin(), axes.end() - (axes[2] == nullptr || choice.planar ? 1 : 0)}, chosenBy};
}

std::string listOf(const std::vector<const Array*>& columns, const char* quote)
{
  std::string list;
  for (const Array* column : columns)
  {
    list += (list.empty() ? "" : ", ") + (quote + column->name + quote);
  }
  return list;
}

Array readCoordinates(const std::vector<const Array*>& columns, bool planar)
{
  const auto rows = static_cast<Id>(columns.front()->tuples);
  Array points = allocated({"Points", Type::Double, 3, columns.front()->tuples});
  auto* values = points.values<double>();
  const bool isVector = columns.size() == 1;
  const int dimension = std::min(
      isVector ? columns.front()->components : static_cast<int>(columns.size()), planar ? 2 : 3);
  for (int axis = 0; axis < 3; ++axis)
  {
    const NumericColumn column =
        axis < dimension ? NumericColumn(*columns[isVector ? 0 : axis], isVector ? axis : 0)
                         : NumericColumn();
    for (Id row = 0; row < rows; ++row)
    {
      values[3 * row + axis] = column ? column[row] : 0;
    }
  }
  return points;
}

} // namespace spline::engine
