etalon_library(sim
    SOURCES
        avtomatika_unit.cpp bench.cpp described_unit.cpp knobs.cpp models.cpp npt_cm.cpp
        simulated_source.cpp tcp_server.cpp unit.cpp
    PUBLIC etalon_procedure
    PRIVATE Qt6::Network
    PRECOMPILE ${ETALON_COMMON_HEADERS} <QModbusPdu>)

if(UNIX)
    target_sources(etalon_sim PRIVATE pty_server_posix.cpp)
else()
    target_sources(etalon_sim PRIVATE pty_server_absent.cpp)
endif()
