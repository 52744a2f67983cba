list(APPEND hot_sources engine/paging/workload/stack_distances.cpp)
