list(APPEND hot_sources engine/list/list.cpp engine/list/order_costs.cpp)
