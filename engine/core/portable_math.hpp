#pragma once

/// The C library's log, exp and pow round differently from one platform to the next. These use only + − × ÷, so a
/// seeded run that depends on them is the same everywhere.
namespace hindsight::portable {

/// For x > 0.
double log(double x);
/// For |x| < 700.
double exp(double x);
/// For base > 0.
inline double pow(double base, double exponent) { return exp(exponent * log(base)); }

} // namespace hindsight::portable
