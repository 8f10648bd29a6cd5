// Internal: this header is installed for the library's own use, and is not in the reference.
//
// It declares the options that vtkSplineCurveAlgorithm and vtkSplineInterpolateTable both have.
// The two classes derive from different VTK classes, and ParaView's wrapper must find each method
// in the class itself, so they share macros instead of a base class. The wrapper and Doxygen both
// expand the macros. The methods without a body are defined in SharedOptionMethods.h.

#ifndef vtkSplineSharedOptions_h
#define vtkSplineSharedOptions_h

#include "vtkSplineChoices.h"

#include <vtkSetGet.h>
#include <vtkSmartPointer.h>

#include <optional>
#include <string>
#include <vector>

class vtkMultiProcessController;

// clang-format off

// The methods, for the public section of a class.
#define splineSharedOptionsMacro()                                                                 \
  /**@{*/                                                                                          \
  /** The method that fits the curve. The default is INTERPOLATING, a cubic spline through         \
      every point with a continuous second derivative. */                                          \
  vtkSetMacro(CurveType, int);                                                                     \
  vtkGetMacro(CurveType, int);                                                                     \
  splineGetAsStringMacro(CurveType);                                                               \
  splineSetToMacro(CurveType, Interpolating, vtkSplineCurveAlgorithm::INTERPOLATING);              \
  splineSetToMacro(CurveType, Smoothing, vtkSplineCurveAlgorithm::SMOOTHING);                      \
  splineSetToMacro(CurveType, Monotone, vtkSplineCurveAlgorithm::MONOTONE);                        \
  splineSetToMacro(CurveType, Akima, vtkSplineCurveAlgorithm::AKIMA);                              \
  splineSetToMacro(CurveType, CatmullRom, vtkSplineCurveAlgorithm::CATMULL_ROM);                   \
  splineSetToMacro(CurveType, Quadratic, vtkSplineCurveAlgorithm::QUADRATIC);                      \
  splineSetToMacro(CurveType, Linear, vtkSplineCurveAlgorithm::LINEAR);                            \
  splineSetToMacro(CurveType, LeastSquares, vtkSplineCurveAlgorithm::LEAST_SQUARES);               \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The boundary condition at the first point of an open INTERPOLATING spline. The default       \
      is NOT_A_KNOT. */                                                                            \
  vtkSetMacro(StartCondition, int);                                                                \
  vtkGetMacro(StartCondition, int);                                                                \
  splineGetAsStringMacro(StartCondition);                                                          \
  splineSetToMacro(StartCondition, NotAKnot, vtkSplineCurveAlgorithm::NOT_A_KNOT);                 \
  splineSetToMacro(StartCondition, Natural, vtkSplineCurveAlgorithm::NATURAL);                     \
  splineSetToMacro(StartCondition, Clamped, vtkSplineCurveAlgorithm::CLAMPED);                     \
  splineSetToMacro(StartCondition, SecondDerivative, vtkSplineCurveAlgorithm::SECOND_DERIVATIVE);  \
  splineSetToMacro(StartCondition, SlopeRelation, vtkSplineCurveAlgorithm::SLOPE_RELATION);        \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The boundary condition at the last point of an open INTERPOLATING spline. The default is     \
      NOT_A_KNOT. */                                                                               \
  vtkSetMacro(EndCondition, int);                                                                  \
  vtkGetMacro(EndCondition, int);                                                                  \
  splineGetAsStringMacro(EndCondition);                                                            \
  splineSetToMacro(EndCondition, NotAKnot, vtkSplineCurveAlgorithm::NOT_A_KNOT);                   \
  splineSetToMacro(EndCondition, Natural, vtkSplineCurveAlgorithm::NATURAL);                       \
  splineSetToMacro(EndCondition, Clamped, vtkSplineCurveAlgorithm::CLAMPED);                       \
  splineSetToMacro(EndCondition, SecondDerivative, vtkSplineCurveAlgorithm::SECOND_DERIVATIVE);    \
  splineSetToMacro(EndCondition, SlopeRelation, vtkSplineCurveAlgorithm::SLOPE_RELATION);          \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The weight w in the SLOPE_RELATION start condition: (slope at the first point) + w           \
      (slope at the second point) = StartDerivative. The default is 0. */                          \
  vtkSetMacro(StartSlopeWeight, double);                                                           \
  vtkGetMacro(StartSlopeWeight, double);                                                           \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The weight w in the SLOPE_RELATION end condition: (slope at the last point) + w (slope       \
      at the point before it) = EndDerivative. The default is 0. */                                \
  vtkSetMacro(EndSlopeWeight, double);                                                             \
  vtkGetMacro(EndSlopeWeight, double);                                                             \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** How the SMOOTHING curve type decides how much to smooth. The default is                      \
      SMOOTHING_AUTOMATIC, which estimates the noise from the data. */                             \
  vtkSetMacro(SmoothingMode, int);                                                                 \
  vtkGetMacro(SmoothingMode, int);                                                                 \
  splineGetAsStringMacro(SmoothingMode);                                                           \
  splineSetToMacro(SmoothingMode, Automatic, vtkSplineCurveAlgorithm::SMOOTHING_AUTOMATIC);        \
  splineSetToMacro(SmoothingMode, Lambda, vtkSplineCurveAlgorithm::SMOOTHING_LAMBDA);              \
  splineSetToMacro(SmoothingMode, RMSDeviation, vtkSplineCurveAlgorithm::SMOOTHING_RMS_DEVIATION); \
  splineSetToMacro(SmoothingMode, MaximumDeviation,                                                \
                   vtkSplineCurveAlgorithm::SMOOTHING_MAXIMUM_DEVIATION);                          \
  splineSetToMacro(SmoothingMode, CrossValidation,                                                 \
                   vtkSplineCurveAlgorithm::SMOOTHING_CROSS_VALIDATION);                           \
  splineSetToMacro(SmoothingMode, Cutoff, vtkSplineCurveAlgorithm::SMOOTHING_CUTOFF);              \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The length of a wave that keeps half of its amplitude, in the SMOOTHING_CUTOFF mode. The     \
      default is 0.05 times GetInputSize(). For y(x), it is in the unit of x, and the default is   \
      0.05 times the range of x. With a ParameterArray, it is in that array's unit, and must be    \
      set. */                                                                                      \
  void SetCutoffLength(double value);                                                              \
  double GetCutoffLength();                                                                        \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** A factor on the bandwidth that automatic smoothing chooses. The default is 1; 0              \
      interpolates, and a value above 1 also smooths data that has no noise. */                    \
  vtkSetMacro(SmoothingStrength, double);                                                          \
  vtkGetMacro(SmoothingStrength, double);                                                          \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The weight of the roughness penalty in the SMOOTHING_LAMBDA mode. The default is 1. */       \
  vtkSetMacro(SmoothingLambda, double);                                                            \
  vtkGetMacro(SmoothingLambda, double);                                                            \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** How far the input points may lie from the curve, in the two deviation modes of SMOOTHING     \
      and in LEAST_SQUARES. The default is 0.001 times GetInputSize(). */                          \
  void SetDeviation(double value);                                                                 \
  double GetDeviation();                                                                           \
  /**@}*/                                                                                          \
                                                                                                   \
  /** Returns a one-line summary of the smoothing in the last update, such as the noise that       \
      was estimated. It is empty unless CurveType is SMOOTHING. */                                 \
  vtkGetCharFromStdStringMacro(ChosenSmoothing);                                                   \
                                                                                                   \
  /** Returns several lines on what the last update read and did, with its warnings or its         \
      error. Advice that is too mild for a VTK warning appears only here. */                       \
  vtkGetCharFromStdStringMacro(Summary);                                                           \
                                                                                                   \
  /** Returns the flags by which the ParaView panel hides the options that cannot apply to the     \
      last input. Their meaning may change. */                                                     \
  vtkGetVectorMacro(InputTraits, int, 8);                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The number of control points of a LEAST_SQUARES curve, at least 4. The default, 0, uses      \
      as few as Deviation allows. */                                                               \
  vtkSetMacro(NumberOfControlPoints, int);                                                         \
  vtkGetMacro(NumberOfControlPoints, int);                                                         \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** Whether SMOOTHING and LEAST_SQUARES keep the first and last points fixed. The default is     \
      off. */                                                                                      \
  vtkSetMacro(PinEnds, bool);                                                                      \
  vtkGetMacro(PinEnds, bool);                                                                      \
  vtkBooleanMacro(PinEnds, bool);                                                                  \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The name of the array or column that weights each point in SMOOTHING and LEAST_SQUARES.      \
      By default all points have the same weight. */                                               \
  vtkSetStdStringFromCharMacro(WeightArray);                                                       \
  vtkGetCharFromStdStringMacro(WeightArray);                                                       \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The Kochanek-Bartels tension of a CATMULL_ROM curve, from -1 (loose) to 1 (tight). The       \
      default is 0. */                                                                             \
  vtkSetMacro(Tension, double);                                                                    \
  vtkGetMacro(Tension, double);                                                                    \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The Kochanek-Bartels continuity of a CATMULL_ROM curve, from -1 to 1. Any value but the      \
      default, 0, puts a kink at each point. */                                                    \
  vtkSetMacro(Continuity, double);                                                                 \
  vtkGetMacro(Continuity, double);                                                                 \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The Kochanek-Bartels bias of a CATMULL_ROM curve, from -1 (each tangent follows the next     \
      chord) to 1 (it follows the previous chord). The default is 0. */                            \
  vtkSetMacro(Bias, double);                                                                       \
  vtkGetMacro(Bias, double);                                                                       \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** Whether points that lie far from the others are left out of the fit. The default,            \
      OUTLIERS_AUTOMATIC, rejects them only under automatic smoothing. */                          \
  vtkSetMacro(Outliers, int);                                                                      \
  vtkGetMacro(Outliers, int);                                                                      \
  splineGetAsStringMacro(Outliers);                                                                \
  splineSetToMacro(Outliers, Automatic, vtkSplineCurveAlgorithm::OUTLIERS_AUTOMATIC);              \
  splineSetToMacro(Outliers, Reject, vtkSplineCurveAlgorithm::OUTLIERS_REJECT);                    \
  splineSetToMacro(Outliers, Keep, vtkSplineCurveAlgorithm::OUTLIERS_KEEP);                        \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** How the curve crosses a gap, which is a parameter step longer than MaximumGap: as usual,     \
      in a straight line, or not at all. The default is GAPS_CURVE, as usual. */                   \
  vtkSetMacro(Gaps, int);                                                                          \
  vtkGetMacro(Gaps, int);                                                                          \
  splineGetAsStringMacro(Gaps);                                                                    \
  splineSetToMacro(Gaps, Curve, vtkSplineCurveAlgorithm::GAPS_CURVE);                              \
  splineSetToMacro(Gaps, Straight, vtkSplineCurveAlgorithm::GAPS_STRAIGHT);                        \
  splineSetToMacro(Gaps, Split, vtkSplineCurveAlgorithm::GAPS_SPLIT);                              \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The longest parameter step that is not a gap. With the default, 0, a gap is a step that      \
      is far longer than the steps around it. */                                                   \
  vtkSetMacro(MaximumGap, double);                                                                 \
  vtkGetMacro(MaximumGap, double);                                                                 \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** Whether a date such as 03/04/2024 has the day or the month first. The default,               \
      DATES_AUTOMATIC, looks for a day above 12 to decide. */                                      \
  vtkSetMacro(DateOrder, int);                                                                     \
  vtkGetMacro(DateOrder, int);                                                                     \
  splineGetAsStringMacro(DateOrder);                                                               \
  splineSetToMacro(DateOrder, Automatic, vtkSplineCurveAlgorithm::DATES_AUTOMATIC);                \
  splineSetToMacro(DateOrder, DayFirst, vtkSplineCurveAlgorithm::DATES_DAY_FIRST);                 \
  splineSetToMacro(DateOrder, MonthFirst, vtkSplineCurveAlgorithm::DATES_MONTH_FIRST);             \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** Whether to warn when the result is probably not what was intended. The default is on. */     \
  vtkSetMacro(Advice, bool);                                                                       \
  vtkGetMacro(Advice, bool);                                                                       \
  vtkBooleanMacro(Advice, bool);                                                                   \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** Whether arrays of angles, quaternions and normals are detected, so that they are             \
      interpolated as rotations. The default is ROTATIONS_AUTOMATIC, which detects them. */        \
  vtkSetMacro(Rotations, int);                                                                     \
  vtkGetMacro(Rotations, int);                                                                     \
  splineGetAsStringMacro(Rotations);                                                               \
  splineSetToMacro(Rotations, Automatic, vtkSplineCurveAlgorithm::ROTATIONS_AUTOMATIC);            \
  splineSetToMacro(Rotations, Off, vtkSplineCurveAlgorithm::ROTATIONS_OFF);                        \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The names of the arrays that hold angles which wrap around, such as a heading. By            \
      default the list is empty, and Rotations decides whether they are detected. */               \
  void SetAngleArrays(const std::vector<std::string>& names);                                      \
  std::vector<std::string> GetAngleArrays() { return this->AngleArrays; }                          \
  void AddAngleArray(const char* name);                                                            \
  void ClearAngleArrays() { this->SetAngleArrays({}); }                                            \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The names of the quaternions: arrays of four components, or columns in sets of four. By      \
      default the list is empty, and Rotations decides whether they are detected. */               \
  void SetQuaternionArrays(const std::vector<std::string>& names);                                 \
  std::vector<std::string> GetQuaternionArrays() { return this->QuaternionArrays; }                \
  void AddQuaternionArray(const char* name);                                                       \
  void ClearQuaternionArrays() { this->SetQuaternionArrays({}); }                                  \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** Where the output's samples lie on the curve. The default is PER_SEGMENT, which divides       \
      the interval between each two input points. */                                               \
  vtkSetMacro(SamplingMode, int);                                                                  \
  vtkGetMacro(SamplingMode, int);                                                                  \
  splineGetAsStringMacro(SamplingMode);                                                            \
  splineSetToMacro(SamplingMode, PerSegment, vtkSplineCurveAlgorithm::PER_SEGMENT);                \
  splineSetToMacro(SamplingMode, Count, vtkSplineCurveAlgorithm::COUNT);                           \
  splineSetToMacro(SamplingMode, ParameterStep, vtkSplineCurveAlgorithm::PARAMETER_STEP);          \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The number of equal parameter steps from one input point to the next, in the PER_SEGMENT     \
      mode. The default is 10. */                                                                  \
  vtkSetMacro(SamplesPerSegment, int);                                                             \
  vtkGetMacro(SamplesPerSegment, int);                                                             \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The number of evenly spaced samples on each curve, including both ends, in the COUNT         \
      mode. The default is 100. */                                                                 \
  vtkSetMacro(NumberOfSamples, int);                                                               \
  vtkGetMacro(NumberOfSamples, int);                                                               \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The parameter step between samples, in the PARAMETER_STEP mode. The default is 1. */         \
  vtkSetMacro(ParameterStep, double);                                                              \
  vtkGetMacro(ParameterStep, double);                                                              \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The largest number of output points or rows; a larger output is an error, and is not         \
      allocated. The default is 200 million. */                                                    \
  vtkSetMacro(MaximumNumberOfPoints, vtkIdType);                                                   \
  vtkGetMacro(MaximumNumberOfPoints, vtkIdType);                                                   \
  /**@}*/                                                                                          \
                                                                                                   \
  /** Sets MaximumNumberOfPoints from a double, which is rounded towards zero and clamped to       \
      the range of vtkIdType. */                                                                   \
  void LimitNumberOfPoints(double limit);                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** Whether to add the first and second derivatives: Velocity and Acceleration for a curve,      \
      or y_Derivative and y_SecondDerivative for a column y. The default is off. */                \
  vtkSetMacro(ComputeDerivatives, bool);                                                           \
  vtkGetMacro(ComputeDerivatives, bool);                                                           \
  vtkBooleanMacro(ComputeDerivatives, bool);                                                       \
  /**@}*/                                                                                          \
                                                                                                   \
  /**@{*/                                                                                          \
  /** The controller of the processes over which the input is distributed, all of which must       \
      update the filter together. By default the global controller is used, if the pipeline        \
      requests one piece per process. */                                                           \
  void SetController(vtkMultiProcessController* controller);                                       \
  vtkMultiProcessController* GetController();                                                      \
  /**@}*/                                                                                          \
                                                                                                   \
  /** Returns GetInputSize() for the whole of a distributed input. All processes must call         \
      this together. */                                                                            \
  double GetGlobalInputSize()

