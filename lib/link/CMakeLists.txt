etalon_library(link
    PUBLIC etalon_base
    PRIVATE Qt6::Network Qt6::SerialPort)
