#pragma once

#include "Directions.h"
#include "engine/paths/tracks/Groups.h"
#include "engine/support/reporting/Warning.h"
#include "engine/values/columns/NumericColumn.h"
#include "engine/values/rotations/Rotations.h"

#include <spline/Vec3.h>

#include <optional>
#include <set>

// Everything that the engine guesses about its input is decided in this folder, and is returned as
// an Interpretation. The code that builds the output reads it, and makes no guess of its own.
namespace spline::engine
{

/// One decision in words, as Python's describe() shows it to the user.
struct Decision
{
  /// The columns or arrays that the decision is about. It is empty for one about the whole input.
  std::vector<std::string> columns;
  std::string meaning;
  std::string reason;
  /// The option with which the user can override the decision.
  std::string option;
};

/// The `reason` of a decision that the user made by setting an option.
constexpr const char* setByOption = "an option says so";

struct CoordinateChoice
{
  /// The columns of x, y and z, or one column of vectors. It is empty if none were found.
  std::vector<std::string> columns;
  /// The factors that convert each axis to the unit of x or, if geographic, to degrees and metres.
  Vec3 scales{1, 1, 1};
  bool geographic = false;
  /// Whether longitude 0 and latitude 0 stand for a missing point.
  bool zeroIsMissing = false;
  /// The point of each row, with the scales and the hemispheres' signs applied.
  Array points{"Points", Type::Double, 3};
  /// The text that the filter shows in its property ChosenColumns.
  std::string summary;
};

struct TrackChoice
{
  /// The column that labels the groups, and for each group one row that has its label.
  std::optional<Array> labels;
  std::vector<Id> labelRows;
  Groups groups;
  /// Path i has groups.rows from offsets[i] to offsets[i + 1], and is part of group groupOfPath[i].
  std::vector<Id> offsets;
  std::vector<Id> groupOfPath;
  /// If the rows form trees, the columns of the ids and of the parents.
  std::vector<Array> tree;
  /// The number of rows that are left out because they have no value in the OrderColumn.
  std::size_t rowsWithoutOrder = 0;
  /// The text that the filter shows in its property ChosenGrouping. It is empty unless the rows
  /// were split, sorted or linked into a tree automatically.
  std::string summary;
};

struct ArrayChoice
{
  std::vector<Rotation> rotations;
  /// The columns of whole numbers that are interpolated, and not taken from the nearest point.
  std::set<std::string> measurements;
  /// The arrays of numbers that are taken from the nearest point, in the order of the input.
  std::vector<std::string> labels;
  /// The measurements of a recording that lack some values, which are filled in where few are.
  std::set<std::string> sparse;
  /// Whether a repeated point marks a step in its values, as Plot Over Line makes at the boundary
  /// of a cell. Otherwise the values of the repeats are dropped.
  bool stepsAtRepeats = false;
  /// The cell arrays that change along some path, and so also become point arrays.
  std::set<std::string> varyingCellArrays;
  /// The name and the values of the array that Automatic smoothing may use as times, if any.
  std::string timeName;
  NumericColumn times;
  /// The vectors of the TangentArray, if one is in use.
  std::optional<Directions> tangents;
};

/// The columns of a function y(x), as indices into the table.
struct FunctionChoice
{
  std::size_t argument = 0;
  std::vector<std::size_t> values;
  /// The rows that have a finite x, sorted by x.
  std::vector<Id> rows;
};

/// What the input is taken to mean. The parts that do not apply to it are empty.
struct Interpretation
{
  /// A table's columns as they are used: SWC columns have their standard names, and degrees that
  /// were text, such as 47.3N, are numbers.
  FieldData columns;
  CoordinateChoice coordinates;
  TrackChoice tracks;
  ArrayChoice arrays;
  FunctionChoice function;

  std::vector<Decision> decisions;
  /// Warnings about uncertain guesses, and about rows that were left out.
  std::vector<Warning> warnings;
};

} // namespace spline::engine
