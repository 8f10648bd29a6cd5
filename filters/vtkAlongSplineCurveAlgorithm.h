/**
 * @class   vtkAlongSplineCurveAlgorithm
 * @brief   The base of the filters that put a set of curves to use, most of them with a dataset.
 *
 * Input 0 is the dataset, and input 1 holds the curves as lines, such as the output of
 * vtkSplineCurveFilter. The filters that make curves or surfaces have the curves as input 0. The
 * curves of all blocks count as one set, also under MPI. The output has the time steps of both
 * inputs.
 *
 * @sa vtkLocateOnSplineCurve vtkSectionsAlongCurve vtkResampleAlongCurve vtkSplineCurveOnSurface
 * vtkLoftSplineCurves vtkSweepAlongCurve
 */

#ifndef vtkAlongSplineCurveAlgorithm_h
#define vtkAlongSplineCurveAlgorithm_h

#include "SplineCurvesFiltersModule.h"

#include <vtkPassInputTypeAlgorithm.h>

#include <string>

class vtkMultiProcessController;

namespace splinevtk
{
struct AlongCurves;
} // namespace splinevtk

class SPLINECURVESFILTERS_EXPORT vtkAlongSplineCurveAlgorithm : public vtkPassInputTypeAlgorithm
{
public:
  vtkTypeMacro(vtkAlongSplineCurveAlgorithm, vtkPassInputTypeAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * Sets the curves. Two-point lines that meet end to end, such as those of a slice, are
   * joined into one curve.
   */
  void SetCurvesConnection(vtkAlgorithmOutput* curves)
  {
    this->SetInputConnection(this->CurvesPort(), curves);
  }
  void SetCurvesData(vtkDataObject* curves) { this->SetInputData(this->CurvesPort(), curves); }
  ///@}

  ///@{
  /**
   * The controller of the processes over which the inputs are distributed, all of which must update
   * the filter together. By default the global controller is used, if the pipeline requests one
   * piece per process.
   */
  void SetController(vtkMultiProcessController* controller);
  vtkMultiProcessController* GetController();
  ///@}

  /** Returns what the last update did, with its warnings or its error. */
  const char* GetSummary() { return this->Summary.c_str(); }

protected:
  vtkAlongSplineCurveAlgorithm();
  ~vtkAlongSplineCurveAlgorithm() override;

  /**
   * Fills the outputs. Every process calls it. An exception becomes a VTK error, and leaves the
   * outputs empty.
   */
  virtual void FillOutputs(const splinevtk::AlongCurves& request) = 0;

  /**
   * Whether the filter treats each point alone, so that input 0 can be processed in parts.
   * Otherwise it is requested whole, and the filter writes a summary.
   */
  virtual bool WorksPointByPoint() { return false; }

  /** The input that holds the curves. The other one is the dataset. */
  virtual int CurvesPort() { return 1; }

  vtkExecutive* CreateDefaultExecutive() override;
  int FillInputPortInformation(int port, vtkInformation* info) override;
  /** The output is poly data, unless the filter works point by point and so keeps the type of input
   * 0. */
  int FillOutputPortInformation(int port, vtkInformation* info) override;
  int RequestDataObject(vtkInformation* request, vtkInformationVector** inputVector,
                        vtkInformationVector* outputVector) override;
  int RequestInformation(vtkInformation* request, vtkInformationVector** inputVector,
                         vtkInformationVector* outputVector) override;
  int RequestUpdateExtent(vtkInformation* request, vtkInformationVector** inputVector,
                          vtkInformationVector* outputVector) override;
  int RequestData(vtkInformation* request, vtkInformationVector** inputVector,
                  vtkInformationVector* outputVector) override;

private:
  vtkAlongSplineCurveAlgorithm(const vtkAlongSplineCurveAlgorithm&) = delete;
  void operator=(const vtkAlongSplineCurveAlgorithm&) = delete;

  std::string Summary;
};

#endif
