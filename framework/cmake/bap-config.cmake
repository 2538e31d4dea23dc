include(CMakeFindDependencyMacro)
find_dependency(PkgConfig)
find_dependency(Threads)

pkg_check_modules(Clp QUIET IMPORTED_TARGET clp coinutils)
if(NOT Clp_FOUND)
    set(bap_FOUND FALSE)
    set(bap_NOT_FOUND_MESSAGE "bap needs Clp; on Debian, install coinor-libclp-dev")
    return()
endif()

include(${CMAKE_CURRENT_LIST_DIR}/bap-targets.cmake)
