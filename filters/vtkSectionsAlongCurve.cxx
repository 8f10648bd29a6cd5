#include "vtkSectionsAlongCurve.h"

#include "adapters/Datasets.h"
#include "adapters/Meshes.h"
#include "adapters/Properties.h"
#include "engine/tasks/sections/Sections.h"
#include "ranks/AlongCurves.h"
#include "ranks/GatherCuts.h"
#include "ranks/MoveRows.h"

#include <vtkDataSetAttributes.h>
#include <vtkInformation.h>
#include <vtkObjectFactory.h>
#include <vtkPolyData.h>
#include <vtkTable.h>

using namespace splinevtk;

#define OWN_PROPERTIES                                                                             \
  Properties(engine::Task::SectionsAlongCurve) SPLINE_SECTION_OPTIONS(SPLINE_MEMBER)

vtkStandardNewMacro(vtkSectionsAlongCurve);

vtkSectionsAlongCurve::vtkSectionsAlongCurve()
{
  this->SetNumberOfOutputPorts(2);
}

vtkSectionsAlongCurve::~vtkSectionsAlongCurve() = default;

vtkTable* vtkSectionsAlongCurve::GetSectionTable()
{
  return vtkTable::SafeDownCast(this->GetOutputDataObject(1));
}

void vtkSectionsAlongCurve::SetSamplePositions(const std::vector<double>& positions)
{
  setList(this, this->SamplePositions, positions);
}

void vtkSectionsAlongCurve::AddSamplePosition(double position)
{
  this->SamplePositions.push_back(position);
  this->Modified();
}

int vtkSectionsAlongCurve::FillOutputPortInformation(int port, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), port == 0 ? "vtkPolyData" : "vtkTable");
  return 1;
}

void vtkSectionsAlongCurve::FillOutputs(const AlongCurves& request)
{
  const engine::Lines lines = request.allLines();
  const Ranks& ranks = request.ranks;
  engine::Blocks meshes;
  ranks.together([&] { meshes = meshesOf(request.input); });
  engine::Sections sections =
      makeSections(meshes, lines, OWN_PROPERTIES.options(), request.execution, request.report,
                   ranks, [&](const engine::Cut& own) { return gatherCuts(own, ranks); });
  copyLayoutToEmptyRanks(sections.cuts, ranks);
  copyArrayLayoutToEmptyRanks(sections.table, ranks.rank() == 0, ranks);
  ranks.together(
      [&]
      {
        setPolyData(sections.cuts, vtkPolyData::GetData(request.outputs, 0));
        addToVtk(sections.table, vtkTable::GetData(request.outputs, 1)->GetRowData());
      });
}

void vtkSectionsAlongCurve::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  OWN_PROPERTIES.print(os, indent);
}

#undef OWN_PROPERTIES
