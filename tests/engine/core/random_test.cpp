#include "core/random.hpp"

#include <cmath>

#include "core/portable_math.hpp"
#include "support.hpp"

using namespace hindsight;

TEST_CASE("the generator gives SplitMix64's reference output") {
  Random random(1234567);
  CHECK(random.next() == 6457827717110365317U);
  CHECK(random.next() == 3203168211198807973U);
  CHECK(random.next() == 9817491932198370423U);
}

TEST_CASE("bounded draws have no bias, even where a plain remainder would") {
  Random random(1, "bias");
  int low = 0;
  for (int i = 0; i < 30'000; ++i) low += random.below(3U << 30U) < (1U << 30U) ? 1 : 0;
  CHECK(std::abs(low - 10'000) < 400);
}

TEST_CASE("portable logarithms and powers agree with the C library") {
  Random random(1, "math");
  for (int i = 0; i < 1000; ++i) {
    const double x = std::exp(34 * random.unit() - 17);
    const double power = 20 * random.unit() - 10;
    REQUIRE(portable::log(x) == doctest::Approx(std::log(x)).epsilon(1e-14));
    REQUIRE(portable::pow(x, power) / std::pow(x, power) == doctest::Approx(1).epsilon(1e-12));
  }
}
