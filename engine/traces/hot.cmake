list(APPEND hot_sources
  engine/traces/cells.cpp
  engine/traces/readers/plain.cpp
)
