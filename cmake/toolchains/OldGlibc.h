// Comes before every source of the Linux wheel, so that the library needs nothing past glibc 2.17.
#pragma once

// The older versions of these differ only in how they report an error.
__asm__(".symver exp,exp@GLIBC_2.2.5");
__asm__(".symver exp2,exp2@GLIBC_2.2.5");
__asm__(".symver log,log@GLIBC_2.2.5");
__asm__(".symver log2,log2@GLIBC_2.2.5");
__asm__(".symver pow,pow@GLIBC_2.2.5");

// GCC 12's libstdc++ reads this flag of glibc 2.32. Zero is always right.
// NOLINTNEXTLINE(bugprone-reserved-identifier)
extern "C"
{
  __attribute__((weak)) char __libc_single_threaded = 0;
}
