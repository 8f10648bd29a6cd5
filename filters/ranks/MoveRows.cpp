#include "MoveRows.h"

#include "Packing.h"

#include <numeric>

namespace splinevtk
{

Rows moveRows(vtkDataSetAttributes* rows, const RowsPerRank& ids, const Ranks& ranks)
{
  std::vector<Bytes> outgoing(ranks.size());
  std::vector<Part> parts(ranks.size());
  ranks.together(
      [&]
      {
        for (int rank = 0; rank < ranks.size(); ++rank)
        {
          if (rank == ranks.rank())
          {
            parts[rank] = {selectRows(rows, ids[rank]), ids[rank].size()};
          }
          else if (!ids[rank].empty())
          {
            outgoing[rank] = pack({selectRows(rows, ids[rank]), ids[rank].size()});
          }
        }
      });
  const std::vector<Bytes> incoming = ranks.exchangeBytes(std::move(outgoing));
  Rows arrived;
  ranks.together(
      [&]
      {
        for (int rank = 0; rank < ranks.size(); ++rank)
        {
          if (!incoming[rank].empty())
          {
            parts[rank] = unpack(incoming[rank]);
          }
        }
        arrived = concatenate(parts);
      });
  return arrived;
}

Rows moveAllRows(vtkDataSetAttributes* rows, int destination, const Ranks& ranks)
{
  if (!ranks.distributed())
  {
    return rows;
  }
  RowsPerRank ids(ranks.size());
  ranks.together(
      [&]
      {
        ids[destination].resize(rows->GetNumberOfTuples());
        std::iota(ids[destination].begin(), ids[destination].end(), 0);
      });
  return moveRows(rows, ids, ranks);
}

void shareArrayLayout(vtkDataSetAttributes* rows, bool hasTuples, const Ranks& ranks)
{
  const int source = ranks.firstWhere(hasTuples);
  if (!ranks.distributed() || source == ranks.size())
  {
    return;
  }
  Bytes layout = source == ranks.rank() ? pack({selectRows(rows, {}), 0}) : Bytes();
  ranks.broadcast(layout, source);
  if (!hasTuples)
  {
    rows->ShallowCopy(unpack(layout).rows);
  }
}

} // namespace splinevtk
