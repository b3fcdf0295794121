add_executable(etalon-cli
    catalog_commands.cpp console.cpp main.cpp read_commands.cpp sensor_command.cpp simulate_command.cpp
    target.cpp verify_command.cpp write_command.cpp)
target_link_libraries(etalon-cli PRIVATE etalon_report etalon_sim etalon_store CLI11::CLI11)
target_precompile_headers(etalon-cli PRIVATE ${ETALON_COMMON_HEADERS} <QJsonArray> <QJsonObject> <QModbusPdu>)
