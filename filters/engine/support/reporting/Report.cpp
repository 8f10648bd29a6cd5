#include "Report.h"

#include "Wording.h"

#include <algorithm>

namespace spline::engine
{
namespace
{

constexpr std::string_view renamingPrefix = "Spline";

bool holds(const Array& array, const std::vector<std::string>& texts)
{
  return array.isText() && std::equal(texts.begin(), texts.end(), array.values<Id>(),
                                      array.values<Id>() + array.valueCount(),
                                      [&](const std::string& text, Id index)
                                      { return text == array.texts->values[index]; });
}

Message describe(WarningKind kind, std::size_t count)
{
  const auto some = [count](const std::string& noun) { return counted(count, noun); };
  switch (kind)
  {
  case WarningKind::MissingPoints:
    return "Left out " + some("point") + " with a missing, NaN or infinite value.";
  case WarningKind::AveragedPoints:
    return "Averaged " + some("point") + " with another at the same parameter value.";
  case WarningKind::EmptyPaths:
    return "Left out " + some("path") + " with no usable point.";
  case WarningKind::Vertices:
    return "Made a vertex of " + some("path") + " with only one usable point.";
  case WarningKind::LowerDegree:
    return "Used a lower degree for " + some("path") + " with too few points for the curve type.";
  case WarningKind::SmallLoops:
    return "Smoothed " + some("loop") +
           marked(" less than you asked, because a loop would collapse if {CutoffLength} were over "
                  "half of its length.");
  case WarningKind::DeviationExceeded:
    return marked("Could not meet {Deviation} on ") + some("path") +
           ": points with the same parameter value lie too far apart.";
  case WarningKind::CountMissed:
    return marked("Could not meet {NumberOfControlPoints} on ") + some("path") +
           ". Each control point needs a point, and corners, closure and junctions take some of "
           "their own.";
  case WarningKind::PositionsBeyond:
    return "Left out " + some("sample") +
           " whose listed length or parameter is beyond the ends of a curve.";
  case WarningKind::TrimmedAway:
    return "Left out " + some("curve") +
           marked(" of which {StartExtension} and {EndExtension} leave nothing.");
  case WarningKind::CrossedCaps:
    return "The outline crosses itself in " + some("cap") +
           ", so the surface is no solid. Check the order of its points.";
  case WarningKind::ShortLines:
    return "Ignored " + some("line") + " with fewer than two different points.";
  case WarningKind::ExtensionTurnsBack:
    return "An extension runs back towards its own curve on " + some("path") +
           ". If the path stands still or hooks at that end, first trim the end off with a "
           "negative extension, and then extend the result.";
  case WarningKind::StrayTangents:
    return marked("{TangentArray} often disagrees with the points on ") + some("path") +
           marked(", so the curve may loop. Check its axes and its sense and, with a "
                  "{ParameterArray}, that it is the velocity in those units.");
  case WarningKind::NoCurve:
    return "The points of " + some("path") +
           " do not lie along one curve, so the order that was found is doubtful. They may fill an "
           "area, branch, have strays or be several curves; give each curve as a path of its own.";
  case WarningKind::UnsureOrder:
    return "The order that was found for " + some("path") +
           " may be wrong where the curve comes close to itself or has a gap. If these are several "
           "curves, give each as a path of its own.";
  case WarningKind::Scatter:
    return "The points of " + some("path") +
           marked(" scatter about their curve, which zigzags through them. Set "
                  "{CurveType=Smoothing}.");
  case WarningKind::Outliers:
    return "Rejected " + some("outlier") +
           marked(". To see which, set {OutputMode=Input Points}; to fit all points, set "
                  "{Outliers=Keep}.");
  case WarningKind::OutlyingValues:
    return "Rejected " + some("outlier") + marked(". To fit all values, set {Outliers=Keep}.");
  case WarningKind::IgnoredCells:
    return "Ignored " + some("cell") + " of another kind than lines.";
  case WarningKind::UnorderedRows:
    return "Left out " + some("row") + marked(" with no value in {OrderColumn}.");
  default:
    return "Could not fit " + some("column") +
           " with fewer than two usable rows; the result is NaN where there was no value.";
  }
}

Message describeRenamings(const std::set<std::string>& renamings)
{
  std::string names;
  for (const std::string& renaming : renamings)
  {
    names += (names.empty() ? "" : ", ") + renaming;
  }
  return "The input's arrays keep their names, so the computed " + names + ".";
}

} // namespace

std::string unusedName(const FieldData& data, std::string name)
{
  while (data.find(name) != nullptr)
  {
    name.insert(0, renamingPrefix);
  }
  return name;
}

InputTraits Report::traits(const Communicator& communicator) const
{
  const std::vector<double> any = communicator.maximum({traits_.begin(), traits_.end()});
  InputTraits all{};
  std::transform(any.begin(), any.end(), all.begin(), [](double has) { return has > 0 ? 1 : 0; });
  return all;
}

std::string Report::claimName(const FieldData& data, const std::string& wanted)
{
  std::string name = unusedName(data, wanted);
  if (name != wanted)
  {
    add(WarningKind::RenamedArrays);
    renamed_.insert("'" + wanted + "' is named '" + name + "'");
  }
  return name;
}

std::vector<Warning> Report::warnings(bool withAdvice, const Communicator& communicator) const
{
  const std::vector<double> totals =
      communicator.sum(std::vector<double>(counts_.begin(), counts_.end()));
  // The lowest rank that has seen a kind reports it. The ranks are negated so that the maximum
  // reduction finds the lowest.
  std::vector<double> reporters(counts_.size());
  std::transform(counts_.begin(), counts_.end(), reporters.begin(),
                 [&](std::size_t count)
                 { return count > 0 ? -communicator.rank() : -communicator.size(); });
  reporters = communicator.maximum(reporters);

  // A wrong column or a misplaced point causes sharp turns by itself, so the Turn warning is
  // suppressed while a warning about such a cause is present.
  constexpr WarningKind causesOfTurns[] = {WarningKind::GuessedColumns, WarningKind::Degrees,
                                           WarningKind::Order,          WarningKind::MisplacedEnd,
                                           WarningKind::Spike,          WarningKind::KeptSpike,
                                           WarningKind::Jump,           WarningKind::Swing};
  const bool hasLikelyCause =
      std::any_of(std::begin(causesOfTurns), std::end(causesOfTurns),
                  [&](WarningKind kind) { return totals[static_cast<std::size_t>(kind)] > 0; });

  std::vector<Warning> warnings;
  for (std::size_t i = 0; i < totals.size(); ++i)
  {
    const auto kind = static_cast<WarningKind>(i);
    if (-reporters[i] != communicator.rank() || (isAdvice(kind) && !withAdvice) ||
        (kind == WarningKind::Turn && hasLikelyCause))
    {
      continue;
    }
    Message message = messages_.count(kind) > 0 ? messages_.at(kind)
                      : kind == WarningKind::RenamedArrays
                          ? describeRenamings(renamed_)
                          : describe(kind, static_cast<std::size_t>(totals[i]));
    if (locations_.count(kind) > 0)
    {
      message =
          message + (totals[i] > 1 ? " The first is at " : " See ") + locations_.at(kind) + ".";
    }
    warnings.push_back({kind, message});
  }
  return warnings;
}

std::vector<Message> Report::summary(const std::vector<Warning>& warnings,
                                     const Communicator& communicator) const
{
  constexpr auto topics = static_cast<std::size_t>(Topic::Count);
  std::map<std::size_t, Message> own;
  for (const auto& [topic, line] : notes_)
  {
    own[static_cast<std::size_t>(topic)] = line;
  }
  for (const auto& [kind, message] : warnings)
  {
    // The line on Topic::Labels already says what this kind does.
    if (kind != WarningKind::WholeNumbers)
    {
      own[topics + static_cast<std::size_t>(kind)] = (isMild(kind) ? "" : "Warning: ") + message;
    }
  }
  std::vector<double> present(topics + counts_.size());
  for (const auto& entry : own)
  {
    present[entry.first] = 1;
  }
  present = communicator.maximum(present);
  std::vector<Message> lines;
  for (std::size_t i = 0; i < present.size(); ++i)
  {
    if (present[i] > 0)
    {
      lines.push_back(communicator.size() > 1 ? communicator.firstText(own[i].text()) : own[i]);
    }
  }
  return lines;
}

void addTextField(FieldData& data, const std::string& name, const std::vector<std::string>& texts,
                  Report& report)
{
  const Array* earlier = data.find(
      unusedName(data, name).substr(data.find(name) != nullptr ? renamingPrefix.size() : 0));
  if (earlier == nullptr || !holds(*earlier, texts))
  {
    data.add(textArray(report.claimName(data, name), {texts}));
  }
}

} // namespace spline::engine
