etalon_library(device
    SOURCES
        catalog.cpp change_check.cpp encoding.cpp expression.cpp instrument.cpp line.cpp parameter.cpp
        parameter_reader.cpp plugin.cpp plugin_reader.cpp read_plan.cpp recognition.cpp safe_write.cpp
        verification_reader.cpp write_requests.cpp yaml_node.cpp
    PUBLIC etalon_modbus
    PRIVATE etalon_metrology muparser::muparser yaml-cpp
    PRECOMPILE ${ETALON_COMMON_HEADERS} <QModbusPdu>)
etalon_embed(etalon_device devices)
