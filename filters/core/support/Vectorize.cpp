#include "Vectorize.h"

#ifdef SPLINE_CHOOSES_INSTRUCTIONS

#include <algorithm>
#include <cstdlib>
#include <string_view>

#include <cpuid.h>

namespace spline
{
namespace
{

/// Asks the processor itself, because __builtin_cpu_supports() needs a runtime library that Zig,
/// which builds the macOS wheels, does not have.
InstructionSet widestAvailable()
{
  unsigned eax = 0;
  unsigned ebx = 0;
  unsigned ecx = 0;
  unsigned edx = 0;
  if (__get_cpuid(1, &eax, &ebx, &ecx, &edx) == 0 || (ecx & bit_OSXSAVE) == 0 ||
      __get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) == 0)
  {
    return InstructionSet::Baseline;
  }
  // Wide registers can be used only if the operating system saves them when it switches threads.
  constexpr unsigned avxRegisters = 0x06;
  constexpr unsigned avx512Registers = 0xE6;
  unsigned saved = 0;
  __asm__ volatile("xgetbv" : "=a"(saved), "=d"(edx) : "c"(0));
  if ((ebx & bit_AVX512F) != 0 && (saved & avx512Registers) == avx512Registers)
  {
    return InstructionSet::Avx512;
  }
  return (ebx & bit_AVX2) != 0 && (saved & avxRegisters) == avxRegisters ? InstructionSet::Avx2
                                                                         : InstructionSet::Baseline;
}

InstructionSet widestAllowed()
{
  const char* variable = std::getenv("SPLINECURVES_INSTRUCTION_SET");
  const std::string_view name = variable != nullptr ? variable : "";
  return name == "baseline" ? InstructionSet::Baseline
         : name == "avx512" ? InstructionSet::Avx512
                            : InstructionSet::Avx2;
}

// A fit that runs in another static initializer may see this as zero, which is the safe Baseline.
const InstructionSet chosen = std::min(widestAvailable(), widestAllowed());

} // namespace

InstructionSet instructionSet()
{
  return chosen;
}

} // namespace spline

#endif
