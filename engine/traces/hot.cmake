list(APPEND hot_sources
  engine/traces/cells.cpp
  engine/traces/line_reader.cpp
  engine/traces/readers/plain.cpp
)
