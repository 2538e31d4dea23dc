# The examples see the engine as users do: through bap::bap and its public headers.
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

add_executable(tutorial tutorial.cpp)
target_link_libraries(tutorial PRIVATE bap::bap)

add_library(example_common STATIC common/command.cpp common/reader.cpp)
target_include_directories(example_common PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(example_common PUBLIC bap::bap PRIVATE bap_output CLI11::CLI11 nlohmann_json::nlohmann_json)

# The program `name`, and all of it but main() as the library `name`_model.
function(add_example name)
    list(TRANSFORM ARGN PREPEND ${name}/)
    add_library(${name}_model STATIC ${ARGN})
    target_link_libraries(${name}_model PUBLIC example_common Boost::headers)
    add_executable(${name} ${name}/main.cpp)
    target_link_libraries(${name} PRIVATE ${name}_model)
endfunction()

add_example(cutting_stock model.cpp)
add_example(graph_colouring independent_set.cpp model.cpp)
add_example(rectangle_bins geometry.cpp model.cpp placement.cpp pricers.cpp)
add_example(assignment model.cpp tabu_search.cpp)
add_example(vehicle_routing labelling.cpp model.cpp network.cpp subset_rows.cpp)
