/**
 * @class   vtkCubicSpline
 * @brief   the C2 interpolating cubic, for the VTK classes that take a vtkSpline
 *
 * Constraints 0 to 3 mean what vtkSpline says. NOT_A_KNOT is added and is the default at both
 * ends, since it needs no value and reproduces any cubic. As in vtkCardinalSpline, t is clamped to
 * the points' range, and a closed spline returns to its first point at the end of the parametric
 * range if one is set, or else 1 after its last point.
 *
 * @sa vtkParametricSpline vtkSplineFilter vtkTupleInterpolator
 */

#ifndef vtkCubicSpline_h
#define vtkCubicSpline_h

#include "SplineCurvesFiltersModule.h"

#include <vtkSpline.h>

#include <memory>

class SPLINECURVESFILTERS_EXPORT vtkCubicSpline : public vtkSpline
{
public:
  static vtkCubicSpline* New();
  vtkTypeMacro(vtkCubicSpline, vtkSpline);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  enum Constraints
  {
    CHORD_SLOPE,
    FIRST_DERIVATIVE,
    SECOND_DERIVATIVE,
    SECOND_DERIVATIVE_RATIO,
    NOT_A_KNOT
  };

  ///@{
  /** One of Constraints. */
  void SetLeftConstraint(int constraint) override;
  void SetRightConstraint(int constraint) override;
  int GetLeftConstraintMaxValue() override { return NOT_A_KNOT; }
  int GetRightConstraintMaxValue() override { return NOT_A_KNOT; }
  ///@}

  void Compute() override;
  double Evaluate(double t) override;
  void DeepCopy(vtkSpline* other) override;

protected:
  vtkCubicSpline();
  ~vtkCubicSpline() override;

private:
  vtkCubicSpline(const vtkCubicSpline&) = delete;
  void operator=(const vtkCubicSpline&) = delete;

  void SetConstraint(int& constraint, int value);

  struct Fitted;
  std::unique_ptr<Fitted> Result;
};

#endif
