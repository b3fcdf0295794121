etalon_library(link
    SOURCES byte_link.cpp line_settings.cpp link_spec.cpp memory_link.cpp serial_link.cpp tcp_link.cpp
    PUBLIC etalon_base
    PRIVATE Qt6::Network Qt6::SerialPort
    PRECOMPILE ${ETALON_COMMON_HEADERS})
