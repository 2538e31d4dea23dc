find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(nlohmann_json REQUIRED)
include(GoogleTest)

add_library(test_main STATIC main.cpp)
target_link_libraries(test_main PUBLIC GTest::gtest GTest::gmock rapidcheck)
target_include_directories(test_main PUBLIC ${PROJECT_SOURCE_DIR}/tests)

# Optimising the tests' own code costs minutes and saves seconds, except for the brute force.
add_compile_options(-O0)
set_source_files_properties(framework/toy.cpp PROPERTIES COMPILE_OPTIONS -O1)

# One program for all sources in `folder`.
function(add_test_program name folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    add_executable(${name} ${sources})
    # Most of a test's compile time is its headers, so the tests of one folder are compiled together.
    # So are those of the rooms between the oracle and the API, and those of shipments.
    set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(source ${sources})
        cmake_path(GET source PARENT_PATH parent)
        cmake_path(GET parent FILENAME group)
        string(REGEX REPLACE "^(bounds|certificate|heuristics|.*_master|methods|planner)$" methods group ${group})
        string(REPLACE stowing shipping group ${group})
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    target_link_libraries(${name} PRIVATE test_main ${ARGN})
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 300)
endfunction()

pkg_check_modules(Clp REQUIRED IMPORTED_TARGET clp coinutils)
add_test_program(bap_tests framework
    assignment_model cutting_stock_model graph_colouring_model rectangle_bins_model vehicle_routing_model
    bap_lp nlohmann_json::nlohmann_json PkgConfig::Clp)
add_dependencies(bap_tests assignment cutting_stock graph_colouring rectangle_bins vehicle_routing)
target_compile_definitions(bap_tests PRIVATE BAP_PROGRAMS="$<TARGET_FILE_DIR:cutting_stock>")

if(RCPP_FRAMEWORK_ONLY)
    return()
endif()

find_package(fmt REQUIRED)
find_package(hwy REQUIRED)
pkg_check_modules(Zip REQUIRED IMPORTED_TARGET libzip)
add_test_program(rcpp_tests rcpp rcpp_internals fmt::fmt hwy::hwy nlohmann_json::nlohmann_json PkgConfig::Zip)
add_dependencies(rcpp_tests rcpp)
target_compile_definitions(rcpp_tests PRIVATE
    RCPP_PROGRAM="$<TARGET_FILE:rcpp>" RCPP_INSTANCES="${PROJECT_SOURCE_DIR}/instances")

# Confirming a bound has to link without any master, pricer or LP. Of the engine it gets the counting of work.
add_executable(confirm_alone confirm_alone.cpp ${PROJECT_SOURCE_DIR}/framework/src/budget.cpp)
target_include_directories(confirm_alone PRIVATE ${PROJECT_SOURCE_DIR}/framework/include ${PROJECT_SOURCE_DIR}/rcpp/include)
target_compile_features(confirm_alone PRIVATE cxx_std_20)
find_package(TBB REQUIRED)
pkg_check_modules(Ipopt REQUIRED IMPORTED_TARGET ipopt)
target_link_libraries(confirm_alone PRIVATE fmt::fmt hwy::hwy PkgConfig::Ipopt TBB::tbb)
foreach(room support geometry model packing proof problem oracle bounds certificate)
    target_sources(confirm_alone PRIVATE $<TARGET_OBJECTS:rcpp_${room}>)
    target_include_directories(confirm_alone PRIVATE ${PROJECT_BINARY_DIR}/rcpp/rooms/${room})
endforeach()
add_test(NAME Confirm.NeedsNoMasterAndNoEngine COMMAND confirm_alone)

# A stored client program has to build against the public headers alone.
foreach(release 1.0 1.1)
    add_executable(client_${release} compatibility/${release}/client.cpp)
    target_link_libraries(client_${release} PRIVATE rcpp::rcpp)
    add_test(NAME Compatibility.TheClientOfRelease${release}Works
        COMMAND client_${release} ${CMAKE_CURRENT_SOURCE_DIR}/compatibility/${release} ${CMAKE_CURRENT_BINARY_DIR})
endforeach()

if(PROJECT_IS_TOP_LEVEL)
    # Debian's own Python comes first, since it sees Debian's matplotlib. After `./run conda`, that of .conda/ does.
    set(programs /usr/bin)
    if(DEFINED ENV{RCPP_CONDA})
        set(programs $ENV{RCPP_CONDA}/bin)
    endif()
    file(GLOB_RECURSE scripts RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *_test.py)
    # The others treat the build as a product, which one with sanitizers is not.
    if(RCPP_SANITIZE)
        list(FILTER scripts INCLUDE REGEX ^page/)
    endif()
    foreach(script ${scripts})
        add_test(NAME ${script}
            COMMAND ${CMAKE_COMMAND} -E env --modify PATH=path_list_prepend:${programs}
                    RCPP_BUILD=${PROJECT_BINARY_DIR} python3 -B -m unittest ${script}
            WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
        set_tests_properties(${script} PROPERTIES TIMEOUT 300)
    endforeach()
endif()

if(RCPP_BUILD_PYTHON)
    set(environment PYTHONPATH=${PROJECT_BINARY_DIR}/python RCPP_BUILD=${PROJECT_BINARY_DIR})
    if(RCPP_SANITIZE)
        # Python is not built with the sanitizers, so their library has to come first. It also never frees all its memory.
        execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=libasan.so
            OUTPUT_VARIABLE libasan OUTPUT_STRIP_TRAILING_WHITESPACE)
        list(APPEND environment LD_PRELOAD=${libasan}:libstdc++.so.6 ASAN_OPTIONS=detect_leaks=0 PYTHONMALLOC=malloc)
    endif()
    file(GLOB scripts RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS python/*_cases.py)
    foreach(script ${scripts})
        add_test(NAME ${script} COMMAND ${CMAKE_COMMAND} -E env ${environment} ${Python_EXECUTABLE} -B -m pytest -q ${script}
            WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
        set_tests_properties(${script} PROPERTIES TIMEOUT 900)
    endforeach()
    add_test(NAME Compatibility.ThePythonClientOfRelease1.1Works
        COMMAND ${CMAKE_COMMAND} -E env ${environment} ${Python_EXECUTABLE} -B client.py . ${CMAKE_CURRENT_BINARY_DIR}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/compatibility/1.1)
endif()

# Any compiler checks the fuzz targets' code, but only clang has libFuzzer.
if(RCPP_FUZZ)
    foreach(reader order flagged_order xlsx ods rpa container plan)
        add_executable(fuzz_${reader} fuzz/readers.cpp)
        target_compile_definitions(fuzz_${reader} PRIVATE READER=${reader})
        target_link_libraries(fuzz_${reader} PRIVATE rcpp_internals PkgConfig::Zip -fsanitize=fuzzer)
        target_include_directories(fuzz_${reader} PRIVATE .)
    endforeach()
else()
    add_library(fuzz_readers OBJECT fuzz/readers.cpp)
    target_compile_definitions(fuzz_readers PRIVATE READER=order)
    target_link_libraries(fuzz_readers PRIVATE rcpp_internals PkgConfig::Zip)
    target_include_directories(fuzz_readers PRIVATE .)
endif()
