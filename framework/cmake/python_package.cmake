# Debian's own Python comes first, since it sees Debian's NumPy. After `./run conda`, that of .conda/ does.
if(NOT Python_EXECUTABLE)
    find_program(Python_EXECUTABLE python3 HINTS $ENV{RCPP_CONDA}/bin /usr/bin)
endif()
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 REQUIRED)
find_package(Threads REQUIRED)

set(RCPP_PYTHON_INSTALL_DIR lib/python3/dist-packages CACHE STRING "Where the Python packages go, below the prefix")
add_custom_target(python_modules)

# The bindings only copy values, so optimising them further would cost minutes and gain nothing.
function(bap_compile_as_binding target)
    set_target_properties(${target} PROPERTIES
        CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON UNITY_BUILD_BATCH_SIZE 0)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1> $<$<CONFIG:Debug>:-O0>)
endfunction()

# Makes the package `name` in the build's python/, from the calling folder's sources and its folder `name`.
function(bap_add_python_package name)
    set(target ${name}_python)
    set(folder ${PROJECT_BINARY_DIR}/python/${name})
    file(GLOB sources CONFIGURE_DEPENDS *.cpp)
    Python_add_library(${target} MODULE WITH_SOABI ${sources})
    set_target_properties(${target} PROPERTIES OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY ${folder})
    target_compile_definitions(${target} PRIVATE BAP_VERSION="${PROJECT_VERSION}")
    target_link_libraries(${target} PRIVATE bap_binding ${ARGN})
    # Each module has its own copy of the libraries, and shows it to nobody.
    target_link_options(${target} PRIVATE LINKER:--exclude-libs,ALL)
    bap_compile_as_binding(${target})
    add_dependencies(python_modules ${target})

    file(GLOB scripts CONFIGURE_DEPENDS ${name}/*.py ${name}/*.pyi ${name}/py.typed)
    file(MAKE_DIRECTORY ${folder})
    foreach(script ${scripts})
        cmake_path(GET script FILENAME file)
        file(CREATE_LINK ${script} ${folder}/${file} SYMBOLIC)
    endforeach()
    if(PROJECT_IS_TOP_LEVEL)
        install(TARGETS ${target} DESTINATION ${RCPP_PYTHON_INSTALL_DIR}/${name} COMPONENT python)
        install(FILES ${scripts} DESTINATION ${RCPP_PYTHON_INSTALL_DIR}/${name} COMPONENT python)
    endif()
endfunction()
