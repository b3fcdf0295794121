# etalon_library(<name> SOURCES <files> [PUBLIC <targets>] [PRIVATE <targets>] [PRECOMPILE <headers>])
#
# Makes the current folder the static library etalon_<name>. Its headers are visible only to targets that
# link it, so an include against the direction of the dependencies does not compile.
function(etalon_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;PUBLIC;PRIVATE;PRECOMPILE")
    set(target etalon_${name})
    add_library(${target} STATIC ${arg_SOURCES})
    target_include_directories(${target} PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
    target_link_libraries(${target} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    if(arg_PRECOMPILE)
        target_precompile_headers(${target} PRIVATE ${arg_PRECOMPILE})
    endif()
endfunction()

# etalon_embed(<target> <folder>): builds resources/<folder>/* into the target as :/<folder>/*.
function(etalon_embed target folder)
    set(base "${PROJECT_SOURCE_DIR}/resources")
    file(GLOB files CONFIGURE_DEPENDS "${base}/${folder}/*")
    qt_add_resources(${target} ${folder} PREFIX / BASE "${base}" FILES ${files})
endfunction()

# Headers that nearly every file includes, directly or through another.
set(ETALON_COMMON_HEADERS
    <QCoreApplication> <QDateTime> <QHash> <QLocale> <QMap> <QStringList>
    <tl/expected.hpp> <algorithm> <chrono> <functional> <memory> <optional> <variant> <vector>)
set(ETALON_WIDGET_HEADERS
    <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QFormLayout> <QLabel> <QLineEdit> <QPushButton>
    <QTreeWidget> <QUndoStack> <condition_variable> <deque> <mutex>)
