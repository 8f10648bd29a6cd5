/**
 * @class   vtkSplineInterpolateTable
 * @brief   Interpolates or smooths the columns of a table as functions y(x).
 *
 * Input 0 is a vtkTable with a column of x and any number of columns of y. Its rows may be in any
 * order, and may have missing values (NaN). Each y column is fitted on its own, with its own
 * smoothing and outliers. The optional input 1 is a vtkTable of the x values to evaluate at;
 * without it, SamplingMode chooses them.
 *
 * There are two output tables:
 *
 * - Output 0 has one row for each sample, with x and every y.
 * - Output 1 has one row for each polynomial segment of each y. Its columns are Column, Start, End
 *   and C0 to C3, where y = C0 + C1 s + C2 s^2 + C3 s^3 and s = x - Start.
 *
 * Options that vtkSplineCurveAlgorithm also has take that class's enumerators, except B_SPLINE,
 * SPACING, ADAPTIVE, AT_LENGTHS and AT_PARAMETERS. The parameter is x, so COUNT samples at equal
 * steps of x, and a gap is a long step of x. With GAPS_SPLIT, y is NaN inside a gap.
 *
 * No method throws, and the setters accept any value. Update() reports an invalid option or a
 * missing column as a VTK error, and leaves both outputs empty.
 *
 * This example resamples a log with the columns time and temperature at steps of 0.5, without
 * overshoot:
 *
 * @code
 * vtkNew<vtkPathTableReader> reader;
 * reader->SetFileName("log.csv");
 *
 * vtkNew<vtkSplineInterpolateTable> interpolate;
 * interpolate->SetInputConnection(reader->GetOutputPort());
 * interpolate->SetArgumentColumn("time");
 * interpolate->AddValueColumn("temperature");
 * interpolate->SetCurveTypeToMonotone();
 * interpolate->SetSamplingModeToParameterStep();
 * interpolate->SetParameterStep(0.5);
 * interpolate->Update();
 * vtkTable* samples = interpolate->GetOutput(0);
 * @endcode
 *
 * @sa vtkTableToSplineCurve vtkCubicSpline
 */

#ifndef vtkSplineInterpolateTable_h
#define vtkSplineInterpolateTable_h

#include "SplineCurvesFiltersModule.h"
#include "vtkSplineCurveAlgorithm.h"
#include "vtkSplineSharedOptions.h"

#include <vtkTableAlgorithm.h>

#include <vector>

namespace splinevtk
{
struct FunctionSettings;
}

