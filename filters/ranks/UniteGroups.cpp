#include "UniteGroups.h"

#include "MoveRows.h"
#include "engine/paths/tracks/Groups.h"

#include <unordered_map>

namespace splinevtk
{
namespace
{

/// The number of rows that one rank has of one group. A hash collision is harmless: it only sends
/// two groups to the same rank.
struct GroupSize
{
  std::size_t hash;
  std::size_t rows;
};

/// Returns, for each local group, the rank that has the most rows of that group. The hash of a
/// group selects a home rank, which collects the group's sizes and replies with the owner, so no
/// rank has to store all groups.
std::vector<int> chooseOwners(const engine::Groups& groups, const Ranks& ranks)
{
  const auto homeRankOf = [&](std::size_t group) { return groups.hashes[group] % ranks.size(); };
  std::vector<std::vector<GroupSize>> sizes(ranks.size());
  for (std::size_t group = 0; group < groups.size(); ++group)
  {
    sizes[homeRankOf(group)].push_back({groups.hashes[group], groups.rowsOf(group).size()});
  }
  sizes = ranks.allToAll(sizes);

  std::unordered_map<std::size_t, std::pair<std::size_t, int>> largestParts;
  for (int rank = 0; rank < ranks.size(); ++rank)
  {
    for (const GroupSize& size : sizes[rank])
    {
      auto& largest = largestParts[size.hash];
      if (size.rows > largest.first)
      {
        largest = {size.rows, rank};
      }
    }
  }
  std::vector<std::vector<int>> replies(ranks.size());
  for (int rank = 0; rank < ranks.size(); ++rank)
  {
    for (const GroupSize& size : sizes[rank])
    {
      replies[rank].push_back(largestParts[size.hash].second);
    }
  }
  replies = ranks.allToAll(replies);

  std::vector<int> owners(groups.size());
  std::vector<std::size_t> nextReply(ranks.size(), 0);
  for (std::size_t group = 0; group < groups.size(); ++group)
  {
    owners[group] = replies[homeRankOf(group)][nextReply[homeRankOf(group)]++];
  }
  return owners;
}

} // namespace

FieldData uniteGroups(const FieldData& rows, const std::string& groupColumn, const Ranks& ranks)
{
  if (ranks.sum(rows.size() > 0 ? 1 : 0) <= 1)
  {
    return rows;
  }
  engine::Groups groups;
  ranks.together([&] { groups = groupRows(rows, groupColumn); });
  const std::vector<int> owners = chooseOwners(groups, ranks);
  RowsPerRank ids(ranks.size());
  ranks.together(
      [&]
      {
        for (std::size_t group = 0; group < groups.size(); ++group)
        {
          std::vector<Id>& sent = ids[owners[group]];
          sent.insert(sent.end(), groups.rowsOf(group).begin(), groups.rowsOf(group).end());
        }
      });
  return moveRows(rows, ids, ranks);
}

} // namespace splinevtk
