etalon_library(metrology
    PUBLIC etalon_base)
