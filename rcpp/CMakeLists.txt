find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)
find_library(RCPP_CSV_LIBRARY csv REQUIRED)
add_library(rcpp::libcsv UNKNOWN IMPORTED)
set_target_properties(rcpp::libcsv PROPERTIES IMPORTED_LOCATION ${RCPP_CSV_LIBRARY})
pkg_check_modules(Ipopt REQUIRED IMPORTED_TARGET ipopt)
pkg_check_modules(OrderLibraries REQUIRED IMPORTED_TARGET libutf8proc libzip pugixml uchardet)

add_library(rcpp_library STATIC)
target_link_libraries(rcpp_library PUBLIC bap::bap
    PRIVATE fmt::fmt hwy::hwy PkgConfig::Ipopt PkgConfig::OrderLibraries rcpp::libcsv TBB::tbb)
bap_publish_library(rcpp_library rcpp)

# The library with its private headers: for the command line, the tests and the benchmarks.
add_library(rcpp_internals INTERFACE)
target_link_libraries(rcpp_internals INTERFACE rcpp::rcpp)

# Compiles the folder `name` into the library. Each room gets an include root that shows only its own folder,
# so including a private header of a room that is not among its ROOMS, or theirs, is a compile error.
function(rcpp_add_room name)
    cmake_parse_arguments(ROOM "" "" "SOURCES;ROOMS;LIBRARIES" ${ARGN})
    set(root ${CMAKE_CURRENT_BINARY_DIR}/rooms/${name})
    file(MAKE_DIRECTORY ${root}/rcpp)
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${name} ${root}/rcpp/${name} SYMBOLIC)
    list(TRANSFORM ROOM_SOURCES PREPEND ${name}/)
    list(TRANSFORM ROOM_ROOMS PREPEND rcpp_)
    add_library(rcpp_${name} OBJECT ${ROOM_SOURCES})
    target_include_directories(rcpp_${name} PUBLIC ${root} PRIVATE include)
    target_link_libraries(rcpp_${name} PUBLIC ${ROOM_ROOMS} PRIVATE bap::bap ${ROOM_LIBRARIES})
    bap_speed_up_build(rcpp_${name})
    target_sources(rcpp_library PRIVATE $<TARGET_OBJECTS:rcpp_${name}>)
    target_include_directories(rcpp_internals INTERFACE ${root})
endfunction()

rcpp_add_room(support
    SOURCES cpu_quota.cpp printable.cpp workers.cpp
    LIBRARIES TBB::tbb)
rcpp_add_room(model
    SOURCES check.cpp container.cpp contents.cpp convex.cpp costs.cpp disc.cpp fit.cpp frame.cpp generate.cpp
            instance.cpp packing.cpp pattern.cpp plan.cpp polygon.cpp rectangle.cpp region.cpp
            region_contract.cpp type_label.cpp
    ROOMS support
    LIBRARIES fmt::fmt)
rcpp_add_room(packing
    SOURCES adapt.cpp bands.cpp cells.cpp combine.cpp crystal.cpp descent.cpp finish.cpp greedy.cpp lattice.cpp
            lbfgs.cpp neighbours.cpp overlap.cpp search.cpp vacancy.cpp verification_nlp.cpp
    ROOMS model
    LIBRARIES hwy::hwy PkgConfig::Ipopt)
rcpp_add_room(proof
    SOURCES branching.cpp cell_rules.cpp counting.cpp counting_rule.cpp domain.cpp explorer.cpp power_cells.cpp
            propagation.cpp prover.cpp shadow.cpp
    ROOMS model
    LIBRARIES hwy::hwy)
rcpp_add_room(patterns
    SOURCES catalogue.cpp dominance_store.cpp enumeration.cpp finder.cpp fitting.cpp oracle.cpp refuter.cpp
            smallest.cpp
    ROOMS packing proof)
rcpp_add_room(master
    SOURCES adoption.cpp assembly.cpp engine_run.cpp exchange.cpp explain.cpp formulation.cpp knapsack.cpp
            optimistic_pricer.cpp pattern_verifier.cpp payload.cpp safe_pricer.cpp seeds.cpp slot_flow.cpp
    ROOMS patterns
    LIBRARIES Boost::headers)
rcpp_add_room(certificate
    SOURCES area_certificate.cpp certify.cpp confirm.cpp leaves.cpp pattern_values.cpp
    ROOMS master
    LIBRARIES fmt::fmt)
rcpp_add_room(whole
    SOURCES design.cpp greedy_plan.cpp nesting.cpp ring_by_ring.cpp whole_formulation.cpp whole_heuristic.cpp
    ROOMS master)
rcpp_add_room(solve
    SOURCES by_depth.cpp coupled.cpp fit.cpp grasp.cpp job.cpp largest_ring.cpp list_patterns.cpp load.cpp
            paper.cpp price_and_verify.cpp residual.cpp solve.cpp steps.cpp whole_containers.cpp
    ROOMS certificate whole
    LIBRARIES fmt::fmt)
rcpp_add_room(io
    SOURCES container_text.cpp encoding.cpp escaping.cpp files.cpp fit_text.cpp instance_file.cpp
            json/certificate_json.cpp json/container_json.cpp json/json_field.cpp json/order_json.cpp
            json/plan_json.cpp json/rules_json.cpp minlp.cpp order/account.cpp order/choices.cpp order/clues.cpp
            order/columns.cpp order/contents.cpp order/descriptions.cpp order/difference.cpp order/doubts.cpp
            order/entry.cpp order/flags.cpp order/header.cpp order/left_out.cpp order/legacy_encoding.cpp
            order/missing_columns.cpp order/opening.cpp order/order.cpp order/physics.cpp order/pipe.cpp
            order/product_rows.cpp order/question.cpp order/settling.cpp order/sheet.cpp order/steel_pipes.cpp
            order/sums.cpp
            order/tables/archive.cpp order/tables/csv.cpp order/tables/ods.cpp order/tables/table.cpp
            order/tables/workbook.cpp order/tables/xlsx.cpp order/words/cell_number.cpp order/words/folding.cpp
            order/words/heading.cpp order/words/role.cpp order/words/size_text.cpp order/words/units.cpp
            order/words/vocabulary.cpp pattern_text.cpp report/drawing.cpp report/nesting_list.cpp
            report/progress.cpp report/report.cpp report/summary.cpp report/wording.cpp rpa.cpp text.cpp
            whole_file.cpp
    ROOMS model
    LIBRARIES fmt::fmt nlohmann_json::nlohmann_json PkgConfig::OrderLibraries)
target_link_libraries(rcpp_io PRIVATE bap_output)
target_sources(rcpp_library PRIVATE $<TARGET_OBJECTS:bap_output>)

# The words of an order stand once, in the manual.
set(order_words ${PROJECT_SOURCE_DIR}/docs/order-words.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${order_words})
file(READ ${order_words} RCPP_ORDER_WORDS)
configure_file(io/order/words/vocabulary_page.cpp.in vocabulary_page.cpp @ONLY)
target_sources(rcpp_io PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/vocabulary_page.cpp)

# Highway includes each of these again for every instruction set.
set_source_files_properties(packing/combine.cpp packing/overlap.cpp proof/shadow.cpp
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
