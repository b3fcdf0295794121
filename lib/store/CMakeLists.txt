etalon_library(store
    SOURCES database.cpp project.cpp
    PUBLIC etalon_procedure
    PRIVATE Qt6::Sql)
