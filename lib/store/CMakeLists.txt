etalon_library(store
    PUBLIC etalon_configuration etalon_laboratory
    PRIVATE Qt6::Sql ZLIB::ZLIB)
etalon_embed(etalon_store migrations)
