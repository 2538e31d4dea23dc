find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)

# The page's files become strings in the program.
file(GLOB assets CONFIGURE_DEPENDS page/assets/*)
set(example ${PROJECT_SOURCE_DIR}/instances/pipe_order.csv)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${assets} ${example})
set(RCPP_ASSETS "")
foreach(asset ${assets} ${example})
    cmake_path(GET asset FILENAME name)
    file(READ ${asset} text)
    string(APPEND RCPP_ASSETS "{\"${name}\", R\"asset(${text})asset\"},\n")
endforeach()
configure_file(page/assets.cpp.in assets.cpp @ONLY)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(rcpp ${sources} ${CMAKE_CURRENT_BINARY_DIR}/assets.cpp)
target_include_directories(rcpp PRIVATE .)
target_link_libraries(rcpp
    PRIVATE rcpp_internals Boost::headers CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json Threads::Threads)
target_compile_definitions(rcpp PRIVATE RCPP_VERSION="${PROJECT_VERSION}")
# No search spends its time here, and CLI11 and Beast are slow to optimise.
target_compile_options(rcpp PRIVATE $<$<CONFIG:Release>:-O1> $<$<CONFIG:Debug>:-O0>)
set_target_properties(rcpp PROPERTIES UNITY_BUILD_BATCH_SIZE 0)

set(page ${CMAKE_CURRENT_BINARY_DIR}/rcpp.1)
configure_file(rcpp.1.in ${page} @ONLY)
file(ARCHIVE_CREATE OUTPUT ${page}.gz PATHS ${page} FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
install(TARGETS rcpp)
install(FILES ${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME rcpp)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/instances DESTINATION ${CMAKE_INSTALL_DATADIR}/rcpp)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs TYPE DOC PATTERN site EXCLUDE PATTERN *.py EXCLUDE)
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)
