# 64-bit Windows, from Debian's MinGW. The library then needs no DLL that Windows lacks.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_FIND_ROOT_PATH /usr/x86_64-w64-mingw32)
foreach (kind IN ITEMS LIBRARY INCLUDE)
  set(CMAKE_FIND_ROOT_PATH_MODE_${kind} ONLY)
endforeach ()
set(CMAKE_EXE_LINKER_FLAGS_INIT "-static")
set(CMAKE_SHARED_LINKER_FLAGS_INIT "-static -s")
set(SPLINECURVES_RUNTIME_NOTICES
  # libstdc++ has its own copy of fast_float.
  fast_float=/usr/share/doc/libfast-float-dev/copyright
  gcc=/usr/share/doc/gcc-mingw-w64-base/copyright
  mingw-w64=/usr/share/doc/mingw-w64-common/copyright
  winpthreads=/usr/x86_64-w64-mingw32/include/pthread.h)
