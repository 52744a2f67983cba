#pragma once

#include <cstdio>
#include <cstdlib>

/// libFuzzer keeps the input when the process aborts.
inline void require(bool holds, const char* promise) {
  if (holds) return;
  std::fprintf(stderr, "Broken: %s\n", promise);
  std::abort();
}
