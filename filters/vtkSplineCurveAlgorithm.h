/**
 * @class   vtkSplineCurveAlgorithm
 * @brief   Base class of the filters that fit a spline to each path of their input.
 *
 * A path is a sequence of points. A subclass finds the paths: vtkSplineCurveFilter in the lines of
 * a dataset, and vtkTableToSplineCurve in the rows of a table. This class fits a curve to each path
 * (see CurveType), samples the curve (see SamplingMode), and holds the options for both steps. An
 * option does not select the mode that it belongs to: SetSpacing() has no effect until SamplingMode
 * is SPACING.
 *
 * The output is a vtkPolyData with one polyline for each path, in input order. The input's point
 * arrays are interpolated onto the samples, and its cell arrays are copied. A composite input
 * produces a composite output of the same structure, which GetOutputDataObject() returns.
 *
 * No method throws, and the setters accept any value. Update() reports an invalid option or input
 * as a VTK error (vtkCommand::ErrorEvent), and leaves the output empty. A problem that does not
 * stop the filter, such as a point with a NaN coordinate, is reported as a VTK warning.
 * GetSummary() says what the update did, and adds milder advice.
 *
 * This example resamples a line of length 10 every 0.5 units, with its arc length:
 *
 * @code
 * vtkNew<vtkLineSource> line;
 * line->SetPoint1(0, 0, 0);
 * line->SetPoint2(10, 0, 0);
 *
 * vtkNew<vtkSplineCurveFilter> spline;
 * spline->SetInputConnection(line->GetOutputPort());
 * spline->SetSamplingModeToSpacing();
 * spline->SetSpacing(0.5);
 * spline->ComputeArcLengthOn();
 * spline->Update();
 *
 * vtkPolyData* curve = spline->GetOutput(); // 21 points
 * vtkDataArray* arcLength = curve->GetPointData()->GetArray("ArcLength"); // 0, 0.5, ..., 10
 * @endcode
 *
 * @sa vtkSplineCurveFilter vtkTableToSplineCurve vtkSplineInterpolateTable
 */

#ifndef vtkSplineCurveAlgorithm_h
#define vtkSplineCurveAlgorithm_h

#include "SplineCurvesFiltersModule.h"
#include "vtkSplineSharedOptions.h"

#include <vtkPolyDataAlgorithm.h>

#include <optional>
#include <string>
#include <vector>

namespace splinevtk
{
struct CurveSettings;
struct Gathering;
struct PathSet;
class Ranks;
} // namespace splinevtk

