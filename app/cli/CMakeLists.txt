file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(etalon-cli ${sources})
target_link_libraries(etalon-cli PRIVATE etalon_monitor etalon_sim CLI11::CLI11)
set_target_properties(etalon-cli PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
