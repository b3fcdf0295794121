# etalon_library(<name> [PUBLIC <targets>] [PRIVATE <targets>])
#
# Makes the sources in and under the current folder, except main.cpp, the static library etalon_<name>. Its
# headers are visible only to targets that link it, so an include against the direction of the dependencies
# does not compile. A source named *_posix.cpp is built on Unix only, and one named *_portable.cpp elsewhere.
function(etalon_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "PUBLIC;PRIVATE")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    if(UNIX)
        list(FILTER sources EXCLUDE REGEX "(/main|_portable)\\.cpp$")
    else()
        list(FILTER sources EXCLUDE REGEX "(/main|_posix)\\.cpp$")
    endif()
    add_library(etalon_${name} STATIC ${sources})
    target_include_directories(etalon_${name} PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
    target_link_libraries(etalon_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})

    # System headers define macros that must not reach the other sources of a unity build.
    list(FILTER sources INCLUDE REGEX "_posix\\.cpp$")
    set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

# etalon_embed(<target> <folder>): builds resources/<folder>/* into the target as :/<folder>/*.
function(etalon_embed target folder)
    set(base "${PROJECT_SOURCE_DIR}/resources")
    file(GLOB files CONFIGURE_DEPENDS "${base}/${folder}/*")
    qt_add_resources(${target} ${folder} PREFIX / BASE "${base}" FILES ${files})
endfunction()
