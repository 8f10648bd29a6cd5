#include "Headings.h"

#include "engine/support/text/Cell.h"
#include "engine/support/text/Words.h"

#include <algorithm>

namespace spline::text
{
namespace
{

bool opensBracket(std::string_view text)
{
  return !text.empty() && (text[0] == '[' || text[0] == '(');
}

bool isUnit(std::string_view text)
{
  // Only the first word is tested, so that "ft msl" and "deg C" are units. A one-letter first word
  // is not tested alone, because "m 1" is more likely a name.
  const std::string_view word = text.find(' ') > 1 ? text.substr(0, text.find(' ')) : text;
  return opensBracket(text) || text.find_first_of("/^%") != std::string_view::npos ||
         text.substr(0, 1) == "\xC2" ||
         isOneOf(word, "- 1 m mm cm km um nm in inch ft feet px pixel pixels micron microns s ms "
                       "us ns sec min h hr "
                       "deg rad Hz rpm kt psi kg g N Pa kPa V A volts amps K C meter meters metre "
                       "metres second "
                       "seconds degree degrees unit units none");
}

/// Joins each bracketed unit to the word before it, so that "X [mm] Y [mm]" is two names.
Names attachUnits(const Names& words)
{
  Names names;
  for (const std::string& word : words)
  {
    if (!names.empty() && opensBracket(word))
    {
      names.back() += " " + word;
    }
    else
    {
      names.push_back(word);
    }
  }
  return names;
}

/// Splits a line at runs of two or more spaces, so that names may contain single spaces.
Names splitAtGaps(std::string_view line)
{
  Names names;
  for (line = trim(line); !line.empty();)
  {
    const std::size_t gap = std::min(line.find("  "), line.size());
    names.emplace_back(line.substr(0, gap));
    line = trim(line.substr(gap));
  }
  return names;
}

} // namespace

bool looksLikeUnits(const Names& cells)
{
  const auto filled = std::count_if(cells.begin(), cells.end(),
                                    [](const std::string& cell) { return !cell.empty(); });
  const auto units =
      std::count_if(cells.begin(), cells.end(),
                    [](const std::string& cell) { return !cell.empty() && isUnit(cell); });
  return 2 * units > filled;
}

bool isDecoration(const Record& record)
{
  return record.text.find_first_not_of("-=_+*#|~,; \t") == std::string_view::npos;
}

bool looksLikeATitle(const Names& words)
{
  const auto any = [&](const auto& test) { return std::any_of(words.begin(), words.end(), test); };
  const auto anyOf = [&](const char* list)
  { return any([list](const std::string& word) { return isOneOf(lowerCase(word), list); }); };
  if (words.size() < 2 || parseCell(words[0]).kind != Cell::Kind::Text)
  {
    return false;
  }
  if (anyOf("airfoil aerofoil foil") ||
      (isOneOf(words[0], "ZONE TITLE") && words[1].find('=') != std::string::npos))
  {
    return true;
  }
  const bool anyName = any(
      [](const std::string& word)
      {
        return word.size() == 1 || word.find_first_of("_[(") != std::string::npos ||
               hasWord(word, "time lat lon id");
      });
  const bool numbered =
      words.size() <= 3 && parseCell(words[1]).isInteger() && !parseCell(words.back()).mark;
  return !anyName && ((numbered && (words.size() == 2 || !parseCell(words[2]).isNumber())) ||
                      anyOf("the of coordinates curve data example outline path points profile "
                            "section shape test track trajectory untitled wing"));
}

std::optional<std::string_view> labelledNames(std::string_view line)
{
  const std::size_t mark = line.find_first_of("=:");
  const bool labelled = mark != std::string_view::npos &&
                        isOneOf(lowerCase(trim(line.substr(0, mark))), "variables columns fields");
  return labelled ? std::optional(trim(line.substr(mark + 1))) : std::nullopt;
}

std::vector<Names> candidateSplits(std::string_view line)
{
  const Names words = splitLine(line, {' '});
  std::vector<Names> candidates{splitLine(line, {','}), words, attachUnits(words),
                                splitAtGaps(line)};
  if (!words.empty() && !words[0].empty() && words[0].back() == ':')
  {
    candidates.emplace_back(words.begin() + 1, words.end());
  }
  return candidates;
}

} // namespace spline::text
