list(APPEND hot_sources engine/secretary/odds.cpp engine/secretary/order.cpp)
