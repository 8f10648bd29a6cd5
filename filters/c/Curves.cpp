// The functions of the C interface that evaluate and measure one fitted curve.
#include "CallerHost.h"

#include "engine/paths/geography/Ellipsoid.h"
#include "engine/support/execution/Execution.h"

#include <spline/Error.h>
#include <spline/Spline.h>

#include <cstring>

using namespace spline;

struct spline_curves_curve
{
  Spline spline;
  double origin;
  double direction;
};

namespace
{

/// The number of input values and of output values for each spline_curves_question.
constexpr std::pair<std::size_t, std::size_t> valueCounts[] = {
    {1, 3}, {1, 3}, {1, 3}, {1, 3}, {1, 1}, {1, 1}, {1, 1},
    {1, 9}, {1, 3}, {1, 1}, {3, 6}, {0, 1}, {0, 4}};
static_assert(std::size(valueCounts) == SPLINE_CURVES_MEASURES + 1);

/// The number of queries that one thread answers at a time.
constexpr std::size_t queriesPerBlock = 8192;

void writeVectors(double* answer, std::initializer_list<Vec3> vectors)
{
  for (const Vec3& vector : vectors)
  {
    for (const double value : {vector.x, vector.y, vector.z})
    {
      *answer++ = value;
    }
  }
}

/// Converts the caller's parameter, which may be far from zero or decrease along the curve, to the
/// spline's internal parameter. An end of the caller's domain maps to a value inside the spline's
/// domain even if the subtraction rounds.
double toInternalParameter(const spline_curves_curve& curve, double t)
{
  const double internal = curve.direction * (t - curve.origin);
  const auto [low, high] = curve.spline.domain();
  const double clamped = std::clamp(internal, low, high);
  return curve.origin + curve.direction * clamped == t ? clamped : internal;
}

void answerOne(const spline_curves_curve& curve, int question, const double* given, double* answer,
               const engine::Execution& execution)
{
  const Spline& spline = curve.spline;
  const double t = question <= SPLINE_CURVES_FRAME ? toInternalParameter(curve, *given) : 0;
  switch (question)
  {
  case SPLINE_CURVES_CURVATURE:
    *answer = spline.curvature(t);
    break;
  case SPLINE_CURVES_TORSION:
    *answer = spline.torsion(t);
    break;
  case SPLINE_CURVES_LENGTH_TO:
    *answer = spline.lengthTo(t);
    break;
  case SPLINE_CURVES_FRAME:
  {
    const Frame frame = spline.frame(t);
    writeVectors(answer, {frame.tangent, frame.normal, frame.binormal()});
    break;
  }
  case SPLINE_CURVES_AT_LENGTH:
    writeVectors(answer, {spline.atLength(*given)});
    break;
  case SPLINE_CURVES_PARAMETER_AT_LENGTH:
    *answer = curve.origin + curve.direction * spline.parameterAtLength(*given);
    break;
  case SPLINE_CURVES_PROJECTION:
  {
    const Projection found = spline.project({given[0], given[1], given[2]});
    writeVectors(answer, {{curve.origin + curve.direction * found.parameter, found.arcLength,
                           found.distance},
                          found.point});
    break;
  }
  case SPLINE_CURVES_LENGTH:
    *answer = spline.length();
    break;
  case SPLINE_CURVES_MEASURES:
  {
    const Measures found = spline.measures(execution.executor());
    writeVectors(answer, {{found.tortuosity, found.maximumCurvature, found.totalCurvature}});
    answer[3] = found.area;
    break;
  }
  default:
    // `question` is the order of the derivative. Reversing the parameter negates the odd orders.
    writeVectors(answer, {(question % 2 == 1 ? curve.direction : 1) * spline(t, question)});
  }
}

bool isCurve(const spline_curves_pieces& pieces)
{
  const auto isFinite = [](double value) { return std::isfinite(value); };
  if (pieces.segments < 1 || pieces.breaks == nullptr || pieces.coefficients == nullptr)
  {
    return false;
  }
  const double* const end = pieces.breaks + pieces.segments + 1;
  return std::abs(pieces.direction) == 1 && std::all_of(pieces.breaks, end, isFinite) &&
         std::adjacent_find(pieces.breaks, end, std::greater_equal<>()) == end &&
         std::all_of(pieces.coefficients, pieces.coefficients + 12 * pieces.segments, isFinite);
}

} // namespace

