# Cross-compiles for macOS or for ARM Linux with Zig, which is a Clang that brings the headers and
# libraries of those systems. The environment names the program in SPLINECURVES_ZIG, and the target
# in SPLINECURVES_ZIG_TARGET, such as aarch64-macos.11.0. The C++ library is linked statically.
set(target "$ENV{SPLINECURVES_ZIG_TARGET}")
string(REGEX MATCH "^[^-]+" CMAKE_SYSTEM_PROCESSOR "${target}")
set(CMAKE_C_COMPILER "$ENV{SPLINECURVES_ZIG}" cc -target ${target})
set(CMAKE_CXX_COMPILER "$ENV{SPLINECURVES_ZIG}" c++ -target ${target})
# Zig would add debugging information to every build.
set(CMAKE_CXX_FLAGS_INIT "-g0")
# A library for macOS has no list of exports, so only what the C header marks may be visible.
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_SHARED_LINKER_FLAGS_INIT "-s")
find_program(CMAKE_AR llvm-ar REQUIRED)
find_program(CMAKE_RANLIB llvm-ranlib REQUIRED)
# Nothing of this system's may be used.
foreach (kind IN ITEMS LIBRARY INCLUDE)
  set(CMAKE_FIND_ROOT_PATH_MODE_${kind} ONLY)
endforeach ()

cmake_path(SET prefix NORMALIZE "$ENV{SPLINECURVES_ZIG}/../..")
# Conda keeps Zig's own licence, which covers its compiler runtime, in its cache of packages.
file(GLOB record "${prefix}/conda-meta/zig-*.json")
file(READ "${record}" record)
string(JSON package GET "${record}" extracted_package_dir)
set(SPLINECURVES_RUNTIME_NOTICES "zig=${package}/info/licenses/zig-source/LICENSE")
foreach (library IN ITEMS libcxx libcxxabi libunwind)
  list(APPEND SPLINECURVES_RUNTIME_NOTICES "${library}=${prefix}/lib/zig/${library}/LICENSE.TXT")
endforeach ()

if (target MATCHES "macos")
  set(CMAKE_SYSTEM_NAME Darwin)
  # Debian puts this program only in LLVM's own folder.
  file(REAL_PATH "${CMAKE_AR}" llvm_folder)
  cmake_path(GET llvm_folder PARENT_PATH llvm_folder)
  find_program(CMAKE_INSTALL_NAME_TOOL llvm-install-name-tool HINTS "${llvm_folder}" REQUIRED)
  # Every Mac has libiconv, but Zig brings only its header.
  set(Iconv_IS_BUILT_IN FALSE)
  set(Iconv_INCLUDE_DIR "${CMAKE_CURRENT_LIST_DIR}" CACHE PATH "")
  set(Iconv_LIBRARY "${CMAKE_CURRENT_LIST_DIR}/libiconv.tbd" CACHE FILEPATH "")
else ()
  set(CMAKE_SYSTEM_NAME Linux)
  list(APPEND SPLINECURVES_RUNTIME_NOTICES "glibc=${prefix}/lib/zig/libc/glibc/LICENSES")
endif ()
