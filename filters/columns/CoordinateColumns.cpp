#include "CoordinateColumns.h"

#include "NumericColumn.h"

#include <spline/Error.h>

#include <map>

namespace splinevtk
{
namespace
{

using Axes = std::array<vtkAbstractArray*, 3>;

/// Lower case, with no unit in brackets and no spaces: "Pos X [mm]" gives "posx".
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

/// The words that stand for the three axes in otherwise equal names.
struct Spelling
{
  const char* x;
  const char* y;
  const char* z;
};
constexpr Spelling spellings[] = {
    {"x", "y", "z"}, {"easting", "northing", "z"}, {"east", "north", "up"}, {"0", "1", "2"}};

class Finder
{
public:
  Finder(vtkFieldData* table, const ColumnChoice& choice)
  {
    for (int i = 0; i < table->GetNumberOfArrays(); ++i)
    {
      vtkAbstractArray* column = table->GetAbstractArray(i);
      if (isGhostArray(column))
      {
        continue;
      }
      const bool numeric = contentOf(column) == Content::Numbers;
      if (column->GetNumberOfComponents() == 1)
      {
        scalars_.push_back(column);
        // Of two columns with one name, a numeric one is the likelier coordinate.
        vtkAbstractArray*& named = byName_[normalize(nameOf(column))];
        named =
            named == nullptr || (numeric && contentOf(named) != Content::Numbers) ? column : named;
        if (numeric &&
            std::count(choice.reserved.begin(), choice.reserved.end(), nameOf(column)) == 0)
        {
          unreserved_.push_back(column);
        }
      }
      else if (numeric && column->GetNumberOfComponents() == 3 &&
               (vector_ == nullptr || (namesPosition(normalize(nameOf(column))) &&
                                       !namesPosition(normalize(nameOf(vector_))))))
      {
        vector_ = column;
      }
    }
  }

  /// The set of names that `x` begins, if there is one.
  Axes setOf(vtkAbstractArray* x) const
  {
    const std::string name = normalize(nameOf(x));
    for (const Spelling& spelling : spellings)
    {
      const std::string word = spelling.x;
      for (std::size_t at = name.find(word); at != std::string::npos; at = name.find(word, at + 1))
      {
        const auto sibling = [&](const char* other)
        { return find(std::string(name).replace(at, word.size(), other)); };
        if (sibling(spelling.y) != nullptr && (word != "0" || namesPosition(name)))
        {
          vtkAbstractArray* z = sibling(spelling.z);
          return {x, sibling(spelling.y),
                  z == nullptr && (at == 0 || word != "x") ? looseZ(word != "x") : z};
        }
      }
    }
    return {};
  }

  Axes firstSet() const
  {
    for (vtkAbstractArray* column : scalars_)
    {
      if (const Axes axes = setOf(column);
          axes[0] != nullptr && contentOf(column) != Content::Times)
      {
        // ParaView and the batch command write the points after arrays such as vx, vy and vz.
        vtkAbstractArray* written = normalize(nameOf(column)) != "x" ? find("points:0") : nullptr;
        return written != nullptr && setOf(written)[0] != nullptr ? setOf(written) : axes;
      }
    }
    return {};
  }

  /// A z whose name does not follow those of x and y, as in "x_m, y_m, z_mm".
  vtkAbstractArray* looseZ(bool orHeight) const
  {
    for (vtkAbstractArray* column : scalars_)
    {
      const std::string name = normalize(nameOf(column));
      const std::string word = name.substr(0, name.find_first_of("_./"));
      const bool height = word == "elevation" || word == "elev" || word == "height" ||
                          word == "altitude" || word == "alt";
      if (word == "z" || (orHeight && height))
      {
        return column;
      }
    }
    return nullptr;
  }

  vtkAbstractArray* vector() const { return vector_; }

  /// The only two or three numeric columns.
  Axes onlyNumbers() const
  {
    Axes axes{};
    if (unreserved_.size() == 2 || unreserved_.size() == 3)
    {
      std::copy(unreserved_.begin(), unreserved_.end(), axes.begin());
    }
    return axes;
  }

private:
  vtkAbstractArray* find(const std::string& name) const
  {
    const auto found = byName_.find(name);
    return found != byName_.end() ? found->second : nullptr;
  }

  std::vector<vtkAbstractArray*> scalars_;
  std::vector<vtkAbstractArray*> unreserved_;
  std::map<std::string, vtkAbstractArray*> byName_;
  vtkAbstractArray* vector_ = nullptr;
};

/// What the names suggest for the axes that are not set.
Axes suggest(const Finder& finder, const Axes& named)
{
  const Axes related = named[0] != nullptr ? finder.setOf(named[0]) : Axes{};
  if (related[0] != nullptr)
  {
    return related;
  }
  const Axes first = finder.firstSet();
  if (named[0] != nullptr && named[1] != nullptr)
  {
    // A z that belongs to another x and y is not the third coordinate of these two.
    return {nullptr, nullptr, first[0] == nullptr ? finder.looseZ(false) : nullptr};
  }
  return first[0] != nullptr || finder.vector() != nullptr ? first : finder.onlyNumbers();
}

} // namespace

std::vector<vtkAbstractArray*> findCoordinateColumns(vtkFieldData* table,
                                                     const ColumnChoice& choice)
{
  constexpr const char* properties[] = {"XColumn", "YColumn", "ZColumn"};
  Axes axes{};
  for (int i = 0; i < 3; ++i)
  {
    axes[i] = isSet(choice.axes[i]) ? requireArray(table, properties[i], choice.axes[i]) : nullptr;
    const int components = axes[i] != nullptr ? axes[i]->GetNumberOfComponents() : 1;
    if (i == 0 && (components == 2 || components == 3))
    {
      return {axes[0]};
    }
    if (components != 1)
    {
      throw spline::Error(std::string(properties[i]) + " is '" + choice.axes[i] + "', which has " +
                          std::to_string(components) +
                          " components. A column of whole points goes in XColumn.");
    }
  }
  const Finder finder(table, choice);
  const Axes suggested = suggest(finder, axes);
  if (axes == Axes{} && suggested == Axes{} && finder.vector() != nullptr)
  {
    return {finder.vector()};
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
    throw spline::Error("Cannot tell which columns hold the coordinates. Set XColumn, YColumn and, "
                        "for a path in 3D, ZColumn. The columns are: " +
                        listNames(table) + ".");
  }
  return {axes.begin(), axes.end() - (axes[2] == nullptr || choice.planar ? 1 : 0)};
}

vtkSmartPointer<vtkAbstractArray> readCoordinates(const std::vector<vtkAbstractArray*>& columns,
                                                  bool planar)
{
  const vtkIdType rows = columns.front()->GetNumberOfTuples();
  auto points = newArray(VTK_DOUBLE, "Points", 3, rows);
  double* values = valuesOf<double>(points);
  const bool whole = columns.size() == 1;
  const int dimension =
      std::min(whole ? columns.front()->GetNumberOfComponents() : static_cast<int>(columns.size()),
               planar ? 2 : 3);
  for (int axis = 0; axis < 3; ++axis)
  {
    const NumericColumn column = axis < dimension
                                     ? NumericColumn(columns[whole ? 0 : axis], whole ? axis : 0)
                                     : NumericColumn();
    for (vtkIdType row = 0; row < rows; ++row)
    {
      values[3 * row + axis] = column ? column[row] : 0;
    }
  }
  return points;
}

} // namespace splinevtk
