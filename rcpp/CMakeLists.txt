find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)
find_package(Iconv REQUIRED)
find_library(RCPP_CSV_LIBRARY csv REQUIRED)
find_path(RCPP_CSV_INCLUDE_DIR csv.h REQUIRED)
add_library(rcpp::libcsv UNKNOWN IMPORTED)
set_target_properties(rcpp::libcsv PROPERTIES
    IMPORTED_LOCATION ${RCPP_CSV_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${RCPP_CSV_INCLUDE_DIR})
pkg_check_modules(Ipopt REQUIRED IMPORTED_TARGET ipopt)
pkg_check_modules(OrderLibraries REQUIRED IMPORTED_TARGET libutf8proc libzip pugixml uchardet)

add_library(rcpp_library STATIC)
target_link_libraries(rcpp_library PUBLIC bap::bap
    PRIVATE fmt::fmt hwy::hwy Iconv::Iconv PkgConfig::Ipopt PkgConfig::OrderLibraries rcpp::libcsv TBB::tbb)
bap_publish_library(rcpp_library rcpp)

# The library with its private headers: for the command line, the tests and the benchmarks.
add_library(rcpp_internals INTERFACE)
target_link_libraries(rcpp_internals INTERFACE rcpp::rcpp)

# Compiles the folder `name` into the library. Each room gets an include root that shows only its own folder,
# so including a private header of a room that is not among its ROOMS, or theirs, is a compile error.
function(rcpp_add_room name)
    cmake_parse_arguments(ROOM "" "" "ROOMS;LIBRARIES" ${ARGN})
    set(root ${CMAKE_CURRENT_BINARY_DIR}/rooms/${name})
    file(MAKE_DIRECTORY ${root}/rcpp)
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${name} ${root}/rcpp/${name} SYMBOLIC)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
    list(TRANSFORM ROOM_ROOMS PREPEND rcpp_)
    add_library(rcpp_${name} OBJECT ${sources})
    target_include_directories(rcpp_${name} PUBLIC ${root} PRIVATE include)
    target_link_libraries(rcpp_${name} PUBLIC ${ROOM_ROOMS} PRIVATE bap::bap ${ROOM_LIBRARIES})
    bap_speed_up_build(rcpp_${name})
    target_sources(rcpp_library PRIVATE $<TARGET_OBJECTS:rcpp_${name}>)
    target_include_directories(rcpp_internals INTERFACE ${root})
endfunction()

rcpp_add_room(support LIBRARIES TBB::tbb)
rcpp_add_room(geometry ROOMS support LIBRARIES fmt::fmt)
rcpp_add_room(model ROOMS geometry LIBRARIES fmt::fmt)
rcpp_add_room(packing ROOMS geometry LIBRARIES hwy::hwy PkgConfig::Ipopt)
rcpp_add_room(proof ROOMS geometry LIBRARIES hwy::hwy)
rcpp_add_room(problem ROOMS model packing proof LIBRARIES fmt::fmt)
rcpp_add_room(oracle ROOMS problem)
rcpp_add_room(bounds ROOMS oracle)
rcpp_add_room(certificate ROOMS bounds LIBRARIES fmt::fmt)
rcpp_add_room(heuristics ROOMS oracle)
rcpp_add_room(pattern_master ROOMS certificate LIBRARIES Boost::headers)
rcpp_add_room(container_master ROOMS heuristics pattern_master)
rcpp_add_room(planner ROOMS pattern_master LIBRARIES bap_lp)
rcpp_add_room(methods ROOMS container_master planner LIBRARIES bap_lp)
rcpp_add_room(stowing ROOMS problem)
rcpp_add_room(shipping ROOMS methods stowing LIBRARIES fmt::fmt)
rcpp_add_room(api ROOMS shipping)
rcpp_add_room(io ROOMS model
    LIBRARIES fmt::fmt Iconv::Iconv nlohmann_json::nlohmann_json PkgConfig::OrderLibraries rcpp::libcsv)
target_link_libraries(rcpp_io PRIVATE bap_output)
target_sources(rcpp_library PRIVATE $<TARGET_OBJECTS:bap_output>)

# The words of an order stand once, in the manual.
set(order_words ${PROJECT_SOURCE_DIR}/docs/order-words.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${order_words})
file(READ ${order_words} RCPP_ORDER_WORDS)
configure_file(io/order/words/vocabulary_page.cpp.in vocabulary_page.cpp @ONLY)
target_sources(rcpp_io PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/vocabulary_page.cpp)

# Highway includes each of these again for every instruction set.
set_source_files_properties(packing/lbfgs.cpp packing/overlap.cpp proof/reach.cpp proof/shadow.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(PROJECT_IS_TOP_LEVEL OR RCPP_BUILD_TESTS)
    add_subdirectory(cli)
endif()
if(RCPP_BUILD_EXAMPLES OR RCPP_BUILD_TESTS)
    foreach(example solve_order stadium)
        add_executable(${example} examples/${example}.cpp)
        target_link_libraries(${example} PRIVATE rcpp::rcpp)
    endforeach()
endif()