// The data members with their defaults, for the private section of a class.
#define splineSharedMembersMacro()                                                                 \
  int CurveType = vtkSplineCurveAlgorithm::INTERPOLATING;                                          \
  int StartCondition = vtkSplineCurveAlgorithm::NOT_A_KNOT;                                        \
  int EndCondition = vtkSplineCurveAlgorithm::NOT_A_KNOT;                                          \
  double StartSlopeWeight = 0;                                                                     \
  double EndSlopeWeight = 0;                                                                       \
  int SmoothingMode = vtkSplineCurveAlgorithm::SMOOTHING_AUTOMATIC;                                \
  double SmoothingStrength = 1;                                                                    \
  std::string ChosenSmoothing;                                                                     \
  std::string Summary;                                                                             \
  int InputTraits[8] = {1, 0, 0, 0, 1, 0, 0, 0};                                                   \
  double SmoothingLambda = 1;                                                                      \
  std::optional<double> CutoffLength;                                                              \
  std::optional<double> Deviation;                                                                 \
  std::string WeightArray;                                                                         \
  bool PinEnds = false;                                                                            \
  double Tension = 0;                                                                              \
  double Continuity = 0;                                                                           \
  double Bias = 0;                                                                                 \
  int SamplingMode = vtkSplineCurveAlgorithm::PER_SEGMENT;                                         \
  int SamplesPerSegment = 10;                                                                      \
  int NumberOfSamples = 100;                                                                       \
  double ParameterStep = 1;                                                                        \
  vtkIdType MaximumNumberOfPoints = 200000000;                                                     \
  bool ComputeDerivatives = false;                                                                 \
  int DateOrder = vtkSplineCurveAlgorithm::DATES_AUTOMATIC;                                        \
  int Rotations = vtkSplineCurveAlgorithm::ROTATIONS_AUTOMATIC;                                    \
  int Gaps = vtkSplineCurveAlgorithm::GAPS_CURVE;                                                  \
  double MaximumGap = 0;                                                                           \
  bool Advice = true;                                                                              \
  std::vector<std::string> AngleArrays;                                                            \
  std::vector<std::string> QuaternionArrays;                                                       \
  int Outliers = vtkSplineCurveAlgorithm::OUTLIERS_AUTOMATIC;                                      \
  int NumberOfControlPoints = 0

// clang-format on

#endif
