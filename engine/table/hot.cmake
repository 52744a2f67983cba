list(APPEND hot_sources engine/table/history.cpp engine/table/table.cpp)
