#include "Trees.h"

#include "ParentLinks.h"
#include "TrackColumn.h"
#include "engine/support/text/Words.h"
#include "engine/values/columns/CoordinateColumns.h"

#include <spline/Error.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace spline::engine
{
namespace
{

/// The columns of an SWC file, in their order, and the indices of three of them.
constexpr std::array swcNames{"id", "type", "x", "y", "z", "radius", "parent"};
constexpr std::size_t swcId = 0;
constexpr std::size_t swcX = 2;
constexpr std::size_t swcParent = 6;
/// The parent id of a root in an SWC file.
constexpr double swcRoot = -1;

// A tree with a few faults must still be recognised, so that the user gets an error about them and
// not a wrong curve. These limits separate such a tree from two unrelated columns.
/// At least one in this many of the rows that have a parent id must find that parent.
constexpr Id maxChildrenPerLink = 2;
/// One duplicate id is tolerated, and one more for every this many rows.
constexpr Id rowsPerExtraDuplicate = 10;
/// There must also be more than this many rows per duplicate, which matters only in a tiny table.
constexpr Id minRowsPerDuplicate = 3;

bool namesAParent(const std::string& name)
{
  const std::vector<std::string> words = text::wordsOf(name);
  const auto fits = [](const std::string& word)
  { return text::isOneOf(word, "parent parentid pid id identifier index no node number sample"); };
  return text::hasWord(name, "parent parentid pid") &&
         std::all_of(words.begin(), words.end(), fits);
}

bool namesAnId(const std::string& name)
{
  return text::hasWord(name, "id identifier index n name no node nodeid number pointno sample");
}

/// Returns whether two columns hold the ids and the parent ids of a tree, apart from a few faults.
bool isTree(const TreeColumns& columns, const Groups& groups)
{
  if (columns.id->components != 1 || columns.parent->components != 1)
  {
    return false;
  }
  const ParentLinks links(*columns.id, *columns.parent, groups);
  const auto rows = static_cast<Id>(groups.rows.size());
  const auto count = [&](Id mark)
  { return std::count(links.parents.begin(), links.parents.end(), mark); };
  const Id linked =
      std::count_if(groups.rows.begin(), groups.rows.end(),
                    [&](Id row) { return links.parents[row] >= 0 && links.parents[row] != row; });
  const auto duplicates = static_cast<Id>(links.duplicates.size());
  return linked > 0 && maxChildrenPerLink * linked >= rows - count(ParentLinks::root) &&
         duplicates <= 1 + rows / rowsPerExtraDuplicate && minRowsPerDuplicate * duplicates < rows;
}

/// Returns the first of `others` that forms a tree with the parent column, or null. Columns with a
/// name such as "id" are tried first.
const Array* findIds(const FieldData& table, const FieldData& others, const Array& parent,
                     const Groups& groups)
{
  for (const bool named : {true, false})
  {
    for (const Array& other : others.arrays())
    {
      const Array* column = table.find(other.name);
      if (column != nullptr && column != &parent && namesAnId(column->name) == named &&
          isTree({column, &parent}, groups))
      {
        return column;
      }
    }
  }
  return nullptr;
}

Error errorAt(Id row, const Message& cause)
{
  return Error("At row " + std::to_string(row) + ": " + cause);
}

void requireValidIds(const TreeColumns& columns, const ParentLinks& links)
{
  if (!links.duplicates.empty())
  {
    const Id row = *std::min_element(links.duplicates.begin(), links.duplicates.end());
    throw errorAt(
        row, "the id " + formatId(*columns.id, row) + " is in '" + columns.id->name +
                 marked("' twice. For several trees with ids of their own, set {GroupColumn}."));
  }
  const auto orphan = std::find(links.parents.begin(), links.parents.end(), ParentLinks::missing);
  if (const Id row = orphan - links.parents.begin(); orphan != links.parents.end())
  {
    throw errorAt(row, "the parent " + formatId(*columns.parent, row) + " of " +
                           formatId(*columns.id, row) + " is not in '" + columns.id->name +
                           "'. Add it or, for a root, give the parent -1.");
  }
}

/// Throws if a row was not reached from any root. Its ancestors then contain a cycle, and the error
/// names a row on that cycle.
void requireAllReached(const TreeColumns& columns, const ParentLinks& links, const Groups& groups,
                       std::vector<bool> reached)
{
  for (Id row : groups.rows)
  {
    if (!reached[row])
    {
      for (; !reached[row]; row = links.parents[row])
      {
        reached[row] = true;
      }
      throw errorAt(row, formatId(*columns.id, row) + " is its own ancestor, as '" +
                             columns.parent->name +
                             "' has a cycle. Give one row of that the parent -1, as a root.");
    }
  }
}

/// Returns whether the first seven columns are numbers, and the first and the seventh form a tree
/// with a root as SWC writes it.
bool hasSwcLayout(const FieldData& table)
{
  const std::vector<Array>& columns = table.arrays();
  const auto isNumericScalar = [](const Array& column)
  { return !column.isText() && column.components == 1; };
  if (columns.size() < swcNames.size() ||
      !std::all_of(columns.begin(), columns.begin() + swcNames.size(), isNumericScalar))
  {
    return false;
  }
  bool rooted = false;
  for (Id row = 0; row < static_cast<Id>(table.size()); ++row)
  {
    const double parent = columns[swcParent].numberAt(row);
    if (parent != std::floor(parent))
    {
      return false;
    }
    rooted = rooted || parent == swcRoot;
  }
  return rooted && (table.size() == 1 ||
                    isTree({&columns[swcId], &columns[swcParent]}, groupRows(table, "")));
}

} // namespace

std::optional<FieldData> withSwcNames(const FieldData& table, const ColumnChoice& choice)
{
  if (table.arrays().size() < swcNames.size() ||
      !findCoordinateColumns(table, choice).columns.empty() || !hasSwcLayout(table))
  {
    return std::nullopt;
  }
  std::vector<Array> columns = table.arrays();
  auto column = columns.begin();
  for (const char* name : swcNames)
  {
    column->aliases.push_back(std::exchange(column->name, name));
    ++column;
  }
  return FieldData(columns);
}

std::optional<TreeColumns> findTreeColumns(const FieldData& table, const FieldData& others,
                                           const Groups& groups, const ColumnChoice& choice)
{
  const std::vector<Array>& all = table.arrays();
  const auto firstNamed = [&](bool (*test)(const std::string&), const Array* except) -> const Array*
  {
    const auto found =
        std::find_if(all.begin(), all.end(),
                     [&](const Array& column) { return &column != except && test(column.name); });
    return found != all.end() ? &*found : nullptr;
  };
  if (!isSet(choice.parent))
  {
    const bool automatic = choice.grouping == Grouping::Automatic && !isSet(choice.group) &&
                           !isSet(choice.order) && firstNamed(namesATrack, nullptr) == nullptr;
    const Array* parent = automatic ? firstNamed(namesAParent, nullptr) : nullptr;
    // An SWC file may have other column names, but its third column must be a coordinate.
    if (automatic && parent == nullptr && all.size() >= swcNames.size() &&
        others.find(all[swcX].name) == nullptr && hasSwcLayout(table))
    {
      return TreeColumns{&all[swcId], &all[swcParent]};
    }
    const Array* id = parent != nullptr ? findIds(table, others, *parent, groups) : nullptr;
    return id != nullptr ? std::optional(TreeColumns{id, parent}) : std::nullopt;
  }
  const Array& parent = table.require("ParentColumn", choice.parent);
  const Array* id = findIds(table, others, parent, groups);
  id = id != nullptr ? id : firstNamed(namesAnId, &parent);
  if (id == nullptr || id->components != 1 || parent.components != 1)
  {
    throw Error(marked("{ParentColumn} is '") + parent.name +
                "', but no column has the ids that it holds. " +
                "Add one named id. The columns are: " + table.listNames() + ".");
  }
  return TreeColumns{id, &parent};
}

void makeBranches(const TreeColumns& columns, const Groups& groups, PathSet& paths)
{
  const ParentLinks links(*columns.id, *columns.parent, groups);
  requireValidIds(columns, links);
  constexpr Id none = -1;
  std::vector<Id> firstChild(links.parents.size(), none);
  std::vector<Id> nextSibling(links.parents.size(), none);
  for (auto row = groups.rows.rbegin(); row != groups.rows.rend(); ++row)
  {
    if (const Id parent = links.parents[*row]; parent >= 0)
    {
      nextSibling[*row] = std::exchange(firstChild[parent], *row);
    }
  }

  PathList branches;
  std::vector<Id> groupOfBranch;
  std::vector<bool> reached(links.parents.size());
  // The stack of the depth-first search. Each entry has the first row after a fork, and the index
  // of the branch that ends at that fork.
  std::vector<std::pair<Id, Id>> pending;
  // Follows single children from a row to the next fork or leaf, and ends the branch there.
  const auto follow = [&](Id row, Id parentBranch, Id group)
  {
    for (;; row = firstChild[row])
    {
      branches.add(row);
      reached[row] = true;
      if (firstChild[row] == none || nextSibling[firstChild[row]] != none)
      {
        break;
      }
    }
    const auto branch = static_cast<Id>(groupOfBranch.size());
    branches.finish(branch);
    groupOfBranch.push_back(group);
    paths.parents.push_back(parentBranch);
    pending.emplace_back(firstChild[row], branch);
  };
  for (Id group = 0; group < static_cast<Id>(groups.size()); ++group)
  {
    for (const Id root : groups.rowsOf(group))
    {
      if (links.parents[root] != ParentLinks::root)
      {
        continue;
      }
      reached[root] = true;
      if (firstChild[root] == none)
      {
        follow(root, none, group);
      }
      else
      {
        pending.emplace_back(firstChild[root], none);
      }
      while (!pending.empty())
      {
        const auto [row, parentBranch] = pending.back();
        pending.pop_back();
        if (row != none)
        {
          pending.emplace_back(nextSibling[row], parentBranch);
          branches.add(links.parents[row]);
          follow(row, parentBranch, group);
        }
      }
    }
  }
  requireAllReached(columns, links, groups, std::move(reached));
  branches.replacePathsOf(paths);
  paths.cellData = paths.cellData.select(groupOfBranch);
}

} // namespace spline::engine
