include(CMakePackageConfigHelpers)

# Makes `target` the library name::name, with the calling folder's `include` as its headers.
# Installed, it is found by find_package(name), through that folder's cmake/name-config.cmake.
function(bap_publish_library target name)
    add_library(${name}::${name} ALIAS ${target})
    set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name} EXPORT_NAME ${name})
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
    if(NOT PROJECT_IS_TOP_LEVEL)
        return()
    endif()

    set(folder ${CMAKE_INSTALL_LIBDIR}/cmake/${name})
    set(version_file ${CMAKE_CURRENT_BINARY_DIR}/${name}-config-version.cmake)
    write_basic_package_version_file(${version_file} COMPATIBILITY AnyNewerVersion)
    install(TARGETS ${target} EXPORT ${name}-targets
        ARCHIVE COMPONENT development
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    install(DIRECTORY include/ TYPE INCLUDE COMPONENT development)
    install(EXPORT ${name}-targets NAMESPACE ${name}:: DESTINATION ${folder} COMPONENT development)
    install(FILES cmake/${name}-config.cmake ${version_file} DESTINATION ${folder} COMPONENT development)
endfunction()
