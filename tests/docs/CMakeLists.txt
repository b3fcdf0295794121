# Tests of the manual. They use Debian's Python, for which packaging/install-packages installs the modules.
set(python /usr/bin/python3 -B)

function(etalon_docs_test name script)
    add_test(NAME docs.${name} COMMAND ${python} "${CMAKE_CURRENT_SOURCE_DIR}/${script}" ${ARGN}
        WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
    set_tests_properties(docs.${name} PROPERTIES ENVIRONMENT "ETALON_CLI=$<TARGET_FILE:etalon-cli>")
endfunction()

etalon_docs_test(examples_test examples_test.py)
etalon_docs_test(reference_test reference_test.py)

# Each page is a test of its own. The commands of the pages left out need a window, a server or the benchmarks.
file(GLOB_RECURSE pages CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/docs/*.md")
list(FILTER pages EXCLUDE REGEX "^docs/(guide|server|benchmarks)")
foreach(page README.md ${pages})
    etalon_docs_test(${page} examples.py ${page})
endforeach()
