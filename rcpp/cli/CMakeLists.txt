find_package(CLI11 REQUIRED)

add_executable(rcpp commands.cpp input.cpp main.cpp outputs.cpp shared_flags.cpp)
target_link_libraries(rcpp PRIVATE rcpp_internals CLI11::CLI11)
target_compile_definitions(rcpp PRIVATE RCPP_VERSION="${PROJECT_VERSION}")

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
