etalon_library(store
    PUBLIC etalon_configuration etalon_laboratory
    PRIVATE Qt6::Sql ZLIB::ZLIB $<$<PLATFORM_ID:Windows>:ws2_32>)
etalon_embed(etalon_store migrations)
