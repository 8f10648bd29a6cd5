/**
 * @class   vtkLoftSplineCurves
 * @brief   Makes the smooth surface through a series of section curves.
 *
 * The input holds the sections as lines, in order, in one dataset or in several blocks. They must
 * all be closed or all be open, but may differ in their number of points, their direction and their
 * starting point. The loose segments of parallel slices are joined, and sorted along the stack.
 *
 * The output has quads, with `Normals`, `TCoords` and the sections' arrays. Points are repeated at
 * corners and seams, and vtkCleanPolyData merges them. Under MPI, the first process has the output.
 *
 * No method throws. Update() reports bad input as a VTK error and leaves the output empty.
 *
 * @code
 * vtkNew<vtkLoftSplineCurves> wing;
 * wing->SetInputConnection(airfoils->GetOutputPort());
 * wing->SetCornerAngle(60);
 * wing->CappingOn();
 * wing->Update();
 * @endcode
 *
 * @sa vtkSweepAlongCurve
 */

#ifndef vtkLoftSplineCurves_h
#define vtkLoftSplineCurves_h

#include "vtkAlongSplineCurveAlgorithm.h"
#include "vtkSplineCurveAlgorithm.h"

class SPLINECURVESFILTERS_EXPORT vtkLoftSplineCurves : public vtkAlongSplineCurveAlgorithm
{
public:
  static vtkLoftSplineCurves* New();
  vtkTypeMacro(vtkLoftSplineCurves, vtkAlongSplineCurveAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  /** Returns the surface. */
  vtkPolyData* GetOutput() { return this->GetPolyDataOutput(); }

  ///@{
  /**
   * The number of points round each section. They lie closer where the sections bend more. The
   * default is 100.
   */
  vtkSetMacro(NumberOfSamples, int);
  vtkGetMacro(NumberOfSamples, int);
  ///@}

  ///@{
  /**
   * A section's turn of more than this many degrees is a corner, and leads to a corner of the next
   * section. The default is 180, which means no corners.
   */
  vtkSetMacro(CornerAngle, double);
  vtkGetMacro(CornerAngle, double);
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
   * The number of steps from each section to the next. The default is 10.
   */
  vtkSetMacro(SamplesPerSegment, int);
  vtkGetMacro(SamplesPerSegment, int);
  ///@}

  ///@{
  /**
   * The kind of curve across the sections, as one of vtkSplineCurveAlgorithm::CurveTypes. The
   * default is INTERPOLATING.
   */
  vtkSetMacro(CurveType, int);
  vtkGetMacro(CurveType, int);
  splineGetAsStringMacro(CurveType);
  splineSetToMacro(CurveType, Interpolating, vtkSplineCurveAlgorithm::INTERPOLATING);
  splineSetToMacro(CurveType, BSpline, vtkSplineCurveAlgorithm::B_SPLINE);
  splineSetToMacro(CurveType, Monotone, vtkSplineCurveAlgorithm::MONOTONE);
  splineSetToMacro(CurveType, Akima, vtkSplineCurveAlgorithm::AKIMA);
  splineSetToMacro(CurveType, CatmullRom, vtkSplineCurveAlgorithm::CATMULL_ROM);
  splineSetToMacro(CurveType, Linear, vtkSplineCurveAlgorithm::LINEAR);
  ///@}

  ///@{
  /**
   * Whether the surface leads from its last section back to its first. The default is
   * CLOSURE_AUTOMATIC, which does so if the last section repeats the first.
   */
  vtkSetMacro(Closure, int);
  vtkGetMacro(Closure, int);
  splineGetAsStringMacro(Closure);
  splineSetToMacro(Closure, Automatic, vtkSplineCurveAlgorithm::CLOSURE_AUTOMATIC);
  splineSetToMacro(Closure, Open, vtkSplineCurveAlgorithm::CLOSURE_OPEN);
  splineSetToMacro(Closure, Closed, vtkSplineCurveAlgorithm::CLOSURE_CLOSED);
  ///@}

  ///@{
  /**
   * The boundary conditions of an INTERPOLATING surface at its first and its last section. The
   * default is NOT_A_KNOT.
   */
  vtkSetMacro(StartCondition, int);
  vtkGetMacro(StartCondition, int);
  splineGetAsStringMacro(StartCondition);
  splineSetToMacro(StartCondition, NotAKnot, vtkSplineCurveAlgorithm::NOT_A_KNOT);
  splineSetToMacro(StartCondition, Natural, vtkSplineCurveAlgorithm::NATURAL);
  splineSetToMacro(StartCondition, Clamped, vtkSplineCurveAlgorithm::CLAMPED);
  splineSetToMacro(StartCondition, SecondDerivative, vtkSplineCurveAlgorithm::SECOND_DERIVATIVE);
  splineSetToMacro(StartCondition, SlopeRelation, vtkSplineCurveAlgorithm::SLOPE_RELATION);
  vtkSetMacro(EndCondition, int);
  vtkGetMacro(EndCondition, int);
  splineGetAsStringMacro(EndCondition);
  splineSetToMacro(EndCondition, NotAKnot, vtkSplineCurveAlgorithm::NOT_A_KNOT);
  splineSetToMacro(EndCondition, Natural, vtkSplineCurveAlgorithm::NATURAL);
  splineSetToMacro(EndCondition, Clamped, vtkSplineCurveAlgorithm::CLAMPED);
  splineSetToMacro(EndCondition, SecondDerivative, vtkSplineCurveAlgorithm::SECOND_DERIVATIVE);
  splineSetToMacro(EndCondition, SlopeRelation, vtkSplineCurveAlgorithm::SLOPE_RELATION);
  ///@}

  ///@{
  /**
   * The values that the conditions prescribe at every point of those sections, as derivatives with
   * respect to the mean distance along the surface. The default is (0, 0, 0).
   */
  vtkSetVector3Macro(StartDerivative, double);
  vtkGetVector3Macro(StartDerivative, double);
  vtkSetVector3Macro(EndDerivative, double);
  vtkGetVector3Macro(EndDerivative, double);
  ///@}

  ///@{
  /**
   * The weights in the SLOPE_RELATION conditions. The default is 0.
   */
  vtkSetMacro(StartSlopeWeight, double);
  vtkGetMacro(StartSlopeWeight, double);
  vtkSetMacro(EndSlopeWeight, double);
  vtkGetMacro(EndSlopeWeight, double);
  ///@}

  ///@{
  /**
   * Which sections are added beyond the ends of a B_SPLINE surface. The default, PHANTOM_REFLECTED,
   * makes it reach its first and its last section.
   */
  vtkSetMacro(PhantomPoints, int);
  vtkGetMacro(PhantomPoints, int);
  splineGetAsStringMacro(PhantomPoints);
  splineSetToMacro(PhantomPoints, Reflected, vtkSplineCurveAlgorithm::PHANTOM_REFLECTED);
  splineSetToMacro(PhantomPoints, RepeatOnce, vtkSplineCurveAlgorithm::PHANTOM_REPEAT_ONCE);
  splineSetToMacro(PhantomPoints, RepeatTwice, vtkSplineCurveAlgorithm::PHANTOM_REPEAT_TWICE);
  splineSetToMacro(PhantomPoints, None, vtkSplineCurveAlgorithm::PHANTOM_NONE);
  ///@}

  ///@{
  /**
   * Whether to sort the sections along the normal of their planes. The loose segments of parallel
   * slices are always sorted. The default is off.
   */
  vtkSetMacro(SortSections, bool);
  vtkGetMacro(SortSections, bool);
  vtkBooleanMacro(SortSections, bool);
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
  vtkLoftSplineCurves();
  ~vtkLoftSplineCurves() override;

  int CurvesPort() override { return 0; }
  void FillOutputs(const splinevtk::AlongCurves& request) override;

private:
  vtkLoftSplineCurves(const vtkLoftSplineCurves&) = delete;
  void operator=(const vtkLoftSplineCurves&) = delete;

  int NumberOfSamples = 100;
  double CornerAngle = 180;
  bool Capping = false;
  int SamplesPerSegment = 10;
  int CurveType = vtkSplineCurveAlgorithm::INTERPOLATING;
  int Closure = vtkSplineCurveAlgorithm::CLOSURE_AUTOMATIC;
  int StartCondition = vtkSplineCurveAlgorithm::NOT_A_KNOT;
  int EndCondition = vtkSplineCurveAlgorithm::NOT_A_KNOT;
  double StartDerivative[3] = {0, 0, 0};
  double EndDerivative[3] = {0, 0, 0};
  double StartSlopeWeight = 0;
  double EndSlopeWeight = 0;
  int PhantomPoints = vtkSplineCurveAlgorithm::PHANTOM_REFLECTED;
  bool SortSections = false;
  vtkIdType MaximumNumberOfPoints = 200000000;
};

#endif
