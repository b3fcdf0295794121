etalon_library(device
    PUBLIC etalon_hart etalon_metrology etalon_modbus etalon_stbus
    PRIVATE muparser::muparser yaml-cpp)
etalon_embed(etalon_device devices)
