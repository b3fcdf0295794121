etalon_library(store
    PUBLIC etalon_procedure
    PRIVATE Qt6::Sql ZLIB::ZLIB)
