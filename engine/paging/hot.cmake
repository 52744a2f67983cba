list(APPEND hot_sources
  engine/paging/theory/cycle_ratio.cpp
  engine/paging/theory/fault_chances.cpp
)
