/**
 * @class   vtkSweepAlongCurve
 * @brief   Moves a profile along polylines, and makes the surface that it traces.
 *
 * Input 0 holds the paths. Input 1 is the profile: lines or polygons in the xy plane, whose origin
 * follows each path. Both are used as they are, so apply vtkSplineCurveFilter first to make them
 * smooth. The surface is mitred at each point of a path, and closes on itself if the path does.
 *
 * The output has quads, with `Normals`, `TCoords` and the paths' arrays. Points are repeated at
 * corners and seams, and vtkCleanPolyData merges them. Under MPI, each process sweeps whole paths,
 * and one process must hold the whole profile.
 *
 * No method throws. Update() reports bad input as a VTK error and leaves the output empty.
 *
 * @code
 * vtkNew<vtkSweepAlongCurve> road;
 * road->SetInputConnection(track->GetOutputPort());
 * road->SetProfileConnection(rectangle->GetOutputPort());
 * road->SetUpVector(0, 0, 1);
 * road->Update();
 * @endcode
 *
 * @sa vtkLoftSplineCurves
 */

#ifndef vtkSweepAlongCurve_h
#define vtkSweepAlongCurve_h

#include "vtkAlongSplineCurveAlgorithm.h"

class SPLINECURVESFILTERS_EXPORT vtkSweepAlongCurve : public vtkAlongSplineCurveAlgorithm
{
public:
  static vtkSweepAlongCurve* New();
  vtkTypeMacro(vtkSweepAlongCurve, vtkAlongSplineCurveAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  /** Returns the surface. */
  vtkPolyData* GetOutput() { return this->GetPolyDataOutput(); }

  ///@{
  /**
   * Sets input 1, the profile.
   */
  void SetProfileConnection(vtkAlgorithmOutput* profile) { this->SetInputConnection(1, profile); }
  void SetProfileData(vtkDataObject* profile) { this->SetInputData(1, profile); }
  ///@}

  ///@{
  /**
   * The name of a point array by which the profile is multiplied, such as a radius. The default is
   * no array.
   */
  vtkSetStdStringFromCharMacro(ScaleArray);
  vtkGetCharFromStdStringMacro(ScaleArray);
  ///@}

  ///@{
  /**
   * The direction to which the profile's y stays as near as it can. With the default, (0, 0, 0),
   * its x and y follow the normal and the binormal of the rotation-minimizing frame.
   */
  vtkSetVector3Macro(UpVector, double);
  vtkGetVector3Macro(UpVector, double);
  ///@}

  ///@{
  /**
   * The angle in degrees by which the profile turns over each whole path, from its x towards its y.
   * The default is 0.
   */
  vtkSetMacro(Twist, double);
  vtkGetMacro(Twist, double);
  ///@}

  ///@{
  /**
   * Whether triangles close both ends, so that the surface is watertight. The default is off.
   */
  vtkSetMacro(Capping, bool);
  vtkGetMacro(Capping, bool);
  vtkBooleanMacro(Capping, bool);
  ///@}

  ///@{
  /**
   * A turn of the profile or of a path by more than this many degrees is a corner, and has sharp
   * normals. The default is 30.
   */
  vtkSetMacro(CornerAngle, double);
  vtkGetMacro(CornerAngle, double);
  ///@}

  ///@{
  /**
   * The largest number of points. A larger surface is an error, and is not allocated. The default
   * is 200 million.
   */
  vtkSetMacro(MaximumNumberOfPoints, vtkIdType);
  vtkGetMacro(MaximumNumberOfPoints, vtkIdType);
  ///@}

  /** Sets MaximumNumberOfPoints from a double, which is rounded towards zero. */
  void LimitNumberOfPoints(double limit);

protected:
  vtkSweepAlongCurve();
  ~vtkSweepAlongCurve() override;

  int CurvesPort() override { return 0; }
  void FillOutputs(const splinevtk::AlongCurves& request) override;

private:
  vtkSweepAlongCurve(const vtkSweepAlongCurve&) = delete;
  void operator=(const vtkSweepAlongCurve&) = delete;

  std::string ScaleArray;
  double UpVector[3] = {0, 0, 0};
  double Twist = 0;
  bool Capping = false;
  double CornerAngle = 30;
  vtkIdType MaximumNumberOfPoints = 200000000;
};

#endif
