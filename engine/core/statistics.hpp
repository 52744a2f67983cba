#pragma once

#include <cmath>
#include <cstddef>
#include <limits>

namespace hindsight {

/// ALG/OPT for costs, OPT/ALG for gains. 0/0 is 1 and x/0 is infinite.
inline double ratioOf(double numerator, double denominator) {
  if (denominator != 0) return numerator / denominator;
  return numerator == 0 ? 1 : std::numeric_limits<double>::infinity();
}

/// H_n = 1 + 1/2 + … + 1/n.
inline double harmonic(std::size_t n) {
  double sum = 0;
  for (; n > 0; --n) sum += 1.0 / static_cast<double>(n);
  return sum;
}

} // namespace hindsight
