cmake_minimum_required(VERSION 3.25)
project(Etalon VERSION 0.1.0 LANGUAGES CXX)

option(ETALON_TESTS "Build the tests" ON)
option(ETALON_MOC "Run Qt's meta-object compiler; only linting goes without it" ON)
set(ETALON_SANITIZE "" CACHE STRING "The sanitizers to build with, as -fsanitize takes them")

include(cmake/Toolchain.cmake)
include(cmake/Targets.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS
    Charts Core Gui LinguistTools Network PrintSupport SerialBus SerialPort Sql Widgets)
find_package(CLI11 REQUIRED)
find_package(muparser REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(tl-expected REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(libmodbus REQUIRED IMPORTED_TARGET libmodbus)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET xlsxwriter)
find_path(QRCODEGEN_INCLUDE_DIR qrcodegen.hpp PATH_SUFFIXES qrcodegen REQUIRED)
find_library(QRCODEGEN_LIBRARY NAMES qrcodegencpp nayuki-qr-code-generator REQUIRED)
find_path(MUSTACHE_INCLUDE_DIR kainjow/mustache.hpp REQUIRED)

add_subdirectory(lib)
add_subdirectory(app)
include(cmake/Packaging.cmake)

if(ETALON_TESTS)
    enable_testing()
    add_subdirectory(tests)
    add_subdirectory(benchmarks)
endif()
