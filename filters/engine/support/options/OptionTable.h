#pragma once

// The single definition of every option: its name, type, default, choices and the conditions under
// which it is in use. The rows are X macros, so that the VTK classes can pair each option with
// their member of the same name. The functions that the rows call are in Option.cpp.
//
// The first choice is the default unless another is named. ParaView state files store the index of
// a choice, so add new choices at the end. A condition is ignored in a task that lacks the option
// it refers to. Numbers that are passed to the core have no limits here, because the core's
// validate() checks them.

// clang-format off
#define SPLINE_END_OPTIONS(ROW, Side)                                                              \
  ROW(Side##Condition,                                                                             \
      choice({"Not-a-Knot", "Natural", "Clamped", "Second Derivative", "Slope Relation"})          \
          .forOpen("Interpolating"))                                                               \
  ROW(Side##Derivative,                                                                            \
      vector().forOpen("Interpolating")                                                            \
          .when(#Side "Condition", {"Clamped", "Second Derivative", "Slope Relation"}))            \
  ROW(Side##SlopeWeight,                                                                           \
      number(0).forOpen("Interpolating").when(#Side "Condition", {"Slope Relation"}))

/// The options that the curve filters share with the interpolation of y(x).
#define SPLINE_SHARED_OPTIONS(ROW)                                                                 \
  ROW(CurveType,                                                                                   \
      choice({"Interpolating", "B-Spline", "Smoothing", "Monotone", "Akima", "Catmull-Rom",        \
              "Quadratic", "Linear", "Least Squares"}).notForFunctions({"B-Spline"}))              \
  SPLINE_END_OPTIONS(ROW, Start)                                                                   \
  SPLINE_END_OPTIONS(ROW, End)                                                                     \
  ROW(SmoothingMode,                                                                               \
      choice({"Automatic", "Lambda", "RMS Deviation", "Maximum Deviation", "Cross-Validation",     \
              "Cutoff"})                                                                           \
          .when("CurveType", {"Smoothing"}))                                                       \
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
  ROW(Outliers, choice({"Automatic", "Reject", "Keep"}))                                           \
  ROW(Gaps, choice({"Curve", "Straight", "Split"}))                                                \
  ROW(MaximumGap, number(0).when("Gaps", {"Straight", "Split"}, "Straight"))                       \
  ROW(DateOrder, choice({"Automatic", "Day First", "Month First"}))                                \
  ROW(Advice, toggle(true))                                                                        \
  ROW(Rotations, choice({"Automatic", "Off"}))                                                     \
  ROW(AngleArrays, texts())                                                                        \
  ROW(QuaternionArrays, texts())                                                                   \
  ROW(SamplingMode,                                                                                \
      choice({"Per Segment", "Count", "Spacing", "Adaptive", "Parameter Step", "At Lengths",       \
              "At Parameters"})                                                                    \
          .notForFunctions({"Spacing", "Adaptive", "At Lengths", "At Parameters"}))                \
  ROW(SamplesPerSegment, integer(10).when("SamplingMode", {"Per Segment"}))                        \
  ROW(NumberOfSamples, integer(100).when("SamplingMode", {"Count"}))                               \
  ROW(ParameterStep, number(1).when("SamplingMode", {"Parameter Step"}))                           \
  ROW(MaximumNumberOfPoints, number(200'000'000).atLeast(1))                                       \
  ROW(ComputeDerivatives, toggle())

/// The options of both curve filters, for lines and for tables.
#define SPLINE_CURVE_OPTIONS(ROW)                                                                  \
  ROW(Closure, choice({"Automatic", "Open", "Closed"}))                                            \
  ROW(PhantomPoints,                                                                               \
      choice({"Reflected", "Repeat Once", "Repeat Twice", "None"}).forOpen("B-Spline"))            \
  ROW(Spacing, length(0.01).when("SamplingMode", {"Spacing"}))                                     \
  ROW(Tolerance, length(0.001).when("SamplingMode", {"Adaptive"}))                                 \
  ROW(SamplePositions,                                                                             \
      numbers().when("SamplingMode", {"At Lengths", "At Parameters"}, "At Lengths"))               \
  ROW(SampleCorners, toggle().when("SamplingMode", {"Count", "Spacing", "Parameter Step"}))        \
  ROW(Parameterization, choice({"Chord Length", "Centripetal", "Uniform", "Array"}))               \
  ROW(ParameterArray, text().when("Parameterization", {"Array"}))                                  \
  ROW(TangentArray,                                                                                \
      text().when("CurveType", {"Interpolating", "Monotone", "Akima", "Catmull-Rom"})              \
          .orElse().when("CurveType", {"Smoothing"}).unless("SmoothingMode", "Cutoff"))            \
  ROW(PointOrder, choice({"As Given", "Along Curve"}))                                             \
  ROW(Junctions, choice({"Automatic", "Joined", "Free"}))                                          \
  ROW(CornerAngle, number(180))                                                                    \
  ROW(StartExtension, number(0).unless("Closure", "Closed").unless("OutputMode", "Input Points"))  \
  ROW(EndExtension, number(0).unless("Closure", "Closed").unless("OutputMode", "Input Points"))    \
  ROW(Coordinates, choice({"Automatic", "Cartesian", "Geographic"}))                               \
  ROW(GeographicOutput, choice({"Local Metres", "Degrees"}).unless("Coordinates", "Cartesian"))    \
  ROW(MissingPoints, choice({"Skip", "Split"}))                                                    \
  ROW(OutputMode, choice({"Curves", "Control Polygon", "Input Points"}))                           \
  ROW(ComputeArcLength, toggle())                                                                  \
  ROW(ComputeCurvature, toggle())                                                                  \
  ROW(ComputeMeasures, toggle())                                                                   \
  ROW(ComputeFrame, toggle())                                                                      \
  ROW(ComputeParameter, toggle())                                                                  \
  ROW(ComputeDeviation, toggle())                                                                  \
  ROW(ComputeCurveId, toggle())                                                                    \
  ROW(ArrayInterpolation, choice({"Linear", "Spline", "Nearest"}))                                 \
  ROW(MeasurementArrays, texts().unless("ArrayInterpolation", "Nearest"))                          \
  ROW(LabelArrays, texts().unless("ArrayInterpolation", "Nearest"))                                \
  ROW(GenerateTCoords, choice({"Off", "Normalized Length", "Length", "Scalars"}))                  \
  ROW(TextureLength, number(1).positive().when("GenerateTCoords", {"Length", "Scalars"}))          \
  ROW(OutputPointsPrecision, choice({"Single", "Double", "Same as input"}, "Same as input"))

#define SPLINE_LINE_OPTIONS(ROW)                                                                   \
  ROW(JoinMode, choice({"Segments", "Touching Ends", "None"}))                                     \
  ROW(GroupArray, text())                                                                          \
  ROW(OrderArray, text())                                                                          \
  ROW(Grouping, choice({"Automatic", "Off"}))

#define SPLINE_TABLE_OPTIONS(ROW)                                                                  \
  ROW(XColumn, text())                                                                             \
  ROW(YColumn, text())                                                                             \
  ROW(ZColumn, text().whenOff("Planar"))                                                           \
  ROW(Planar, toggle())                                                                            \
  ROW(Grouping, choice({"Automatic", "Off"}))                                                      \
  ROW(GroupColumn, text())                                                                         \
  ROW(OrderColumn, text())                                                                         \
  ROW(ParentColumn, text())

#define SPLINE_FUNCTION_OPTIONS(ROW)                                                               \
  ROW(Periodic, toggle())                                                                          \
  ROW(QueryColumn, text())                                                                         \
  ROW(Extrapolation, choice({"Polynomial", "Linear", "Constant", "NaN"}))                          \
  ROW(ArgumentColumn, text())                                                                      \
  ROW(ValueColumns, texts())                                                                       \
  ROW(ComputeIntegral, toggle())

#define SPLINE_LOCATOR_OPTIONS(ROW)                                                                \
  ROW(Straighten, toggle())                                                                        \
  ROW(Interpolate, toggle())

#define SPLINE_READER_OPTIONS(ROW)                                                                 \
  ROW(FileName, text())                                                                            \
  ROW(Delimiter, choice({"Automatic", "Comma", "Semicolon", "Tab", "Spaces", "Vertical Bar"}))     \
  ROW(DecimalMark, choice({"Automatic", "Point", "Comma"}))                                        \
  ROW(Header, choice({"Automatic", "Present", "Absent"}))                                          \
  ROW(UnitsRow, choice({"Automatic", "Present", "Absent"}))                                        \
  ROW(SkipLines, integer(0).atLeast(0))                                                            \
  ROW(Encoding, text())                                                                            \
  ROW(CommentPrefixes, text("# % //"))                                                             \
  ROW(TextColumns, text())                                                                         \
  ROW(MissingValues, numbers())
// clang-format on
