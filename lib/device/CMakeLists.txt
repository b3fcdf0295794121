etalon_library(device
    PUBLIC etalon_hart etalon_modbus etalon_stbus
    PRIVATE etalon_metrology muparser::muparser yaml-cpp)
etalon_embed(etalon_device devices)
