/**
 * @class   vtkResampleAlongCurve
 * @brief   Resamples the volume round a curve as a straight, regular image.
 *
 * Input 0 is any vtkDataSet, or a composite of them, and input 1 holds the curves as lines. The
 * output is a vtkImageData, also known as a curved planar reformation. Its x is the arc length
 * along one curve. Its y and z are the offsets along the normal and the binormal of the curve's
 * rotation-minimizing frame. It has the input's arrays, as vtkProbeFilter finds them, and
 * vtkValidPointMask.
 *
 * The size of the image depends on the curve, so UpdateInformation() updates the curves, and also
 * the dataset if a default needs its size. Under MPI outside ParaView, call SetController(). The
 * first process gets the whole image.
 *
 * No method throws. Update() reports bad input as a VTK error and leaves the output empty.
 *
 * @code
 * vtkNew<vtkResampleAlongCurve> straight;
 * straight->SetInputConnection(scan->GetOutputPort());
 * straight->SetCurvesConnection(centerline->GetOutputPort());
 * straight->SetWidth(40);
 * straight->Update();
 * vtkImageData* image = straight->GetImageDataOutput();
 * @endcode
 */

#ifndef vtkResampleAlongCurve_h
#define vtkResampleAlongCurve_h

#include "vtkAlongSplineCurveAlgorithm.h"

#include <memory>

namespace splinevtk
{
struct ImageGrid;
} // namespace splinevtk

class SPLINECURVESFILTERS_EXPORT vtkResampleAlongCurve : public vtkAlongSplineCurveAlgorithm
{
public:
  static vtkResampleAlongCurve* New();
  vtkTypeMacro(vtkResampleAlongCurve, vtkAlongSplineCurveAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The index, from 0, of the curve to follow. The default is 0.
   */
  vtkSetMacro(CurveId, int);
  vtkGetMacro(CurveId, int);
  ///@}

  ///@{
  /**
   * The size of the image along y. The default is 0, which means the shortest side of the input's
   * bounding box, but at most the curve's length.
   */
  vtkSetMacro(Width, double);
  vtkGetMacro(Width, double);
  ///@}

  ///@{
  /**
   * The size of the image along z. The default is 0, which gives a 2D image.
   */
  vtkSetMacro(Height, double);
  vtkGetMacro(Height, double);
  ///@}

  ///@{
  /**
   * The distance between the points of the image. The default is 0, which means about the size of
   * the input's cells, but at most a fiftieth of the width.
   */
  vtkSetMacro(Spacing, double);
  vtkGetMacro(Spacing, double);
  ///@}

  ///@{
  /**
   * The angle in degrees by which y is turned about the curve, from the normal towards the
   * binormal. The default is 0.
   */
  vtkSetMacro(Angle, double);
  vtkGetMacro(Angle, double);
  ///@}

  ///@{
  /**
   * The largest number of points. A larger image is an error, and is not allocated. The default is
   * 200 million.
   */
  vtkSetMacro(MaximumNumberOfPoints, vtkIdType);
  vtkGetMacro(MaximumNumberOfPoints, vtkIdType);
  ///@}

  /** Sets MaximumNumberOfPoints from a double, which is rounded towards zero. */
  void LimitNumberOfPoints(double limit);

protected:
  vtkResampleAlongCurve();
  ~vtkResampleAlongCurve() override;

  void FillOutputs(const splinevtk::AlongCurves& request) override;
  int FillOutputPortInformation(int port, vtkInformation* info) override;
  int RequestInformation(vtkInformation* request, vtkInformationVector** inputVector,
                         vtkInformationVector* outputVector) override;

private:
  vtkResampleAlongCurve(const vtkResampleAlongCurve&) = delete;
  void operator=(const vtkResampleAlongCurve&) = delete;

  int CurveId = 0;
  double Width = 0;
  double Height = 0;
  double Spacing = 0;
  double Angle = 0;
  vtkIdType MaximumNumberOfPoints = 200000000;
  /// The grid that RequestInformation() has announced, or null if it could not plan one.
  std::unique_ptr<splinevtk::ImageGrid> Grid;
};

#endif
