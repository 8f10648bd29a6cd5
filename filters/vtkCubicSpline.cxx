#include "vtkCubicSpline.h"

#include "engine/support/execution/Execution.h"

#include <spline/Fit.h>

#include <vtkObjectFactory.h>
#include <vtkPiecewiseFunction.h>

namespace
{

using spline::EndCondition;
using spline::Vec3;

/// Converts one of vtkSpline's end constraints to the core's end condition. `chordSlope` is the
/// slope of the line through the two points at that end.
spline::End toEnd(int constraint, double value, double chordSlope, bool oneSegment)
{
  switch (constraint)
  {
  case vtkCubicSpline::CHORD_SLOPE:
    return {EndCondition::Clamped, {chordSlope, 0, 0}};
  case vtkCubicSpline::FIRST_DERIVATIVE:
    return {EndCondition::Clamped, {value, 0, 0}};
  case vtkCubicSpline::SECOND_DERIVATIVE:
    return {EndCondition::SecondDerivative, {value, 0, 0}};
  case vtkCubicSpline::SECOND_DERIVATIVE_RATIO:
    if (oneSegment)
    {
      return {EndCondition::Natural}; // the ratio needs an interior knot
    }
    if (value == -2)
    {
      throw spline::Error(
          "Constraint 3 cannot have the value -2, because the end's slope is then undetermined.");
    }
    // The constraint is y''(end) = value * y''(next knot). For a cubic segment, that is equivalent
    // to this relation between the slopes at the two knots.
    return {EndCondition::SlopeRelation,
            {3 * (1 + value) / (2 + value) * chordSlope, 0, 0},
            (1 + 2 * value) / (2 + value)};
  default:
    return {};
  }
}

} // namespace

struct vtkCubicSpline::Fitted
{
  spline::Curve curve;
  double lowest = 0;
  double highest = 0;
};

vtkStandardNewMacro(vtkCubicSpline);

vtkCubicSpline::vtkCubicSpline() : Result(std::make_unique<Fitted>())
{
  this->LeftConstraint = NOT_A_KNOT;
  this->RightConstraint = NOT_A_KNOT;
}

vtkCubicSpline::~vtkCubicSpline() = default;

void vtkCubicSpline::SetConstraint(int& constraint, int value)
{
  value = std::clamp<int>(value, CHORD_SLOPE, NOT_A_KNOT);
  if (constraint != value)
  {
    constraint = value;
    this->Modified();
  }
}

void vtkCubicSpline::SetLeftConstraint(int constraint)
{
  this->SetConstraint(this->LeftConstraint, constraint);
}
void vtkCubicSpline::SetRightConstraint(int constraint)
{
  this->SetConstraint(this->RightConstraint, constraint);
}

void vtkCubicSpline::Compute()
{
  this->ComputeTime = this->GetMTime();
  *this->Result = {};
  try
  {
    std::vector<double> t;
    std::vector<Vec3> points;
    for (int i = 0; i < this->PiecewiseFunction->GetSize(); ++i)
    {
      double node[4];
      this->PiecewiseFunction->GetNodeValue(i, node);
      if (std::isfinite(node[0]) && std::isfinite(node[1]) && (t.empty() || node[0] > t.back()))
      {
        t.push_back(node[0]);
        points.push_back({node[1], 0, 0});
      }
    }
    if (points.empty())
    {
      return;
    }
    const auto [lowest, highest] = std::minmax_element(
        points.begin(), points.end(), [](const Vec3& a, const Vec3& b) { return a.x < b.x; });
    this->Result->lowest = lowest->x;
    this->Result->highest = highest->x;
    if (points.size() == 1)
    {
      return;
    }

    spline::FitOptions options;
    options.parameterization = spline::Parameterization::Array;
    options.closure = this->Closed != 0 ? spline::Closure::Closed : spline::Closure::Open;
    if (this->Closed != 0)
    {
      const double end = this->ParametricRange[0] != this->ParametricRange[1]
                             ? this->ParametricRange[1]
                             : t.back() + 1;
      // A closed spline ends on its first value. That value is appended at `end`, or replaces the
      // last value if the points already reach `end`.
      const std::size_t size = t.size() + (end > t.back() ? 1 : 0);
      t.resize(size, end);
      points.resize(size);
      points.back() = points.front();
    }
    else
    {
      const auto slope = [&](std::size_t i)
      { return (points[i + 1].x - points[i].x) / (t[i + 1] - t[i]); };
      options.start = toEnd(this->LeftConstraint, this->LeftValue, slope(0), t.size() == 2);
      options.end =
          toEnd(this->RightConstraint, this->RightValue, slope(t.size() - 2), t.size() == 2);
    }
    this->Result->curve = spline::fit({points, t}, options);
  }
  catch (const std::exception&)
  {
    vtkErrorMacro(<< spline::engine::describeCurrentException().text());
  }
}

double vtkCubicSpline::Evaluate(double t)
{
  if (this->ComputeTime < this->GetMTime())
  {
    this->Compute();
  }
  const Fitted& fitted = *this->Result;
  if (fitted.curve.segmentCount() == 0)
  {
    return fitted.lowest;
  }
  const double value =
      fitted.curve.value(std::clamp(t, fitted.curve.breaks().front(), fitted.curve.breaks().back()))
          .x;
  return this->ClampValue != 0 ? std::clamp(value, fitted.lowest, fitted.highest) : value;
}

void vtkCubicSpline::DeepCopy(vtkSpline* other)
{
  this->Superclass::DeepCopy(other);
  this->Modified();
}

void vtkCubicSpline::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
}
