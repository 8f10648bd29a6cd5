/**
 * @class   vtkSplineCurveOnSurface
 * @brief   Draws smooth curves that stay on a polygonal surface.
 *
 * Input 0 holds the paths, as lines or as points in order. Input 1 is the surface, whose blocks
 * count as one. Each curve passes through the nearest surface point to each point of its path, and
 * each of its segments lies in a face. The output has a polyline for each path, with the surface's
 * arrays, `ArcLength`, `SurfaceNormal`, `CurveId` and `Length`.
 *
 * The filter keeps what it has built for the surface until the surface changes. Under MPI, one
 * process must hold the whole surface, and that process has the output.
 *
 * No method throws. Update() reports bad input as a VTK error and leaves the output empty.
 *
 * @code
 * vtkNew<vtkSplineCurveOnSurface> curve;
 * curve->SetInputConnection(clicks->GetOutputPort());
 * curve->SetSurfaceConnection(wing->GetOutputPort());
 * curve->Update();
 * @endcode
 */

#ifndef vtkSplineCurveOnSurface_h
#define vtkSplineCurveOnSurface_h

#include "vtkAlongSplineCurveAlgorithm.h"
#include "vtkSplineCurveAlgorithm.h"

#include <memory>

class SPLINECURVESFILTERS_EXPORT vtkSplineCurveOnSurface : public vtkAlongSplineCurveAlgorithm
{
public:
  static vtkSplineCurveOnSurface* New();
  vtkTypeMacro(vtkSplineCurveOnSurface, vtkAlongSplineCurveAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  /** Returns the curves. */
  vtkPolyData* GetOutput() { return this->GetPolyDataOutput(); }

  ///@{
  /**
   * Sets input 1, the surface.
   */
  void SetSurfaceConnection(vtkAlgorithmOutput* surface) { this->SetInputConnection(1, surface); }
  void SetSurfaceData(vtkDataObject* surface) { this->SetInputData(1, surface); }
  ///@}

  ///@{
  /**
   * INTERPOLATING or LINEAR of vtkSplineCurveAlgorithm. The default is INTERPOLATING, which is a
   * natural spline within the surface. LINEAR takes the shortest path from each point to the next.
   */
  vtkSetMacro(CurveType, int);
  vtkGetMacro(CurveType, int);
  splineGetAsStringMacro(CurveType);
  splineSetToMacro(CurveType, Interpolating, vtkSplineCurveAlgorithm::INTERPOLATING);
  splineSetToMacro(CurveType, Linear, vtkSplineCurveAlgorithm::LINEAR);
  ///@}

  ///@{
  /**
   * Whether a curve is a loop, as one of vtkSplineCurveAlgorithm::Closures. The default is
   * CLOSURE_AUTOMATIC, which closes a path whose last point repeats its first.
   */
  vtkSetMacro(Closure, int);
  vtkGetMacro(Closure, int);
  splineGetAsStringMacro(Closure);
  splineSetToMacro(Closure, Automatic, vtkSplineCurveAlgorithm::CLOSURE_AUTOMATIC);
  splineSetToMacro(Closure, Open, vtkSplineCurveAlgorithm::CLOSURE_OPEN);
  splineSetToMacro(Closure, Closed, vtkSplineCurveAlgorithm::CLOSURE_CLOSED);
  ///@}

protected:
  vtkSplineCurveOnSurface();
  ~vtkSplineCurveOnSurface() override;

  int CurvesPort() override { return 0; }
  void FillOutputs(const splinevtk::AlongCurves& request) override;

private:
  vtkSplineCurveOnSurface(const vtkSplineCurveOnSurface&) = delete;
  void operator=(const vtkSplineCurveOnSurface&) = delete;

  int CurveType = vtkSplineCurveAlgorithm::INTERPOLATING;
  int Closure = vtkSplineCurveAlgorithm::CLOSURE_AUTOMATIC;

  struct PreparedSurface;
  std::unique_ptr<PreparedSurface> Prepared;
};

#endif
