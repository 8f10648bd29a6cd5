#pragma once

// The single definition of every option: its name, type, default, choices and the conditions under
// which it is in use. The rows are X macros, so that the VTK classes can pair each option with
// their member of the same name. The functions that the rows call are in Option.cpp.
//
// The choices are in Choices.h, and the first is the default unless another is named. A condition
// is ignored in a task that lacks the option it refers to. Numbers that are passed to the core have
// no limits here, because the core's validate() checks them.

// clang-format off
#define SPLINE_END_OPTIONS(ROW, Side)                                                              \
  ROW(Side##Condition, choice<endConditionChoices>().forOpen("Interpolating"))                     \
  ROW(Side##Derivative,                                                                            \
      vector().forOpen("Interpolating")                                                            \
          .when(#Side "Condition", {"Clamped", "Second Derivative", "Slope Relation"}))            \
  ROW(Side##SlopeWeight,                                                                           \
      number(0).forOpen("Interpolating").when(#Side "Condition", {"Slope Relation"}))

/// The options that the curve filters share with the interpolation of y(x).
#define SPLINE_SHARED_OPTIONS(ROW)                                                                 \
  ROW(CurveType, choice<curveTypeChoices>().notForFunctions({"B-Spline"}))                         \
  SPLINE_END_OPTIONS(ROW, Start)                                                                   \
  SPLINE_END_OPTIONS(ROW, End)                                                                     \
  ROW(SmoothingMode, choice<smoothingModeChoices>().when("CurveType", {"Smoothing"}))              \
  ROW(SmoothingStrength,                                                                           \
      number(1).when("CurveType", {"Smoothing"}).when("SmoothingMode", {"Automatic"}))             \
  ROW(CutoffLength,                                                                                \
      length(0.05).when("CurveType", {"Smoothing"}).when("SmoothingMode", {"Cutoff"}))             \
  ROW(SmoothingLambda,                                                                             \
      number(1).when("CurveType", {"Smoothing"}).when("SmoothingMode", {"Lambda"}))                \
  ROW(Deviation,                                                                                   \
      length(0.001).when("CurveType", {"Smoothing"})                                               \
          .when("SmoothingMode", {"RMS Deviation", "Maximum Deviation"}, "Maximum Deviation")      \
          .orElse().when("CurveType", {"Least Squares"}).when("NumberOfControlPoints", {"0"}))     \
  ROW(NumberOfControlPoints, integer(0).when("CurveType", {"Least Squares"}))                      \
  ROW(PinEnds, toggle().when("CurveType", {"Smoothing", "Least Squares"}, "Smoothing"))            \
  ROW(WeightArray, text().when("CurveType", {"Smoothing", "Least Squares"}, "Smoothing"))          \
  ROW(Tension, number(0).when("CurveType", {"Catmull-Rom"}))                                       \
  ROW(Continuity, number(0).when("CurveType", {"Catmull-Rom"}))                                    \
  ROW(Bias, number(0).when("CurveType", {"Catmull-Rom"}))                                          \
  ROW(Outliers, choice<outliersChoices>())                                                         \
  ROW(Gaps, choice<gapsChoices>())                                                                 \
  ROW(MaximumGap, number(0).when("Gaps", {"Straight", "Split"}, "Straight"))                       \
  ROW(DateOrder, choice<dateOrderChoices>())                                                       \
  ROW(Advice, toggle(true))                                                                        \
  ROW(Rotations, choice<rotationsChoices>())                                                       \
  ROW(AngleArrays, texts())                                                                        \
  ROW(QuaternionArrays, texts())                                                                   \
  ROW(SamplingMode, choice<samplingModeChoices>()                                                  \
          .notForFunctions({"Spacing", "Adaptive", "At Lengths", "At Parameters"}))                \
  ROW(SamplesPerSegment, integer(10).when("SamplingMode", {"Per Segment"}))                        \
  ROW(NumberOfSamples, integer(100).when("SamplingMode", {"Count"}))                               \
  ROW(ParameterStep, number(1).when("SamplingMode", {"Parameter Step"}))                           \
  ROW(MaximumNumberOfPoints, number(200'000'000).atLeast(1))                                       \
  ROW(ComputeDerivatives, toggle())

/// The options of both curve filters, for lines and for tables.
#define SPLINE_CURVE_OPTIONS(ROW)                                                                  \
  ROW(Closure, choice<closureChoices>())                                                           \
  ROW(PhantomPoints, choice<phantomPointsChoices>().forOpen("B-Spline"))                           \
  ROW(Spacing, length(0.01).when("SamplingMode", {"Spacing"}))                                     \
  ROW(Tolerance, length(0.001).when("SamplingMode", {"Adaptive"}))                                 \
  ROW(SamplePositions,                                                                             \
      numbers().when("SamplingMode", {"At Lengths", "At Parameters"}, "At Lengths"))               \
  ROW(SampleCorners, toggle().when("SamplingMode", {"Count", "Spacing", "Parameter Step"}))        \
  ROW(Parameterization, choice<parameterizationChoices>())                                         \
  ROW(ParameterArray, text().when("Parameterization", {"Array"}))                                  \
  ROW(TangentArray,                                                                                \
      text().when("CurveType", {"Interpolating", "Monotone", "Akima", "Catmull-Rom"})              \
          .orElse().when("CurveType", {"Smoothing"}).unless("SmoothingMode", "Cutoff"))            \
  ROW(PointOrder, choice<pointOrderChoices>())                                                     \
  ROW(Junctions, choice<junctionsChoices>())                                                       \
  ROW(CornerAngle, number(180))                                                                    \
  ROW(StartExtension, number(0).unless("Closure", "Closed").unless("OutputMode", "Input Points"))  \
  ROW(EndExtension, number(0).unless("Closure", "Closed").unless("OutputMode", "Input Points"))    \
  ROW(Coordinates, choice<coordinatesChoices>())                                                   \
  ROW(GeographicOutput, choice<geographicOutputChoices>().unless("Coordinates", "Cartesian"))      \
  ROW(MissingPoints, choice<missingPointsChoices>())                                               \
  ROW(OutputMode, choice<outputModeChoices>())                                                     \
  ROW(ComputeArcLength, toggle())                                                                  \
  ROW(ComputeCurvature, toggle())                                                                  \
  ROW(ComputeMeasures, toggle())                                                                   \
  ROW(ComputeFrame, toggle())                                                                      \
  ROW(ComputeParameter, toggle())                                                                  \
  ROW(ComputeDeviation, toggle())                                                                  \
  ROW(ComputeCurveId, toggle())                                                                    \
  ROW(ArrayInterpolation, choice<arrayInterpolationChoices>())                                     \
  ROW(MeasurementArrays, texts().unless("ArrayInterpolation", "Nearest"))                          \
  ROW(LabelArrays, texts().unless("ArrayInterpolation", "Nearest"))                                \
  ROW(GenerateTCoords, choice<textureModeChoices>())                                               \
  ROW(TextureLength, number(1).positive().when("GenerateTCoords", {"Length", "Scalars"}))          \
  ROW(OutputPointsPrecision, choice<precisionChoices>("Same as input"))

#define SPLINE_LINE_OPTIONS(ROW)                                                                   \
  ROW(JoinMode, choice<joinModeChoices>())                                                         \
  ROW(GroupArray, text())                                                                          \
  ROW(OrderArray, text())                                                                          \
  ROW(Grouping, choice<groupingChoices>())

#define SPLINE_TABLE_OPTIONS(ROW)                                                                  \
  ROW(XColumn, text())                                                                             \
  ROW(YColumn, text())                                                                             \
  ROW(ZColumn, text().whenOff("Planar"))                                                           \
  ROW(Planar, toggle())                                                                            \
  ROW(Grouping, choice<groupingChoices>())                                                         \
  ROW(GroupColumn, text())                                                                         \
  ROW(OrderColumn, text())                                                                         \
  ROW(ParentColumn, text())

#define SPLINE_FUNCTION_OPTIONS(ROW)                                                               \
  ROW(Periodic, toggle())                                                                          \
  ROW(QueryColumn, text())                                                                         \
  ROW(Extrapolation, choice<extrapolationChoices>())                                               \
  ROW(ArgumentColumn, text())                                                                      \
  ROW(ValueColumns, texts())                                                                       \
  ROW(ComputeIntegral, toggle())

#define SPLINE_LOCATOR_OPTIONS(ROW)                                                                \
  ROW(Straighten, toggle())                                                                        \
  ROW(Interpolate, toggle())

#define SPLINE_SECTION_OPTIONS(ROW)                                                                \
  ROW(SamplingMode, choice<samplingModeChoices>("Count").only({"Count", "Spacing", "At Lengths"})) \
  ROW(NumberOfSamples, integer(100).atLeast(1).when("SamplingMode", {"Count"}))                    \
  ROW(Spacing, number(0).atLeast(0).when("SamplingMode", {"Spacing"}))                             \
  ROW(SamplePositions, numbers().when("SamplingMode", {"At Lengths"}))                             \
  ROW(MaximumRadius, number(0).atLeast(0))

#define SPLINE_IMAGE_OPTIONS(ROW)                                                                  \
  ROW(CurveId, integer(0))                                                                         \
  ROW(Width, number(0).atLeast(0))                                                                 \
  ROW(Height, number(0).atLeast(0))                                                                \
  ROW(Spacing, number(0).atLeast(0))                                                               \
  ROW(Angle, number(0))                                                                            \
  ROW(MaximumNumberOfPoints, number(200'000'000).atLeast(1))

#define SPLINE_DRAPING_OPTIONS(ROW)                                                                \
  ROW(CurveType, choice<curveTypeChoices>().only({"Interpolating", "Linear"}))                     \
  ROW(Closure, choice<closureChoices>())

#define SPLINE_LOFT_OPTIONS(ROW)                                                                   \
  ROW(NumberOfSamples, integer(100))                                                               \
  ROW(CornerAngle, number(180))                                                                    \
  ROW(Capping, toggle())                                                                           \
  ROW(SamplesPerSegment, integer(10).atLeast(1))                                                   \
  ROW(CurveType, choice<curveTypeChoices>()                                                        \
          .only({"Interpolating", "B-Spline", "Monotone", "Akima", "Catmull-Rom", "Linear"}))      \
  ROW(Closure, choice<closureChoices>())                                                           \
  SPLINE_END_OPTIONS(ROW, Start)                                                                   \
  SPLINE_END_OPTIONS(ROW, End)                                                                     \
  ROW(PhantomPoints, choice<phantomPointsChoices>().forOpen("B-Spline"))                           \
  ROW(SortSections, toggle())                                                                      \
  ROW(MaximumNumberOfPoints, number(200'000'000).atLeast(1))

#define SPLINE_SWEEP_OPTIONS(ROW)                                                                  \
  ROW(ScaleArray, text())                                                                          \
  ROW(UpVector, vector())                                                                          \
  ROW(Twist, number(0))                                                                            \
  ROW(Capping, toggle())                                                                           \
  ROW(CornerAngle, number(30))                                                                     \
  ROW(MaximumNumberOfPoints, number(200'000'000).atLeast(1))

#define SPLINE_READER_OPTIONS(ROW)                                                                 \
  ROW(FileName, text())                                                                            \
  ROW(Delimiter, choice<delimiterChoices>())                                                       \
  ROW(DecimalMark, choice<decimalMarkChoices>())                                                   \
  ROW(Header, choice<presenceChoices>())                                                           \
  ROW(UnitsRow, choice<presenceChoices>())                                                         \
  ROW(SkipLines, integer(0).atLeast(0))                                                            \
  ROW(Encoding, text())                                                                            \
  ROW(CommentPrefixes, text("# % //"))                                                             \
  ROW(TextColumns, text())                                                                         \
  ROW(MissingValues, numbers())

/// Every task, which is a filter, a reader or a writer, with its options. This is the only list of
/// them. A task has the name of its proxy in ParaView, and Tasks.h declares a function run<Name>()
/// for it. The C interface numbers the tasks in this order, so add new ones at the end.
#define SPLINE_TASKS(TASK, ROW)                                                                    \
  TASK(SplineCurve, SPLINE_SHARED_OPTIONS(ROW) SPLINE_CURVE_OPTIONS(ROW) SPLINE_LINE_OPTIONS(ROW)) \
  TASK(TableToSplineCurve,                                                                         \
       SPLINE_SHARED_OPTIONS(ROW) SPLINE_CURVE_OPTIONS(ROW) SPLINE_TABLE_OPTIONS(ROW))             \
  TASK(SplineInterpolateTable, SPLINE_SHARED_OPTIONS(ROW) SPLINE_FUNCTION_OPTIONS(ROW))            \
  TASK(PathTableReader, SPLINE_READER_OPTIONS(ROW))                                                \
  TASK(TableWriter, SPLINE_READER_OPTIONS(ROW))                                                    \
  TASK(MapTrackReader, SPLINE_READER_OPTIONS(ROW))                                                 \
  TASK(LocateOnCurve, SPLINE_LOCATOR_OPTIONS(ROW))                                                 \
  TASK(SectionsAlongCurve, SPLINE_SECTION_OPTIONS(ROW))                                            \
  TASK(ResampleAlongCurve, SPLINE_IMAGE_OPTIONS(ROW))                                              \
  TASK(CurveOnSurface, SPLINE_DRAPING_OPTIONS(ROW))                                                \
  TASK(SweepAlongCurve, SPLINE_SWEEP_OPTIONS(ROW))                                                 \
  TASK(LoftCurves, SPLINE_LOFT_OPTIONS(ROW))
// clang-format on
