list(APPEND hot_sources engine/knapsack/sum_list.cpp engine/knapsack/sum_table.cpp)
