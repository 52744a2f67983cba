list(APPEND hot_sources engine/ski/distributions.cpp)
