#include "Support.h"

#include <vtkCallbackCommand.h>
#include <vtkCellArray.h>
#include <vtkExecutive.h>
#include <vtkIdList.h>
#include <vtkVariant.h>

#include <numeric>

Messages update(vtkAlgorithm* algorithm)
{
  Messages messages;
  vtkNew<vtkCallbackCommand> listener;
  listener->SetClientData(&messages);
  listener->SetCallback(
      [](vtkObject*, unsigned long event, void* client, void* text)
      {
        Messages& heard = *static_cast<Messages*>(client);
        if (event == vtkCommand::WarningEvent)
        {
          heard.warnings.emplace_back(static_cast<const char*>(text));
        }
        else if (heard.error.empty())
        {
          heard.error = static_cast<const char*>(text);
        }
      });
  algorithm->AddObserver(vtkCommand::WarningEvent, listener);
  algorithm->AddObserver(vtkCommand::ErrorEvent, listener);
  algorithm->GetExecutive()->AddObserver(vtkCommand::ErrorEvent, listener);
  algorithm->Update();
  algorithm->RemoveObserver(listener);
  algorithm->GetExecutive()->RemoveObserver(listener);
  return messages;
}

vtkSmartPointer<vtkPolyData> makeLines(const Points& points, const std::vector<Ids>& lines,
                                       int type)
{
  auto data = vtkSmartPointer<vtkPolyData>::New();
  data->SetPoints(vtk::TakeSmartPointer(vtkPoints::New(type)));
  for (const Vec3& point : points)
  {
    data->GetPoints()->InsertNextPoint(point.x, point.y, point.z);
  }
  data->SetLines(vtkNew<vtkCellArray>());
  for (const Ids& line : lines)
  {
    data->GetLines()->InsertNextCell(static_cast<vtkIdType>(line.size()), line.data());
  }
  return data;
}

vtkSmartPointer<vtkPolyData> makePaths(const std::vector<Points>& paths, int type)
{
  Points points;
  std::vector<Ids> lines;
  for (const Points& path : paths)
  {
    Ids& line = lines.emplace_back(path.size());
    std::iota(line.begin(), line.end(), static_cast<vtkIdType>(points.size()));
    points.insert(points.end(), path.begin(), path.end());
  }
  return makeLines(points, lines, type);
}

vtkSmartPointer<vtkTable> makeTable(const std::vector<std::pair<std::string, Numbers>>& columns)
{
  auto table = vtkSmartPointer<vtkTable>::New();
  for (const auto& [name, values] : columns)
  {
    addArray(table->GetRowData(), name, values);
  }
  return table;
}

Points pointsOf(vtkPolyData* data)
{
  return tabulate(data->GetNumberOfPoints(), 1,
                  [data](double i)
                  {
                    const double* point = data->GetPoint(static_cast<vtkIdType>(i));
                    return Vec3{point[0], point[1], point[2]};
                  });
}

std::vector<Points> cellsOf(vtkPolyData* data)
{
  const Points points = pointsOf(data);
  std::vector<Points> cells(data->GetNumberOfCells());
  vtkNew<vtkIdList> ids;
  for (vtkIdType cell = 0; cell < data->GetNumberOfCells(); ++cell)
  {
    data->GetCellPoints(cell, ids);
    for (const vtkIdType id : *ids)
    {
      cells[cell].push_back(points.at(id));
    }
  }
  return cells;
}

Numbers numbersOf(vtkFieldData* data, const std::string& name)
{
  vtkDataArray* array = data->GetArray(name.c_str());
  Numbers values;
  for (vtkIdType i = 0; array != nullptr && i < array->GetNumberOfValues(); ++i)
  {
    const int components = array->GetNumberOfComponents();
    values.push_back(array->GetComponent(i / components, static_cast<int>(i % components)));
  }
  return values;
}

Texts textsOf(vtkFieldData* data, const std::string& name)
{
  vtkAbstractArray* array = data->GetAbstractArray(name.c_str());
  Texts values;
  for (vtkIdType i = 0; array != nullptr && i < array->GetNumberOfValues(); ++i)
  {
    values.push_back(array->GetVariantValue(i).ToString());
  }
  return values;
}

Texts namesOf(vtkFieldData* data)
{
  Texts names(data->GetNumberOfArrays());
  for (int i = 0; i < data->GetNumberOfArrays(); ++i)
  {
    names[i] = data->GetArrayName(i);
  }
  return names;
}

std::vector<Points> pathsIn(vtkDataObject* input, int joinMode)
{
  const auto filter = pathFinder(input);
  filter->SetJoinMode(joinMode);
  EXPECT_EQ(update(filter).error, "");
  return cellsOf(filter->GetOutput());
}
