list(APPEND hot_sources engine/list/list.cpp engine/list/optimum.cpp)
