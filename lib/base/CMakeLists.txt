etalon_library(base
    PUBLIC Qt6::Core tl::expected
    PRIVATE PkgConfig::libzip PkgConfig::xlsxwriter)
target_compile_definitions(etalon_base PUBLIC ETALON_VERSION="${PROJECT_VERSION}")

qt_add_lrelease(etalon_base
    TS_FILES "${PROJECT_SOURCE_DIR}/translations/etalon_ru.ts"
    QM_FILES_OUTPUT_VARIABLE catalogues)
qt_add_resources(etalon_base translations
    PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${catalogues})

# For rewording.cpp, which finds a stored message among the program's texts.
qt_add_resources(etalon_base wordings
    PREFIX /wordings BASE "${PROJECT_SOURCE_DIR}/translations"
    FILES "${PROJECT_SOURCE_DIR}/translations/etalon_ru.ts" "${PROJECT_SOURCE_DIR}/translations/former.tsv")
