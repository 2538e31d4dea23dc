find_package(Boost 1.74 REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(Clp REQUIRED IMPORTED_TARGET clp coinutils)

# Two private folders are shared with rcpp. Each has an include root that shows only that folder.
set(roots ${CMAKE_CURRENT_BINARY_DIR}/roots)
foreach(folder lp output)
    file(MAKE_DIRECTORY ${roots}/${folder})
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${folder} ${roots}/${folder}/${folder} SYMBOLIC)
endforeach()
add_library(bap_lp INTERFACE)
target_include_directories(bap_lp INTERFACE ${roots}/lp)

add_library(bap STATIC
    lp/basis_inverse.cpp
    lp/dense_pivots.cpp
    lp/dense_program.cpp
    lp/linear_program.cpp
    src/answers.cpp
    src/ascent.cpp
    src/bounds.cpp
    src/branching_rules.cpp
    src/budget.cpp
    src/case_search.cpp
    src/checker.cpp
    src/column.cpp
    src/column_generation.cpp
    src/column_pool.cpp
    src/diving.cpp
    src/engine.cpp
    src/incumbent.cpp
    src/log.cpp
    src/master.cpp
    src/mps.cpp
    src/original_variables.cpp
    src/parallel.cpp
    src/preparation.cpp
    src/pricer.cpp
    src/pricing_round.cpp
    src/proof_log.cpp
    src/remnant.cpp
    src/remnant_search.cpp
    src/restricted_master.cpp
    src/restriction.cpp
    src/smoothing.cpp
    src/solutions.cpp
    src/solve.cpp
    src/tree.cpp
    src/validation.cpp
    src/verification.cpp)
target_link_libraries(bap PRIVATE $<BUILD_INTERFACE:bap_lp> $<BUILD_INTERFACE:Boost::headers> PkgConfig::Clp Threads::Threads)
bap_speed_up_build(bap)
bap_publish_library(bap bap)

# The writer of result files, which the examples share with rcpp.
add_library(bap_output OBJECT output/descriptor.cpp output/destination.cpp output/file.cpp output/replacement.cpp)
target_include_directories(bap_output PUBLIC ${roots}/output)
bap_speed_up_build(bap_output)

if(RCPP_BUILD_EXAMPLES OR RCPP_BUILD_TESTS OR RCPP_BUILD_BENCHMARKS)
    add_subdirectory(examples)
endif()