class SPLINECURVESFILTERS_EXPORT vtkSplineCurveAlgorithm : public vtkPolyDataAlgorithm
{
public:
  vtkTypeMacro(vtkSplineCurveAlgorithm, vtkPolyDataAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  /** The values of CurveType. */
  enum CurveTypes
  {
    INTERPOLATING,
    B_SPLINE,
    SMOOTHING,
    MONOTONE,
    AKIMA,
    CATMULL_ROM,
    QUADRATIC,
    LINEAR,
    LEAST_SQUARES
  };

  /** The values of Parameterization. */
  enum Parameterizations
  {
    CHORD_LENGTH,
    CENTRIPETAL,
    UNIFORM,
    ARRAY
  };

  /** The values of StartCondition and EndCondition. */
  enum EndConditions
  {
    NOT_A_KNOT,
    NATURAL,
    CLAMPED,
    SECOND_DERIVATIVE,
    SLOPE_RELATION
  };

  /** The values of Closure. */
  enum Closures
  {
    CLOSURE_AUTOMATIC,
    CLOSURE_OPEN,
    CLOSURE_CLOSED
  };

  /** The values of PhantomPoints. */
  enum PhantomPointRules
  {
    PHANTOM_REFLECTED,
    PHANTOM_REPEAT_ONCE,
    PHANTOM_REPEAT_TWICE,
    PHANTOM_NONE
  };

  /** The values of SmoothingMode. */
  enum SmoothingModes
  {
    SMOOTHING_AUTOMATIC,
    SMOOTHING_LAMBDA,
    SMOOTHING_RMS_DEVIATION,
    SMOOTHING_MAXIMUM_DEVIATION,
    SMOOTHING_CROSS_VALIDATION,
    SMOOTHING_CUTOFF
  };

  /** The values of SamplingMode. */
  enum SamplingModes
  {
    PER_SEGMENT,
    COUNT,
    SPACING,
    ADAPTIVE,
    PARAMETER_STEP,
    AT_LENGTHS,
    AT_PARAMETERS
  };

  /** The values of MissingPoints. */
  enum MissingPointRules
  {
    MISSING_SKIP,
    MISSING_SPLIT
  };

  /** The values of ArrayInterpolation. */
  enum ArrayInterpolations
  {
    ARRAYS_LINEAR,
    ARRAYS_SPLINE,
    ARRAYS_NEAREST
  };

  /** The values of GenerateTCoords. */
  enum TCoordModes
  {
    TCOORDS_OFF,
    TCOORDS_NORMALIZED_LENGTH,
    TCOORDS_LENGTH,
    TCOORDS_SCALARS
  };

  /** The values of DateOrder. */
  enum DateOrders
  {
    DATES_AUTOMATIC,
    DATES_DAY_FIRST,
    DATES_MONTH_FIRST
  };

  /** The values of Rotations. */
  enum RotationRules
  {
    ROTATIONS_AUTOMATIC,
    ROTATIONS_OFF
  };

  /** The values of Gaps. */
  enum GapRules
  {
    GAPS_CURVE,
    GAPS_STRAIGHT,
    GAPS_SPLIT
  };

  /** The values of Coordinates. */
  enum CoordinateKinds
  {
    COORDINATES_AUTOMATIC,
    COORDINATES_CARTESIAN,
    COORDINATES_GEOGRAPHIC
  };

  /** The values of GeographicOutput. */
  enum GeographicOutputs
  {
    GEOGRAPHIC_LOCAL_METRES,
    GEOGRAPHIC_DEGREES
  };

  /** The values of Outliers. */
  enum OutlierRules
  {
    OUTLIERS_AUTOMATIC,
    OUTLIERS_REJECT,
    OUTLIERS_KEEP
  };

  /** The values of OutputMode. */
  enum OutputModes
  {
    OUTPUT_CURVES,
    OUTPUT_CONTROL_POLYGON,
    OUTPUT_INPUT_POINTS
  };

  /** The values of PointOrder. */
  enum PointOrders
  {
    ORDER_AS_GIVEN,
    ORDER_ALONG_CURVE
  };

  /** The values of Junctions. */
  enum JunctionRules
  {
    JUNCTIONS_AUTOMATIC,
    JUNCTIONS_JOINED,
    JUNCTIONS_FREE
  };

  // CurveType, SamplingMode and the other options that are shared with vtkSplineInterpolateTable.
  splineSharedOptionsMacro();

  /** Sets CurveType to B_SPLINE, which uses the input points as control points. */
  splineSetToMacro(CurveType, BSpline, B_SPLINE);

  ///@{
  /** Sets SamplingMode to one of the modes that exist only for curves. */
  splineSetToMacro(SamplingMode, Spacing, SPACING);
  splineSetToMacro(SamplingMode, Adaptive, ADAPTIVE);
  splineSetToMacro(SamplingMode, AtLengths, AT_LENGTHS);
  splineSetToMacro(SamplingMode, AtParameters, AT_PARAMETERS);
  ///@}

  ///@{
  /**
   * How the curve's parameter t grows from one input point to the next. The default is
   * CHORD_LENGTH, the distance between the points.
   */
  vtkSetMacro(Parameterization, int);
  vtkGetMacro(Parameterization, int);
  splineGetAsStringMacro(Parameterization);
  splineSetToMacro(Parameterization, ChordLength, CHORD_LENGTH);
  splineSetToMacro(Parameterization, Centripetal, CENTRIPETAL);
  splineSetToMacro(Parameterization, Uniform, UNIFORM);
  splineSetToMacro(Parameterization, Array, ARRAY);
  ///@}

  ///@{
  /**
   * The name of the point array or column that holds t, such as a time, when Parameterization is
   * ARRAY. The default is none.
   */
  vtkSetStdStringFromCharMacro(ParameterArray);
  vtkGetCharFromStdStringMacro(ParameterArray);
  ///@}

  ///@{
  /**
   * The value that StartCondition prescribes, as a derivative with respect to t. The default is (0,
   * 0, 0).
   */
  vtkSetVector3Macro(StartDerivative, double);
  vtkGetVector3Macro(StartDerivative, double);
  ///@}

  ///@{
  /**
   * The value that EndCondition prescribes, as a derivative with respect to t. The default is (0,
   * 0, 0).
   */
  vtkSetVector3Macro(EndDerivative, double);
  vtkGetVector3Macro(EndDerivative, double);
  ///@}

  ///@{
  /**
   * Whether each curve is a closed loop. The default, CLOSURE_AUTOMATIC, closes a path whose last
   * point repeats its first.
   */
  vtkSetMacro(Closure, int);
  vtkGetMacro(Closure, int);
  splineGetAsStringMacro(Closure);
  splineSetToMacro(Closure, Automatic, CLOSURE_AUTOMATIC);
  splineSetToMacro(Closure, Open, CLOSURE_OPEN);
  splineSetToMacro(Closure, Closed, CLOSURE_CLOSED);
  ///@}

  ///@{
  /**
   * Which control points are added beyond the ends of an open B_SPLINE. The default,
   * PHANTOM_REFLECTED, makes the curve reach its end points.
   */
  vtkSetMacro(PhantomPoints, int);
  vtkGetMacro(PhantomPoints, int);
  splineGetAsStringMacro(PhantomPoints);
  splineSetToMacro(PhantomPoints, Reflected, PHANTOM_REFLECTED);
  splineSetToMacro(PhantomPoints, RepeatOnce, PHANTOM_REPEAT_ONCE);
  splineSetToMacro(PhantomPoints, RepeatTwice, PHANTOM_REPEAT_TWICE);
  splineSetToMacro(PhantomPoints, None, PHANTOM_NONE);
  ///@}

  ///@{
  /**
   * The name of an array that prescribes the curve's direction at each point, or its velocity when
   * Parameterization is ARRAY. A zero or NaN vector prescribes nothing, and the default is no
   * array.
   */
  vtkSetStdStringFromCharMacro(TangentArray);
  vtkGetCharFromStdStringMacro(TangentArray);
  ///@}

  ///@{
  /**
   * Whether each path's points are used in the given order, which is the default, or are first
   * sorted along the curve that they outline.
   */
  vtkSetMacro(PointOrder, int);
  vtkGetMacro(PointOrder, int);
  splineGetAsStringMacro(PointOrder);
  splineSetToMacro(PointOrder, AsGiven, ORDER_AS_GIVEN);
  splineSetToMacro(PointOrder, AlongCurve, ORDER_ALONG_CURVE);
  ///@}

  ///@{
  /**
   * Whether paths that touch in the input stay connected after fitting. The default,
   * JUNCTIONS_AUTOMATIC, keeps them connected only under automatic smoothing.
   */
  vtkSetMacro(Junctions, int);
  vtkGetMacro(Junctions, int);
  splineGetAsStringMacro(Junctions);
  splineSetToMacro(Junctions, Automatic, JUNCTIONS_AUTOMATIC);
  splineSetToMacro(Junctions, Joined, JUNCTIONS_JOINED);
  splineSetToMacro(Junctions, Free, JUNCTIONS_FREE);
  ///@}

  ///@{
  /**
   * A turn of more than this many degrees is kept as a sharp corner. With the default, 180, there
   * are no corners.
   */
  vtkSetMacro(CornerAngle, double);
  vtkGetMacro(CornerAngle, double);
  ///@}

  ///@{
  /**
   * The arc length between samples, in the SPACING mode. The default is 0.01 times GetInputSize().
   */
  void SetSpacing(double value);
  double GetSpacing();
  ///@}

  ///@{
  /**
   * The largest distance between the curve and the output polyline, in the ADAPTIVE mode. The
   * default is 0.001 times GetInputSize().
   */
  void SetTolerance(double value);
  double GetTolerance();
  ///@}

  ///@{
  /**
   * The arc lengths (AT_LENGTHS) or parameter values (AT_PARAMETERS) to sample at, in output order,
   * with times in Unix seconds. The list is empty by default, and a position beyond the end of a
   * curve is skipped with a warning.
   */
  void SetSamplePositions(const std::vector<double>& positions);
  std::vector<double> GetSamplePositions() { return this->SamplePositions; }
  void AddSamplePosition(double position);
  void ClearSamplePositions() { this->SetSamplePositions({}); }
  ///@}

  ///@{
  /**
   * The length of a straight extension before the start of an open curve; a negative length trims
   * the curve instead. The default is 0.
   */
  vtkSetMacro(StartExtension, double);
  vtkGetMacro(StartExtension, double);
  ///@}

  ///@{
  /**
   * The length of a straight extension after the end of an open curve; a negative length trims the
   * curve instead. The default is 0.
   */
  vtkSetMacro(EndExtension, double);
  vtkGetMacro(EndExtension, double);
  ///@}

  ///@{
  /**
   * Whether the COUNT, SPACING and PARAMETER_STEP modes put a sample on every corner, with even
   * steps between corners. The default is off.
   */
  vtkSetMacro(SampleCorners, bool);
  vtkGetMacro(SampleCorners, bool);
  vtkBooleanMacro(SampleCorners, bool);
  ///@}

  ///@{
  /**
   * Whether a point with a NaN or infinite coordinate is skipped, which is the default, or splits
   * its path in two.
   */
  vtkSetMacro(MissingPoints, int);
  vtkGetMacro(MissingPoints, int);
  splineGetAsStringMacro(MissingPoints);
  splineSetToMacro(MissingPoints, Skip, MISSING_SKIP);
  splineSetToMacro(MissingPoints, Split, MISSING_SPLIT);
  ///@}

  ///@{
  /**
   * How the input's measurements are interpolated onto the samples. The default is
   * ARRAYS_LINEAR.
   */
  vtkSetMacro(ArrayInterpolation, int);
  vtkGetMacro(ArrayInterpolation, int);
  splineGetAsStringMacro(ArrayInterpolation);
  splineSetToMacro(ArrayInterpolation, Linear, ARRAYS_LINEAR);
  splineSetToMacro(ArrayInterpolation, Spline, ARRAYS_SPLINE);
  splineSetToMacro(ArrayInterpolation, Nearest, ARRAYS_NEAREST);
  ///@}

  ///@{
  /**
   * The names of arrays of whole numbers that are interpolated like any other number. By default
   * those are only the columns of a table whose name or unit is that of a time or a measurement.
   */
  void SetMeasurementArrays(const std::vector<std::string>& names);
  std::vector<std::string> GetMeasurementArrays() { return this->MeasurementArrays; }
  void AddMeasurementArray(const char* name);
  void ClearMeasurementArrays() { this->SetMeasurementArrays({}); }
  ///@}

  ///@{
  /**
   * The names of arrays that are never interpolated, whatever their name or type. Each sample gets
   * the value of the nearest input point. The list is empty by default.
   */
  void SetLabelArrays(const std::vector<std::string>& names);
  std::vector<std::string> GetLabelArrays() { return this->LabelArrays; }
  void AddLabelArray(const char* name);
  void ClearLabelArrays() { this->SetLabelArrays({}); }
  ///@}

  ///@{
  /** Whether to add the point array Parameter, the value of t. The default is off. */
  vtkSetMacro(ComputeParameter, bool);
  vtkGetMacro(ComputeParameter, bool);
  vtkBooleanMacro(ComputeParameter, bool);
  ///@}

  ///@{
  /** Whether to add the point array ArcLength and the cell array Length. The default is off. */
  vtkSetMacro(ComputeArcLength, bool);
  vtkGetMacro(ComputeArcLength, bool);
  vtkBooleanMacro(ComputeArcLength, bool);
  ///@}

  ///@{
  /** Whether to add the point arrays Curvature and Torsion. The default is off. */
  vtkSetMacro(ComputeCurvature, bool);
  vtkGetMacro(ComputeCurvature, bool);
  vtkBooleanMacro(ComputeCurvature, bool);
  ///@}

  ///@{
  /**
   * Whether to add measures of each whole curve, such as Tortuosity and TotalCurvature. The default
   * is off.
   */
  vtkSetMacro(ComputeMeasures, bool);
  vtkGetMacro(ComputeMeasures, bool);
  vtkBooleanMacro(ComputeMeasures, bool);
  ///@}

  ///@{
  /**
   * Whether to add the point arrays Tangent, Normal and Binormal, which form a rotation-minimizing
   * frame. The default is off.
   */
  vtkSetMacro(ComputeFrame, bool);
  vtkGetMacro(ComputeFrame, bool);
  vtkBooleanMacro(ComputeFrame, bool);
  ///@}

  ///@{
  /**
   * Whether to add the cell arrays MaximumDeviation and RMSDeviation, which measure how far the
   * input points lie from each curve. The default is off.
   */
  vtkSetMacro(ComputeDeviation, bool);
  vtkGetMacro(ComputeDeviation, bool);
  vtkBooleanMacro(ComputeDeviation, bool);
  ///@}

  ///@{
  /**
   * Whether to add CurveId as a point array and a cell array. It numbers the curves from 0 through
   * all blocks and ranks, as vtkLocateOnSplineCurve does. The default is off.
   */
  vtkSetMacro(ComputeCurveId, bool);
  vtkGetMacro(ComputeCurveId, bool);
  vtkBooleanMacro(ComputeCurveId, bool);
  ///@}

  ///@{
  /**
   * Whether to add texture coordinates, and what they are proportional to. The default is
   * TCOORDS_OFF.
   */
  vtkSetMacro(GenerateTCoords, int);
  vtkGetMacro(GenerateTCoords, int);
  splineGetAsStringMacro(GenerateTCoords);
  splineSetToMacro(GenerateTCoords, Off, TCOORDS_OFF);
  splineSetToMacro(GenerateTCoords, NormalizedLength, TCOORDS_NORMALIZED_LENGTH);
  splineSetToMacro(GenerateTCoords, Length, TCOORDS_LENGTH);
  splineSetToMacro(GenerateTCoords, Scalars, TCOORDS_SCALARS);
  // These two are vtkSplineFilter's names for the same choices.
  splineSetToMacro(GenerateTCoords, UseLength, TCOORDS_LENGTH);
  splineSetToMacro(GenerateTCoords, UseScalars, TCOORDS_SCALARS);
  ///@}

  ///@{
  /**
   * The arc length, or the change in the active scalars, that one copy of the texture spans. The
   * default is 1.
   */
  vtkSetMacro(TextureLength, double);
  vtkGetMacro(TextureLength, double);
  ///@}

  ///@{
  /**
   * The type of the output points, as a vtkAlgorithm::DesiredOutputPrecision. By default they are
   * float if the input points are float, and otherwise double.
   */
  vtkSetMacro(OutputPointsPrecision, int);
  vtkGetMacro(OutputPointsPrecision, int);
  splineGetAsStringMacro(OutputPointsPrecision);
  splineSetToMacro(OutputPointsPrecision, Single, SINGLE_PRECISION);
  splineSetToMacro(OutputPointsPrecision, Double, DOUBLE_PRECISION);
  splineSetToMacro(OutputPointsPrecision, SameAsInput, DEFAULT_PRECISION);
  ///@}

  ///@{
  /**
   * Whether the points are Cartesian, or are longitude and latitude in degrees and height in metres
   * on WGS 84, which are fitted in metres. The default, COORDINATES_AUTOMATIC, decides from the
   * column names and the file format.
   */
  vtkSetMacro(Coordinates, int);
  vtkGetMacro(Coordinates, int);
  splineGetAsStringMacro(Coordinates);
  splineSetToMacro(Coordinates, Automatic, COORDINATES_AUTOMATIC);
  splineSetToMacro(Coordinates, Cartesian, COORDINATES_CARTESIAN);
  splineSetToMacro(Coordinates, Geographic, COORDINATES_GEOGRAPHIC);
  ///@}

  ///@{
  /**
   * Whether a geographic curve is output in metres east, north and up from a local origin, which is
   * the default, or in degrees.
   */
  vtkSetMacro(GeographicOutput, int);
  vtkGetMacro(GeographicOutput, int);
  splineGetAsStringMacro(GeographicOutput);
  splineSetToMacro(GeographicOutput, LocalMetres, GEOGRAPHIC_LOCAL_METRES);
  splineSetToMacro(GeographicOutput, Degrees, GEOGRAPHIC_DEGREES);
  ///@}

  ///@{
  /**
   * Whether the output holds the sampled curves, which is the default, their B-spline control
   * polygons, or the input points with their distances from the curve.
   */
  vtkSetMacro(OutputMode, int);
  vtkGetMacro(OutputMode, int);
  splineGetAsStringMacro(OutputMode);
  splineSetToMacro(OutputMode, Curves, OUTPUT_CURVES);
  splineSetToMacro(OutputMode, ControlPolygon, OUTPUT_CONTROL_POLYGON);
  splineSetToMacro(OutputMode, InputPoints, OUTPUT_INPUT_POINTS);
  ///@}

  /**
   * Returns the longest side of the bounding box of this process's input, or 1 if there is no
   * input. The defaults of Deviation, Spacing and Tolerance are fractions of this size.
   */
  double GetInputSize();

  /**
   * Creates an output that matches the input: a vtkPolyData, or a composite of the input's type.
   */
  vtkTypeBool ProcessRequest(vtkInformation* request, vtkInformationVector** inputVector,
                             vtkInformationVector* outputVector) override;

protected:
  vtkSplineCurveAlgorithm();
  ~vtkSplineCurveAlgorithm() override;

  vtkExecutive* CreateDefaultExecutive() override;
  int FillInputPortInformation(int port, vtkInformation* info) override;
  int FillOutputPortInformation(int port, vtkInformation* info) override;
  int RequestUpdateExtent(vtkInformation* request, vtkInformationVector** inputVector,
                          vtkInformationVector* outputVector) override;
  int RequestData(vtkInformation* request, vtkInformationVector** inputVector,
                  vtkInformationVector* outputVector) override;

  /** Resets the properties that describe the last update, and sets Summary to `reason`. */
  virtual void ForgetResult(const std::string& reason);

  /**
   * Returns the paths in one block of the input. All MPI ranks call this together, and an exception
   * becomes the filter's error.
   */
  virtual splinevtk::PathSet GatherPaths(const splinevtk::Gathering& block) = 0;

private:
  vtkSplineCurveAlgorithm(const vtkSplineCurveAlgorithm&) = delete;
  void operator=(const vtkSplineCurveAlgorithm&) = delete;

  friend class vtkParametricSplineCurve;

  splinevtk::CurveSettings ReadSettings();
  double MeasureInput(const splinevtk::Ranks& ranks);

  splineSharedMembersMacro();

  int Parameterization = CHORD_LENGTH;
  std::string ParameterArray;
  double StartDerivative[3] = {0, 0, 0};
  double EndDerivative[3] = {0, 0, 0};
  int Closure = CLOSURE_AUTOMATIC;
  int PhantomPoints = PHANTOM_REFLECTED;
  double CornerAngle = 180;
  std::optional<double> Spacing;
  std::optional<double> Tolerance;
  int MissingPoints = MISSING_SKIP;
  int ArrayInterpolation = ARRAYS_LINEAR;
  std::vector<std::string> MeasurementArrays;
  std::vector<std::string> LabelArrays;
  bool ComputeParameter = false;
  bool ComputeArcLength = false;
  bool ComputeCurvature = false;
  bool ComputeMeasures = false;
  bool ComputeFrame = false;
  bool ComputeDeviation = false;
  bool ComputeCurveId = false;
  int GenerateTCoords = TCOORDS_OFF;
  double TextureLength = 1;
  int OutputPointsPrecision = DEFAULT_PRECISION;
  int Coordinates = COORDINATES_AUTOMATIC;
  int GeographicOutput = GEOGRAPHIC_LOCAL_METRES;
  int OutputMode = OUTPUT_CURVES;
  bool SampleCorners = false;
  std::vector<double> SamplePositions;
  double StartExtension = 0;
  double EndExtension = 0;
  std::string TangentArray;
  int PointOrder = ORDER_AS_GIVEN;
  int Junctions = JUNCTIONS_AUTOMATIC;
};

#endif
