etalon_library(metrology
    SOURCES accuracy.cpp rtds.cpp sensor_curve.cpp stability.cpp thermocouples.cpp
    PUBLIC etalon_base
    PRECOMPILE ${ETALON_COMMON_HEADERS})
