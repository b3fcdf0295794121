etalon_library(procedure
    PUBLIC etalon_device etalon_metrology)
etalon_embed(etalon_procedure references)
