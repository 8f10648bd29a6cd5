/**
 * @class   vtkSplineCurveFilter
 * @brief   Fits a spline to each line of a dataset, and samples it.
 *
 * The input is a vtkPointSet, such as poly data or an unstructured grid, or a composite of them.
 * Its lines and polylines are the paths, after those that meet end to end have been joined (see
 * JoinMode). If the dataset has no cells other than vertices, its points are grouped and ordered
 * into paths as the rows of a table are (see Grouping).
 *
 * The output is a vtkPolyData with one polyline for each path. Update() reports an input of another
 * type, or an invalid option, as a VTK error and leaves the output empty. vtkSplineCurveAlgorithm
 * describes the output and the other options.
 *
 * This example turns the corners of a square into a smooth closed loop:
 *
 * @code
 * vtkNew<vtkPoints> points;
 * points->InsertNextPoint(0, 0, 0);
 * points->InsertNextPoint(1, 0, 0);
 * points->InsertNextPoint(1, 1, 0);
 * points->InsertNextPoint(0, 1, 0);
 * vtkNew<vtkPolyData> square;
 * square->SetPoints(points);
 *
 * vtkNew<vtkSplineCurveFilter> spline;
 * spline->SetInputData(square);
 * spline->SetClosureToClosed();
 * spline->Update();
 * vtkPolyData* loop = spline->GetOutput(); // one polyline of 40 segments
 * @endcode
 *
 * @sa vtkTableToSplineCurve vtkParametricSplineCurve
 */

#ifndef vtkSplineCurveFilter_h
#define vtkSplineCurveFilter_h

#include "SplineCurvesFiltersModule.h"
#include "vtkSplineCurveAlgorithm.h"

class SPLINECURVESFILTERS_EXPORT vtkSplineCurveFilter : public vtkSplineCurveAlgorithm
{
public:
  static vtkSplineCurveFilter* New();
  vtkTypeMacro(vtkSplineCurveFilter, vtkSplineCurveAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  /** The values of JoinMode. */
  enum JoinModes
  {
    JOIN_SEGMENTS,
    JOIN_TOUCHING_ENDS,
    JOIN_NONE
  };

  ///@{
  /**
   * Which lines are joined into one path where exactly two ends meet. The default, JOIN_SEGMENTS,
   * joins only two-point lines, such as those of a slice or a contour.
   */
  vtkSetMacro(JoinMode, int);
  vtkGetMacro(JoinMode, int);
  splineGetAsStringMacro(JoinMode);
  splineSetToMacro(JoinMode, Segments, JOIN_SEGMENTS);
  splineSetToMacro(JoinMode, TouchingEnds, JOIN_TOUCHING_ENDS);
  splineSetToMacro(JoinMode, None, JOIN_NONE);
  ///@}

  /** The values of Grouping. */
  enum Groupings
  {
    GROUPING_AUTOMATIC,
    GROUPING_OFF
  };

  ///@{
  /**
   * For points with no lines, the name of a point array whose distinct values each identify one
   * path. By default Grouping decides whether such an array is detected.
   */
  vtkSetStdStringFromCharMacro(GroupArray);
  vtkGetCharFromStdStringMacro(GroupArray);
  ///@}

  ///@{
  /**
   * For points with no lines, the name of a point array by which each path's points are sorted. By
   * default Grouping decides whether such an array is detected.
   */
  vtkSetStdStringFromCharMacro(OrderArray);
  vtkGetCharFromStdStringMacro(OrderArray);
  ///@}

  ///@{
  /**
   * Whether the filter detects a GroupArray and an OrderArray that are not set, which is the
   * default. With GROUPING_OFF and neither array, points with no lines are one path, in order.
   */
  vtkSetMacro(Grouping, int);
  vtkGetMacro(Grouping, int);
  splineGetAsStringMacro(Grouping);
  splineSetToMacro(Grouping, Automatic, GROUPING_AUTOMATIC);
  splineSetToMacro(Grouping, Off, GROUPING_OFF);
  ///@}

protected:
  vtkSplineCurveFilter();
  ~vtkSplineCurveFilter() override;

  splinevtk::PathSet GatherPaths(const splinevtk::Gathering& block) override;

private:
  vtkSplineCurveFilter(const vtkSplineCurveFilter&) = delete;
  void operator=(const vtkSplineCurveFilter&) = delete;

  int JoinMode = JOIN_SEGMENTS;
  std::string GroupArray;
  std::string OrderArray;
  int Grouping = GROUPING_AUTOMATIC;
};

#endif
