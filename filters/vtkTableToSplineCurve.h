/**
 * @class   vtkTableToSplineCurve
 * @brief   Fits splines through the points in the rows of a table, and samples them.
 *
 * The input is a vtkTable with one row for each point, or a composite of tables. The filter detects
 * which columns hold the coordinates, and whether the rows form several paths or need sorting. The
 * options below override each of these choices, and GetChosenColumns() and GetChosenGrouping()
 * report them.
 *
 * The output is a vtkPolyData with one polyline for each path. The columns that are not coordinates
 * become its point arrays, and its field array "CoordinateColumns" names the columns that are.
 *
 * Update() reports an input that is not a table, a missing column or an invalid option as a VTK
 * error, and leaves the output empty. vtkSplineCurveAlgorithm describes the other options.
 *
 * This example makes a curve of 200 points for each vehicle in a file with the columns vehicle, x,
 * y and z:
 *
 * @code
 * vtkNew<vtkPathTableReader> reader;
 * reader->SetFileName("vehicles.csv");
 *
 * vtkNew<vtkTableToSplineCurve> spline;
 * spline->SetInputConnection(reader->GetOutputPort());
 * spline->SetGroupColumn("vehicle");
 * spline->SetSamplingModeToCount();
 * spline->SetNumberOfSamples(200);
 * spline->Update();
 * vtkPolyData* curves = spline->GetOutput();
 * @endcode
 *
 * @sa vtkPathTableReader vtkSplineCurveFilter vtkSplineInterpolateTable
 */

#ifndef vtkTableToSplineCurve_h
#define vtkTableToSplineCurve_h

#include "SplineCurvesFiltersModule.h"
#include "vtkSplineCurveAlgorithm.h"

class SPLINECURVESFILTERS_EXPORT vtkTableToSplineCurve : public vtkSplineCurveAlgorithm
{
public:
  static vtkTableToSplineCurve* New();
  vtkTypeMacro(vtkTableToSplineCurve, vtkSplineCurveAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  /** The values of Grouping. */
  enum Groupings
  {
    GROUPING_AUTOMATIC,
    GROUPING_OFF
  };

  ///@{
  /**
   * The names of the coordinate columns, which by default are detected. XColumn may instead name
   * one column whose components are all the coordinates.
   */
  vtkSetStdStringFromCharMacro(XColumn);
  vtkGetCharFromStdStringMacro(XColumn);
  vtkSetStdStringFromCharMacro(YColumn);
  vtkGetCharFromStdStringMacro(YColumn);
  vtkSetStdStringFromCharMacro(ZColumn);
  vtkGetCharFromStdStringMacro(ZColumn);
  ///@}

  ///@{
  /** Whether z is set to zero, even if the table has a column for it. The default is off. */
  vtkSetMacro(Planar, bool);
  vtkGetMacro(Planar, bool);
  vtkBooleanMacro(Planar, bool);
  ///@}

  ///@{
  /**
   * The name of a column whose distinct values each identify one path. By default Grouping decides
   * whether such a column is detected.
   */
  vtkSetStdStringFromCharMacro(GroupColumn);
  vtkGetCharFromStdStringMacro(GroupColumn);
  ///@}

  ///@{
  /**
   * The name of a column by which each path's rows are sorted; rows with equal values keep their
   * order. By default Grouping decides whether such a column is detected.
   */
  vtkSetStdStringFromCharMacro(OrderColumn);
  vtkGetCharFromStdStringMacro(OrderColumn);
  ///@}

  ///@{
  /**
   * Whether the filter detects a GroupColumn and an OrderColumn that are not set, and starts a
   * new path where the points jump at an empty line of the file. The default, GROUPING_AUTOMATIC,
   * does both.
   */
  vtkSetMacro(Grouping, int);
  vtkGetMacro(Grouping, int);
  splineGetAsStringMacro(Grouping);
  splineSetToMacro(Grouping, Automatic, GROUPING_AUTOMATIC);
  splineSetToMacro(Grouping, Off, GROUPING_OFF);
  ///@}

  ///@{
  /**
   * For rows that form a tree, the name of the column that holds the id of each row's parent; by
   * default only an SWC file has one. Each branch becomes a curve, and the cell array ParentCurve
   * identifies the curve that it branches from.
   */
  vtkSetStdStringFromCharMacro(ParentColumn);
  vtkGetCharFromStdStringMacro(ParentColumn);
  ///@}

  /** Returns the names of the coordinate columns in the last update, separated by commas. */
  vtkGetCharFromStdStringMacro(ChosenColumns);

  /**
   * Returns a description of how the last update split and sorted the rows automatically, or an
   * empty string if it did neither.
   */
  vtkGetCharFromStdStringMacro(ChosenGrouping);

protected:
  vtkTableToSplineCurve();
  ~vtkTableToSplineCurve() override;

  splinevtk::PathSet GatherPaths(const splinevtk::Gathering& block) override;
  void ForgetResult(const std::string& reason) override;

private:
  vtkTableToSplineCurve(const vtkTableToSplineCurve&) = delete;
  void operator=(const vtkTableToSplineCurve&) = delete;

  std::string XColumn;
  std::string YColumn;
  std::string ZColumn;
  bool Planar = false;
  std::string GroupColumn;
  std::string OrderColumn;
  int Grouping = GROUPING_AUTOMATIC;
  std::string ChosenGrouping;
  std::string ChosenColumns;
  std::string ParentColumn;
};

#endif
