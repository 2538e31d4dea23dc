# What both modules share. Its include root shows only that folder.
set(root ${CMAKE_CURRENT_BINARY_DIR}/root)
file(MAKE_DIRECTORY ${root})
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/binding ${root}/binding SYMBOLIC)
file(GLOB sources CONFIGURE_DEPENDS binding/*.cpp)
add_library(bap_binding STATIC ${sources})
target_include_directories(bap_binding PUBLIC ${root})
target_link_libraries(bap_binding PUBLIC bap::bap pybind11::headers Python::Module Threads::Threads)
bap_compile_as_binding(bap_binding)

find_package(Boost 1.74 REQUIRED)
bap_add_python_package(bap Boost::headers)
