# GCC 12 on an old glibc, both of which scripts/old-glibc unpacks into the folder
# SPLINECURVES_SYSROOT of the environment.
set(CMAKE_SYSROOT "$ENV{SPLINECURVES_SYSROOT}")
set(CMAKE_C_COMPILER "${CMAKE_SYSROOT}/usr/bin/x86_64-linux-gnu-gcc-12")
set(CMAKE_CXX_COMPILER "${CMAKE_SYSROOT}/usr/bin/x86_64-linux-gnu-g++-12")
set(CMAKE_CXX_FLAGS_INIT "-include \"${CMAKE_CURRENT_LIST_DIR}/OldGlibc.h\"")
foreach (kind IN ITEMS EXE SHARED)
  set(CMAKE_${kind}_LINKER_FLAGS_INIT "-static-libstdc++ -pthread -Wl,--gc-sections,-z,defs -s")
endforeach ()
set(SPLINECURVES_RUNTIME_NOTICES
  # libstdc++ has its own copy of fast_float.
  fast_float=/usr/share/doc/libfast-float-dev/copyright
  "gcc=${CMAKE_SYSROOT}/usr/share/doc/gcc-12-base/copyright"
  "glibc=${CMAKE_SYSROOT}/usr/share/doc/libc6-dev/copyright")
