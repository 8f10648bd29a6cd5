# shellcheck shell=bash
# What the scripts that build or test for other systems share. Source it from the top of the checkout.

# Makes CMake compile with Zig for a target, such as aarch64-macos.11.0.
use_zig() {
  scripts/packages wheel cross numbers
  SPLINECURVES_ZIG=$(scripts/conda-environment zig zig=0.15)/bin/zig
  export SPLINECURVES_ZIG SPLINECURVES_ZIG_TARGET=$1
  export CMAKE_TOOLCHAIN_FILE=$PWD/cmake/toolchains/Zig.cmake
}

use_zig_for_arm_linux() { use_zig aarch64-linux-gnu.2.17; }

# Lets qemu-aarch64 run programs for ARM Linux.
use_qemu() {
  scripts/packages qemu
  # Debian's C library for cross compilers lacks iconv's encodings, but conda-forge's has them.
  QEMU_LD_PREFIX=$(scripts/conda-environment arm-system sysroot_linux-aarch64=2.28)
  export QEMU_LD_PREFIX=$QEMU_LD_PREFIX/aarch64-conda-linux-gnu/sysroot
}
