find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# Optimising the tests' own code would take longer than they run. The code under test stays optimised.
add_compile_options($<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)

add_subdirectory(fuzz)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${sources})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support
    PUBLIC etalon_lib GTest::gmock
    PRIVATE PkgConfig::libmodbus)
target_compile_definitions(test_support PRIVATE
    SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" CLI_PROGRAM="$<TARGET_FILE:etalon-cli>")
add_dependencies(test_support etalon-cli)

if(ETALON_SANITIZE STREQUAL thread)
    set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS THREAD_SANITIZER)
endif()

# One executable for a folder, linked with the libraries that follow: linking costs more than the tests.
function(etalon_tests folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    add_executable(${folder}-tests main.cpp ${sources})
    target_link_libraries(${folder}-tests PRIVATE test_support Qt6::Test Qt6::Widgets ${ARGN})
    gtest_discover_tests(${folder}-tests TEST_PREFIX ${folder}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
endfunction()

etalon_tests(lib fuzz_targets rapidcheck Qt6::Network Qt6::Sql)
etalon_tests(cli Qt6::Network)
add_dependencies(cli-tests etalon)
etalon_tests(gui etalon_gui Qt6::Charts)

if(UNIX)
    add_subdirectory(docs)
    add_test(NAME opcua COMMAND "${PROJECT_SOURCE_DIR}/app/opcua/test/run")
    set_tests_properties(opcua PROPERTIES ENVIRONMENT "ETALON_CLI=$<TARGET_FILE:etalon-cli>" TIMEOUT 900)
endif()
