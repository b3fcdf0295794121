etalon_library(procedure
    PUBLIC etalon_device etalon_metrology)
