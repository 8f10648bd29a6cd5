/**
 * @class   vtkSectionsAlongCurve
 * @brief   Cuts a volume or a wall at right angles to curves, and measures each section.
 *
 * Input 0 is a volume of any cell type, or only its wall as a surface. The blocks of a composite
 * and the pieces of all MPI processes count as one dataset. Input 1 holds the curves as lines. Of
 * each plane cut, only the connected piece that holds the curve is kept.
 *
 * Output 0 has the sections as polygons, with the input's arrays. Output 1 is a table with a row
 * for each section: its area, perimeter, diameters and centroid, the average of each array, and in
 * a volume the flux of each vector. Under MPI, the first process has both outputs.
 *
 * No method throws. Update() reports bad input as a VTK error and leaves the outputs empty. The row
 * of a section that cannot be measured is NaN, with a warning.
 *
 * @code
 * vtkNew<vtkSectionsAlongCurve> sections;
 * sections->SetInputConnection(duct->GetOutputPort());
 * sections->SetCurvesConnection(centerline->GetOutputPort());
 * sections->Update();
 * double area = sections->GetSectionTable()->GetValueByName(0, "Area").ToDouble();
 * @endcode
 */

#ifndef vtkSectionsAlongCurve_h
#define vtkSectionsAlongCurve_h

#include "vtkAlongSplineCurveAlgorithm.h"
#include "vtkSplineCurveAlgorithm.h"

#include <vector>

class SPLINECURVESFILTERS_EXPORT vtkSectionsAlongCurve : public vtkAlongSplineCurveAlgorithm
{
public:
  static vtkSectionsAlongCurve* New();
  vtkTypeMacro(vtkSectionsAlongCurve, vtkAlongSplineCurveAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  /** Returns output 1, the table of the sections. */
  vtkTable* GetSectionTable();

  ///@{
  /**
   * Where the sections lie, as COUNT, SPACING or AT_LENGTHS of vtkSplineCurveAlgorithm. The default
   * is COUNT, which puts them at the middles of equal parts of each curve.
   */
  vtkSetMacro(SamplingMode, int);
  vtkGetMacro(SamplingMode, int);
  splineGetAsStringMacro(SamplingMode);
  splineSetToMacro(SamplingMode, Count, vtkSplineCurveAlgorithm::COUNT);
  splineSetToMacro(SamplingMode, Spacing, vtkSplineCurveAlgorithm::SPACING);
  splineSetToMacro(SamplingMode, AtLengths, vtkSplineCurveAlgorithm::AT_LENGTHS);
  ///@}

  ///@{
  /**
   * The number of sections on each curve, under COUNT. The default is 100.
   */
  vtkSetMacro(NumberOfSamples, int);
  vtkGetMacro(NumberOfSamples, int);
  ///@}

  ///@{
  /**
   * The length between sections, under SPACING. The first is at the start of the curve. The default
   * is 0, which means a hundredth of the longest curve.
   */
  vtkSetMacro(Spacing, double);
  vtkGetMacro(Spacing, double);
  ///@}

  ///@{
  /**
   * The arc lengths of the sections, under AT_LENGTHS. One beyond the end of a curve is skipped
   * with a warning.
   */
  void SetSamplePositions(const std::vector<double>& positions);
  std::vector<double> GetSamplePositions() { return this->SamplePositions; }
  void AddSamplePosition(double position);
  void ClearSamplePositions() { this->SetSamplePositions({}); }
  ///@}

  ///@{
  /**
   * The radius of a disc round the curve, to which the cut of a volume is clipped. A wall must
   * close within it. The default is 0, which means no limit.
   */
  vtkSetMacro(MaximumRadius, double);
  vtkGetMacro(MaximumRadius, double);
  ///@}

protected:
  vtkSectionsAlongCurve();
  ~vtkSectionsAlongCurve() override;

  void FillOutputs(const splinevtk::AlongCurves& request) override;
  int FillOutputPortInformation(int port, vtkInformation* info) override;

private:
  vtkSectionsAlongCurve(const vtkSectionsAlongCurve&) = delete;
  void operator=(const vtkSectionsAlongCurve&) = delete;

  int SamplingMode = vtkSplineCurveAlgorithm::COUNT;
  int NumberOfSamples = 100;
  double Spacing = 0;
  std::vector<double> SamplePositions;
  double MaximumRadius = 0;
};

#endif
