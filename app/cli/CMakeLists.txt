file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(etalon-cli ${sources})
target_link_libraries(etalon-cli PRIVATE etalon_report etalon_sim etalon_store CLI11::CLI11)
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # It alone includes CLI11.
