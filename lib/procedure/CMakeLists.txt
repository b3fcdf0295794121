etalon_library(procedure
    SOURCES planning.cpp record.cpp record_json.cpp verification.cpp
    PUBLIC etalon_device etalon_metrology
    PRECOMPILE ${ETALON_COMMON_HEADERS} <QModbusPdu>)
