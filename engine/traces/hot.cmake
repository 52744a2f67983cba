list(APPEND hot_sources engine/traces/readers/plain.cpp)
