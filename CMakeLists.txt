cmake_minimum_required(VERSION 3.25)
project(rcpp VERSION 1.1.0 LANGUAGES CXX)

option(RCPP_FRAMEWORK_ONLY "Build the engine bap alone, which needs only Clp and Boost" OFF)
option(RCPP_BUILD_PROGRAM "Build the command line" ${PROJECT_IS_TOP_LEVEL})
option(RCPP_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(RCPP_BUILD_EXAMPLES "Build the examples" ${PROJECT_IS_TOP_LEVEL})
option(RCPP_BUILD_BENCHMARKS "Build the benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(RCPP_BUILD_PYTHON "Build the Python modules, which needs pybind11" OFF)
option(RCPP_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(RCPP_FUZZ "Build the libFuzzer targets, which needs clang" OFF)

if(PROJECT_IS_TOP_LEVEL)
    if(NOT CMAKE_BUILD_TYPE)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    endif()
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
    # After `./run conda`, what .conda/ lacks is an error. The system's libraries were built for another compiler.
    if(DEFINED ENV{RCPP_CONDA})
        set(CMAKE_IGNORE_PREFIX_PATH / /usr /usr/local)
    endif()
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# Designated initialisers leave fields at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
# Bounds and checks rest on IEEE arithmetic, whatever flags the user adds.
add_compile_options(-fno-fast-math -fno-math-errno)
# The libraries may be linked into shared ones, such as Python modules. They still inline their own functions.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
add_compile_options(-fno-semantic-interposition)
# A project that names no build type still gets a fast solver.
add_compile_options($<$<CONFIG:>:-O2>)
if(RCPP_SANITIZE)
    add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
                        -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()
if(RCPP_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Boost is found by its own CMake files, since CMake is dropping its module for that.
if(POLICY CMP0167)
    cmake_policy(SET CMP0167 NEW)
endif()

include(GNUInstallDirs)
find_package(PkgConfig REQUIRED)

# Parsing the standard headers once takes a quarter off the build.
file(CONFIGURE OUTPUT standard_headers.cpp CONTENT "")
add_library(bap_standard_headers OBJECT ${PROJECT_BINARY_DIR}/standard_headers.cpp)
target_precompile_headers(bap_standard_headers PRIVATE
    <algorithm> <chrono> <cmath> <deque> <functional> <map> <memory> <numeric> <optional> <random> <span> <string>
    <variant> <vector>)

# Builds that are made once and not kept can set CMAKE_UNITY_BUILD, which compiles a target as one unit.
function(bap_speed_up_build target)
    target_precompile_headers(${target} REUSE_FROM bap_standard_headers)
    # Many files have their own `tuning`.
    set_target_properties(${target} PROPERTIES UNITY_BUILD_BATCH_SIZE 0 UNITY_BUILD_UNIQUE_ID tuning)
endfunction()

include(framework/cmake/publish_library.cmake)
add_subdirectory(framework)
if(NOT RCPP_FRAMEWORK_ONLY)
    add_subdirectory(rcpp)
endif()

if(RCPP_BUILD_PYTHON)
    include(framework/cmake/python_package.cmake)
    add_subdirectory(framework/python)
    if(NOT RCPP_FRAMEWORK_ONLY)
        add_subdirectory(rcpp/python)
    endif()
endif()

if(RCPP_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(RCPP_BUILD_BENCHMARKS AND NOT RCPP_FRAMEWORK_ONLY)
    add_subdirectory(bench)
endif()
if(PROJECT_IS_TOP_LEVEL AND NOT RCPP_FRAMEWORK_ONLY)
    include(rcpp/cmake/debian_packages.cmake)
endif()