class SPLINECURVESFILTERS_EXPORT vtkSplineInterpolateTable : public vtkTableAlgorithm
{
public:
  static vtkSplineInterpolateTable* New();
  vtkTypeMacro(vtkSplineInterpolateTable, vtkTableAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  /** The values of Extrapolation. */
  enum Extrapolations
  {
    EXTRAPOLATE_POLYNOMIAL,
    EXTRAPOLATE_LINEAR,
    EXTRAPOLATE_CONSTANT,
    EXTRAPOLATE_NAN
  };

  ///@{
  /**
   * The name of the column that holds x. The default is the first column that holds numbers or
   * times.
   */
  vtkSetStdStringFromCharMacro(ArgumentColumn);
  vtkGetCharFromStdStringMacro(ArgumentColumn);
  ///@}

  ///@{
  /**
   * The names of the columns that hold y. By default the list is empty, which selects every numeric
   * column but x.
   */
  void SetValueColumns(const std::vector<std::string>& names);
  std::vector<std::string> GetValueColumns() { return this->ValueColumns; }
  void AddValueColumn(const char* name);
  void ClearValueColumns() { this->SetValueColumns({}); }
  ///@}

  ///@{
  /**
   * Sets input 1, an optional table of the x values to evaluate at, in any order. With this input,
   * SamplingMode is not used.
   */
  void SetQueriesConnection(vtkAlgorithmOutput* queries) { this->SetInputConnection(1, queries); }
  void SetQueriesData(vtkDataObject* queries) { this->SetInputData(1, queries); }
  ///@}

  ///@{
  /**
   * The name of the column of input 1 that holds x. The default is the column with the same name as
   * the argument column, or else the first that holds numbers or times.
   */
  vtkSetStdStringFromCharMacro(QueryColumn);
  vtkGetCharFromStdStringMacro(QueryColumn);
  ///@}

  // CurveType, SamplingMode and the other options that are shared with vtkSplineCurveAlgorithm.
  splineSharedOptionsMacro();

  ///@{
  /**
   * The value that StartCondition prescribes, as a derivative with respect to x. The default is 0.
   */
  vtkSetMacro(StartDerivative, double);
  vtkGetMacro(StartDerivative, double);
  ///@}

  ///@{
  /**
   * The value that EndCondition prescribes, as a derivative with respect to x. The default is 0.
   */
  vtkSetMacro(EndDerivative, double);
  vtkGetMacro(EndDerivative, double);
  ///@}

  ///@{
  /**
   * Whether the function is periodic, in which case the last row must repeat the y values of the
   * first. The default is off.
   */
  vtkSetMacro(Periodic, bool);
  vtkGetMacro(Periodic, bool);
  vtkBooleanMacro(Periodic, bool);
  ///@}

  ///@{
  /**
   * How a column is evaluated outside the range of x in which it has values. The default,
   * EXTRAPOLATE_POLYNOMIAL, continues the polynomial of the end segment.
   */
  vtkSetMacro(Extrapolation, int);
  vtkGetMacro(Extrapolation, int);
  splineGetAsStringMacro(Extrapolation);
  splineSetToMacro(Extrapolation, Polynomial, EXTRAPOLATE_POLYNOMIAL);
  splineSetToMacro(Extrapolation, Linear, EXTRAPOLATE_LINEAR);
  splineSetToMacro(Extrapolation, Constant, EXTRAPOLATE_CONSTANT);
  splineSetToMacro(Extrapolation, NaN, EXTRAPOLATE_NAN);
  ///@}

  ///@{
  /**
   * Whether to add y_Integral for each column y: its integral from the first x at which it has a
   * value. The default is off.
   */
  vtkSetMacro(ComputeIntegral, bool);
  vtkGetMacro(ComputeIntegral, bool);
  vtkBooleanMacro(ComputeIntegral, bool);
  ///@}

  /**
   * Returns the largest range (maximum minus minimum) of any y column in this process's input, or 1
   * if there is no input. The default of Deviation is a fraction of this size.
   */
  double GetInputSize();

  /**
   * Returns the range of x in the whole input, of which the default of CutoffLength is a fraction.
   * All processes must call this together.
   */
  double GetGlobalArgumentRange();

protected:
  vtkSplineInterpolateTable();
  ~vtkSplineInterpolateTable() override;

  vtkExecutive* CreateDefaultExecutive() override;
  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestInformation(vtkInformation* request, vtkInformationVector** inputVector,
                         vtkInformationVector* outputVector) override;
  int RequestUpdateExtent(vtkInformation* request, vtkInformationVector** inputVector,
                          vtkInformationVector* outputVector) override;
  int RequestData(vtkInformation* request, vtkInformationVector** inputVector,
                  vtkInformationVector* outputVector) override;

private:
  vtkSplineInterpolateTable(const vtkSplineInterpolateTable&) = delete;
  void operator=(const vtkSplineInterpolateTable&) = delete;

  void ForgetResult(const std::string& reason);
  splinevtk::FunctionSettings ReadSettings();
  double MeasureInput(const splinevtk::Ranks& ranks, bool alongX = false);

  splineSharedMembersMacro();

  std::string ArgumentColumn;
  std::vector<std::string> ValueColumns;
  std::string QueryColumn;
  double StartDerivative = 0;
  double EndDerivative = 0;
  bool Periodic = false;
  int Extrapolation = EXTRAPOLATE_POLYNOMIAL;
  bool ComputeIntegral = false;
};

#endif
