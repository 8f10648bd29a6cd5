#include "engine/support/text/Digits.h"

#include <gtest/gtest.h>

#include <charconv>
#include <cmath>
#include <random>

namespace spline::text
{
namespace
{

TEST(Digits, TheShorterNotationWinsAndFixedWinsATie)
{
  const std::pair<double, const char*> cases[] = {{0, "0"},
                                                  {-0.0, "-0"},
                                                  {10000, "10000"},
                                                  {100000, "1e+05"},
                                                  {-120000, "-120000"},
                                                  {0.001, "0.001"},
                                                  {0.0001, "1e-04"},
                                                  {0.00012, "0.00012"},
                                                  {0.1 + 0.2, "0.30000000000000004"},
                                                  {0x1p70, "1180591620717411303424"},
                                                  {1e23, "1e+23"},
                                                  {0x1p-44, "5.684341886080802e-14"},
                                                  {5e-324, "5e-324"},
                                                  {0x1p51 + 0.5, "2251799813685248.5"},
                                                  {-HUGE_VAL, "-inf"},
                                                  {NAN, "nan"}};
  for (const auto& [value, text] : cases)
  {
    EXPECT_EQ(shortestText(value), text);
  }
}

#ifdef __cpp_lib_to_chars
TEST(Digits, AgreeWithTheStandardLibrary)
{
  std::mt19937_64 random(1);
  for (int i = 0; i < 100000; ++i)
  {
    const double value =
        std::ldexp(static_cast<double>(random() >> (random() % 64)), i % 160 - 100);
    char expected[maxNumberLength];
    ASSERT_EQ(shortestText(value),
              std::string(expected, std::to_chars(expected, std::end(expected), value).ptr));
  }
}
#endif

} // namespace
} // namespace spline::text
