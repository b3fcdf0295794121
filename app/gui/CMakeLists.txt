# The window is a library, so that the tests drive the very code that ships.
etalon_library(gui
    PUBLIC etalon_lib Qt6::Widgets
    PRIVATE Qt6::Charts Qt6::Network Qt6::PrintSupport)
target_include_directories(etalon_gui PUBLIC ..)
set_target_properties(etalon_gui PROPERTIES AUTOMOC ${ETALON_MOC})
etalon_embed(etalon_gui icons)

# The user guide, with its pictures and the pages that it links to.
file(GLOB_RECURSE manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/*.png")
qt_add_resources(etalon_gui manual PREFIX / BASE "${PROJECT_SOURCE_DIR}" FILES ${manual})

add_executable(etalon WIN32 main.cpp)
target_link_libraries(etalon PRIVATE etalon_gui)
