find_package(benchmark REQUIRED)
pkg_check_modules(Clp REQUIRED IMPORTED_TARGET clp coinutils)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(benchmarks ${sources})
set_target_properties(benchmarks PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(benchmarks PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}
    ${PROJECT_SOURCE_DIR}/framework/src ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(benchmarks PRIVATE rcpp_internals bap_lp assignment_model cutting_stock_model
    PkgConfig::Clp benchmark::benchmark_main)
