find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(etalon-benchmarks ${sources})
target_link_libraries(etalon-benchmarks PRIVATE test_support benchmark::benchmark PkgConfig::libmodbus Qt6::SerialPort)
