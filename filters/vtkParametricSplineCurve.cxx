#include "vtkParametricSplineCurve.h"

#include "adapters/Datasets.h"
#include "adapters/Properties.h"
#include "adapters/VtkHost.h"
#include "engine/fitting/loading/DatasetPaths.h"
#include "engine/tasks/curves/Pipeline.h"

#include <spline/Error.h>
#include <spline/Spline.h>

#include <vtkObjectFactory.h>
#include <vtkPoints.h>
#include <vtkPolyData.h>

using namespace splinevtk;
using spline::Vec3;

namespace
{

constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();

void store(const Vec3& vector, double* to)
{
  to[0] = vector.x;
  to[1] = vector.y;
  to[2] = vector.z;
}

} // namespace

vtkStandardNewMacro(vtkParametricSplineCurve);

vtkParametricSplineCurve::vtkParametricSplineCurve() : Path(vtkSmartPointer<vtkPolyData>::New())
{
  this->MinimumU = 0;
  this->MaximumU = 1;
  this->DerivativesAvailable = 1;
}

vtkParametricSplineCurve::~vtkParametricSplineCurve() = default;

void vtkParametricSplineCurve::SetPoints(vtkPoints* points)
{
  vtkNew<vtkPolyData> path;
  path->SetPoints(points);
  this->SetInputData(path);
}

vtkPoints* vtkParametricSplineCurve::GetPoints()
{
  return this->Path->GetPoints();
}

void vtkParametricSplineCurve::SetInputData(vtkPointSet* path)
{
  this->Path = path;
  if (path == nullptr)
  {
    this->Path = vtkSmartPointer<vtkPolyData>::New();
  }
  this->Modified();
}

vtkMTimeType vtkParametricSplineCurve::GetMTime()
{
  return std::max(
      {this->Superclass::GetMTime(), this->FitOptions->GetMTime(), this->Path->GetMTime()});
}

const spline::Spline* vtkParametricSplineCurve::GetSpline()
{
  if (this->FitTime.GetMTime() > this->GetMTime())
  {
    return this->Fitted.get();
  }
  this->Fitted.reset();
  this->FitTime.Modified();
  try
  {
    VtkHost host;
    engine::Execution execution(host);
    engine::Report report;
    const CurveSettings settings = this->FitOptions->ReadSettings();
    // One curve is needed, so points are never grouped by a guess.
    const engine::LineChoice joining{static_cast<engine::JoinMode>(this->FitOptions->GetJoinMode()),
                                     this->FitOptions->GetGroupArray(),
                                     this->FitOptions->GetOrderArray(), engine::Grouping::Off};
    std::vector<engine::FittedCurve> curves =
        fitCurves({findDatasetPaths(datasetOf(this->Path), joining, settings, execution, report)},
                  settings, execution, report)
            .curves;
    if (curves.size() != 1)
    {
      throw spline::Error("The points give " + std::to_string(curves.size()) +
                          " curves, and one is needed.");
    }
    this->Fitted = std::make_unique<spline::Spline>(std::move(curves.front().curve));
    for (const engine::Warning& warning : report.warnings(settings.advice))
    {
      vtkWarningMacro(<< warning.message.text());
    }
  }
  catch (const std::exception&)
  {
    vtkErrorMacro(<< engine::describeCurrentException().text());
  }
  return this->Fitted.get();
}

double vtkParametricSplineCurve::GetLength()
{
  const spline::Spline* const curve = this->GetSpline();
  return curve != nullptr ? curve->length() : notANumber;
}

double vtkParametricSplineCurve::FindClosestPoint(const double point[3], double closest[3])
{
  const spline::Spline* const curve = this->GetSpline();
  if (curve == nullptr)
  {
    store({notANumber, notANumber, notANumber}, closest);
    return notANumber;
  }
  const spline::Projection found = curve->project({point[0], point[1], point[2]});
  store(found.point, closest);
  const auto [start, end] = curve->domain();
  return this->ParameterizeByLength ? (found.arcLength == 0 ? 0 : found.arcLength / curve->length())
                                    : (found.parameter - start) / (end - start);
}

void vtkParametricSplineCurve::Evaluate(double u[3], double point[3], double derivatives[9])
{
  const spline::Spline* const curve = this->GetSpline();
  Vec3 position{notANumber, notANumber, notANumber};
  Vec3 velocity = position;
  if (const double fraction = std::clamp(u[0], 0.0, 1.0); curve != nullptr && !std::isnan(fraction))
  {
    const auto [start, end] = curve->domain();
    const double t = this->ParameterizeByLength
                         ? curve->parameterAtLength(fraction * curve->length())
                         : (1 - fraction) * start + fraction * end;
    position = (*curve)(t);
    velocity = this->ParameterizeByLength ? curve->length() * curve->frame(t).tangent
                                          : (end - start) * (*curve)(t, 1);
  }
  store(position, point);
  // vtkParametricSpline ignores `derivatives`, so code written for it may pass null. Only three of
  // the nine values are written, because vtkParametricFunctionSource allocates only three for a
  // curve.
  if (derivatives != nullptr)
  {
    store(velocity, derivatives);
  }
}

double vtkParametricSplineCurve::EvaluateScalar(double u[3], double* /*point*/,
                                                double* /*derivatives*/)
{
  return u[0];
}

void vtkParametricSplineCurve::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "ParameterizeByLength: " << this->ParameterizeByLength << "\n";
  os << indent << "FitOptions:\n";
  this->FitOptions->PrintSelf(os, indent.GetNextIndent());
}
