# The window is a library, so that the tests drive the very code that ships.
etalon_library(gui
    PUBLIC etalon_report etalon_sim etalon_store Qt6::Widgets
    PRIVATE Qt6::Charts Qt6::PrintSupport)
set_target_properties(etalon_gui PROPERTIES AUTOMOC ${ETALON_MOC})
etalon_embed(etalon_gui icons)

add_executable(etalon WIN32 main.cpp)
target_link_libraries(etalon PRIVATE etalon_gui)