spline_curves_curve* spline_curves_curve_new(const spline_curves_pieces* pieces)
{
  try
  {
    if (pieces == nullptr || !isCurve(*pieces))
    {
      return nullptr;
    }
    const auto count = static_cast<std::size_t>(pieces->segments);
    Curve curve;
    curve.reset(count, pieces->closed != 0);
    std::copy_n(pieces->breaks, count + 1, curve.editBreaks());
    std::memcpy(curve.editSegments(), pieces->coefficients, count * sizeof(Segment));
    curve.setEndPoint(curve.closed() ? curve.segments().front().a
                                     : curve.segments().back().value(1));
    return new spline_curves_curve{Spline(std::move(curve)), pieces->origin,
                                   static_cast<double>(pieces->direction)};
  }
  catch (...)
  {
    return nullptr;
  }
}

void spline_curves_curve_free(spline_curves_curve* curve)
{
  delete curve;
}

int spline_curves_ask(const spline_curves_curve* curve, int question, const double* given,
                      int64_t count, double* answers, const spline_curves_host* host)
{
  if (curve == nullptr || question < 0 || question > SPLINE_CURVES_MEASURES || count < 0 ||
      (count > 0 && (answers == nullptr || (given == nullptr && valueCounts[question].first > 0))))
  {
    return SPLINE_CURVES_FAILED;
  }
  const auto answerRange =
      [&](std::size_t first, std::size_t last, const engine::Execution& execution)
  {
    const auto [in, out] = valueCounts[question];
    for (std::size_t i = first; i < last; ++i)
    {
      // One projection can take long, as on the axis of a ring.
      if (question == SPLINE_CURVES_PROJECTION && i % 16 == 15)
      {
        execution.checkAbortInLoop();
      }
      try
      {
        answerOne(*curve, question, given + in * i, answers + out * i, execution);
      }
      catch (const Error&)
      {
        std::fill_n(answers + out * i, out, std::nan(""));
      }
    }
  };
  try
  {
    c::CallerHost caller(host);
    const engine::Execution execution(caller);
    // The measures are one answer, whose own work is shared among the threads.
    forEachBlock(question == SPLINE_CURVES_MEASURES ? Executor() : execution.executor(),
                 static_cast<std::size_t>(count), queriesPerBlock,
                 [&](std::size_t first, std::size_t last) { answerRange(first, last, execution); });
    return SPLINE_CURVES_OK;
  }
  catch (const engine::Aborted&)
  {
    return SPLINE_CURVES_ABORTED;
  }
  catch (const std::bad_alloc&)
  {
    return SPLINE_CURVES_OUT_OF_MEMORY;
  }
  catch (...)
  {
    return SPLINE_CURVES_FAILED;
  }
}

void spline_curves_from_degrees(const double origin[2], double* points, int64_t count)
{
  const engine::LocalFrame frame(origin[0], origin[1]);
  for (int64_t i = 0; i < count; ++i, points += 3)
  {
    writeVectors(points,
                 {frame.fromEcef(engine::ecefFromDegrees({points[0], points[1], points[2]}))});
  }
}

void spline_curves_to_degrees(const double origin[2], double* points, int64_t count)
{
  const engine::LocalFrame frame(origin[0], origin[1]);
  for (int64_t i = 0; i < count; ++i, points += 3)
  {
    writeVectors(points, {frame.toDegrees({points[0], points[1], points[2]})});
  }
}
