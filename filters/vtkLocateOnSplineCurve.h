/**
 * @class   vtkLocateOnSplineCurve
 * @brief   Finds, for each point of a dataset, the closest point on a set of curves.
 *
 * Input 0 is any vtkDataSet, or a composite of them. Input 1 holds the curves as lines, such as the
 * output of vtkSplineCurveFilter. Under MPI, every process receives a copy of all the curves.
 *
 * The output is a copy of input 0 with these point arrays added:
 *
 * - ClosestPoint is the closest point on any of the curves.
 * - Distance is the distance to ClosestPoint.
 * - CurveId is the index, from 0, of the curve that ClosestPoint lies on.
 * - ArcLength is the length along that curve from its start to ClosestPoint. A contour of ArcLength
 *   is a cross-section at right angles to the curve.
 * - Offset is the vector from ClosestPoint to the point, as its components along the normal and the
 *   binormal of the curve's rotation-minimizing frame.
 *
 * No method throws. Update() reports missing or empty curves, or an input that is not a dataset, as
 * a VTK error and leaves the output empty.
 *
 * This example locates the points of a sphere relative to a line through its centre:
 *
 * @code
 * vtkNew<vtkSphereSource> sphere; // radius 0.5; point 0 is (0, 0, 0.5)
 * vtkNew<vtkLineSource> axis;
 * axis->SetPoint1(-1, 0, 0);
 * axis->SetPoint2(1, 0, 0);
 *
 * vtkNew<vtkLocateOnSplineCurve> locate;
 * locate->SetInputConnection(sphere->GetOutputPort());
 * locate->SetCurvesConnection(axis->GetOutputPort());
 * locate->Update();
 *
 * vtkPointData* arrays = locate->GetPolyDataOutput()->GetPointData();
 * double distance = arrays->GetArray("Distance")->GetTuple1(0);   // 0.5
 * double arcLength = arrays->GetArray("ArcLength")->GetTuple1(0); // 1
 * @endcode
 */

#ifndef vtkLocateOnSplineCurve_h
#define vtkLocateOnSplineCurve_h

#include "vtkAlongSplineCurveAlgorithm.h"

#include <vtkSmartPointer.h>

class SPLINECURVESFILTERS_EXPORT vtkLocateOnSplineCurve : public vtkAlongSplineCurveAlgorithm
{
public:
  static vtkLocateOnSplineCurve* New();
  vtkTypeMacro(vtkLocateOnSplineCurve, vtkAlongSplineCurveAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * Whether each point is moved to (ArcLength, Offset), which straightens the dataset along the x
   * axis and turns an image or a rectilinear grid into a structured grid. The default is off.
   */
  vtkSetMacro(Straighten, bool);
  vtkGetMacro(Straighten, bool);
  vtkBooleanMacro(Straighten, bool);
  ///@}

  ///@{
  /**
   * Whether each curve is the interpolating spline through a line's points, instead of the line's
   * straight segments. The default is off.
   */
  vtkSetMacro(Interpolate, bool);
  vtkGetMacro(Interpolate, bool);
  vtkBooleanMacro(Interpolate, bool);
  ///@}

protected:
  vtkLocateOnSplineCurve();
  ~vtkLocateOnSplineCurve() override;

  void FillOutputs(const splinevtk::AlongCurves& request) override;
  bool WorksPointByPoint() override { return true; }
  int RequestDataObject(vtkInformation* request, vtkInformationVector** inputVector,
                        vtkInformationVector* outputVector) override;

private:
  vtkLocateOnSplineCurve(const vtkLocateOnSplineCurve&) = delete;
  void operator=(const vtkLocateOnSplineCurve&) = delete;

  bool Straighten = false;
  bool Interpolate = false;
};

#endif
