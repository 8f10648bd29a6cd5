#pragma once

// Runs a SIMD loop with the widest vector instructions that the processor has:
//
//     vectorized<measureChords>(points, count, chords);
//
// The function in the angle brackets, called the kernel, is ordinary C++. On x86-64, GCC and Clang
// compile it once for each instruction set, with everything that it calls inlined. All versions
// compute the same bits, because the core is built without fused multiply-add. Other processors
// need no choice, since their baseline is the only vector instruction set that we use.
#if defined(__GNUC__) && defined(__x86_64__)
#define SPLINE_CHOOSES_INSTRUCTIONS
#endif

// Put SPLINE_INDEPENDENT before a short loop whose iterations do not depend on each other. It makes
// the compiler vectorize the loop instead of unrolling it.
#if defined(__clang__)
#define SPLINE_INDEPENDENT _Pragma("clang loop vectorize(assume_safety) interleave(disable)")
#elif defined(__GNUC__)
#define SPLINE_INDEPENDENT _Pragma("GCC ivdep") _Pragma("GCC unroll 1")
#else
#define SPLINE_INDEPENDENT
#endif

namespace spline
{

#ifdef SPLINE_CHOOSES_INSTRUCTIONS

enum class InstructionSet
{
  Baseline,
  Avx2,
  Avx512
};

/// Returns the widest instruction set that the processor has, up to AVX2. The environment variable
/// SPLINECURVES_INSTRUCTION_SET moves that limit to "baseline" or "avx512". AVX-512 is not the
/// default, because few machines can test it.
InstructionSet instructionSet();

template <auto kernel>
struct KernelVersions;

template <class Result, class... Arguments, Result (*kernel)(Arguments...)>
struct KernelVersions<kernel>
{
  [[gnu::flatten, gnu::noinline]] static Result baseline(Arguments... arguments)
  {
    return kernel(arguments...);
  }
  [[gnu::flatten, gnu::target("avx2")]] static Result avx2(Arguments... arguments)
  {
    return kernel(arguments...);
  }
  // Clang stops at AVX2, because its versions disagree on how a function asks for AVX-512.
#ifndef __clang__
  [[gnu::flatten, gnu::target("avx512f")]] static Result avx512(Arguments... arguments)
  {
    return kernel(arguments...);
  }
#endif

  static Result callWidest(Arguments... arguments)
  {
    const InstructionSet widest = instructionSet();
#ifndef __clang__
    if (widest == InstructionSet::Avx512)
    {
      return avx512(arguments...);
    }
#endif
    return widest == InstructionSet::Baseline ? baseline(arguments...) : avx2(arguments...);
  }
};

template <auto kernel>
constexpr auto vectorized = KernelVersions<kernel>::callWidest;

#else

template <auto kernel>
constexpr auto vectorized = kernel;

#endif

} // namespace spline
