# The window is a library, so that the tests drive the very code that ships.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS */*.cpp */*.h)
etalon_library(gui
    SOURCES ${sources}
    PUBLIC etalon_report etalon_sim etalon_store Qt6::Widgets
    PRIVATE Qt6::Charts Qt6::PrintSupport
    PRECOMPILE ${ETALON_COMMON_HEADERS} ${ETALON_WIDGET_HEADERS} <QModbusPdu>)
set_target_properties(etalon_gui PROPERTIES AUTOMOC ON)
etalon_embed(etalon_gui icons)

add_executable(etalon WIN32 main.cpp)
target_link_libraries(etalon PRIVATE etalon_gui)
