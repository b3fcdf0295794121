etalon_library(modbus
    SOURCES framing.cpp master.cpp pdu.cpp reply_finder.cpp
    PUBLIC etalon_link Qt6::SerialBus)
